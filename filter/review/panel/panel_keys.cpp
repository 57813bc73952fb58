#include "review/panel/panel_keys.hpp"

#include <com/sun/star/awt/Key.hpp>
#include <com/sun/star/awt/KeyModifier.hpp>

#include <algorithm>
#include <optional>

namespace cuneiform::review {
namespace {

namespace Key = com::sun::star::awt::Key;
using com::sun::star::awt::KeyEvent;

constexpr int shift = com::sun::star::awt::KeyModifier::SHIFT;
constexpr int control = com::sun::star::awt::KeyModifier::MOD1;
constexpr int alt = com::sun::star::awt::KeyModifier::MOD2;

bool isOneOf(const KeyEvent& key, std::initializer_list<int> codes) {
    return std::ranges::count(codes, key.KeyCode) > 0;
}

bool prints(const KeyEvent& key) {
    return key.KeyChar >= u' ' && key.KeyChar != 0x7F;
}

/// By the key and not by a button's mnemonic, so that it holds in any language and layout.
std::optional<KeyMeaning> commandWithAlt(const KeyEvent& key) {
    const auto is = [&](int code, char16_t inRussianLayout) {
        return key.KeyCode == code || key.KeyChar == inRussianLayout;
    };
    if (is(Key::B, u'и')) {
        return KeyMeaning::joinBefore;
    }
    if (is(Key::J, u'о')) {
        return KeyMeaning::joinAfter;
    }
    return is(Key::K, u'л') ? std::optional(KeyMeaning::reviewByKind) : std::nullopt;
}

std::optional<KeyMeaning> commandOf(const KeyEvent& key, Focus focus) {
    const int modifiers = key.Modifiers;
    if (key.KeyCode == Key::RETURN && (modifiers & alt) == 0) {
        if (focus == Focus::button && modifiers == 0) {
            return KeyMeaning::pass;
        }
        return (modifiers & control) != 0 ? KeyMeaning::settleAll : KeyMeaning::settle;
    }
    if (modifiers == 0 && isOneOf(key, {Key::PAGEDOWN, Key::PAGEUP})) {
        return key.KeyCode == Key::PAGEDOWN ? KeyMeaning::nextWord : KeyMeaning::previousWord;
    }
    if (modifiers == 0 && isOneOf(key, {Key::DOWN, Key::UP})) {
        return key.KeyCode == Key::DOWN ? KeyMeaning::nextSuggestion
                                        : KeyMeaning::previousSuggestion;
    }
    if (modifiers == control && isOneOf(key, {Key::UP, Key::DOWN})) {
        return key.KeyCode == Key::UP ? KeyMeaning::zoomIn : KeyMeaning::zoomOut;
    }
    if (modifiers == control && isOneOf(key, {Key::Z, Key::Y})) {
        return key.KeyCode == Key::Z ? KeyMeaning::undo : KeyMeaning::redo;
    }
    return modifiers == alt ? commandWithAlt(key) : std::nullopt;
}

/// Moving the focus, menus and mnemonics, and the commands on whole files.
bool editsNothing(const KeyEvent& key) {
    switch (key.Modifiers) {
    case 0:
        return isOneOf(key, {Key::TAB, Key::ESCAPE, Key::F1, Key::F6, Key::F10});
    case shift:
        return isOneOf(key, {Key::TAB, Key::F6});
    case control:
        return isOneOf(key, {Key::C, Key::N, Key::O, Key::P, Key::Q, Key::S, Key::W, Key::F4,
                             Key::F5, Key::F6});
    case control | shift:
        return key.KeyCode == Key::S;
    case control | alt:
        return isOneOf(
            key, {Key::R, Key::W, Key::S, Key::O, Key::J, Key::ADD, Key::EQUAL, Key::SUBTRACT});
    case alt:
        return key.KeyCode == Key::F4 || (key.KeyCode >= Key::A && key.KeyCode <= Key::Z) ||
               (key.KeyCode == 0 && prints(key));
    default:
        return false;
    }
}

bool fieldTakes(const KeyEvent& key, bool hasSelection) {
    const bool moves =
        isOneOf(key, {Key::LEFT, Key::RIGHT, Key::HOME, Key::END, Key::BACKSPACE, Key::DELETE});
    switch (key.Modifiers) {
    case 0:
    case shift:
        return moves || prints(key) || isOneOf(key, {Key::CONTEXTMENU}) ||
               (key.Modifiers == shift && key.KeyCode == Key::INSERT);
    case control:
        return moves || isOneOf(key, {Key::A, Key::V}) || (hasSelection && key.KeyCode == Key::X);
    case control | shift:
        return moves;
    default:
        return false;
    }
}

} // namespace

KeyMeaning meaningOf(const KeyEvent& key, Focus focus) {
    if (const std::optional<KeyMeaning> command = commandOf(key, focus)) {
        return *command;
    }
    const bool taken =
        focus == Focus::button || focus == Focus::list
            ? focus == Focus::button && key.Modifiers == 0 && key.KeyCode == Key::SPACE
            : fieldTakes(key, focus == Focus::fieldWithSelection);
    if (taken || editsNothing(key)) {
        return KeyMeaning::pass;
    }
    return prints(key) && (key.Modifiers & ~shift) == 0 ? KeyMeaning::type : KeyMeaning::ignore;
}

} // namespace cuneiform::review
