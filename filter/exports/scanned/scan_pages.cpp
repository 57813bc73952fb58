#include "exports/scanned/scan_pages.hpp"

#include "exports/scanned/placing.hpp"
#include "exports/scanned/running_words.hpp"
#include "model/text.hpp"

#include <algorithm>
#include <map>
#include <span>
#include <stdexcept>

namespace cuneiform::exports {
namespace {

using model::PixelBox;
using Kind = model::ScanRegion::Kind;

int overlapDown(const PixelBox& one, const PixelBox& other) {
    return std::min(one.y + one.height, other.y + other.height) - std::max(one.y, other.y);
}

int gapAcross(const PixelBox& one, const PixelBox& other) {
    return std::max(one.x, other.x) - std::min(one.x + one.width, other.x + other.width);
}

std::u16string printedFormOf(std::u16string text) {
    std::erase(text, model::softHyphen);
    return text;
}

/// A word that is still marked keeps the engine's doubt.
int confidenceOf(const ProofreadWord& word, const Place& place, const record::PageRecord& page) {
    constexpr int highestInDoubt = 35;
    const auto doubt = std::ranges::find_if(page.doubts, [&](const record::Doubt& each) {
        return !each.boxes.empty() && record::holdsCentreOf(place.box, each.boxes.front());
    });
    return word.doubtful
               ? std::clamp(doubt == page.doubts.end() ? 100 : doubt->confidence * 100 / 255, 1,
                            highestInDoubt)
               : 100;
}

Kind kindOf(const WordSource& source) {
    if (source.table != nullptr) {
        return Kind::table;
    }
    if (source.inNote || source.passage->role == model::Role::note) {
        return Kind::note;
    }
    if (source.passage->headingLevel > 0) {
        return Kind::heading;
    }
    return source.passage->role == model::Role::caption ? Kind::caption : Kind::text;
}

/// False if it stands too far up or away, and so is in another column.
bool append(ScanWord word, ScanBlock& block) {
    if (!block.lines.empty()) {
        const PixelBox line = block.lines.back().box();
        const PixelBox& last = block.lines.back().words.back().box;
        const int height = std::max(last.height, word.box.height);
        if (word.part != ScanWord::Part::second &&
            overlapDown(line, word.box) > std::min(line.height, word.box.height) / 2 &&
            (overlapDown(last, word.box) > -height / 2) &&
            (word.box.x >= last.x || gapAcross(last, word.box) < 3 * height)) {
            block.lines.back().words.push_back(std::move(word));
            return true;
        }
        if (word.box.y + word.box.height < line.y ||
            word.box.y > line.y + line.height + 4 * height) {
            return false;
        }
    }
    block.lines.push_back({{std::move(word)}});
    return true;
}

/// Into the line that it opens or stands in, as a label or a note's mark does.
bool addToLine(const ScanWord& word, ScanPage& page) {
    ScanLine* nearest = nullptr;
    for (ScanBlock& block : page.blocks) {
        for (ScanLine& line : block.lines) {
            const PixelBox box = line.box();
            if (overlapDown(box, word.box) > word.box.height / 3 &&
                gapAcross(box, word.box) < 4 * box.height &&
                (nearest == nullptr ||
                 gapAcross(box, word.box) < gapAcross(nearest->box(), word.box))) {
                nearest = &line;
            }
        }
    }
    if (nearest != nullptr) {
        nearest->words.insert(
            std::ranges::find_if(nearest->words,
                                 [&](const ScanWord& each) { return each.box.x > word.box.x; }),
            word);
    }
    return nearest != nullptr;
}

void addWordsBesideText(ScanPage& page, const std::set<std::u16string>& runningLines) {
    const std::vector<model::ScanRegion>& regions = page.record->regions;
    std::vector<ScanBlock> apart;
    for (const record::PlacedWord& placed : withRunningLinesCorrected(*page.record, runningLines)) {
        const auto region = std::ranges::find_if(regions, [&](const model::ScanRegion& each) {
            return (each.kind == Kind::header || each.kind == Kind::footer ||
                    each.kind == Kind::picture) &&
                   record::holdsCentreOf(each.box, placed.box);
        });
        const ScanWord word{placed.text, placed.box};
        const Kind kind =
            region == regions.end() || region->kind == Kind::picture ? Kind::text : region->kind;
        if ((region != regions.end() || !addToLine(word, page)) &&
            (apart.empty() || apart.back().kind != kind || !append(word, apart.back()))) {
            append(word, apart.emplace_back(ScanBlock{kind}));
        }
    }
    std::ranges::move(apart, std::back_inserter(page.blocks));
    std::ranges::stable_sort(page.blocks, {}, [](const ScanBlock& block) {
        return std::pair(block.kind != Kind::header, block.kind == Kind::footer);
    });
}

/// A few typed words fit between their neighbours, but more were never printed there.
std::vector<std::string> warningsOfNewText(const std::vector<ProofreadWord>& words) {
    constexpr std::ptrdiff_t mostThatFit = 5;
    std::vector<std::string> warnings;
    for (auto first = std::ranges::find_if(words, &ProofreadWord::isNew); first != words.end();) {
        const auto end = std::ranges::find_if_not(first, words.end(), &ProofreadWord::isNew);
        if (end - first > mostThatFit && first->place) {
            warnings.push_back("page " + std::to_string(first->place->page + 1) + ": " +
                               countOf(end - first, "word") + " from \"" +
                               model::toUtf8(first->text + u' ' + (first + 1)->text) +
                               "\" on have no place on the scan, and stand beside their neighbour");
        }
        first = std::ranges::find_if(end, words.end(), &ProofreadWord::isNew);
    }
    return warnings;
}

} // namespace

PixelBox ScanLine::box() const {
    PixelBox all = words.front().box;
    std::ranges::for_each(words, [&](const ScanWord& word) { all = unionOf(all, word.box); });
    return all;
}

PixelBox ScanBlock::box() const {
    PixelBox all = lines.front().box();
    std::ranges::for_each(lines, [&](const ScanLine& line) { all = unionOf(all, line.box()); });
    return all;
}

PixelBox ScanPage::box() const {
    PixelBox all{0, 0, static_cast<std::uint16_t>(std::max(record->scan.width, 1)),
                 static_cast<std::uint16_t>(std::max(record->scan.height, 1))};
    for (const ScanBlock& block : record->scan.width > 0 ? std::span<const ScanBlock>() : blocks) {
        all = unionOf(all, block.box());
    }
    return all;
}

PixelBox ScanPage::onScan(PixelBox upright) const {
    PixelBox sheet = turns == 0 ? PixelBox{} : box();
    for (int turn = 0; turn < turns; ++turn, std::swap(sheet.width, sheet.height)) {
        upright = {upright.y,
                   static_cast<std::uint16_t>(std::max(sheet.width - upright.x - upright.width, 0)),
                   upright.height, upright.width};
    }
    return upright;
}

std::vector<PixelBox> ScanPage::pictures() const {
    std::vector<PixelBox> boxes;
    for (const model::ScanRegion& region : record->regions) {
        boxes.insert(boxes.end(), region.kind == Kind::picture ? 1 : 0, region.box);
    }
    return boxes;
}

std::pair<std::size_t, PixelBox> ScanPage::endAndBoxOfTable(std::size_t first) const {
    std::size_t end = first;
    PixelBox all = blocks[first].box();
    for (; end < blocks.size() && blocks[end].table == blocks[first].table; ++end) {
        all = unionOf(all, blocks[end].box());
    }
    const auto region = std::ranges::find_if(record->regions, [&](const model::ScanRegion& each) {
        return each.kind == Kind::table && record::holdsCentreOf(each.box, all);
    });
    return {end, region == record->regions.end() ? all : unionOf(all, region->box)};
}

ScanPages scanPagesOf(Manuscript& manuscript, const std::vector<record::PageRecord>& records) {
    const std::vector<ProofreadWord> words = placeWords(manuscript, records);
    if (records.empty() || (!words.empty() && !words.front().place)) {
        throw std::runtime_error(records.empty()
                                     ? "the document was not made from a scan, or was saved in a "
                                       "format that drops the places of its words"
                                     : "the document holds no places of words; if an early version "
                                       "imported it, put the file that it was made from beside it");
    }
    ScanPages result{std::vector<ScanPage>(records.size()), warningsOfNewText(words)};
    std::vector<const Passage*> open(records.size());
    for (const ProofreadWord& word : words) {
        const Stretch& look = word.source.passage->stretches[word.source.stretch];
        const auto add = [&](const std::optional<Place>& place, const std::u16string& text,
                             ScanWord::Part part) {
            if (!place || printedFormOf(text).empty()) {
                return;
            }
            std::vector<ScanBlock>& blocks = result.pages[place->page].blocks;
            const ScanWord placed{printedFormOf(text),
                                  place->box,
                                  confidenceOf(word, *place, records[place->page]),
                                  look.bold,
                                  look.italic,
                                  part,
                                  printedFormOf(word.text),
                                  word.runsOn};
            if (std::exchange(open[place->page], word.source.passage) != word.source.passage ||
                !append(placed, blocks.back())) {
                append(placed, blocks.emplace_back(ScanBlock{kindOf(word.source),
                                                             word.source.passage->headingLevel,
                                                             word.source.table}));
            }
        };
        add(word.place, word.rest ? word.text.substr(0, word.restStart) : word.text,
            word.rest ? ScanWord::Part::first : ScanWord::Part::whole);
        add(word.rest, word.text.substr(word.restStart), ScanWord::Part::second);
    }
    for (std::size_t at = 0; at < records.size(); ++at) {
        result.pages[at].record = &records[at];
        addWordsBesideText(result.pages[at], manuscript.runningLines);
    }
    return result;
}

} // namespace cuneiform::exports
