#include "readers/medley/reader.hpp"

#include "readers/medley/areas.hpp"
#include "readers/medley/paragraphs.hpp"

#include <utility>

namespace cuneiform::medley {
namespace {

using namespace model;

constexpr std::size_t largestFile = std::size_t{16} << 20; // all that ProDOS can hold

bool isCondensed(const Object& file) {
    return file.at(390).word() != 0 && file.at(700).word() != 0;
}

PageSetup setupOf(const Object& file, Document& document) {
    Fields fields = file.at(191);
    const auto inches = [&] {
        return Twips::nearest(fields.next<std::int32_t>() / 65536.0 * twipsPerInch);
    };
    PageSetup setup;
    setup.margins.top = inches();
    setup.margins.bottom = inches();
    setup.margins.left = inches();
    setup.margins.right = inches();
    setup.gutter = std::max(inches(), 0_tw);
    setup.margins.left += setup.gutter;
    setup.paper = {inches(), inches()};
    if (!isPossiblePaper(setup.paper)) {
        document.warn(file.offset, std::string(impossiblePaper) + ", so US Letter is used");
        setup.paper = usLetter;
    }
    // A condensed page is twice as tall on the screen as on paper.
    if (isCondensed(file) && setup.paper.height > setup.paper.width * 7 / 4) {
        setup.paper.height = setup.paper.height / 2;
    }
    setup.landscape = setup.paper.width > setup.paper.height;
    return setup;
}

/// A page's box is the room between its margins, which gives the size of a pixel.
Scale scaleOf(const Object& file, const PageSetup& setup) {
    const Scale usual{twipsPerInch / 80.0, twipsPerInch / (isCondensed(file) ? 72.0 : 36.0)};
    const auto page = std::ranges::find_if(file.children, [](const Object& child) {
        return child.type == Object::Type::page && !Rectangle::read(child.at(13)).empty();
    });
    if (page == file.children.end()) {
        return usual;
    }
    const Rectangle box = Rectangle::read(page->at(13));
    const Scale own{setup.textWidth().real() / box.width(),
                    setup.textHeight().real() / box.height()};
    const auto plausible = [](double twips) { return twips > 8 && twips < 60; };
    return plausible(own.across) && plausible(own.down) ? own : usual;
}

/// The note does not say whether such a text has its length in front or a zero behind.
std::u16string numberTextOf(Fields field) {
    const Bytes text = Fields(field.take(48)).untilNul();
    const bool counted = !text.empty() && (text[0] < ' ' || text[0] == text.size() - 1);
    return decodeText(counted ? Fields(text.subspan(1)).take(text[0]) : text);
}

void readPageNumbers(const Object& file, Page& page) {
    constexpr std::size_t perPageBytes = 64;
    PageNumbers numbers{numberTextOf(file.at(576)), numberTextOf(file.at(528)),
                        formatOf(file.at(690)), std::min<int>(file.at(694).word(), 9998) + 1};
    const Bytes perPage = file.at(624).take(perPageBytes);
    if (numbers.oddText.empty() && numbers.evenText.empty() &&
        std::ranges::count(perPage, 0) == std::ssize(perPage)) {
        return;
    }
    PageSetup& setup = page.sections.front().setup;
    numbers.format.size = std::clamp(numbers.format.size, 4_pt, 48_pt);
    const Twips line = numbers.format.size * 5 / 4;
    setup.margins.bottom = std::max(setup.margins.bottom, line + 1_pt);
    setup.footerDistance =
        std::clamp(Twips{file.at(696).word() * twipsPerPoint}, 1_pt, setup.margins.bottom - line);
    // The default distance stands for "no footer", so one twip tells this apart.
    setup.footerDistance -= setup.footerDistance == PageSetup{}.footerDistance ? 1_tw : 0_tw;
    page.numbers = std::move(numbers);
}

Blocks textOf(const Object& file, Scale scale) {
    const auto listed = std::ranges::find(file.children, Object::Type::dictionary, &Object::type);
    const std::set<std::u16string> dictionary =
        listed == file.children.end() ? std::set<std::u16string>() : dictionaryOf(*listed);
    Blocks flow;
    bool pageBreak = false;
    for (const Object& object : file.children) {
        if (object.type == Object::Type::paragraph && !object.own.empty()) {
            Paragraph paragraph = paragraphOf(object, scale, dictionary);
            paragraph.format.pageBreakBefore = std::exchange(pageBreak, endsPage(object));
            flow.push_back({std::move(paragraph)});
        }
    }
    return flow;
}

} // namespace

Document read(Bytes file) {
    checkSize(file.size(), largestFile);
    const Bytes content = unwrap(file);
    Document document;
    const Object root = readTree(content, content.data() - file.data(), document.damage);
    Page& page = document.pages.emplace_back();
    page.sections = {{.setup = setupOf(root, document), .startsSheet = true}};
    Section& section = page.sections.front();
    const Scale scale = scaleOf(root, section.setup);
    readPageNumbers(root, page);
    section.columns = {{section.setup.textWidth(), {}}};
    section.flows.push_back(textOf(root, scale));
    try {
        readAreas(root, scale, page, document.warnings);
    } catch (const ReadError& error) {
        document.damage = document.damage.value_or(error.problem());
    }
    document.reportDamage(!section.flows.front().empty() || !page.areas.empty());
    return document;
}

} // namespace cuneiform::medley
