#include "readers/ed/reader.hpp"

#include "model/text.hpp"
#include "model/walk.hpp"
#include "readers/ed/ed2000.hpp"
#include "readers/ed/ed96/page.hpp"
#include "readers/ed/limits.hpp"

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
