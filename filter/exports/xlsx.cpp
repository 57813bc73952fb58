#include "exports/xlsx.hpp"

#include "exports/figures.hpp"
#include "exports/zip.hpp"
#include "model/text.hpp"

#include <boost/algorithm/string.hpp>

#include <algorithm>
#include <map>
#include <tuple>

namespace cuneiform::exports {
namespace {

constexpr const char* declaration = R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)";
constexpr const char* sheetSpace =
    R"( xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main")";
constexpr const char* relationSpace =
    "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

std::u16string textOfCell(const Passages& passages) {
    std::vector<std::u16string> lines;
    for (const Passage& passage : passages) {
        lines.push_back((passage.label.empty() ? u"" : passage.label + u' ') + passage.text());
        for (const TableCell& inner : passage.cells) {
            lines.push_back(textOfCell(inner.passages));
        }
    }
    std::u16string text = boost::join(lines, std::u16string(u"\n"));
    text.erase(text.find_last_not_of(u" \t\n") + 1);
    return text.erase(0, text.find_first_not_of(u" \t\n"));
}

/// Such as "AB12".
std::string placeOf(std::size_t row, std::size_t column) {
    constexpr std::size_t alphabet = 26;
    std::string name = std::to_string(row + 1);
    for (++column; column > 0; column = (column - 1) / alphabet) {
        name.insert(0, 1, static_cast<char>('A' + (column - 1) % alphabet));
    }
    return name;
}

std::string relationsOf(const std::vector<std::pair<std::string, std::string>>& targets) {
    std::string text =
        std::string(declaration) +
        R"(<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">)";
    for (std::size_t at = 0; at < targets.size(); ++at) {
        text += "<Relationship Id=\"r" + std::to_string(at + 1) + "\" Type=\"" + relationSpace +
                '/' + targets[at].first + "\" Target=\"" + targets[at].second + "\"/>";
    }
    return text + "</Relationships>";
}

class CellStyles {
public:
    std::string numberOf(const std::optional<Number>& number, bool heading, bool doubtful) {
        const Look look{
            number ? (number->grouped ? "#,##0" : "0") +
                         (number->decimals > 0 ? '.' + std::string(number->decimals, '0') : "")
                   : "@",
            heading, doubtful};
        const auto known = std::ranges::find(looks_, look);
        const std::size_t at = known - looks_.begin();
        looks_.insert(looks_.end(), known == looks_.end() ? 1 : 0, look);
        return std::to_string(at + 1);
    }

    std::string write() const {
        constexpr std::size_t firstOwnFormat = 164;
        std::string formats;
        std::string cells = R"(<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>)";
        for (std::size_t at = 0; at < looks_.size(); ++at) {
            const auto& [format, heading, doubtful] = looks_[at];
            const std::string id = "numFmtId=\"" + std::to_string(firstOwnFormat + at) + '"';
            formats.append("<numFmt ")
                .append(id)
                .append(" formatCode=\"")
                .append(format)
                .append("\"/>");
            cells +=
                "<xf " + id + " fontId=\"" + (heading ? "1" : "0") + "\" fillId=\"" +
                (doubtful ? "2" : "0") +
                R"(" borderId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>)";
        }
        return std::string(declaration) + "<styleSheet" + sheetSpace + '>' +
               (formats.empty() ? "" : "<numFmts>" + formats + "</numFmts>") +
               R"(<fonts><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>)"
               R"(<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>)"
               R"(<fill><patternFill patternType="solid"><fgColor rgb="FFFFFF99"/></patternFill></fill></fills>)"
               R"(<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs>)" +
               cells +
               R"(</cellXfs><cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>)";
    }

private:
    using Look = std::tuple<std::string, bool, bool>;

    std::vector<Look> looks_;
};

