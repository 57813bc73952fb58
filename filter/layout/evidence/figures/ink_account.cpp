#include "layout/evidence/figures/ink_account.hpp"

#include "layout/evidence/collecting.hpp"
#include "layout/evidence/figures/formulas.hpp"
#include "layout/evidence/figures/own_text.hpp"
#include "layout/evidence/figures/pictures.hpp"
#include "layout/evidence/figures/unread_print.hpp"
#include "layout/evidence/ink/rules.hpp"
#include "layout/evidence/obeying.hpp"
#include "layout/evidence/specks.hpp"
#include "layout/evidence/wording.hpp"
#include "layout/geometry/rect_index.hpp"
#include "model/walk.hpp"

#include <algorithm>
#include <set>

namespace cuneiform::layout {

using namespace model;

namespace {

constexpr std::size_t mostCuttings = 64;

/// They do not point into the frame, so they may outlive it.
TextLines linesOf(const Frame& frame, const Upright& upright) {
    static const CharFormat plain;
    TextLines lines;
    forEachParagraph(frame.blocks, [&](const Paragraph& paragraph) {
        for (const Line& line : paragraph.lines) {
            std::vector<Word> words = wordsOf(line, upright, standardMetrics());
            for (Word& word : words) {
                word.blank.format = &plain;
                std::ranges::for_each(word.letters, [](Letter& letter) { letter.format = &plain; });
            }
            if (!words.empty()) {
                lines.push_back(lineOf(std::move(words), nullptr));
            }
        }
    });
    return lines;
}

} // namespace

PixelBox InkAccount::cutOf(const Rect& box) const {
    const PixelBox cut = upright_.onScan(box);
    return pixelBoxOf(cut.x, cut.y, std::min(cut.x + cut.width, ink_.width()),
                      std::min(cut.y + cut.height, ink_.height()));
}

/// It fills its box, in many colours.
bool InkAccount::isPhotograph(const PixelBox& box) const {
    constexpr int samples = 8;
    constexpr double smallest = 4; // ems
    std::set<Colour> colours;
    for (int y = 1; y <= samples; ++y) {
        for (int x = 1; x <= samples; ++x) {
            colours.insert(images::colourOf(pixels_.at(box.x + box.width * x / (samples + 1),
                                                       box.y + box.height * y / (samples + 1))));
        }
    }
    return std::min(box.width, box.height) > upright_.pixelsDown(smallest * evidence_.bodySize) &&
           (colours.size() * 2 > std::size_t{samples} * samples || !evidence_.clean) &&
           ink_.amountIn(box).pixels > (evidence_.clean ? 0.82 : 0.4) * box.width * box.height;
}

/// Such as a name in script, or a few words that the engine passed over. Dirt is neither so long
/// nor so even.
bool InkAccount::isUnreadLine(const Blob& blob) const {
    const double em = evidence_.bodySize;
    return Span{0.6, 5}.holds(blob.box.y.length() / em) &&
           blob.box.x.length() > 4 * std::max(blob.box.y.length(), em) &&
           Span{0.12, 0.75}.holds(blob.cover) &&
           evidence_.sheet.widened(-2 * em).sharedArea(blob.box) > 0.99 * blob.box.area() &&
           std::ranges::none_of(
               evidence_.lines,
               [&](const TextLine& line) { return line.box.intersects(blob.box); }) &&
           std::ranges::none_of(evidence_.rules, [&](const Rule& rule) {
               return rule.box.widened(em / 4).intersects(blob.box);
           });
}

std::vector<Drawing> InkAccount::drawingsAmong(const std::vector<Blob>& blobs,
                                               const std::vector<PixelBox>& found) const {
    const double em = evidence_.bodySize;
    std::vector<Drawing> seeds;
    // On a scan, dirt and show-through make large blobs too, but none as even as a word.
    const auto isUnreadTitle = [&](const Blob& blob) {
        return Span{1.7, 5}.holds(blob.box.y.length() / em) &&
               blob.box.x.length() > 2.5 * blob.box.y.length() &&
               Span{0.25, 0.8}.holds(blob.cover) &&
               std::ranges::none_of(
                   evidence_.lines,
                   [&](const TextLine& line) { return line.box.intersects(blob.box); }) &&
               std::ranges::none_of(
                   found, [&](const PixelBox& box) { return upright_(box).intersects(blob.box); });
    };
    for (const Blob& blob : blobs) {
        if ((evidence_.clean ? isSeed(blob, em) : isUnreadTitle(blob)) &&
            seeds.size() < mostCuttings) {
            seeds.push_back({blob.box, isPhotograph(blob.pixels)});
        }
    }
    for (const PixelBox& box : found) {
        // A cloud of small marks is a seed too.
        if (!evidence_.clean || std::ranges::none_of(seeds, [&](const Drawing& seed) {
                return seed.box.intersects(upright_(box));
            })) {
            seeds.push_back({upright_(box), isPhotograph(box)});
        }
    }
    for (const Rect& box : hatchingsIn(evidence_)) {
        seeds.push_back({box});
    }
    std::vector<Drawing> drawings =
        gatherDrawings(std::move(seeds), blobs, findOwnText(evidence_), evidence_);
    for (const Rect& formula : findFormulas(blobs, evidence_)) {
        if (std::ranges::none_of(drawings, [&](const Drawing& each) {
                return !each.isBehindText && each.box.sharedArea(formula) > 0.9 * formula.area();
            })) {
            Drawing whole{formula};
            std::erase_if(drawings, [&](const Drawing& each) {
                const bool part = !each.isBehindText && each.box.intersects(formula);
                whole.box.include(part ? each.box : Rect{});
                return part;
            });
            drawings.push_back(whole);
        }
    }
    return drawings;
}

/// What an engine reads in the grain of a photograph is no label.
void InkAccount::takeLabels(const Drawing& drawing) {
    for (TextLine& line : std::exchange(evidence_.lines, {})) {
        const bool label =
            line.zone == nullptr && drawing.box.holdsCentreOf(line.box) &&
            drawing.box.widened(evidence_.bodySize).sharedArea(line.box) > 0.9 * line.box.area() &&
            (!drawing.isPhotograph || isCredible(line, evidence_.bodySize));
        (label ? evidence_.pictured : evidence_.lines).push_back(std::move(line));
    }
    // A turned one, as along an axis, waits for a frame.
    std::erase_if(evidence_.unplacedFrames, [&](const Frame& frame) {
        TextLines label = linesOf(frame, upright_);
        const bool inside = !label.empty() && std::ranges::all_of(label, [&](const TextLine& line) {
            return drawing.box.holdsCentreOf(line.box);
        });
        if (inside) {
            std::ranges::move(label, std::back_inserter(evidence_.pictured));
        }
        return inside;
    });
}

/// The ink that is neither a credible word nor dirt.
std::vector<Blob> InkAccount::unreadBlobs() const {
    const double em = evidence_.bodySize;
    Ink unread = ink_;
    for (const TextLine& line : evidence_.lines) {
        if (isCredible(line, em) || evidence_.typeSource == TypeSource::fonts) {
            std::ranges::for_each(wordBoxesOf(line, upright_),
                                  [&](const PixelBox& box) { unread.erase(box); });
        }
    }
    std::vector<Blob> blobs = blobsOf(unread, em, upright_);
    std::erase_if(blobs, [&](const Blob& blob) {
        const bool dirt = blob.longSide() < em / 2 || evidence_.sheet.widened(-em).sharedArea(
                                                          blob.box) < 0.99 * blob.box.area();
        return evidence_.clean ? blob.longSide() < em / 5 : dirt;
    });
    return blobs;
}

void InkAccount::findPictures(bool withLabels) {
    const double em = evidence_.bodySize;
    pictures_ = layout::findPictures(ink_, gridsOf(evidence_.rules, em), evidence_, upright_);
    std::vector<Drawing> drawings;
    if (withLabels) {
        std::vector<Blob> blobs = unreadBlobs();
        drawings = drawingsAmong(blobs, std::exchange(pictures_, {}));
        for (const Drawing& drawing : drawings) {
            if (drawing.isBehindText && evidence_.clean) {
                behindText_.push_back(drawing.box);
            } else if (const PixelBox cut =
                           cutOf(drawing.box.widened(drawing.isPhotograph ? 0 : em / 12));
                       !cut.empty()) {
                pictures_.push_back(cut);
            }
        }
    }
    if (!evidence_.zones.empty()) {
        pictures_ = picturesByZones(std::move(pictures_), ink_, evidence_, upright_);
    }
    for (const Drawing& drawing : drawings) {
        if (!drawing.isBehindText && std::ranges::any_of(pictures_, [&](const PixelBox& kept) {
                return upright_(kept).sharedArea(drawing.box) > 0.9 * drawing.box.area();
            })) {
            takeLabels(drawing);
        }
    }
}

std::vector<Rect> InkAccount::pictures() const {
    return boxesOf(pictures_, upright_);
}

/// Marks that lie near each other make one cutting.
void InkAccount::keepBehindText(const std::vector<Blob>& blobs) {
    const double em = evidence_.bodySize;
    for (const Blob& blob : blobs) {
        if (blob.longSide() < em / 2 || blob.shortSide() < em / 12 ||
            std::ranges::any_of(evidence_.lines, [&](const TextLine& line) {
                return blob.longSide() < 1.5 * line.size &&
                       line.box.widened(line.size / 4).intersects(blob.box) &&
                       blob.box.sharedArea(line.box) < 0.9 * line.box.area();
            })) {
            continue; // a scrap of a letter, which would be left behind when its text moved
        }
        const auto near = std::ranges::find_if(
            behindText_, [&](const Rect& known) { return known.widened(em).intersects(blob.box); });
        if (near != behindText_.end()) {
            near->include(blob.box);
        } else if (behindText_.size() < mostCuttings) {
            behindText_.push_back(blob.box);
        }
    }
    for (const Rect& box : behindText_) {
        std::vector<Rect> over = boxesOf(evidence_.figures, &Figure::box);
        for (const Rule& rule : evidence_.rules) {
            over.push_back(rule.box.widened(em / 16));
        }
        if (const PixelBox cut = cutOf(box); !cut.empty()) {
            evidence_.backdrops.emplace_back(upright_(cut),
                                             cutPicture(cut, pixels_, evidence_, upright_, over));
        }
    }
}

void InkAccount::balance() {
    const double em = evidence_.bodySize;
    for (const PixelBox& box : pictures_) {
        addPicture(evidence_, pixels_, box, upright_);
    }
    for (const TextLine& line : evidence_.lines) {
        std::ranges::for_each(wordBoxesOf(line, upright_),
                              [&](const PixelBox& box) { ink_.erase(box); });
        for (const Word& word : line.words) {
            if (word.leader) {
                ink_.erase(
                    cutOf({{word.box.x.to, word.leader->to + em / 2}, line.box.y.widened(em / 8)}));
            }
        }
    }
    for (const Figure& figure : evidence_.figures) {
        ink_.erase(cutOf(figure.box.widened(em / 4)));
    }
    for (const Frame& frame : evidence_.unplacedFrames) {
        forEachParagraph(frame.blocks, [&](const Paragraph& paragraph) {
            forEachRun(paragraph, [&](const Run& run) {
                std::ranges::for_each(run.glyphs,
                                      [&](const Glyph& glyph) { ink_.erase(glyph.box); });
            });
        });
    }
    for (const Rule& rule : evidence_.rules) {
        ink_.erase(cutOf(rule.box.widened(em / 12)));
    }
    for (const Zone& zone : evidence_.zones) {
        if (zone.given && zone.kind == Zone::Kind::noise) {
            ink_.erase(cutOf(zone.box));
            std::erase_if(behindText_, [&](const Rect& box) {
                return zone.box.sharedArea(box) > box.area() / 2;
            });
        }
    }
    std::vector<Blob> blobs = blobsOf(ink_, em, upright_);

    if (evidence_.writing !=
        Writing::downwards) { // where Writer would turn such a picture with its line
        keepUnreadPrint(blobs, pixels_, evidence_, upright_);
    }
    if (!evidence_.clean) {
        std::erase_if(blobs, [&](const Blob& blob) { return !isUnreadLine(blob); });
        evidence_.unreadWords += blobs.size();
    }
    keepBehindText(blobs);
}

} // namespace cuneiform::layout
