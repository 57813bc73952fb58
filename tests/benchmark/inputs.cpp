#include "benchmark/inputs.hpp"

#include "support/press.hpp"

namespace cuneiform::test {
namespace {

std::string rtfOf(const std::string& body) {
    return R"({\rtf1\ansi{\fonttbl{\f0 Times New Roman;}}\f0\fs24 )" + body + "}";
}

Twins text(int scale) {
    EdFile file;
    std::string rtf;
    for (int i = 0; i < 100 * scale; ++i) {
        file.paragraph(prose(60, i + 1), {.type = 6, .first = 360});
        rtf += R"(\pard\qj\fi360 )" + prose(60, i + 1) + "\\par\n";
    }
    return {file.bytes(), rtfOf(rtf)};
}

Twins cells(int scale) {
    EdFile file;
    std::string rtf;
    file.table();
    for (int row = 0; row < 100 * scale; ++row) {
        std::string texts;
        file.row();
        rtf += R"(\trowd)";
        for (int column = 1; column <= 8; ++column) {
            file.cell(1100 * column).paragraph(std::to_string(row * column));
            rtf += R"(\clbrdrl\brdrs\clbrdrr\brdrs\clbrdrt\brdrs\clbrdrb\brdrs\cellx)" +
                   std::to_string(1100 * column);
            texts += R"(\pard\intbl )" + std::to_string(row * column) + R"(\cell)";
        }
        rtf += texts + "\\row\n";
    }
    return {file.endTable().bytes(), rtfOf(rtf + R"(\pard\par)")};
}

Twins frames(int scale) {
    EdFile file;
    std::string rtf;
    for (int i = 0; i < 50 * scale; ++i) {
        file.frame().paragraph(prose(8)).endFrame().paragraph(prose(60));
        rtf +=
            R"(\pard\pvpara\phcol\absw3000 )" + prose(8) + R"(\par\pard )" + prose(60) + "\\par\n";
    }
    return {file.bytes(), rtfOf(rtf)};
}

Twins sections(int scale) {
    EdFile file;
    std::string rtf;
    for (int i = 0; i < 50 * scale; ++i) {
        file.section({.widths = {4300, 4300}, .gaps = {426, 0}})
            .paragraph(prose(40))
            .fragment(0xA000)
            .paragraph(prose(40))
            .fragment(0xB000);
        rtf += R"(\sectd\sbknone\cols2 )" + prose(40) + R"(\par\column )" + prose(40) +
               "\\par\\sect\n";
    }
    return {file.bytes(), rtfOf(rtf)};
}

Twins pictures(int scale) {
    EdFile file;
    for (int i = 0; i < 50 * scale; ++i) {
        file.open().line().picture(1, dibHeader(2, 1, 24, 0, {}).i32({i, 0})).endLine();
    }
    return {file.bytes()};
}

Twins doubts(int scale) {
    EdFile file;
    for (int i = 0; i < 30 * scale; ++i) {
        file.open().line().text("Sure ").text(prose(60, i + 1), 20).endLine();
    }
    return {file.bytes()};
}

} // namespace

const std::vector<Kind>& kindsOfInput() {
    static const std::vector<Kind> kinds{{"text", text},         {"cells", cells},
                                         {"frames", frames},     {"sections", sections},
                                         {"pictures", pictures}, {"doubts", doubts}};
    return kinds;
}

Twins scannedPage(unsigned seed) {
    Press press;
    press.line("Winter Accounts", {.x = 4500, .baseline = 1500, .points = 20});
    std::string rtf =
        R"(\qc\fs40 Winter Accounts\par\sect\sectd\sbknone\cols2\pard\qj\fi360\fs22 )";
    for (const double x : {1200, 6200}) {
        Setting at{.x = x, .baseline = 2300, .points = 11, .justifyTo = x + 4500};
        for (unsigned i = 0; i < 6; ++i) {
            at.baseline = press.paragraph(prose(60, seed * 6 + i + 1), at);
            rtf += prose(60, seed * 6 + i + 1) + "\\par\n";
        }
    }
    return {press.file.bytes(), rtfOf(rtf)};
}

} // namespace cuneiform::test
