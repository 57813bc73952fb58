#include "ed/reader.hpp"

#include "ed/ed2000.hpp"
#include "ed/ed96/page.hpp"
#include "ed/limits.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"

namespace cuneiform::ed {
namespace {

using namespace model;

void readPages(Bytes file, const ReadOptions& options, Document& document) {
    RecordScanner scanner(file);
    for (std::size_t offset = 0;;) {
        checkLimit(document.pages.size() + 1, limits::pages, "pages", offset);
        const SheetHeader header = readSheetHeader(file, offset);
        scanner.startPage(offset + header.length, {});
        (header.version2000 ? readEd2000Page : readEd96Page)(header, scanner, options, document);
        if (document.damage || scanner.atFileEnd()) {
            return;
        }
        offset = scanner.offset();
    }
}

bool hasText(const Document& document) {
    bool found = false;
    forEachParagraph(document, [&](const Paragraph& each) { found = found || !isEmpty(each); });
    return found;
}

} // namespace

Document read(Bytes file, const ReadOptions& options) {
    checkSize(file.size(), limits::fileBytes);
    Document document;
    try {
        readPages(file, options, document);
    } catch (const ReadError& error) {
        document.damage = error.problem();
    }
    document.reportDamage(document.damage && hasText(document));
    return document;
}

} // namespace cuneiform::ed
