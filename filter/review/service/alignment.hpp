#pragma once

#include "edits/revisions.hpp"
#include "record/record.hpp"
#include "review/service/paragraph_text.hpp"

#include <functional>
#include <memory>

namespace cuneiform::review {

/// Where the words that were imported stand in the text. Making one reads the whole document; after
/// that, an edit costs only a look at its paragraph.
class Alignment {
public:
    using Records = std::shared_ptr<const std::vector<record::PageRecord>>;

    Alignment(const Target& target, Records pages);

    const Records& pages() const { return pages_; }

    /// What stands in the place of a page's word. Null if it has been deleted, or has left its
    /// paragraph since.
    Range find(std::size_t page, std::size_t word) const;

    /// Which of all pages' words stands at a place, or last before it. Nothing if its paragraph is
    /// new.
    std::optional<std::size_t> numberAt(const Range& place) const;

    struct Standing {
        const record::PlacedWord* read = nullptr;
        std::shared_ptr<const ParagraphText> paragraph;
        std::size_t start = 0;
    };
    /// The words of a page that read as they were imported. The text must not have changed.
    std::vector<Standing> unchangedOn(std::size_t page) const;

private:
    static constexpr std::size_t nowhere = SIZE_MAX;
    struct Spot {
        const record::PlacedWord* read = nullptr;
        std::size_t paragraph = nowhere;
        std::size_t start = 0;
        bool unchanged = false;
    };

    /// A paragraph as it now reads, against the words that it had.
    /// @return the number of the first of them, and what has become of each
    std::pair<std::size_t, edits::Revisions> realigned(std::size_t paragraph,
                                                       const ParagraphText& now) const;

    Records pages_;
    std::vector<Object> paragraphs_;       ///< which stay themselves while the text is edited
    std::vector<Spot> spots_;              ///< of all pages' words
    std::vector<std::size_t> firstSpots_;  ///< of each page
    std::vector<std::size_t> spotsBefore_; ///< each paragraph, and the end
};

} // namespace cuneiform::review
