#include "ocr/page_building.hpp"

#include "model/letters.hpp"
#include "model/text.hpp"
#include "ocr/languages.hpp"
#include "ocr/logical_order.hpp"
#include "ocr/measuring.hpp"
#include "ocr/square_type.hpp"

#include <cmath>

namespace cuneiform::ocr {

using namespace model;

namespace {

/// Layout looks at each for every line.
constexpr std::size_t mostHints = 500;

std::uint8_t confidenceOf(double share) {
    return static_cast<std::uint8_t>(std::lround(std::clamp(share, 0.0, 1.0) * 255));
}

bool holds(const ReadWord& word, bool (*test)(char16_t)) {
    return std::ranges::any_of(word.letters, test, &ReadLetter::character);
}

/// Chinese and Japanese have a blank only where the page has a gap, as between two cells.
bool runsOnUnspaced(const ReadWord& before, const ReadWord& word) {
    const double gap = std::max(word.box.left - before.box.right, word.box.top - before.box.bottom);
    const double size = std::min(word.box.width(), word.box.height());
    return meetUnspaced(before, word) &&
           gap <= widestGapInSigns *
                      std::max({size, std::min(before.box.width(), before.box.height()), 0.0});
}

/// The share of the words that pass a test.
template <class Test>
double shareOfWords(std::span<const ReadParagraph> paragraphs, Test test) {
    double all = 0;
    double passed = 0;
    for (const ReadParagraph& paragraph : paragraphs) {
        for (const ReadLine& line : paragraph.lines) {
            all += static_cast<double>(line.words.size());
            passed += static_cast<double>(std::ranges::count_if(
                line.words, [&](const ReadWord& word) { return test(word, line); }));
        }
    }
    return passed / std::max(all, 1.0);
}

class PageBuilder {
public:
    explicit PageBuilder(const ReadPage& read)
        : read_(read),
          measure_(measure(read)), page_{.scan = measure_.scan, .language = languageOf(read)} {
        page_.writing = writingOf(read);

        page_.scan.wordsAreBoxed =
            shareOfWords(read.paragraphs, [](const ReadWord& word, const ReadLine& /*line*/) {
                return word.boxIsShare && word.letters.front().box.empty();
            }) < 0.2;
    }

    Page build() {
        Blocks blocks;
        for (auto paragraph = read_.paragraphs.begin(); paragraph != read_.paragraphs.end();
             ++paragraph) {
            const auto next = paragraph + 1;
            add(*paragraph,
                next == read_.paragraphs.end() || next->lines.empty() ? nullptr
                                                                      : &next->lines.front(),
                blocks);
        }
        if (blocks.empty() || blocks.back().as<Frame>() != nullptr) {
            blocks.push_back({Paragraph{}});
        }
        const PageSetup setup = setupOfSheet();
        page_.sections = {{.setup = setup,
                           .startsSheet = true,
                           .columns = {{setup.textWidth(), {}}},
                           .flows = {std::move(blocks)}}};
        page_.recognition.statedRegions = regionsOf(read_.regions);
        page_.givenRegions = regionsOf(read_.order);
        for (const Box& rule : read_.rules) {
            addRule(rule);
        }
        return std::move(page_);
    }

private:
    PageSetup setupOfSheet() const {
        const Scan& scan = page_.scan;
        PageSetup setup;
        if (const Size paper{Twips::nearest(1.0 * scan.width * twipsPerInch / scan.horizontalDpi),
                             Twips::nearest(1.0 * scan.height * twipsPerInch / scan.verticalDpi)};
            isPossiblePaper(paper) && std::min(paper.width, paper.height) > a5.width / 2) {
            const Twips margin = std::min(paper.width, paper.height) / 12;
            setup = {paper, {margin, margin, margin, margin}, paper.width > paper.height};
        }
        return setup;
    }

    /// In order, and with room for a cell between any two.
    std::vector<int> dividersOf(std::vector<double> places, double from, double to) const {
        constexpr std::size_t mostDividers = 200;
        const double narrowest = std::max(measure_.em / 2, 2 / measure_.pixels);
        std::ranges::sort(places);
        std::vector<int> dividers;
        for (const double place : places) {
            if (place > from + narrowest && place < to - narrowest &&
                dividers.size() < mostDividers) {
                dividers.push_back(measure_.boxOf({place, 0, to, 1}).x);
                from = place;
            }
        }
        return dividers;
    }

