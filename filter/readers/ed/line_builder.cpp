#include "readers/ed/line_builder.hpp"

#include "model/fonts.hpp"
#include "readers/ed/languages.hpp"

namespace cuneiform::ed {
namespace {

using namespace model;

constexpr int firstPictureFont = 0x10000;
constexpr int noLanguage = 255;
constexpr std::uint8_t oldUnreadByte = 0xB0; ///< on old pages only
constexpr std::uint8_t confidenceBits = 0xFE;
constexpr int twipsPerHalfPoint = 10;

void applyStyleBits(CharFormat& format, std::uint16_t style) {
    const auto has = [&](unsigned bit) { return style != 0xFFFF && (style & bit) != 0; };
    format.hidden = has(2);
    format.bold = has(4);
    format.italic = has(16);
    format.writeProtected = has(32);
    format.struckOut = has(128);
    format.footnote = has(1024);
    if (has(1 | 64)) {
        format.underline = has(1) ? Underline::twice : Underline::single;
    }
    if (has(256 | 512)) {
        format.script = has(256) ? Script::superscript : Script::subscript;
    }
}

/// From Windows' 0x00BBGGRR.
std::optional<Colour> colourOf(std::int32_t value) {
    if (value < 0) {
        return std::nullopt;
    }
    return Colour{boost::endian::endian_reverse(static_cast<std::uint32_t>(value)) >> 8U};
}

/// Half of all records are boxes, and the scanner has checked their length.
PixelBox readBox(Bytes body) {
    // The first byte is uninitialised in real files.
    const auto word = [&](std::size_t index) {
        return boost::endian::load_little_u16(&body[1 + 2 * index]);
    };
    const PixelBox box{.x = word(1), .y = word(0), .width = word(2), .height = word(3)};
    return box.empty() ? PixelBox{} : box;
}

bool isLatinLetter(std::uint8_t byte) {
    return (byte >= 'A' && byte <= 'Z') || (byte >= 'a' && byte <= 'z');
}

/// A hidden hyphen that ends a line is one that the printer added.
void softenFinalHyphen(Line& line) {
    if (line.runs.empty()) {
        return;
    }
    Run& last = line.runs.back();
    const auto printed = std::find_if_not(last.glyphs.rbegin(), last.glyphs.rend(),
                                          [](const Glyph& glyph) { return glyph.blank(); });
    if (!last.format.hidden || printed == last.glyphs.rend() || printed->character != u'-') {
        return;
    }
    Run hyphen{last.format, {*printed}, {}};
    hyphen.format.hidden = false;
    hyphen.glyphs.front().character = softHyphen;
    last.glyphs.erase(std::prev(printed.base()), last.glyphs.end());
    if (last.glyphs.empty()) {
        line.runs.pop_back();
    }
    line.runs.push_back(std::move(hyphen));
}

} // namespace

int TextContext::fallbackCodePage() const {
    return chosenCodePage.value_or(languageOf(language).codePage);
}

void LineBuilder::beginLine(int fragment, std::size_t offset) {
    closeLine();
    lines_.push_back({fragment, offset, {}, {}});
}

void LineBuilder::setCharacterParameters(Bytes body) {
    Fields fields(body);
    state_.font = fields.next<std::int32_t>(state_.font);
    state_.colour = fields.next<std::int32_t>(-1);
    state_.background = fields.next<std::int32_t>(-1);
}

void LineBuilder::add(const Record& record) {
    if (record.tag == Tag::glyph) {
        addGlyph(record);
    } else if (record.tag == Tag::box) {
        box_ = readBox(record.body);
    } else {
        addControl(record);
    }
}

void LineBuilder::addControl(const Record& record) {
    Fields fields(record.body);
    const auto readSize = [&] {
        if (const int halfPoints = fields.byte(); halfPoints != 0) { // kegl
            state_.halfPoints = halfPoints;
        }
    };
    switch (record.tag) {
    case Tag::sizeAndStyle:
        readSize();
        state_.style = fields.word();
        break;
    case Tag::size:
        readSize();
        break;
    case Tag::shift:
    case Tag::restoreLevel:
        readSize();
        state_.shift = fields.next<std::int16_t>(); // absent, so 0, when the level is restored
        break;
    case Tag::language:
        // Spaces have no language, and are better left in the run that they interrupt.
        if (const int language = fields.byte(); language != noLanguage) {
            state_.language = language;
        }
        break;
    case Tag::tab:
        add(u'\t', record.offset);
        break;
    case Tag::likelySpace:
        add(u' ', record.offset);
        runGlyphs_.back().confidence = fields.byte();
        [[fallthrough]];
    case Tag::unlikelySpace:
        if (!runGlyphs_.empty()) {
            runGlyphs_.back().unsureGap = true;
        }
        break;
    case Tag::lineEnd:
        ensureLine(record.offset);
        lines_.back().emptySize = Twips{fields.byte() * twipsPerHalfPoint};
        lines_.back().line.hardEnd = fields.word() == 0;
        break;
    default:
        break;
    }
}

std::vector<NumberedLine> LineBuilder::finish() {
    closeLine();
    return std::move(lines_);
}

/// A dash comes as its three bytes in UTF-8, or only the first two. In an old alphabet those two
/// are letters too, so there the second must have no box.
bool LineBuilder::completesDash() {
    constexpr std::uint32_t dashInUtf8 = 0xE28094;
    constexpr char16_t dash = u'\u2014';
    if (runGlyphs_.empty()) {
        return false;
    }
    const bool cutShort =
        (lastBytes_ & 0xFFFFU) == dashInUtf8 >> 8U &&
        (context_.alphabet == nullptr || (box_.empty() && !runGlyphs_.back().box.empty()));
    if (!cutShort && lastBytes_ != dashInUtf8) {
        return false;
    }
    if (!cutShort && runGlyphs_.back().character != dash && runGlyphs_.size() > 1) {
        runGlyphs_.pop_back();
    }
    Glyph& glyph = runGlyphs_.back();
    glyph.character = dash;
    glyph.box = glyph.box.empty() || box_.empty() ? glyph.box : unionOf(glyph.box, box_);
    return true;
}

void LineBuilder::addGlyph(const Record& record) {
    ensureLine(record.offset);
    const std::uint8_t byte = record.body[0];
    if (state_.font >= firstPictureFont) {
        addPicture();
        return;
    }
    useCurrentState();
    if (mixedLanguages_ && (isLatinLetter(byte) || byte >= 0xC0)) {
        state_.latin = isLatinLetter(byte);
        useCurrentState();
    }
    lastBytes_ = (lastBytes_ << 8U | byte) & 0xFFFFFFU;
    if (completesDash()) {
        return;
    }
    const auto readingAt = [&](std::size_t at) {
        return Reading{characterOf(record.body[at]),
                       static_cast<std::uint8_t>(record.body[at + 1] & confidenceBits)};
    };
    const Reading first = readingAt(0);
    // Filled in place: copying a glyph whose bits were just set stalls the processor.
    Glyph& glyph = runGlyphs_.emplace_back();
    glyph.character = first.character;
    glyph.confidence = first.confidence;
    glyph.unrecognised =
        byte == (context_.alphabet != nullptr ? oldUnreadByte : context_.unrecognisedMark);
    glyph.box = box_;
    glyph.firstAlternative = static_cast<std::uint32_t>(alternatives_.size());
    glyph.alternativeCount = static_cast<std::uint32_t>(record.body.size() / 2 - 1);
    for (std::size_t at = 2; at < record.body.size(); at += 2) {
        alternatives_.push_back(readingAt(at));
    }
}

char16_t LineBuilder::characterOf(std::uint8_t byte) const {
    if (context_.alphabet != nullptr) {
        return (*codePage_)[byte == oldUnreadByte ? context_.unrecognisedMark : byte];
    }
    const char16_t character = (*codePage_)[byte];
    return character < 0xA0 ? character : signMeantBy(character, context_.language);
}

void LineBuilder::addPicture() {
    flushRun();
    lines_.back().line.runs.push_back({currentFormat(),
                                       {{.character = pictureCharacter, .box = box_}},
                                       state_.font - firstPictureFont});
}

void LineBuilder::add(char16_t character, std::size_t offset) {
    ensureLine(offset);
    useCurrentState();
    runGlyphs_.push_back({.character = character, .confidence = confidenceBits});
    lastBytes_ = 0;
}

void LineBuilder::changeState() {
    runState_ = state_;
    codePage_ =
        context_.alphabet != nullptr ? context_.alphabet : &CodePage::get(currentCodePage());
    mixedLanguages_ = languageOf(context_.language).withEnglish;
    if (CharFormat format = currentFormat(); format != runFormat_) {
        flushRun();
        runFormat_ = std::move(format);
    }
}

void LineBuilder::flushRun() {
    if (!runGlyphs_.empty()) {
        // Copied, so that each run allocates once and the buffer is reused.
        lines_.back().line.runs.push_back({runFormat_, runGlyphs_, {}});
        runGlyphs_.clear();
    }
    lastBytes_ = 0;
}

void LineBuilder::closeLine() {
    if (!lines_.empty()) {
        flushRun();
        softenFinalHyphen(lines_.back().line);
    }
}

void LineBuilder::ensureLine(std::size_t offset) {
    if (lines_.empty()) {
        beginLine(-1, offset);
    }
}

int LineBuilder::currentCodePage() const {
    const int fallback = context_.fallbackCodePage();
    const auto font = context_.fonts.find(state_.font);
    if (font == context_.fonts.end()) {
        return fallback;
    }
    return files::codePageOfCharset(font->second.charset, languageOf(context_.language).codePage)
        .value_or(fallback);
}

CharFormat LineBuilder::currentFormat() const {
    CharFormat format;
    if (const auto found = context_.fonts.find(state_.font); found != context_.fonts.end()) {
        const FontEntry& font = found->second;
        format.font = {CodePage::get(context_.fallbackCodePage()).toUtf8(font.name), font.family,
                       font.pitch};
        if (font.name.empty()) {
            format.font.name = standardFont(typefaceOf(format.font)).name;
        }
    }
    if (state_.halfPoints != 0) {
        format.size = Twips{state_.halfPoints * twipsPerHalfPoint};
    }
    applyStyleBits(format, state_.style);
    const double dpi = context_.verticalDpi > 0 ? context_.verticalDpi : 300;
    format.raise = Twips::nearest(state_.shift * twipsPerInch / dpi);
    format.colour = colourOf(state_.colour);
    format.background = colourOf(state_.background);
    format.language = languageOfGlyph(state_.language, context_.language, currentCodePage());
    if (state_.latin && format.language == languageOf(context_.language).tag) {
        format.language = "en-US";
    }
    return format;
}

} // namespace cuneiform::ed
