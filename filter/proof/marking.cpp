#include "proof/marking.hpp"

#include "model/text.hpp"
#include "model/walk.hpp"
#include "proof/odd_figures.hpp"
#include "proof/second_reading.hpp"
#include "record/words.hpp"

#include <span>
#include <utility>

namespace cuneiform::proof {
namespace {

using namespace model;

/// A character of a paragraph's running text. The joint between two lines has no glyph.
struct Letter {
    Glyph* glyph = nullptr;
    const Line* line = nullptr;
    bool unread = false; ///< a picture of print that the engine passed over
};

bool hasRealConfidences(const Page& page) {
    std::optional<int> first;
    bool varied = !page.recognition.alternatives.empty();
    forEachParagraph(page, [&](const Paragraph& paragraph) {
        forEachRun(paragraph, [&](const Run& run) {
            for (auto glyph = run.glyphs.begin();
                 glyph != run.glyphs.end() && !varied && paragraph.role != Role::notice; ++glyph) {
                // A reader supplies accents and bullets itself.
                if (record::isPrinted(*glyph) && glyph->character != u'\u0301' &&
                    glyph->character != u'•') {
                    first = first.value_or(glyph->confidence);
                    varied = first != glyph->confidence;
                }
            }
        });
    });
    return varied;
}

class Marker {
public:
    Marker(const Page& page, int threshold, std::size_t& offset, const Proofreader* proofreader)
        : page_(page), proofreader_(proofreader), realConfidences_(hasRealConfidences(page)),
          threshold_(threshold), offset_(offset) {
        if (threshold > 0 && page.scan.width > 0 &&
            page.recognition.typeSource != TypeSource::fonts) {
            oddFigures_ = oddFiguresOn(page);
        }
    }

    void mark(Paragraph& paragraph) {
        const bool odd = oddFigures_.contains(&paragraph);
        if ((!odd && !holdsDoubt(paragraph) && proofreader_ == nullptr) ||
            paragraph.role == Role::notice) {
            offset_ += glyphCountOf(paragraph);
            return;
        }
        join(paragraph);

        for (std::size_t start = 0, end = 0; start < letters_.size(); start = startAfter(end)) {
            end = endOfWord(start);
            const bool doubtful =
                std::any_of(letters_.data() + start, letters_.data() + end,
                            [&](const Letter& letter) { return isUnsure(*letter.glyph); });
            const std::size_t next =
                proofreader_ != nullptr && startAfter(end) > end ? endOfWord(end + 1) : end + 1;
            if (isOneToSecondEngine(start, end, next)) {
                markWord(start, end = next);
                continue;
            }
            const std::optional<SecondOpinion> second = opinionOn(start, end);
            if (second && second->agrees && !standsByUnreadPrint(start, end)) {
                continue;
            }
            if (isSplit(start, end, next)) {
                markWord(start, end = next);
            } else if (odd || (second && second->outweighs) || standsByUnreadPrint(start, end) ||
                       (proofreader_ != nullptr ? isJudgedDoubtful(start, end) : doubtful)) {
                markWord(start, end);
            }
        }
        offset_ += text_.size();
    }

    std::vector<record::Doubt> take() { return std::move(doubts_); }

private:
    bool inWord(std::size_t at) const {
        const Glyph* glyph = letters_[at].glyph;
        return glyph != nullptr && (record::isPrinted(*glyph) || glyph->unsureGap);
    }

    /// Chinese and Japanese have no blanks, so a word there is what the engine gave in one box.
    bool opensPiece(std::size_t at) const {
        return record::partsWithoutBlank(text_[at - 1], text_[at]) &&
               letters_[at].glyph->box != letters_[at - 1].glyph->box;
    }

    std::size_t endOfWord(std::size_t start) const {
        std::size_t end = start;
        while (end < letters_.size() && inWord(end) && (end == start || !opensPiece(end))) {
            ++end;
        }
        return end;
    }

    /// Past the blank, if there is one.
    std::size_t startAfter(std::size_t end) const {
        return end < letters_.size() && inWord(end) ? end : end + 1;
    }

    bool holdsDoubt(Paragraph& paragraph) const {
        bool any = false;
        forEachRun(paragraph, [&](const Run& run) {
            any = any || isUnread(run) || std::ranges::any_of(run.glyphs, [&](const Glyph& glyph) {
                      return isUnsure(glyph) && (glyph.unsureGap || !glyph.blank());
                  });
        });
        return any;
    }

