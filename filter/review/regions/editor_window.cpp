#include "review/regions/editor_window.hpp"

#include "review/panel/toolbar.hpp"

#include <com/sun/star/awt/Key.hpp>
#include <com/sun/star/awt/KeyModifier.hpp>

namespace cuneiform::review {

using namespace writer;

void furnish(const Board& board) {
    const Reference<css::frame::XFrame> frame = board.controller()->getFrame();
    std::vector<Tool> shaping{{".uno:Rect", "Draw"},
                              {".uno:Line", "Divide"},
                              {"region-merge", "Merge"},
                              {"region-delete", "Delete"},
                              {}};
    for (std::size_t kind = 0; kind < model::regionKindNames.size(); ++kind) {
        shaping.push_back({"region-" + std::string(model::regionKindNames.at(kind)),
                           labelOf(static_cast<model::ScanRegion::Kind>(kind))});
    }
    shaping.insert(shaping.end(), {{},
                                   {"region-floats", "Floating"},
                                   {"region-earlier", "Earlier"},
                                   {"region-later", "Later"},
                                   {"region-undo", "Undo"}});
    showToolbar(frame, "cuneiform_pages",
                {{"region-apply", "Apply"},
                 {"region-all", "To All Pages"},
                 {"region-odd", "To Odd"},
                 {"region-even", "To Even"},
                 {"region-save", "Save Regions"},
                 {},
                 {"region-previous", "Previous Page"},
                 {"region-next", "Next Page"},
                 {"region-uncertain", "Next Uncertain Page"},
                 {},
                 {"region-close", "Close"}},
                true, {0, 2}, board.target().context());
    showToolbar(frame, "cuneiform_regions", shaping, true, {0, 3}, board.target().context());
    showToolbar(frame, "cuneiform_cells",
                {{"region-read", "Read Again…"},
                 {},
                 {"region-cells", "Merge Cells"},
                 {"region-split", "Split Cells"}},
                true, {0, 4}, board.target().context());
}

std::string commandOfKey(const css::awt::KeyEvent& key) {
    namespace Key = css::awt::Key;
    namespace Modifier = css::awt::KeyModifier;
    if (key.Modifiers == Modifier::MOD1) {
        const std::map<int, std::string> commands{{Key::Z, "region-undo"},
                                                  {Key::S, "region-save"},
                                                  {Key::W, "region-close"},
                                                  {Key::A, "region-every"},
                                                  {Key::Q, ""}};
        const auto found = commands.find(key.KeyCode);
        return found == commands.end() ? "ignore" : found->second;
    }
    if (key.KeyCode >= Key::NUM1 && key.KeyCode <= Key::NUM9) {
        return "region-" + std::string(model::regionKindNames.at(key.KeyCode - Key::NUM1));
    }
    const std::map<int, std::string> commands{{Key::RETURN, "region-apply"},
                                              {Key::DELETE, "region-delete"},
                                              {Key::BACKSPACE, "region-delete"},
                                              {Key::M, "region-merge"},
                                              {Key::F, "region-floats"},
                                              {Key::R, ".uno:Rect"},
                                              {Key::A, "region-read"},
                                              {Key::C, "region-cells"},
                                              {Key::S, "region-split"},
                                              {Key::D, ".uno:Line"},
                                              {Key::E, "region-earlier"},
                                              {Key::L, "region-later"},
                                              {Key::N, "region-uncertain"},
                                              {Key::PAGEUP, "region-previous"},
                                              {Key::PAGEDOWN, "region-next"},
                                              {Key::TAB, "region-step"},
                                              {Key::UP, ""},
                                              {Key::DOWN, ""},
                                              {Key::LEFT, ""},
                                              {Key::RIGHT, ""},
                                              {Key::ESCAPE, ""},
                                              {Key::F6, ""},
                                              {Key::F10, ""}};
    const auto found = commands.find(key.KeyCode);
    return found == commands.end() ? "ignore" : found->second;
}

} // namespace cuneiform::review
