#include "model/walk.hpp"
#include "readers/medley/reader.hpp"
#include "support/medley_file.hpp"
#include "support/old_file.hpp"
#include "support/property.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

std::string anyWord() {
    return *rc::gen::nonEmpty(rc::gen::container<std::string>(rc::gen::inRange('a', 'z')));
}

/// Writes random blocks into the file, and the same into a description.
void generate(EdFile& file, std::string& expected, int depth) {
    for (int count = *rc::gen::inRange(1, 4); count > 0; --count) {
        const int kind = depth < 2 ? *rc::gen::inRange(0, 4) : 0;
        const int length = *rc::gen::inRange(100, 9000);
        if (kind == 2) {
            expected += "frame " + show(length) + "(";
            generate(file.frame({.width = length}), expected, depth + 1);
            file.endFrame();
        } else if (kind == 3) {
            expected += "cell " + show(length) + "(";
            generate(file.table().row().cell(length), expected, depth + 1);
            file.endTable();
        } else {
            const std::string word = anyWord();
            const int halfPoints = *rc::gen::inRange(1, 256);
            const int confidence = 2 * *rc::gen::inRange(0, 128);
            file.open({.left = length})
                .line()
                .style(halfPoints, kind * 4)
                .box(length, 1, 2, 3)
                .text(word, confidence)
                .endLine();
            expected += joined({word, show(length), show(length), show(halfPoints), show(kind),
                                show(confidence)},
                               " ") +
                        "(";
        }
        expected += ")";
    }
}

std::string describe(const Blocks& blocks) {
    std::string text;
    for (const Block& block : blocks) {
        if (const auto* frame = block.as<Frame>()) {
            text += "frame " + show(frame->width.value) + "(" + describe(frame->blocks);
        } else if (const auto* table = block.as<Table>()) {
            const Cell& cell = table->rows.at(0).cells.at(0);
            text += "cell " + show(cell.rightEdge.value) + "(" + describe(cell.blocks);
        } else {
            const Paragraph& paragraph = *block.as<Paragraph>();
            const Run& run = paragraph.lines.at(0).runs.at(0);
            text += joined({toUtf8(textOf(paragraph)), show(paragraph.format.leftIndent.value),
                            show(run.glyphs[0].box.x), show(run.format.size.value / 10),
                            show(run.format.bold), show(run.glyphs[0].confidence)},
                           " ") +
                    "(";
        }
        text += ")";
    }
    return text;
}

TEST(aDocumentIsReadAsItWasWritten) {
    checkProperty([] {
        EdFile file;
        std::string expected;
        generate(file, expected, 0);
        RC_ASSERT(describe(file.read().pages.at(0).sections.at(0).flows.at(0)) == expected);
    });
}

/// A paragraph of one run, in what all formats can state.
std::string describe(const std::string& text, int points, bool bold) {
    return joined({text, show(points), show(bold)}, " ");
}

Strings describeRuns(const Document& document) {
    Strings descriptions;
    for (const Paragraph& paragraph : paragraphsOf(document)) {
        const CharFormat& format = paragraph.lines.at(0).runs.back().format;
        descriptions.push_back(
            describe(toUtf8(textOf(paragraph)), format.size.value / 20, format.bold));
    }
    return descriptions;
}

TEST(oldPagesAndMedleyDocumentsAreReadAsTheyWereWritten) {
    checkProperty([] {
        const int count = *rc::gen::inRange(1, 20);
        OldFile old(*rc::gen::element(0, 1));
        for (int i = 0; i < count; ++i) {
            old.fragment(2, 300, 300 + 100 * i);
        }
        std::vector<medley::Node> paragraphs;
        Strings expected;
        for (int i = 0; i < count; ++i) {
            const std::string text = anyWord() + " " + anyWord();
            const int points = *rc::gen::inRange(6, 72);
            const int bold = *rc::gen::element(0, 1);
            old.line(i, 1).record({2, points, 4 * bold, 0}).text(text);
            paragraphs.push_back(medley::paragraph(medley::font(20, bold, points) + text));
            expected.push_back(describe(text, points, bold != 0));
        }
        RC_ASSERT(describeRuns(old.read()) == expected);
        RC_ASSERT(describeRuns(cuneiform::medley::read(medley::document(paragraphs).bytes())) ==
                  expected);
    });
}

/// @param silentIf a cut that the format gives no way to notice
template <class Read, class Unnoticeable>
void checkCut(std::vector<std::uint8_t> bytes, Read read, Unnoticeable silentIf) {
    const std::string whole = joined(textsOf(read(bytes)), "");
    bytes.resize(*rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, bytes.size())));
    try {
        const Document document = read(bytes);
        const std::string text = joined(textsOf(document), "");
        RC_ASSERT(whole.starts_with(text));
        RC_ASSERT(text == whole || !document.warnings.empty() || silentIf(document));
    } catch (const ReadError& error) {
        RC_ASSERT(error.problem().offset <= bytes.size());
    }
}

TEST(aCutFileGivesTheStartOfItsTextAndSaysSo) {
    const auto readEd = [](const std::vector<std::uint8_t>& bytes) { return ed::read(bytes); };
    const auto never = [](const Document& /*document*/) { return false; };
    checkProperty([&] {
        const Strings words{anyWord(), anyWord(), anyWord()};
        checkCut(EdFile().paragraph(words[0]).paragraph(words[1]).paragraph(words[2]).bytes(),
                 readEd, never);
        checkCut(
            medley::document({medley::paragraph(words[0]), medley::paragraph(words[1])}).bytes(),
            cuneiform::medley::read, never);
        // An old page has no end of line, so a cut between records in its last fragment is unseen.
        checkCut(OldFile()
                     .fragment()
                     .fragment()
                     .remark(15, 2)
                     .line(0)
                     .text(words[0])
                     .line(1)
                     .text(words[1])
                     .bytes(),
                 readEd, [](const Document& document) { return textsOf(document).size() == 2; });
    });
}

} // namespace
} // namespace cuneiform::test
