#pragma once

#include "proof/proofreader.hpp"
#include "review/service/second_engine.hpp"
#include "review/service/text_places.hpp"
#include <memory>
#include <mutex>
#include <org/cuneiformed/Kind.hpp>

namespace cuneiform::review {

using org::cuneiformed::Doubt;

/// What review knows of an open document's words. Each part is made when it is first needed.
/// Any thread may call it. None ever waits for another, since the one that waits might hold the
/// office's own lock, which the other needs for any call into the office.
class Proofreading {
public:
    explicit Proofreading(const Target& target) : target_(target) {}

    /// idl/review.idl documents these.
    void refine(const std::vector<Doubt>& marked);
    std::vector<org::cuneiformed::Kind> kindsOf(const std::vector<Doubt>& marked);
    Doubt wordAt(const Range& place);

    Doubt wordOnScan(std::size_t page, int x, int y);
    org::cuneiformed::SecondReading weigh(const SecondPages& second, bool correctSure);

    bool needsRefining();
    std::vector<OUString> suggest(const Doubt& word);
    bool isSure(const Doubt& word, const OUString& replacement);
    void learn(const Doubt& word, const OUString& replacement);
    std::string missingDictionary();

    /// Whether a marked word is no longer one that was imported as doubtful.
    bool wasRetyped(const OUString& word);

    /// The stored data has changed.
    void forget();

private:
    using Records = Alignment::Records;

    /// A proofreader serves one caller at a time.
    struct Reader {
        std::unique_ptr<proof::Proofreader> proofreader;
        std::size_t learnt = 0; ///< of the lessons
    };
    class Borrowed;

    Records records();
    /// The page, from 0, and the box. That is empty if the word was on no scan.
    std::pair<std::size_t, model::PixelBox> placeOf(const Range& word);
    void markSuspects(record::PageRecord& page, std::size_t index,
                      const proof::Proofreader& proofreader);
    /// @param anew otherwise the last one serves, if it is of the same pages
    std::shared_ptr<const Alignment> alignment(bool anew);

    const Target& target_;
    std::mutex refining_; ///< only ever tried
    std::mutex mutex_;    ///< for all below; never held during a call into the office
    Records records_ = std::make_shared<Records::element_type>();
    int edition_ = 0; ///< of the stored data; what was made from an earlier one is dropped
    Reader idle_;     ///< empty while it is borrowed, and a second caller then makes its own
    std::shared_ptr<const Alignment> alignment_;
    std::vector<Object> unaligned_; ///< paragraphs that no alignment reads, such as a header's
    std::vector<std::pair<std::u16string, std::u16string>> lessons_; ///< as read and as corrected
};

} // namespace cuneiform::review
