#pragma once

#include "edits/doubt_pairing.hpp"
#include "review/service/paragraph_text.hpp"

#include <memory>

namespace cuneiform::review {

/// Where the words that were imported stand in the text. Making one reads the whole document; after
/// that, an edit costs only a look at its paragraph.
class Alignment {
public:
    using Records = std::shared_ptr<const std::vector<record::PageRecord>>;

    /// @param visit sees each paragraph as it is read; may be empty
    Alignment(const Target& target, Records pages,
              const std::function<void(const ParagraphText&)>& visit = {});

    const Records& pages() const { return pages_; }

    /// What stands in the place of a page's word. Null if it has been deleted, or has left its
    /// paragraph since.
    Range find(std::size_t page, std::size_t word) const;

    using Origin = edits::Origin;

    /// Nothing if only a new alignment can tell, since the word has come into its paragraph.
    std::optional<Origin> originAt(const Range& place) const;

    /// @param paragraph counts those that were visited
    Origin originAt(std::size_t paragraph, std::size_t offset) const;

    struct Standing {
        const record::PlacedWord* read = nullptr;
        std::shared_ptr<const ParagraphText> paragraph;
        std::size_t start = 0;
    };

    /// The words of a page that read as they were imported. The text must not have changed.
    std::vector<Standing> unchangedOn(std::size_t page) const;

private:
    struct Word {
        std::size_t start = 0;
        std::size_t end = 0;
        std::optional<std::size_t> origin; ///< in `read_`
    };

    struct Paragraph {
        Object object; ///< which stays itself while the text is edited
        std::u16string text;
        std::vector<Word> words;
    };

    /// Those of a paragraph as it now reads.
    std::vector<Word> wordsOf(const Paragraph& paragraph, const std::u16string& now) const;
    Origin originAmong(const std::vector<Word>& words, std::size_t offset) const;

    Records pages_;
    std::vector<record::PlacedWord> read_; ///< of all pages
    std::vector<std::size_t> firstWords_;  ///< of each page
    std::vector<Paragraph> paragraphs_;
    std::vector<std::optional<std::size_t>> homes_; ///< the paragraph of each word that was read
};

} // namespace cuneiform::review
