#include "readers/ed/ed96/page_encoding.hpp"

#include <utility>

namespace cuneiform::ed {
namespace {

/// False if the page cannot be read to its end in this dialect.
template <class Visit>
bool walk(RecordScanner scanner, const Dialect& dialect, Visit visit) {
    scanner.startPage(scanner.offset(), dialect);
    return !scanner.readPage(visit); // the reader proper reports any damage
}

/// The reading just before a tag is the last of its glyph, so its bit is the one that ends a list.
Dialect dialectOf(const RecordScanner& scanner) {
    Dialect dialect{true, std::nullopt};
    int votesForOne = 0;
    int pending = 0;
    const auto count = [&](const Record& record) {
        if (record.tag == Tag::glyph) {
            pending = (record.body[1] & 1) != 0 ? 1 : -1;
        } else {
            votesForOne += std::exchange(pending, 0);
        }
    };
    if (!walk(scanner, dialect, count) &&
        walk(scanner, {true, std::nullopt, 18}, [](const Record&) {})) {
        dialect.sizeTableBytes = 18;
    }
    dialect.lastReadingBit = votesForOne + pending > 0 ? 1 : 0;
    return dialect;
}

} // namespace

PageEncoding detectEncoding(const RecordScanner& scanner, int language,
                            const ReadOptions& options) {
    const Dialect dialect = dialectOf(scanner);
    std::vector<std::uint8_t> text{' '};
    std::array<std::size_t, 256> glyphsIn{};
    walk(scanner, dialect, [&](const Record& record) {
        if (record.tag == Tag::glyph) {
            text.push_back(record.body[0]);
            ++glyphsIn.at(language);
        } else if (record.tag == Tag::language && record.body[0] != 0xFF) {
            language = record.body[0];
        } else if (record.tag == Tag::lineEnd || record.tag == Tag::fragment ||
                   record.tag == Tag::likelySpace) {
            text.push_back(' ');
        }
    });
    text.push_back(' ');
    // Any other language outvotes English, since its letters decide the code page.
    const auto* const commonest = std::max_element(glyphsIn.begin() + 1, glyphsIn.end());
    const int main =
        *commonest > 0 ? newLanguageNumber(static_cast<int>(commonest - glyphsIn.begin())) : 0;
    return {dialect, chooseAlphabet(text, main, options)};
}

} // namespace cuneiform::ed