std::string sheetOf(const Passage& table, const FigureReader& figures, CellStyles& styles) {
    constexpr std::size_t narrowest = 6; // characters
    constexpr std::size_t widest = 50;
    std::map<std::size_t, std::string> rows;
    std::vector<std::size_t> widths(table.columnCount(), narrowest);
    std::string merges;
    for (const TableCell& cell : table.cells) {
        const std::u16string text = textOfCell(cell.passages);
        const bool doubtful = std::ranges::any_of(cell.passages, [](const Passage& passage) {
            return std::ranges::any_of(passage.stretches, &Stretch::doubtful);
        });
        const bool raised = std::ranges::any_of(cell.passages, [](const Passage& passage) {
            return std::ranges::any_of(passage.stretches, [](const Stretch& each) {
                return each.script != model::Script::normal;
            });
        });
        const std::optional<Number> number =
            doubtful || raised ? std::nullopt : figures.numberIn(text);
        const std::string place = placeOf(cell.row, cell.column);
        // The format reads "_x0041_" as the letter A.
        rows[cell.row] += "<c r=\"" + place + "\" s=\"" +
                          styles.numberOf(number, cell.row < table.headingRows, doubtful) +
                          (number ? "\"><v>" + number->value + "</v></c>"
                                  : R"(" t="inlineStr"><is><t xml:space="preserve">)" +
                                        boost::replace_all_copy(escaped(text), "_x0", "_x005F_x0") +
                                        "</t></is></c>");
        if (cell.rows * cell.columns > 1) {
            merges += "<mergeCell ref=\"" + place + ':' +
                      placeOf(cell.row + cell.rows - 1, cell.column + cell.columns - 1) + "\"/>";
        }
        widths[cell.column] =
            std::max(widths[cell.column], std::min(text.size() / cell.columns + 2, widest));
    }
    std::string text = std::string(declaration) + "<worksheet" + sheetSpace + '>';
    for (std::size_t at = 0; at < widths.size(); ++at) {
        const std::string column = std::to_string(at + 1);
        text.append(at == 0 ? "<cols>" : "")
            .append("<col min=\"")
            .append(column)
            .append("\" max=\"")
            .append(column);
        text.append("\" width=\"")
            .append(std::to_string(widths[at]))
            .append(R"(" customWidth="1"/>)")
            .append(at + 1 == widths.size() ? "</cols>" : "");
    }
    text += "<sheetData>";
    for (const auto& [row, cells] : rows) {
        text += "<row r=\"" + std::to_string(row + 1) + "\">" + cells + "</row>\n";
    }
    return text + "</sheetData>" +
           (merges.empty() ? "" : "<mergeCells>" + merges + "</mergeCells>") + "</worksheet>";
}

std::vector<std::string> lossesOf(const Manuscript& manuscript, std::size_t tables) {
    const auto paragraphs = std::ranges::count_if(
        manuscript.passages, [](const Passage& passage) { return !passage.text().empty(); });
    std::vector<std::string> lost;
    for (const auto& [count, thing] : {std::pair<std::size_t, const char*>(paragraphs, "paragraph"),
                                       {manuscript.notes.size(), "note"},
                                       {manuscript.pictures.size(), "picture"}}) {
        lost.insert(lost.end(), count > 0 ? 1 : 0, countOf(count, thing));
    }
    std::vector<std::string> warnings(tables == 0 ? 1 : 0,
                                      "the document has no table, so the workbook is empty");
    if (!lost.empty()) {
        warnings.push_back("XLSX holds only the tables, and leaves out " + boost::join(lost, ", "));
    }
    return warnings;
}

} // namespace

Result xlsxOf(const Manuscript& manuscript) {
    std::vector<const Passage*> tables;
    std::vector<std::u16string> cells;
    for (const Passage& passage : manuscript.passages) {
        tables.insert(tables.end(), passage.cells.empty() ? 0 : 1, &passage);
        std::ranges::transform(passage.cells, std::back_inserter(cells), textOfCell,
                               &TableCell::passages);
    }
    const std::vector<std::string> warnings = lossesOf(manuscript, tables.size());
    const Passage none;
    tables.resize(std::max<std::size_t>(tables.size(), 1), &none);

    const FigureReader figures(cells);
    const auto typeOf = [](const std::string& part, const char* kind) {
        return "<Override PartName=\"/xl/" + part +
               "\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml." +
               kind + "+xml\"/>";
    };
    CellStyles styles;
    Zip zip;
    std::string types = typeOf("workbook.xml", "sheet.main") + typeOf("styles.xml", "styles");
    std::string sheets;
    std::vector<std::pair<std::string, std::string>> parts;
    for (const Passage* table : tables) {
        const std::string number = std::to_string(parts.size() + 1);
        const std::string name =
            parts.emplace_back("worksheet", "worksheets/sheet" + number + ".xml").second;
        zip.add("xl/" + name, sheetOf(*table, figures, styles));
        types += typeOf(name, "worksheet");
        sheets.append("<sheet name=\"Table ")
            .append(number)
            .append("\" sheetId=\"")
            .append(number)
            .append("\" r:id=\"r")
            .append(number)
            .append("\"/>");
    }
    parts.emplace_back("styles", "styles.xml");
    zip.add("xl/styles.xml", styles.write());
    zip.add("xl/workbook.xml", std::string(declaration) + "<workbook" + sheetSpace + " xmlns:r=\"" +
                                   relationSpace + "\"><sheets>" + sheets + "</sheets></workbook>");
    zip.add("xl/_rels/workbook.xml.rels", relationsOf(parts));
    zip.add("_rels/.rels", relationsOf({{"officeDocument", "xl/workbook.xml"}}));
    zip.add(
        "[Content_Types].xml",
        std::string(declaration) +
            R"(<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">)"
            R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)" +
            types + "</Types>");
    return {zip.finish(), warnings};
}

} // namespace cuneiform::exports