    std::vector<ScanRegion> regionsOf(const std::vector<ReadRegion>& regions) const {
        std::vector<ScanRegion> placed;
        for (const ReadRegion& region : regions) {
            if (!region.box.empty() && placed.size() < mostHints) {
                placed.push_back({region.kind, measure_.boxOf(region.box), false,
                                  dividersOf(region.rows, region.box.top, region.box.bottom),
                                  dividersOf(region.columns, region.box.left, region.box.right)});
            }
        }
        return placed;
    }

    /// The box of a slanting rule is far thicker than the rule.
    void addRule(Box box) {
        constexpr double slimmest = 8;
        const double length = std::max(box.width(), box.height());
        const double thickness = std::min(box.width(), box.height());
        if (thickness < 0 || length <= slimmest * thickness ||
            page_.recognition.statedRules.size() == mostHints) {
            return;
        }
        const double spare = (thickness - std::clamp(thickness - length * std::abs(page_.scan.skew),
                                                     0.5, std::max(measure_.em / 12, 0.5))) /
                             2;
        box = box.width() > box.height()
                  ? Box{box.left, box.top + spare, box.right, box.bottom - spare}
                  : Box{box.left + spare, box.top, box.right - spare, box.bottom};
        page_.recognition.statedRules.push_back(measure_.boxOf(box));
    }

    void add(const ReadParagraph& read, const ReadLine* following, Blocks& blocks) {
        if (read.lines.empty()) {
            return;
        }
        Paragraph paragraph{.format = {.alignment = read.alignment, .spaceAfter = 6_pt}};
        paragraph.format.rightToLeft =
            shareOfWords({&read, 1}, [](const ReadWord& word, const ReadLine& /*line*/) {
                return holds(word, isRightToLeft);
            }) > 0.5;
        Box all;
        for (const ReadLine& line : read.lines) {
            paragraph.lines.push_back(
                lineOf(line, &line == &read.lines.back() ? following : &line + 1));
            all.include(line.box);
        }
        if (page_.writing == Writing::downwards || !std::ranges::all_of(read.lines, isTurned) ||
            all.empty()) {
            blocks.push_back({std::move(paragraph)});
            return;
        }
        const ReadLine& first = read.lines.front();
        const bool down = first.angle == 0
                              ? first.words.front().box.top < first.words.back().box.top
                              : std::remainder(first.angle, 360) < 0;
        paragraph.format = {};
        blocks.push_back(
            {Frame{.width = measure_.lengthOf(1.5 * all.width()),
                   .height = {Height::Rule::atLeast, measure_.lengthOf(1.2 * all.height())},
                   .direction = down ? TextDirection::down : TextDirection::up,
                   .blocks = {{std::move(paragraph)}}}});
    }

    Twips sizeFor(const ReadLine& line) const {
        const double height = isTurned(line) ? line.box.width() : line.box.height();
        // A Chinese sign fills its em, and a Latin word about three quarters of it.
        const double body = measure_.em * (holds(line.words.front(), isUnspaced) ? 0.75 : 1);
        const double em =
            height > 1.8 * measure_.em || (isTurned(line) && height > 0) ? 0.8 * height : body;
        return em <= 0 ? 12_pt
                       : std::clamp(Twips::nearest(std::round(measure_.lengthOf(em).points()) *
                                                   twipsPerPoint),
                                    5_pt, 72_pt);
    }

    Line lineOf(const ReadLine& read, const ReadLine* next) {
        Line line;
        size_ = sizeFor(read);
        bool boxed = false;
        for (auto word = read.words.begin(); word != read.words.end(); ++word) {
            const ReadWord* before = word == read.words.begin() ? nullptr : &*(word - 1);
            if (before != nullptr && !runsOnUnspaced(*before, *word)) {
                line.runs.back().glyphs.push_back({.confidence = 255});
            }
            boxed = addWord(*word, boxFor(word, read.words), line) || boxed;
        }
        line.box = boxed ? PixelBox{} : measure_.boxOf(read.box);
        line.runs.back().glyphs.back().ownHyphen = read.words.back().keepsHyphen;
        if (const ReadWord& last = read.words.back();
            next != nullptr && !last.keepsHyphen && last.letters.size() > 1) {
            char16_t& end = line.runs.back().glyphs.back().character;
            const bool divides = dividingSigns.find(end) != std::u16string_view::npos &&
                                 isLetter(last.letters[last.letters.size() - 2].character) &&
                                 isLowerCase(next->words.front().letters.front().character);
            end = divides ? softHyphen : end;
        }
        return line;
    }

