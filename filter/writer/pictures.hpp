#pragma once

#include "images/image.hpp"
#include "model/document.hpp"
#include "writer/target.hpp"

#include <com/sun/star/graphic/XGraphic.hpp>
#include <com/sun/star/text/XText.hpp>

#include <map>

namespace cuneiform::writer {

/// Empty if the office cannot decode the file.
/// @param sound it cannot fail to decode, so that can wait until it is drawn
Reference<css::graphic::XGraphic> decodeImage(const std::vector<std::uint8_t>& file,
                                              const Reference<uno::XComponentContext>& context,
                                              bool sound = false);

/// Empty if there are no pixels.
Reference<css::graphic::XGraphic> graphicOf(const images::Bitmap& pixels,
                                            const Reference<uno::XComponentContext>& context);

/// Decodes a file with the office's libraries.
images::Image pixelsOf(const std::vector<std::uint8_t>& file,
                       const Reference<uno::XComponentContext>& context);

/// Embeds the pictures of one page. A picture that cannot be shown leaves a placeholder.
class Pictures {
public:
    Pictures(Target& target, const std::map<int, model::Picture>& pictures)
        : target_(target), pictures_(pictures) {}

    model::Size sizeOf(int number) const { return pictures_.at(number).size; }

    void insertInLine(int number, const Reference<css::text::XText>& text,
                      const Reference<css::text::XTextRange>& position);
    /// @return the picture; nothing if a placeholder stands for it
    Object insert(int number, const Properties& placement, const Reference<css::text::XText>& text,
                  const Reference<css::text::XTextRange>& position);

private:
    Reference<css::graphic::XGraphic> graphicOf(int number);
    void insertPlaceholder(int number, const Properties& placement,
                           const Reference<css::text::XText>& text,
                           const Reference<css::text::XTextRange>& position);

    Target& target_;
    const std::map<int, model::Picture>& pictures_;
    std::map<int, Reference<css::graphic::XGraphic>> decoded_;
};

} // namespace cuneiform::writer
