#pragma once

#include "model/walk.hpp"
#include "support/test.hpp"

namespace cuneiform::test {

/// Of the paragraphs that have any, in reading order.
inline Strings paragraphTextsOf(const model::Document& document) {
    Strings texts;
    forEachParagraph(document, [&](const model::Paragraph& paragraph) {
        if (!isEmpty(paragraph)) {
            texts.push_back(model::toUtf8(textOf(paragraph)));
        }
    });
    return texts;
}

inline std::vector<model::Role> paragraphRolesOf(const model::Document& document) {
    std::vector<model::Role> roles;
    forEachParagraph(document, [&](const model::Paragraph& paragraph) {
        roles.insert(roles.end(), isEmpty(paragraph) ? 0 : 1, paragraph.role);
    });
    return roles;
}

/// Those that stand in the first page's own flows.
template <class Kind>
std::vector<Kind> blocksOf(const model::Document& document) {
    std::vector<Kind> found;
    forEachFlow(document.pages.at(0), [&](const model::Blocks& flow) {
        for (const model::Block& block : flow) {
            if (const auto* each = block.as<Kind>()) {
                found.push_back(*each);
            }
        }
    });
    return found;
}

/// The message of the ReadError that an action throws; empty if it throws none.
template <class Action>
std::string refusalBy(Action action) {
    try {
        action();
    } catch (const model::ReadError& error) {
        return error.what();
    }
    return {};
}

} // namespace cuneiform::test
