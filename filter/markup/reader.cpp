#include "markup/reader.hpp"

#include "markup/alto.hpp"
#include "markup/decoding.hpp"
#include "markup/hocr.hpp"
#include "markup/limits.hpp"
#include "markup/page_building.hpp"
#include "markup/parsing.hpp"
#include "markup/tags.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"

namespace cuneiform::markup {

using namespace model;

namespace {

bool marksHocr(const Tag& tag) {
    const std::string whole = lowerCase(tag.whole);
    const auto has = [&](const char* part) { return whole.find(part) != std::string::npos; };
    return plainNameOf(tag.name) == "meta"
               ? has("ocr-system") || has("ocr-capabilities")
               : has("class") && has("bbox") &&
                     (has("ocr_page") || has("ocr_line") || has("ocrx_word"));
}

} // namespace

bool mayBeMarkup(files::Bytes start) {
    const Decoded decoded(start.first(std::min(start.size(), firstLook)));
    const std::string_view text = decoded.text();
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    return !text.empty() && (first == std::string::npos || text[first] == '<');
}

std::optional<Format> formatOf(files::Bytes start) {
    const Decoded decoded(start.first(std::min(start.size(), secondLook)));
    std::size_t at = 0;
    for (std::optional<Tag> tag; (tag = nextTag(decoded.text(), at));) {
        const std::string name = plainNameOf(tag->name);
        if (name == "alto" && at == 0) {
            return Format::alto;
        }
        if (marksHocr(*tag)) {
            return Format::hocr;
        }
        at = name == "script" && !tag->closes() && !tag->isEmpty()
                 ? decoded.text().find("</script", tag->offset)
                 : tag->offset + tag->whole.size();
    }
    return std::nullopt;
}

Document read(files::Bytes file) {
    Document document;
    std::size_t letters = 0;
    bool anyText = false;
    parse(file, document, [&](const Node& root) {
        const Node* alto = root.find("alto");
        for (const ReadPage& page : alto != nullptr ? readAlto(*alto, document) : readHocr(root)) {
            checkLimit(document.pages.size() + 1, limits::pages, "pages", 0);
            addPage(page, document);
            forEachParagraph(document.pages.back(), [&](const Paragraph& paragraph) {
                letters += glyphCountOf(paragraph);
                anyText = anyText || !isEmpty(paragraph);
            });
            checkLimit(letters, limits::fileLetters, "letters", 0);
        }
    });
    document.reportDamage(anyText);
    if (document.pages.empty()) {
        throw ReadError(0, "the file holds no page of hOCR or ALTO");
    }
    return document;
}

} // namespace cuneiform::markup
