#include "layout/evidence/collecting.hpp"

#include "model/text.hpp"
#include "model/walk.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

/// Between something that has no box and its neighbour.
constexpr double unplacedGap = 120;

bool hasOneBoxForAll(const Word& word) {
    const PixelBox& first = word.letters.front().glyph.box;
    return word.letters.size() > 1 && !first.empty() &&
           std::ranges::all_of(word.letters, [&](const Letter& letter) {
               return !letter.picture && (letter.glyph.box.empty() || letter.glyph.box == first);
           });
}

/// Gives each letter the part of its word's box that it would fill in the stated face.
void shareOutBox(Word& word, double skew, const FontMetrics& metrics) {
    constexpr double leastExtent = 0.05; // ems
    Rect box = word.letters.front().ink;
    // The box of a sloping word is higher than its letters, though seldom by all of the slope.
    box.y = box.y.widened(-std::min(box.x.length() * std::abs(skew) / 3, box.y.length() / 5));
    Rect whole;
    double pen = 0;
    char16_t previous = 0;
    for (Letter& letter : word.letters) {
        const Face face = faceOf(*letter.format);
        const GlyphShape shape = metrics.shape(face, letter.printed());
        pen += metrics.kerning(face, std::exchange(previous, letter.printed()), letter.printed());
        letter.ink = {{pen + shape.left, pen + shape.right}, {-shape.top, -shape.bottom}};
        whole.include(letter.ink);
        pen += shape.advance;
    }
    const auto onto = [&](Span part, Span all, Span target) {
        const double scale = target.length() / std::max(all.length(), leastExtent);
        return Span{target.from + (part.from - all.from) * scale,
                    target.from + (part.to - all.from) * scale};
    };
    for (Letter& letter : word.letters) {
        letter.ink = {onto(letter.ink.x, whole.x, box.x), onto(letter.ink.y, whole.y, box.y)};
    }
}

/// Across the white between two columns, an engine may leave out the blank.
bool standsApart(const Rect& letter, const std::vector<Letter>& before) {
    constexpr double lowestLetter = 100;
    constexpr double widestGap = 3; // heights of a letter
    const Rect& last = before.back().ink;
    return !letter.empty() && !last.empty() &&
           letter.x.from - last.x.to >
               widestGap * std::max({lowestLetter, letter.y.length(), last.y.length(),
                                     before.front().ink.y.length()});
}

/// Appends a word, but keeps one that has no box within its neighbour.
void append(std::vector<Word>& words, Word word) {
    if (words.empty() || (!word.box.empty() && !words.back().box.empty())) {
        words.push_back(std::move(word));
        return;
    }
    Word& last = words.back();
    word.letters.insert(word.letters.begin(), word.blank);
    word.letters.insert(word.letters.begin(), last.letters.begin(), last.letters.end());
    if (last.box.empty()) {
        last = std::move(word);
    } else {
        last.letters = std::move(word.letters);
    }
}

/// Takes edges and heights from the cells' boxes, if all have one.
std::optional<Rect> measureTable(Table& table, const Upright& upright) {
    constexpr double sameEdge = 60;
    Rect whole;
    for (const Row& row : table.rows) {
        for (const Cell& cell : row.cells) {
            if (cell.box.empty()) {
                return std::nullopt;
            }
            whole.include(upright(cell.box));
        }
    }
    std::vector<double> edges{0};
    const auto edgeAt = [&](double x) {
        x -= whole.x.from;
        const auto known =
            std::ranges::find_if(edges, [&](double edge) { return std::abs(edge - x) < sameEdge; });
        return Twips::nearest(known == edges.end() ? edges.emplace_back(x) : *known);
    };
    for (Row& row : table.rows) {
        row.alignment = Alignment::left;
        row.leftEdge = edgeAt(upright(row.cells.front().box).x.from);
        double lowest = whole.y.length();
        for (Cell& cell : row.cells) {
            cell.rightEdge = edgeAt(upright(cell.box).x.to);
            lowest = std::min(lowest, upright(cell.box).y.length());
        }
        row.height = {Height::Rule::atLeast, Twips::nearest(lowest)};
    }
    return whole;
}

/// For a file that gives no size: the same margins after the text as before it.
Rect sheetRound(const TextLines& lines) {
    Rect text;
    for (const TextLine& line : lines) {
        text.include(line.box);
    }
    const auto whole = [](Span part) {
        return Span{0, part.empty() ? 1 : std::max(part.to + std::max(part.from, 0.0), 1.0)};
    };
    return {whole(text.x), whole(text.y)};
}