    bool isUnread(const Run& run) const {
        return run.picture && threshold_ > 0 && page_.pictures.at(*run.picture).isUnreadPrint;
    }

    std::vector<PixelBox> boxesOf(std::size_t start, std::size_t end) const {
        std::vector<PixelBox> boxes;
        const Line* boxedLine = nullptr;
        for (std::size_t at = start; at < end; ++at) {
            if (const Glyph& glyph = *letters_[at].glyph; !glyph.box.empty() && !glyph.blank()) {
                if (std::exchange(boxedLine, letters_[at].line) != letters_[at].line) {
                    boxes.push_back(glyph.box);
                }
                boxes.back() = unionOf(boxes.back(), glyph.box);
            }
        }
        return boxes;
    }

    std::optional<SecondOpinion> opinionOn(std::size_t start, std::size_t end) const {
        if (proofreader_ == nullptr || page_.recognition.secondReading.empty() || threshold_ == 0) {
            return std::nullopt;
        }
        const std::vector<PixelBox> boxes = boxesOf(start, end);
        return boxes.empty() ? std::nullopt
                             : secondOpinionOn(text_.substr(start, end - start), boxes,
                                               page_.recognition.secondReading, *proofreader_);
    }

    bool isOneToSecondEngine(std::size_t start, std::size_t end, std::size_t next) const {
        if (proofreader_ == nullptr || page_.recognition.secondReading.empty() || threshold_ == 0 ||
            end + 1 >= next || letters_[end].glyph == nullptr) {
            return false;
        }
        const std::vector<PixelBox> first = boxesOf(start, end);
        const std::vector<PixelBox> following = boxesOf(end + 1, next);
        return !first.empty() && !following.empty() &&
               readsAsOne({first.back(), text_.substr(start, end - start)},
                          {following.front(), text_.substr(end + 1, next - end - 1)},
                          page_.recognition.secondReading, *proofreader_);
    }

    /// Review stops at the word before such print, or after it at the start of a paragraph.
    bool standsByUnreadPrint(std::size_t start, std::size_t end) const {
        return (end + 1 < letters_.size() && letters_[end + 1].unread) ||
               (start == 2 && letters_[0].unread);
    }

    bool isUnsure(const Glyph& glyph) const {
        const bool low =
            glyph.unrecognised || (glyph.confidence < threshold_ && glyph.character != softHyphen &&
                                   glyph.character != anchorCharacter);
        return glyph.unsureGap || (realConfidences_ && low);
    }

    /// Whether the word up to `end` and that up to `next` are one.
    bool isSplit(std::size_t start, std::size_t end, std::size_t next) const {
        return proofreader_ != nullptr && threshold_ > 0 && start < end && end + 1 < next &&
               text_[end] == u' ' && letters_[end].glyph != nullptr &&
               proofreader_->areOneWord(text_.substr(start, end - start),
                                        text_.substr(end + 1, next - end - 1));
    }

    bool isJudgedDoubtful(std::size_t start, std::size_t end) const {
        int worst = 255;
        for (std::size_t at = start; at < end; ++at) {
            const Glyph& glyph = *letters_[at].glyph;
            if (glyph.unsureGap && glyph.blank() &&
                proofreader_->vocabulary().isSpeltRight(std::u16string(model::coreOf(
                    text_.substr(start, at - start) + text_.substr(at + 1, end - at - 1)))) !=
                    false) {
                return true;
            }
            worst = isUnsure(glyph)
                        ? std::min<int>(worst, glyph.unrecognised ? -1
                                                                  : std::min<int>(glyph.confidence,
                                                                                  threshold_ - 1))
                        : worst;
        }
        return start < end && isDoubtful(proofreader_->standingOf(text_.substr(start, end - start)),
                                         worst, threshold_);
    }

    void join(Paragraph& paragraph) {
        letters_.clear();
        text_.clear();
        for (Line& line : paragraph.lines) {
            for (Run& run : line.runs) {
                for (Glyph& glyph : run.glyphs) {
                    letters_.push_back(
                        {run.format.hidden ? nullptr : &glyph, &line, isUnread(run)});
                    text_.push_back(glyph.character);
                }
            }
            if (&line != &paragraph.lines.back() && (line.hardEnd || needsSpaceAfter(line))) {
                letters_.emplace_back();
                text_.push_back(line.hardEnd ? u'\n' : u' ');
            }
        }
    }

