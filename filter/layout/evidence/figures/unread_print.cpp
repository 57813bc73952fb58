#include "layout/evidence/figures/unread_print.hpp"

#include "layout/evidence/figures/pictures.hpp"
#include "layout/evidence/specks.hpp"
#include "layout/geometry/rect_index.hpp"

#include <algorithm>
#include <optional>

namespace cuneiform::layout {
namespace {

using namespace model;

/// In ems: how far a word may be from the next of its line.
constexpr double widestBlank = 2;

class PrintKeeper {
public:
    PrintKeeper(const images::Bitmap& pixels, Evidence& evidence, const Upright& upright)
        : pixels_(pixels), evidence_(evidence), upright_(upright), lines_(evidence.lines),
          index_(boxesOf(lines_, &TextLine::box)) {
        for (const TextLine& line : lines_) {
            text_.include(isCredible(line, evidence.bodySize) ? line.box : Rect{});
        }
        for (const Rule& rule : evidence.rules) {
            text_.include(rule.level() && text_.y.holds(rule.box.y.middle()) &&
                                  rule.box.x.overlap(text_.x) > 0
                              ? rule.box
                              : Rect{});
        }
    }

    /// False if the blob is not print.
    bool keep(const Blob& blob, const std::vector<Blob>& all) {
        const std::optional<std::size_t> row = rowOf(blob);
        if (!row || isGroundOfText(blob)) {
            return false;
        }
        TextLine& line = lines_[*row];
        const bool inLine = line.box.x.overlap(blob.box.x) > -widestBlank * line.size;
        const bool bullet = inLine && isBulletOf(line, blob);
        if (!bullet && (!hasSizeOfPrint(blob, line) || touchesWordOf(line, blob) ||
                        !text_.widened(line.size).holdsCentreOf(blob.box) ||
                        !(evidence_.clean || isInLineOrColumn(blob, line, all)))) {
            return false;
        }
        Word word = wordOf(blob, line, bullet);
        if (inLine) {
            line.box.include(word.box);
            line.words.insert(
                std::ranges::upper_bound(line.words, word.box.x.from, {},
                                         [](const Word& each) { return each.box.x.from; }),
                std::move(word));
        } else {
            const Rect box = word.box;
            lone_.push_back({{std::move(word)},
                             box,
                             line.baseline,
                             line.size,
                             0,
                             line.stated,
                             givenZoneOf(box, evidence_.zones)});
        }
        return true;
    }

    TextLines takeLoneLines() { return std::move(lone_); }

private:
    /// As a disc is with an item's number on it.
    bool isGroundOfText(const Blob& blob) const {
        return std::ranges::any_of(index_.meeting(blob.box), [&](std::size_t each) {
            return blob.box.sharedArea(lines_[each].box) > 0.9 * lines_[each].box.area();
        });
    }

    /// The nearest line that it stands level with.
    std::optional<std::size_t> rowOf(const Blob& blob) const {
        std::optional<std::size_t> nearest;
        for (const std::size_t each : index_.meeting({evidence_.sheet.x, blob.box.y})) {
            const TextLine& line = lines_[each];
            if (line.weight > 1 &&
                line.core().y.widened(line.size / 8).holds(blob.box.y.middle()) &&
                (!nearest ||
                 line.box.x.overlap(blob.box.x) > lines_[*nearest].box.x.overlap(blob.box.x))) {
                nearest = each;
            }
        }
        return nearest;
    }

    bool isBulletOf(const TextLine& line, const Blob& blob) const {
        return evidence_.clean && blob.box.x.to < line.box.x.from - line.size / 4 &&
               blob.cover > 0.7 && ratioOf(blob.shortSide(), blob.longSide()) < 1.3 &&
               Span{0.15, 0.5}.holds(blob.longSide() / line.size);
    }

    bool hasSizeOfPrint(const Blob& blob, const TextLine& line) const {
        const Span heights = evidence_.clean ? Span{0.35, 1.25} : Span{0.5, 1.1};
        return heights.holds(blob.box.y.length() / line.size) &&
               blob.box.x.length() > line.size / 4;
    }

    /// It is then a part of that word which its box missed.
    static bool touchesWordOf(const TextLine& line, const Blob& blob) {
        return std::ranges::any_of(line.words, [&](const Word& word) {
            const double end = word.leader ? word.leader->to : word.box.x.to;
            return Span{word.box.x.from, end}.widened(0.2 * line.size).overlap(blob.box.x) > 0;
        });
    }

    /// Dirt does not sit on a baseline, between two words or under its like.
    bool isInLineOrColumn(const Blob& blob, const TextLine& line,
                          const std::vector<Blob>& all) const {
        const auto isAlike = [&](const Blob& other) {
            return std::abs(other.box.x.middle() - blob.box.x.middle()) < line.size / 3 &&
                   ratioOf(other.box.y.length(), blob.box.y.length()) < 1.3 && rowOf(other);
        };
        return std::abs(blob.box.y.to - line.baseline) < 0.3 * line.size &&
               Span{0.15, 0.75}.holds(blob.cover) &&
               (line.box.x.holds(blob.box.x.middle()) ||
                (line.box.x.overlap(blob.box.x) < -line.size &&
                 std::ranges::count_if(all, isAlike) >= 3));
    }

    Word wordOf(const Blob& blob, const TextLine& line, bool bullet) {
        const Letter& model = line.words.front().letters.front();
        Letter letter{
            {.character = u'•', .confidence = 255, .box = blob.pixels}, model.format, blob.box};
        if (!bullet) {
            // A picture stands on the baseline.
            PixelBox box = blob.pixels;
            box.height += static_cast<std::uint16_t>(
                upright_.pixelsDown(std::max(line.baseline - blob.box.y.to, 0.0)));
            Picture picture = cutPicture(box, pixels_, evidence_, upright_);
            picture.isUnreadPrint = evidence_.typeSource != TypeSource::fonts;
            evidence_.unreadWords += picture.isUnreadPrint ? 1 : 0;
            letter.glyph = {.character = pictureCharacter, .confidence = 255, .box = box};
            letter.picture = keepPicture(std::move(picture), evidence_);
        }
        return {.blank = {{}, model.format},
                .letters = {letter},
                .box = blob.box,
                .baseline = line.baseline,
                .sourceLine = line.words.front().sourceLine};
    }

    const images::Bitmap& pixels_;
    Evidence& evidence_;
    const Upright& upright_;
    TextLines& lines_;
    RectIndex index_;
    Rect text_;
    TextLines lone_;
};

} // namespace

void keepUnreadPrint(std::vector<Blob>& blobs, const images::Bitmap& pixels, Evidence& evidence,
                     const Upright& upright) {
    PrintKeeper keeper(pixels, evidence, upright);
    const std::vector<Blob> all = blobs;
    std::erase_if(blobs, [&](const Blob& blob) { return keeper.keep(blob, all); });
    std::ranges::move(keeper.takeLoneLines(), std::back_inserter(evidence.lines));
}

} // namespace cuneiform::layout
