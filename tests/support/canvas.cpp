#include "support/canvas.hpp"

#include "model/walk.hpp"

namespace cuneiform::test {

Canvas& Canvas::fill(layout::Span x, layout::Span y) {
    const auto pixel = [](double twips) { return static_cast<int>(twips * 300 / 1440); };
    for (int row = pixel(y.from); row < pixel(y.to); ++row) {
        std::ranges::fill(pixels_.row(row).subspan(pixel(x.from), pixel(x.length())), 1);
    }
    return *this;
}

Canvas& Canvas::outline(layout::Span x, layout::Span y, double thickness) {
    fill(x, {y.from, y.from + thickness}).fill(x, {y.to - thickness, y.to});
    return fill({x.from, x.from + thickness}, y).fill({x.to - thickness, x.to}, y);
}

Canvas& Canvas::print(const Press& press,
                      const std::function<int(const model::PixelBox&)>& stemOf) {
    for (const model::Paragraph& paragraph : paragraphsOf(press.file.read())) {
        forEachRun(paragraph, [&](const model::Run& run) {
            for (const model::Glyph& glyph : run.glyphs) {
                const model::PixelBox& box = glyph.box;
                for (int row = 0;
                     row < box.height && pixels_.holds(box.x + stemOf(box) - 1, box.y + row);
                     ++row) {
                    std::ranges::fill(
                        pixels_.row(glyph.box.y + row).subspan(glyph.box.x, stemOf(glyph.box)), 1);
                }
            }
        });
    }
    printed_ = true;
    return *this;
}

layout::Host Canvas::hostFor(const Press& press) const {
    Canvas page = *this;
    if (!printed_) {
        page.print(press, [](const model::PixelBox& /*box*/) { return 3; });
    }
    auto image = std::make_shared<images::Image>(images::Image{page.pixels_});
    return {
        .scanOf = [image](const model::Page& /*page*/, std::size_t /*index*/) { return image; }};
}

} // namespace cuneiform::test