class Collector {
public:
    Collector(const Page& page, const FontMetrics& metrics)
        : page_(page), metrics_(metrics), upright_(page.scan) {}

    Evidence take() {
        const Size size = upright_.scanSize();
        result_.sheet = {{0, size.width.real()}, {0, size.height.real()}};
        result_.pictures = page_.pictures;
        for (const Section& section : page_.sections) {
            const std::size_t firstFrame = result_.unplacedFrames.size();
            sectionInk_ = {};
            for (const Blocks& flow : section.flows) {
                add(flow, {});
            }
            placeFrames(firstFrame, section.setup);
        }
        placeWaiting({});
        if (result_.sheet.area() == 0) {
            result_.sheet = sheetRound(result_.lines);
        }
        return std::move(result_);
    }

private:
    void add(const Blocks& blocks, const Borders& frameBorders) {
        for (const Block& block : blocks) {
            if (const auto* paragraph = block.as<Paragraph>()) {
                add(*paragraph, frameBorders);
            } else if (const auto* frame = block.as<Frame>()) {
                add(*frame, inkOf(block, upright_));
            } else {
                Block table = block;
                const Rect box =
                    measureTable(*table.as<Table>(), upright_).value_or(inkOf(block, upright_));
                addFigure(box, std::move(table));
            }
        }
    }

    void add(const Frame& frame, const Rect& ink) {
        if (!ink.empty() && frame.direction == TextDirection::across) {
            add(frame.blocks, frame.borders);
            return;
        }
        bool shows = anyVisible(frame.borders);
        forEachParagraph(frame.blocks, [&](const Paragraph& paragraph) {
            shows = shows || !isEmpty(paragraph) || anyVisible(paragraph.format.borders);
        });
        if (!shows) {
            return;
        }
        Frame& kept = result_.unplacedFrames.emplace_back(frame);
        if (!ink.empty()) {
            kept.horizontalOrigin = Frame::HorizontalOrigin::page;
            kept.verticalOrigin = Frame::VerticalOrigin::page;
            kept.alignment = Alignment::left;
            kept.x = Twips::nearest(ink.x.from);
            kept.y = Twips::nearest(ink.y.from);
        }
    }

    void add(const Paragraph& paragraph, const Borders& frameBorders) {
        Paragraph stated{.format = paragraph.format,
                         .emptySize = paragraph.emptySize,
                         .ruleBox = paragraph.ruleBox,
                         .verse = paragraph.verse};
        stated.format.borders = anyVisible(frameBorders) ? frameBorders : stated.format.borders;
        if (isEmpty(paragraph) && !anyVisible(stated.format.borders)) {
            return;
        }
        const std::optional<int> picture = solePicture(paragraph);
        if (!picture && addLines(paragraph, std::make_shared<const Paragraph>(stated))) {
            return;
        }
        stated.lines = paragraph.lines;
        stated.dropCap = paragraph.dropCap;
        Block block{std::move(stated)};
        const Rect ink = inkOf(block, upright_);
        if (picture && !ink.empty()) {
            result_.pictures.at(*picture).size = {std::max(Twips::nearest(ink.x.length()), 1_tw),
                                                  std::max(Twips::nearest(ink.y.length()), 1_tw)};
        }
        addFigure(ink, std::move(block));
    }

    /// False if the paragraph has no boxes.
    bool addLines(const Paragraph& paragraph, const std::shared_ptr<const Paragraph>& stated) {
        std::vector<std::vector<Word>> lines;
        for (const Line& line : paragraph.lines) {
            std::vector<Word> words = wordsOf(line, upright_, metrics_);
            if (words.empty()) {
                continue;
            }
            if (lines.empty() || (!words[0].box.empty() && !lines.back()[0].box.empty())) {
                lines.emplace_back();
            }
            for (Word& word : words) {
                append(lines.back(), std::move(word));
            }
        }
        if (lines.empty() || lines[0][0].box.empty()) {
            return false;
        }
        for (std::vector<Word>& words : lines) {
            for (Word& word : words) {
                word.sourceLine = static_cast<int>(result_.lines.size());
            }
            passed(result_.lines.emplace_back(lineOf(std::move(words), stated)).box);
        }
        return true;
    }