    /// Layout orders words the page's way. So where a few read the other way, the first stands for
    /// all, and the others have no place of their own.
    std::optional<Box> boxFor(std::vector<ReadWord>::const_iterator word,
                              const std::vector<ReadWord>& words) const {
        const auto turnsBack = [&](const ReadWord& each) {
            return page_.writing == Writing::fromTheRight
                       ? holds(each, isLetter) && !holds(each, isRightToLeft)
                       : holds(each, isRightToLeft);
        };
        if (!turnsBack(*word)) {
            return std::nullopt;
        }
        Box all;
        if (word == words.begin() || !turnsBack(*(word - 1))) {
            std::for_each(word, std::find_if_not(word, words.end(), turnsBack),
                          [&](const ReadWord& each) { all.include(each.box); });
        }
        return all;
    }

    /// In vertical text, stops and Latin words stand to one side of their line.
    PixelBox inItsColumn(PixelBox box, const ReadWord& word) {
        if (page_.writing != Writing::downwards || box.empty()) {
            return box;
        }
        const int middle = box.x + box.width / 2;
        if (box.y >= column_.y && middle >= column_.x &&
            middle <= column_.x + column_.width * 5 / 4 && box.width < column_.width * 5 / 4) {
            return {column_.x, box.y, column_.width, box.height};
        }
        column_ = holds(word, isLetter) && holds(word, isUnspaced) && box.height > 1.5 * box.width
                      ? box
                      : PixelBox{};
        return box;
    }

    /// @return whether it has a place
    bool addWord(const ReadWord& word, const std::optional<Box>& forced, Line& line) {
        const bool byLetter =
            !forced && std::ranges::none_of(word.letters, &Box::empty, &ReadLetter::box);
        PixelBox whole = inItsColumn(measure_.boxOf(forced.value_or(word.box)), word);
        for (const ReadLetter& letter : word.letters) {
            CharFormat format = letter.format;
            format.size = format.size < 4_pt || format.size > 200_pt ? size_ : format.size;
            format.language = format.language.empty() ? page_.language : format.language;
            if (line.runs.empty() || line.runs.back().format != format) {
                line.runs.push_back({format});
            }
            const bool isInitial =
                &letter < word.letters.data() + word.initials && !letter.box.empty();
            const PixelBox box = byLetter || isInitial ? measure_.boxOf(letter.box) : whole;
            const auto first = static_cast<std::uint32_t>(page_.recognition.alternatives.size());
            for (const ReadVariant& variant : letter.variants) {
                if (variant.isOfOneLetter()) {
                    page_.recognition.alternatives.push_back(
                        {variant.text.front(), confidenceOf(variant.confidence)});
                }
            }
            line.runs.back().glyphs.push_back(
                {.character = letter.character,
                 .confidence = confidenceOf(letter.confidence),
                 .box = box,
                 .firstAlternative = first,
                 .alternativeCount =
                     static_cast<std::uint32_t>(page_.recognition.alternatives.size()) - first});
            if (!isInitial) {
                whole = whole.empty() ? box : unionOf(whole, box);
            }
        }
        addReadings(word, whole);
        return !whole.empty();
    }

    /// A variant that is more than one letter for another gives a reading of the whole word.
    void addReadings(const ReadWord& word, const PixelBox& box) {
        for (std::size_t at = 0; at < word.letters.size(); ++at) {
            for (const ReadVariant& variant : word.letters[at].variants) {
                if (!variant.isOfOneLetter() && at + variant.length <= word.letters.size() &&
                    page_.recognition.wordReadings.size() < mostHints * 20) {
                    page_.recognition.wordReadings.push_back(
                        {box, textOf(word.letters).replace(at, variant.length, variant.text)});
                }
            }
        }
    }

    const ReadPage& read_;
    Measure measure_;
    Page page_;

    Twips size_;      ///< of the line in hand, for letters that state none
    PixelBox column_; ///< of a word in the vertical line in hand
};

} // namespace

void addPage(ReadPage read, Document& document) {
    const bool squared = squareRoughBoxes(read);
    std::vector<Page>& pages = document.pages;
    Page page = PageBuilder(read).build();
    page.number = static_cast<int>(pages.size()) + 1;
    page.recognition.wordsAreSifted = page.recognition.boxesMayBeLoose = true;
    page.recognition.boxesAreCells = read.boxesAreCells;
    page.recognition.statesLayout = false;
    Scan& scan = page.scan;
    scan.wordsAreBoxed = scan.wordsAreBoxed && !squared;
    scan.name = read.image;
    scan.sharesImage = !pages.empty() && pages.back().scan.name == read.image;
    // Some files number every page alike, so a stated number can only skip pages.
    scan.pageNumber =
        std::max(scan.sharesImage ? pages.back().scan.pageNumber + 1 : 1, read.imagePage);
    pages.push_back(std::move(page));
}

} // namespace cuneiform::ocr