    /// Punctuation that was read well stays outside the mark, so a correction need not repeat it.
    bool isTrimmed(std::size_t at) const {
        const Glyph& glyph = *letters_[at].glyph;
        return glyph.blank() || (!isUnsure(glyph) && record::punctuation.find(glyph.character) !=
                                                         std::u16string_view::npos);
    }

    void markWord(std::size_t start, std::size_t end) {
        constexpr std::u16string_view stops = u".,;:?";
        while (start < end && isTrimmed(start)) {
            ++start;
        }
        while (start < end && isTrimmed(end - 1)) {
            --end;
        }
        // When the engine rejects a word, it doubts the stop after it too.
        while (end > start + 2 && stops.find(text_[end - 1]) != std::u16string_view::npos &&
               isUnsure(*letters_[end - 2].glyph)) {
            --end;
        }
        if (start == end) {
            return;
        }
        record::Doubt& doubt = doubts_.emplace_back(record::Doubt{
            record::occurrenceIn(text_, start, end - start, offset_), 255, boxesOf(start, end)});
        if (const std::optional<SecondOpinion> second = opinionOn(start, end)) {
            doubt.second = second->likelier;
            doubt.secondIsSure = second->sure;
        }
        for (std::size_t at = start; at < end; ++at) {
            Glyph& glyph = *letters_[at].glyph;
            glyph.doubtful = true;
            if (glyph.character != softHyphen) {
                doubt.confidence =
                    std::min<int>(doubt.confidence, glyph.unrecognised ? 0 : glyph.confidence);
                addVariants(glyph, at - start, doubt.variants);
            }
        }
        for (const WordReading& reading : page_.recognition.wordReadings) {
            if (!doubt.boxes.empty() && reading.box.holds(doubt.boxes.front())) {
                doubt.readings.emplace_back(model::coreOf(reading.text));
            }
        }
    }

    void addVariants(const Glyph& glyph, std::size_t at,
                     std::vector<record::Variant>& variants) const {
        constexpr std::size_t mostPerGlyph = 8;
        if (glyph.unsureGap) {
            variants.push_back(
                {at, glyph.blank() ? u"" : std::u16string{glyph.character, u' '}, 255, 0});
        }
        const auto count = std::min<std::size_t>(glyph.alternativeCount, mostPerGlyph);
        for (const Reading& reading :
             std::span(page_.recognition.alternatives).subspan(glyph.firstAlternative, count)) {
            if (reading.character != glyph.character &&
                reading.character != page_.recognition.unrecognisedMark) {
                variants.push_back({at, {reading.character}, reading.confidence, glyph.confidence});
            }
        }
    }

    const Page& page_;
    const Proofreader* proofreader_;
    bool realConfidences_;
    int threshold_;
    std::size_t& offset_;
    std::set<const Paragraph*> oddFigures_;
    std::vector<Letter> letters_;
    std::u16string text_;
    std::vector<record::Doubt> doubts_;
};

} // namespace

Vocabulary vocabularyOf(const Document& document, model::SpellingCheck check) {
    std::vector<std::string> languages{document.pages.front().language};
    forEachParagraph(document, [&](const Paragraph& paragraph) {
        forEachRun(paragraph, [&](const Run& run) {
            if (std::ranges::count(languages, run.format.language) == 0) {
                languages.push_back(run.format.language);
            }
        });
    });
    Vocabulary vocabulary(std::move(check), std::move(languages));
    forEachParagraph(document,
                     [&](const Paragraph& paragraph) { vocabulary.add(textOf(paragraph)); });
    return vocabulary;
}

bool isDoubtful(Standing standing, int confidence, int threshold) {
    constexpr int worthOfVouching = 100;
    if (standing == Standing::vouchedFor) {
        return confidence < 0 || confidence < threshold - worthOfVouching;
    }
    return confidence < threshold || (standing == Standing::suspect && threshold > 0);
}

std::vector<record::Doubt> markDoubts(Page& page, int threshold, std::size_t& offset,
                                      const Proofreader* proofreader) {
    Marker marker(page, threshold, offset, proofreader);
    forEachParagraph(page, [&](Paragraph& paragraph) { marker.mark(paragraph); });
    return marker.take();
}

} // namespace cuneiform::proof