    void addFigure(const Rect& box, Block block) {
        if (box.empty()) {
            waiting_.push_back(std::move(block));
            return;
        }
        passed(box);
        result_.figures.push_back({box, std::move(block)});
    }

    void passed(const Rect& box) {
        placeWaiting(box);
        sectionInk_.include(last_ = box);
    }

    /// A rule, or text with no boxes, goes half-way between its neighbours in the file.
    void placeWaiting(const Rect& next) {
        for (Block& block : std::exchange(waiting_, {})) {
            if (last_.empty()) {
                const Rect below = next.empty() ? Rect{{0, 0}, {0, 0}} : next;
                last_ = {below.x, {below.y.from - 2 * unplacedGap, below.y.from - 2 * unplacedGap}};
            }
            double y = last_.y.to + unplacedGap;
            if (!next.empty() && next.y.from > last_.y.to) {
                y = (last_.y.to + next.y.from) / 2;
                last_.x.include(next.x);
            }
            last_.y = {y, y + 1};
            result_.figures.push_back({last_, std::move(block)});
        }
    }

    /// The engine measures a section's frames from the top left corner of the section's ink.
    void placeFrames(std::size_t firstFrame, const PageSetup& setup) {
        const Twips left =
            sectionInk_.empty() ? setup.margins.left : Twips::nearest(sectionInk_.x.from);
        const Twips top = Twips::nearest(sectionInk_.empty() ? bottom_ : sectionInk_.y.from);
        bottom_ = std::max(bottom_, sectionInk_.y.to);
        for (Frame& frame : std::span(result_.unplacedFrames).subspan(firstFrame)) {
            if (frame.horizontalOrigin != Frame::HorizontalOrigin::page &&
                frame.alignment == Alignment::left) {
                frame.x += left;
                frame.horizontalOrigin = Frame::HorizontalOrigin::page;
            }
            if (frame.verticalOrigin != Frame::VerticalOrigin::page) {
                frame.y +=
                    frame.verticalOrigin == Frame::VerticalOrigin::margin ? setup.margins.top : top;
                frame.verticalOrigin = Frame::VerticalOrigin::page;
            }
        }
    }

    const Page& page_;
    const FontMetrics& metrics_;
    Upright upright_;
    Evidence result_;
    Blocks waiting_;
    Rect last_;
    Rect sectionInk_;
    double bottom_ = 0;
};

} // namespace

std::vector<Word> wordsOf(const Line& line, const Upright& upright, const FontMetrics& metrics) {
    constexpr std::size_t usualWords = 12;
    constexpr std::size_t usualLetters = 16;
    std::vector<Word> words;
    Word open;
    words.reserve(usualWords);
    open.letters.reserve(usualLetters);
    const auto close = [&] {
        if (open.letters.empty()) {
            return;
        }
        if (hasOneBoxForAll(open)) {
            shareOutBox(open, upright.skew(), metrics);
        }
        measure(open, metrics);
        // Copied, so that each word allocates once and the buffer is reused.
        append(words, open);
        open.letters.clear();
        open.blank = {};
    };
    for (const Run& run : line.runs) {
        for (const Glyph& glyph : run.glyphs) {
            Letter letter{glyph, &run.format, {}, run.format.bold, run.format.italic, run.picture};
            if (glyph.blank()) {
                close();
                open.blank = letter;
                open.blank.glyph.character = u' ';
                continue;
            }
            // Each piece of Chinese or Japanese that has a box of its own is a word, with no blank.
            if (!open.letters.empty() && !glyph.box.empty() &&
                glyph.box != open.letters.back().glyph.box &&
                (isUnspaced(glyph.character) || isUnspaced(open.letters.back().glyph.character))) {
                close();
                open.blank = {{.character = 0}, &run.format};
            }
            letter.ink = glyph.box.empty() ? Rect{} : upright(glyph.box);
            if (!open.letters.empty() && standsApart(letter.ink, open.letters)) {
                close();
            }
            if (open.blank.format == nullptr) {
                open.blank = {{}, &run.format, {}, letter.bold, letter.italic};
            }
            open.letters.push_back(letter);
        }
    }
    close();
    return words;
}

Evidence collect(const Page& page, const FontMetrics& metrics) {
    return Collector(page, metrics).take();
}

} // namespace cuneiform::layout
