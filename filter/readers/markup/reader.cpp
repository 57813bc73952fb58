#include "readers/markup/reader.hpp"

#include "model/text.hpp"
#include "model/walk.hpp"
#include "ocr/page_building.hpp"
#include "ocr/turning.hpp"
#include "readers/markup/abbyy.hpp"
#include "readers/markup/alto.hpp"
#include "readers/markup/decoding.hpp"
#include "readers/markup/hocr.hpp"
#include "readers/markup/limits.hpp"
#include "readers/markup/page_xml.hpp"
#include "readers/markup/parsing.hpp"
#include "readers/markup/tags.hpp"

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

std::vector<ReadPage> pagesIn(const Node& root, Document& document) {
    if (const Node* pageXml = root.find("pcgts")) {
        const Node* page = pageXml->child("page");
        return page != nullptr ? std::vector{readPageXml(*page)} : std::vector<ReadPage>();
    }
    if (const Node* abbyy = root.find("document");
        abbyy != nullptr && abbyy->find("page") != nullptr) {
        return readAbbyy(*abbyy);
    }
    const Node* alto = root.find("alto");
    return alto != nullptr ? readAlto(*alto, document) : readHocr(root);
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
        if (name == "pcgts" && at == 0) {
            return Format::page;
        }
        if (name == "document" && at == 0 &&
            lowerCase(tag->whole).find("finereader") != std::string::npos) {
            return Format::abbyy;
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
        for (ReadPage& page : pagesIn(root, document)) {
            ocr::turn(page, page.box.empty() ? 0 : ocr::turnsToUpright(page));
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
        throw ReadError(0, "the file holds no page of hOCR, ALTO, PAGE or ABBYY XML");
    }
    if (!anyText) {
        document.warnings.emplace_back(
            "the file holds no text; with recognise=all, an engine reads its scan");
    }
    return document;
}

} // namespace cuneiform::markup
