#include "readers/ed/ed96/line_gatherer.hpp"

#include "readers/ed/ed96/alphabets.hpp"
#include "readers/ed/ed96/page_encoding.hpp"
#include "readers/ed/languages.hpp"
#include "readers/ed/limits.hpp"
#include "readers/ed/sheet_header.hpp"

namespace cuneiform::ed {
namespace {

using namespace model;

// The style bits that both versions share.
constexpr unsigned bold = 4;
constexpr unsigned italic = 16;
constexpr unsigned underlined = 64;
constexpr unsigned superscript = 256;
constexpr unsigned subscript = 512;

enum class Remark : std::uint8_t {
    breakBegin = 3,
    breakEnd = 4,
    fragment = 5,
    paragraph = 6,
    type = 7,
    indent = 8,
    fictitious = 16,
    number = 22,
    bulletIndent = 23,
    left = 24,
    width = 25,
    baseline = 26,
    height = 27
};

/// Glyph boxes are the better evidence, but a line may have none.
void completeArea(OldLine& line) {
    Region ink;
    for (const Run& run : line.line.runs) {
        for (const Glyph& glyph : run.glyphs) {
            const PixelBox& box = glyph.box;
            if (!glyph.blank()) {
                ink.include({box.x, box.y, box.x + box.width, box.y + box.height});
            }
        }
    }
    const int height = std::max(line.xHeight, 1);
    line.area = ink.empty() ? Region{line.area.left, line.baseline - height * 3 / 2,
                                     line.area.left + line.area.right, line.baseline + height / 2}
                            : ink;
    line.baseline = line.baseline > 0 ? line.baseline : ink.bottom;
}

} // namespace

std::map<int, FontEntry> oldFonts() {
    constexpr std::uint8_t noCharset = 1;
    return {{0, {{}, FontFamily::serif, FontPitch::variable, noCharset}},
            {1, {{}, FontFamily::sans, FontPitch::variable, noCharset}}};
}

void LineGatherer::add(const Record& record) {
    Fields fields(record.body);
    const int first = record.tag == Tag::glyph ? 0 : fields.byte();
    switch (record.tag) {
    case Tag::glyph:
    case Tag::tab:
    case Tag::likelySpace:
        addText(record);
        break;
    case Tag::box:
    case Tag::unlikelySpace:
        builder_.add(record);
        break;
    case Tag::sizeAndStyle:
        setFont(first, fields.word());
        break;
    case Tag::size:
        setSize(first);
        break;
    case Tag::restoreLevel:
    case Tag::shift:
        setShift(first, fields.next<std::int16_t>());
        break;
    case Tag::underline:
        setUnderline(first);
        break;
    case Tag::language:
        setLanguage(first);
        break;
    case Tag::accent:
        addAccent(record);
        break;
    case Tag::tabTable:
        for (tabStops_.clear(); fields.rest().size() >= 2;) {
            tabStops_.push_back(fields.word());
        }
        break;
    case Tag::fragment:
        header(byTag, record.offset).fragment = first;
        useFormatOf(first);
        setDepth(fields.word());
        break;
    case Tag::lineEnd:
        if (!inBreak_) {
            header(byTag, record.offset);
            setDepth(fields.word());
        }
        break;
    case Tag::indent:
    case Tag::paragraph:
        header(none, record.offset).start = OldLine::Start::paragraph;
        break;
    case Tag::position:
        separate(record.offset);
        break;
    default:
        break; // density, the table of sizes and groups say nothing that a page shows
    }
}

void LineGatherer::addRemark(int kind, std::uint16_t value, std::size_t offset) {
    const auto line = [&]() -> OldLine& { return header(none, offset); };
    switch (static_cast<Remark>(kind)) {
    case Remark::breakBegin:
        separate(offset);
        inBreak_ = true;
        break;
    case Remark::breakEnd:
        inBreak_ = false;
        break;
    case Remark::fragment:
        header(byRemark, offset).fragment = value;
        break;
    case Remark::fictitious:
        // It stands in place of the whole series, so the next series is another line's.
        line().fictitious = true;
        openers_ |= byRemark;
        break;
    case Remark::paragraph:
        line().start =
            (value & 2) != 0 ? OldLine::Start::bullet : static_cast<OldLine::Start>(value & 1);
        break;
    case Remark::type:
        line().hugeLetter = (value & 2) != 0;
        break;
    case Remark::indent:
        line().indent = static_cast<std::int16_t>(value);
        break;
    case Remark::number:
        line().number = value;
        break;
    case Remark::bulletIndent:
        line().bulletIndent = static_cast<std::int16_t>(value);
        break;
    case Remark::left:
        line().area.left = value;
        break;
    case Remark::width:
        line().area.right = value;
        break; // until `completeArea`
    case Remark::baseline:
        line().baseline = value;
        break;
    case Remark::height:
        line().xHeight = value;
        break;
    }
}

std::vector<OldLine> LineGatherer::finish() {
    std::vector<NumberedLine> texts = builder_.finish();
    for (std::size_t i = 0; i < lines_.size(); ++i) {
        lines_[i].line = std::move(texts[i].line);
        expandLigatures(lines_[i].line);
        completeArea(lines_[i]);
    }
    std::erase_if(lines_,
                  [](const OldLine& line) { return line.fictitious || line.line.runs.empty(); });
    return std::move(lines_);
}

OldLine& LineGatherer::header(Opener opener, std::size_t offset) {
    if (lines_.empty() || lastByte_ != 0 || (openers_ & opener) != 0) {
        checkLimit(lines_.size() + 1, limits::fragments, "lines", offset);
        lines_.push_back({.fragment = lines_.empty() ? 0 : lines_.back().fragment});
        builder_.beginLine(0, offset);
        openers_ = lastByte_ = 0;
        inBreak_ = false;
    }
    openers_ |= opener;
    return lines_.back();
}

void LineGatherer::addText(const Record& record) {
    if (lines_.empty()) {
        header(none, record.offset);
    }
    if (record.tag == Tag::tab) {
        lines_.back().tabStops = tabStops_;
    }
    builder_.add(record);
    lastByte_ = record.tag == Tag::glyph ? record.body[0] : ' ';
    inBreak_ = false;
}

/// The record's byte is the stressed letter, which may have come just before it already.
void LineGatherer::addAccent(const Record& record) {
    constexpr char16_t combiningAcute = 0x0301;
    if (const std::array<std::uint8_t, 2> letter{record.body[0], 254};
        letter[0] >= 'A' && letter[0] != lastByte_) {
        addText({record.offset, Tag::glyph, 0, letter});
    }
    if (lastByte_ > ' ') {
        builder_.add(combiningAcute, record.offset);
    }
}

void LineGatherer::separate(std::size_t offset) {
    if (lastByte_ > ' ') {
        builder_.add(u' ', offset);
        lastByte_ = ' ';
    }
}

void LineGatherer::setDepth(int belowFragmentTop) {
    OldLine& line = lines_.back();
    if (const std::size_t place = line.fragment * descriptorBytes;
        belowFragmentTop > 0 && line.baseline == 0 && place < descriptors_.size()) {
        line.baseline = Fields(descriptors_.subspan(place + 1)).word() + belowFragmentTop;
    }
}

void LineGatherer::setSize(int points) {
    if (points > 0) {
        builder_.state().halfPoints = 2 * points;
    }
}

void LineGatherer::setFont(int size, unsigned bits) {
    LineBuilder::State& state = builder_.state();
    setSize(size);
    state.font = (bits & 3) == 2 ? 1 : 0;
    state.style = (bits & (bold | italic | underlined)) | (state.style & (superscript | subscript));
}

/// Types 0 to 2 are weights of upright type, 3 to 5 of italic, and 6 and 7 switch the line.
void LineGatherer::setUnderline(int type) {
    std::uint16_t& style = builder_.state().style;
    if (type < 6) {
        style = (style & ~(bold | italic)) | (type % 3 > 0 ? bold : 0) | (type >= 3 ? italic : 0);
    } else {
        style = (style & ~underlined) | (type == 6 ? underlined : 0);
    }
}

/// Smaller type off the baseline is a superscript or subscript, which Writer makes small itself.
void LineGatherer::setShift(int size, int shift) {
    LineBuilder::State& state = builder_.state();
    state.style &= ~(superscript | subscript);
    state.shift = 0;
    if (shift != 0 && size > 0 && 2 * size < state.halfPoints) {
        state.style |= shift > 0 ? superscript : subscript;
        return;
    }
    state.shift = shift;
    setSize(size);
}

/// The tags on Cyrillic pages are not to be trusted, so there the alphabet decides.
void LineGatherer::setLanguage(int oldNumber) {
    if (oldNumber != 0xFF && languageOf(context_.language).codePage != 1251) {
        builder_.state().language = newLanguageNumber(oldNumber);
    }
}

void LineGatherer::useFormatOf(std::size_t fragment) {
    constexpr std::size_t formatOffset = 10;
    if (fragment * descriptorBytes < descriptors_.size()) {
        Fields fields(descriptors_.subspan(fragment * descriptorBytes + formatOffset));
        const int size = fields.byte();
        setFont(size, fields.byte());
        fields.take(1); // the language, which is the page's
        if (const int type = fields.byte(); type != 0) {
            setUnderline(type);
        }
    }
}

} // namespace cuneiform::ed
