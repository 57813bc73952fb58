#include "layout/scan/from_boxes.hpp"

#include "layout/scan/bands.hpp"
#include "layout/scan/collecting.hpp"
#include "layout/scan/composing.hpp"
#include "layout/scan/copyfitting.hpp"
#include "layout/scan/measure.hpp"
#include "layout/scan/paragraphs.hpp"
#include "layout/scan/pinning.hpp"
#include "layout/scan/roles.hpp"
#include "layout/scan/rooms.hpp"
#include "layout/scan/shapes.hpp"
#include "layout/scan/type_fitting.hpp"
#include "model/walk.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

/// Tables keep their stated form, but their text gets the type that its boxes show.
void fitTableText(Pieces& pieces, const Upright& upright, const FontMetrics& metrics) {
    std::vector<Paragraph*> paragraphs;
    Pieces texts;
    const auto measure = [&](Paragraph& paragraph) {
        Piece text;
        for (const Line& line : paragraph.lines) {
            if (std::optional<ScanLine> measured = measureLine(line, upright)) {
                text.add(std::move(*measured));
            }
        }
        if (!text.lines.empty() && text.lines.size() == paragraph.lines.size()) {
            paragraphs.push_back(&paragraph);
            texts.push_back(std::move(text));
        }
    };
    for (Piece& piece : pieces) {
        if (piece.object && piece.object->as<Table>() != nullptr) {
            forEachParagraph(*piece.object, measure);
        }
    }
    std::vector<Piece*> all;
    for (Piece& text : texts) {
        all.push_back(&text);
    }
    TypeFitter(texts, metrics).fit(all);
    for (std::size_t i = 0; i < texts.size(); ++i) {
        for (std::size_t line = 0; line < texts[i].lines.size(); ++line) {
            paragraphs[i]->lines[line] = std::move(texts[i].lines[line].line);
        }
    }
}

} // namespace

bool rebuildFromBoxes(Page& page, Mode mode, const FontMetrics& metrics) {
    if (!hasTrustworthyBoxes(page)) {
        return false;
    }
    Measured measured = takePieces(page);
    if (measured.pieces.empty()) {
        // Only rotated text has boxes, and it still needs a paragraph to be anchored to.
        measured.pieces.push_back(
            {.box = {{1440, 4320}, {1440, 1441}}, .object = Block{Paragraph{}}});
    }
    fitTableText(measured.pieces, Upright(page.scan), metrics);
    const TypeFitter fitter(measured.pieces, metrics);
    fitter.sizeLines(measured.pieces);

    Arrangement arrangement = arrange(std::move(measured.pieces));
    arrangement.unmeasuredFrames = std::move(measured.unmeasuredFrames);
    findRooms(arrangement);
    for (Stack* stack : arrangement.stacks()) {
        findParagraphs(*stack, mode == Mode::plain ? SoftEnds::keep : SoftEnds::judge);
    }

    const std::vector<Piece*> paragraphs = arrangement.texts();
    fitter.fit(paragraphs);
    findPitches(paragraphs);
    findShapes(paragraphs);
    for (Stack* stack : arrangement.stacks()) {
        findDropCaps(*stack, metrics);
    }
    findRoles(arrangement);
    if (mode == Mode::exact) {
        pinWords(arrangement, metrics);
    } else {
        findLists(arrangement);
    }
    if (mode == Mode::editable) {
        copyfit(paragraphs, page, metrics);
    }
    if (mode == Mode::plain) {
        sinkFloats(arrangement);
    }
    compose(arrangement, mode, page, metrics);
    return true;
}

} // namespace cuneiform::layout
