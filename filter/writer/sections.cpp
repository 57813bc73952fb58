#include "writer/sections.hpp"

#include "writer/areas.hpp"
#include "writer/pictures.hpp"

#include <com/sun/star/style/BreakType.hpp>
#include <com/sun/star/text/XTextColumns.hpp>

namespace cuneiform::writer {
namespace {

using namespace model;

bool areEqual(const std::vector<Column>& columns) {
    return std::ranges::all_of(columns, [&](const Column& column) {
        return column.width == columns.front().width &&
               (column.gapAfter == columns.front().gapAfter || &column == &columns.back());
    });
}

/// Writer counts half of each gap as part of the column beside it.
uno::Sequence<css::text::TextColumn> unequalColumns(const std::vector<Column>& columns) {
    std::vector<css::text::TextColumn> result;
    Twips before;
    for (const Column& column : columns) {
        const Twips after = column.gapAfter / 2;
        result.emplace_back((before + column.width + after).value, hundredthsOfMm(before),
                            hundredthsOfMm(after));
        before = column.gapAfter - after;
    }
    // The widths are only shares, but their sum must fit 16 bits.
    double total = 0;
    for (const css::text::TextColumn& column : result) {
        total += column.Width;
    }
    for (css::text::TextColumn& column : result) {
        column.Width = static_cast<sal_Int32>(column.Width / total * 0xFFFF);
    }
    return sequenceOf(result);
}

Reference<css::text::XTextColumns> columnsOf(const Section& section, const Target& target) {
    auto columns = query<css::text::XTextColumns>(target.create("text.TextColumns"));
    if (areEqual(section.columns)) {
        columns->setColumnCount(static_cast<sal_Int16>(section.columns.size()));
        Properties().set("AutomaticDistance", section.columns.front().gapAfter).applyTo(columns);
    } else {
        columns->setColumns(unequalColumns(section.columns));
    }
    if (section.lineBetweenColumns) {
        constexpr sal_Int8 solid = 1;
        Properties()
            .set("SeparatorLineIsOn", true)
            .set("SeparatorLineStyle", solid)
            .set("SeparatorLineWidth", 10_tw)
            .set("SeparatorLineColor", sal_Int32{0})
            .set("SeparatorLineRelativeHeight", sal_Int8{100})
            .applyTo(columns);
    }
    return columns;
}

/// Writer puts the space before a section's first block above all its columns.
bool startsWithSpace(const Blocks& flow) {
    for (const Block& block : flow) {
        if (const auto* paragraph = block.as<Paragraph>()) {
            return paragraph->format.spaceBefore > 1_pt;
        }
        if (const auto* table = block.as<Table>()) {
            return table->spaceBefore > 1_pt;
        }
    }
    return false;
}

/// A section can only be narrower than its page, so the page takes the smallest side margins.
PageSetup sheetFrom(std::vector<Section>::const_iterator first,
                    std::vector<Section>::const_iterator end) {
    PageSetup setup = first->setup;
    for (auto next = first + 1; next != end && !next->startsSheet; ++next) {
        setup.margins.left = std::min(setup.margins.left, next->setup.margins.left);
        setup.margins.right = std::min(setup.margins.right, next->setup.margins.right);
    }
    return setup;
}

} // namespace

PageSetup firstSheetOf(const Page& page) {
    PageSetup sheet = sheetFrom(page.sections.begin(), page.sections.end());
    sheet.margins = page.sheetMargins.value_or(sheet.margins);
    return sheet;
}

void SectionWriter::write(const Page& page, const Properties& start) {
    start_ = start;
    write(page);
}

void SectionWriter::write(const Page& page) {
    Pictures pictures(target_, page.pictures);
    lists_.beginPage();
    for (auto section = page.sections.begin(); section != page.sections.end(); ++section) {
        if (section->startsSheet) {
            sheet_ = sheetFrom(section, page.sections.end());
            sheet_.margins = page.sheetMargins.value_or(sheet_.margins);
            beginSheet(sheet_, page);
        }
        write(*section, sheet_,
              {target_, styles_, pictures, lists_, notes_,
               section->setup.margins.left != sheet_.margins.left
                   ? std::optional(section->setup.margins.left)
                   : std::nullopt});
    }
    insertAreas(page.areas, sheet_.textWidth(), {target_, styles_, pictures, lists_, notes_, {}});
}

void SectionWriter::beginSheet(const PageSetup& setup, const Page& page) {
    const bool first = std::exchange(firstSheet_, false);
    if (!start_.empty()) {
        body_.breakBefore(std::exchange(start_, {}));
        return;
    }
    if (target_.inserting()) {
        if (!first) {
            body_.breakBefore(Properties().set("BreakType", css::style::BreakType_PAGE_BEFORE));
        }
        return;
    }
    const Folio next{folio_.number + 1, folio_.numerals};
    // Text that flows takes its own number of sheets, so only a change of numerals restarts them.
    const bool counted =
        page.flowFurniture && !first && (!page.folio || page.folio->numerals == next.numerals);
    folio_ = counted
                 ? next
                 : page.folio.value_or(first && page.numbers ? Folio{page.numbers->first} : next);
    StyleFurniture furniture{.numerals = folio_.numerals,
                             .bareFirstSheet = page.flowFurniture.has_value()};
    if (page.flowFurniture) {
        furniture.sides = {page.flowFurniture->at(0), page.flowFurniture->at(1)};
    } else {
        furniture.sides.at(folio_.number % 2 == 0 ? 0 : 1) = page.furniture;
    }
    // To Writer the first sheet is a right-hand page, whatever its number. Word goes by the number.
    evenOnTheRight_ = first ? folio_.number % 2 == 0 && !target_.forWord : evenOnTheRight_;
    if (evenOnTheRight_) {
        std::swap(furniture.sides[0], furniture.sides[1]);
    }
    const OUString style = pageStyles_.nameFor(setup, furniture);
    if (std::optional<PageNumbers> numbers = page.numbers; first && numbers) {
        if (evenOnTheRight_) {
            std::swap(numbers->evenText, numbers->oddText);
        }
        pageStyles_.addNumbers(style, *numbers);
    }
    Properties start;
    start.set("PageDescName", style);
    if (folio_.number != next.number) {
        start.set("PageNumberOffset", static_cast<sal_Int16>(folio_.number));
    }
    if (!first || folio_.number != next.number) {
        body_.breakBefore(start);
    }
}

void SectionWriter::write(const Section& section, const PageSetup& sheet, const Context& context) {
    const Twips left = section.setup.margins.left - sheet.margins.left;
    const Twips right = section.setup.margins.right - sheet.margins.right;
    const bool columns = section.columns.size() > 1;
    const bool blank = std::ranges::all_of(section.flows, &Blocks::empty);
    if (blank || (!columns && left == 0_tw && right == 0_tw)) {
        body_.write(section.flows.front(), context);
        return;
    }
    const Object object = target_.createNamed("text.TextSection", columns ? "Columns" : "Section");
    Properties properties;
    properties.set("SectionLeftMargin", left).set("SectionRightMargin", right);
    if (columns) {
        properties.set("TextColumns", columnsOf(section, target_))
            .set("DontBalanceTextColumns", !section.balanced);
    }
    properties.applyTo(object);
    Flow inside = body_.insertSection(object);
    for (const Blocks& flow : section.flows) {
        if (&flow != &section.flows.front()) {
            inside.breakColumn(context);
        } else if (flow.empty() || (section.flows.size() > 1 && startsWithSpace(flow))) {
            inside.holdPlace(context);
        }
        inside.write(flow, context);
    }
    inside.close(false);
}

} // namespace cuneiform::writer
