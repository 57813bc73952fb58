// Prints what was measured for each choice on some pages, for tools/fitting to learn from.
//
//     layout-choices headings|rows FILE...

#include "cli/office.hpp"
#include "layout/analysis.hpp"
#include "layout/tables/grid.hpp"
#include "pipeline/binder.hpp"
#include "pipeline/formats.hpp"

#include <nlohmann/json.hpp>

#include <filesystem>
#include <iostream>

namespace {

using namespace cuneiform;
using Json = nlohmann::ordered_json;

/// Boxes are in shares of the sheet's width and height.
Json jsonOf(const layout::Choice& choice, const layout::Rect& sheet) {
    Json signs;
    for (const layout::Sign& sign : choice.signs) {
        signs[std::string(sign.name)] = sign.value;
    }
    const auto& [x, y] = choice.box;
    return {
        {"box", {x.from / sheet.x.to, y.from / sheet.y.to, x.to / sheet.x.to, y.to / sheet.y.to}},
        {"odds", choice.odds},
        {"signs", signs}};
}

std::vector<layout::Choice> choicesOfRows(layout::Structure structure) {
    std::vector<layout::Choice> choices;
    for (const layout::ColumnContent* column : structure.columns()) {
        for (const layout::Element& element : column->elements) {
            if (const layout::TextTable* table = element.table()) {
                std::ranges::copy(table->grid->choices, std::back_inserter(choices));
            }
        }
    }
    return choices;
}

void print(const std::string& file, bool ofRows) {
    const std::string url = writer::fromOffice(cli::urlOf(std::filesystem::absolute(file)));
    pipeline::Binder binder(pipeline::parseOptions("recognise=none,doubts=off"));
    binder.add(url, [&] { return pipeline::bytesAt(url); });
    const auto inspect = [&](const model::Page& page, const layout::Analysis& analysis) {
        for (const layout::Choice& choice :
             ofRows ? choicesOfRows(analysis.structure) : analysis.structure.choices) {
            Json line = jsonOf(choice, analysis.evidence->sheet);
            line["file"] = file;
            line["page"] = page.number;
            std::cout << line.dump() << '\n';
        }
    };
    // The twins of all typefaces are installed wherever this was built.
    binder.bind({.inspect = inspect, .hasFont = [](const std::string& /*name*/) { return true; }});
}

} // namespace

int main(int count, char** values) {
    const std::vector<std::string> arguments(values + 1, values + count);
    if (arguments.empty() || (arguments[0] != "headings" && arguments[0] != "rows")) {
        std::cerr << "usage: layout-choices headings|rows FILE...\n";
        return 2;
    }
    int status = 0;
    for (const std::string& file : std::span(arguments).subspan(1)) {
        try {
            print(file, arguments[0] == "rows");
        } catch (const std::exception& error) {
            std::cerr << "layout-choices: " << file << ": " << error.what() << '\n';
            status = 1;
        }
    }
    return status;
}
