#include "proof/second_reading.hpp"

#include "model/letters.hpp"
#include "proof/readings.hpp"

#include <algorithm>

namespace cuneiform::proof {
namespace {

using namespace model;

/// Out of 255. Tesseract is surer than the first of nearly every word that it reads rightly.
constexpr int fairlySure = 190;
constexpr int quiteSure = 215;

/// Engines differ in their quotes and dashes, and on the case of small capitals.
std::u16string comparable(const std::u16string& word) {
    std::u16string letters = foldCase(word);
    std::erase_if(letters, [](char16_t each) {
        return std::u16string_view(u"'’‘`\"“”„-–—.,;:!?()[]«»\u00AD").find(each) !=
               std::u16string_view::npos;
    });
    return letters;
}

/// The words that share most of their own width or the box's, from the left.
WordReading readingIn(const PixelBox& box, std::span<const WordReading> second) {
    WordReading all{.confidence = 255};
    for (const WordReading& word : second) {
        const int across =
            std::min(box.x + box.width, word.box.x + word.box.width) - std::max(box.x, word.box.x);
        const int down = std::min(box.y + box.height, word.box.y + word.box.height) -
                         std::max(box.y, word.box.y);
        if (across * 2 > std::min(box.width, word.box.width) &&
            down * 2 > std::min(box.height, word.box.height) && !comparable(word.text).empty()) {
            all = {all.text.empty() ? word.box : unionOf(all.box, word.box),
                   (all.text.empty() ? u"" : all.text + u' ') + word.text,
                   std::min(all.confidence, word.confidence)};
        }
    }
    return all;
}

/// The other reading in the word's place. The word keeps the signs at its ends, unless the other
/// engine took them for part of a letter.
/// @param boxes of the word, from the start of its first line to the end of its last
std::u16string inPlaceOf(const std::u16string& own, std::span<const PixelBox> boxes,
                         const std::u16string& other, const std::vector<PixelBox>& others) {
    const std::u16string_view core = coreOf(own);
    const std::u16string_view theirs = coreOf(other);
    const int slack = boxes.front().height / 6;
    const bool keepsStart =
        theirs.data() != other.data() || others.front().x > boxes.front().x + slack;
    const bool keepsEnd =
        !other.ends_with(theirs) ||
        others.back().x + others.back().width < boxes.back().x + boxes.back().width - slack;
    const auto start = static_cast<std::size_t>(core.data() - own.data());
    return own.substr(0, keepsStart ? start : 0)
        .append(theirs)
        .append(keepsEnd ? own.substr(start + core.size()) : u"");
}

} // namespace

bool readsAsOne(const WordReading& first, const WordReading& next,
                std::span<const WordReading> second, const Proofreader& proofreader) {
    const WordReading other = readingIn(first.box, second);
    const std::u16string_view core = coreOf(other.text);
    if (core.empty() || !std::ranges::all_of(core, isLetterOrDigit) ||
        other.box != readingIn(next.box, second).box) {
        return false;
    }
    const Standing theirs = proofreader.standingOf(other.text);
    return theirs == Standing::vouchedFor ||
           (theirs == Standing::unknown &&
            std::max(proofreader.standingOf(first.text), proofreader.standingOf(next.text)) ==
                Standing::suspect);
}

std::optional<SecondOpinion> secondOpinionOn(const std::u16string& word,
                                             std::span<const PixelBox> boxes,
                                             std::span<const WordReading> second,
                                             const Proofreader& proofreader) {
    const std::u16string own = withoutSoftHyphens(word);
    std::u16string other;
    int confidence = 255;
    bool reachesFurther = false;
    std::vector<PixelBox> others;
    for (const PixelBox& box : boxes) {
        const WordReading part = readingIn(box, second);
        if (part.text.empty()) {
            return std::nullopt;
        }
        if (other.ends_with(u'-') && word.find(softHyphen) != std::u16string::npos) {
            other.pop_back();
        }
        other += part.text;
        others.push_back(part.box);
        confidence = std::min(confidence, part.confidence);
        reachesFurther = reachesFurther || part.box.width > box.width + 3 * box.height / 2;
    }
    const Standing ours = proofreader.standingOf(own);
    const Standing theirs = proofreader.standingOf(other);
    // One engine may see one word where the other sees two, as at a dash.
    if (comparable(own) == comparable(other) ||
        (reachesFurther && ours == Standing::vouchedFor &&
         comparable(other).find(comparable(own)) != std::u16string::npos)) {
        // Engines make the same slips in worn print, so a word that looks wrong stays in doubt.
        return ours == Standing::suspect && confidence < quiteSure
                   ? std::nullopt
                   : std::optional(SecondOpinion{.agrees = true});
    }
    SecondOpinion opinion{.outweighs = ours != Standing::vouchedFor ||
                                       theirs != Standing::suspect || confidence > fairlySure};
    if (!reachesFurther && !coreOf(own).empty() && !coreOf(other).empty() &&
        (theirs != Standing::suspect || confidence > quiteSure)) {
        opinion.likelier = inPlaceOf(own, boxes, other, others);
        opinion.sure = confidence > (theirs == Standing::vouchedFor ? fairlySure : quiteSure) &&
                       theirs != Standing::suspect && ours != Standing::vouchedFor;
    }
    return opinion;
}

} // namespace cuneiform::proof
