#pragma once

#include "model/document.hpp"
#include "writer/styles.hpp"

namespace cuneiform::writer {

/// The body's paragraphs and tables from one page break with a style to the next.
struct Sheet {
    std::vector<Object> parts; ///< never empty
    OUString style;
    uno::Any number; ///< that its pages count on from, if any
    bool last = false;
};

/// The first sheets of a document, up to `most`.
std::vector<Sheet> sheetsOf(const Target& target, std::size_t most);

/// Puts a page of one sheet in the place of all that the sheet holds. It changes no style that the
/// document has, so it can be undone.
/// @param style of the new sheet
void replaceSheet(const Sheet& sheet, const model::Page& page, const OUString& style,
                  const Styles& styles, Target& target);

} // namespace cuneiform::writer
