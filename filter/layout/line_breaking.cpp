#include "layout/line_breaking.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

constexpr double defaultTabWidth = 720;
constexpr double scriptScale = 0.58;

bool allowsBreakAfter(char16_t character) {
    return character == u'-' || character == u'\u2013' || character == u'\u2014';
}

class WordCollector {
public:
    WordCollector(const Page& page, const FontMetrics& metrics) : page_(page), metrics_(metrics) {}

    void addLine(const Line& line, int number) {
        scanLine_ = number;
        const std::size_t before = words_.size();
        for (const Run& run : line.runs) {
            addRun(run);
        }
        if (words_.size() == before && line.hardEnd) {
            current();
        }
        if (!ended_ && !line.runs.empty()) {
            words_.back().spaceAfter = advanceOf(0, u' ', line.runs.back().format, metrics_);
        }
        if (line.hardEnd) {
            words_.back().breakAfter = true;
        }
        ended_ = true;
    }

    std::vector<Word> take() { return std::move(words_); }

private:
    Word& current() {
        if (ended_) {
            words_.push_back({.scanLine = scanLine_});
            ended_ = false;
        }
        return words_.back();
    }

    void addRun(const Run& run) {
        if (run.format.hidden) {
            return;
        }
        const double height = run.format.size.real() * metrics_.lineHeight(faceOf(run.format));
        if (const auto picture = page_.pictures.find(run.picture.value_or(-1));
            picture != page_.pictures.end()) {
            ended_ = true;
            current().width = picture->second.size.width.real();
            current().height = picture->second.size.height.real() + height / 4;
            ended_ = true;
            return;
        }
        char16_t previous = 0;
        for (const Glyph& glyph : run.glyphs) {
            addCharacter(glyph.character,
                         advanceOf(previous, glyph.character, run.format, metrics_));
            words_.back().height = std::max(words_.back().height, height);
            previous = glyph.character;
        }
    }

    void addCharacter(char16_t character, double advance) {
        const bool follows = !words_.empty() && words_.back().scanLine == scanLine_;
        if (character == u' ' || character == u'\t') {
            (follows ? words_.back() : current()).spaceAfter += advance;
            ended_ = true;
        } else if (character == softHyphen) {
            current().hyphenAfter = advance;
            ended_ = true;
        } else {
            Word& word = current();
            word.width += advance;
            ++word.characters;
            ended_ = allowsBreakAfter(character);
        }
    }

    const Page& page_;
    const FontMetrics& metrics_;
    std::vector<Word> words_;
    int scanLine_ = 0;
    bool ended_ = true;
};

} // namespace

double advanceOf(char16_t previous, char16_t character, const CharFormat& format,
                 const FontMetrics& metrics) {
    if (character == u'\t') {
        return defaultTabWidth;
    }

    const char16_t shown = character == softHyphen ? u'-' : character;
    const double ems = metrics.advance(faceOf(format), previous, shown);
    const double scale = format.script == Script::normal ? 1 : scriptScale;
    return ems * format.size.real() * scale * format.widthPercent / 100 +
           format.letterSpacing.real();
}

std::vector<Word> wordsOf(const Paragraph& paragraph, const Page& page,
                          const FontMetrics& metrics) {
    WordCollector collector(page, metrics);
    int number = 0;
    for (const Line& line : paragraph.lines) {
        collector.addLine(line, number++);
    }
    return collector.take();
}

std::size_t wordsThatFit(std::span<const Word> words, double width, double letterSpacing) {
    std::size_t fitting = 1;
    double used = 0;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const Word& word = words[i];
        used += word.width + word.characters * letterSpacing;
        if (used > width && i > 0) {
            break;
        }
        if (used + word.hyphenAfter <= width) {
            fitting = i + 1;
        }
        if (word.breakAfter) {
            break;
        }
        used += word.spaceAfter > 0 ? word.spaceAfter + letterSpacing : 0;
    }
    return fitting;
}

double pitchOf(const LineSpacing& spacing, double natural) {
    switch (spacing.rule) {
    case LineSpacing::Rule::exact:
        return spacing.height.real();
    case LineSpacing::Rule::leading:
        return natural + spacing.height.real();
    case LineSpacing::Rule::atLeast:
        return std::max(spacing.height.real(), natural);
    default:
        return natural * spacing.percent / 100;
    }
}

Room findRoom(Span column, double top, double height, std::span<const Rect> obstacles) {
    constexpr double narrowestRoom = 1134; // Writer sets no text in less than 2 cm beside a frame
    for (;;) {
        Span free = column;
        double clearAt = std::numeric_limits<double>::infinity();
        for (const Rect& obstacle : obstacles) {
            if (obstacle.intersects({free, {top, top + height}})) {
                const Span left{free.from, obstacle.x.from};
                const Span right{obstacle.x.to, free.to};
                free = left.length() >= right.length() ? left : right;
                clearAt = std::min(clearAt, obstacle.y.to);
            }
        }
        if (free.length() >= narrowestRoom || std::isinf(clearAt)) {
            return {top, free};
        }
        top = clearAt;
    }
}

} // namespace cuneiform::layout
