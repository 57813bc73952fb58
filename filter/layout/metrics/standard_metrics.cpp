#include "layout/metrics/font_metrics.hpp"
#include "layout/metrics/metric_tables.hpp"
#include "model/letters.hpp"

#include <optional>
#include <vector>

namespace cuneiform::layout {
namespace {

/// For scripts that the tables lack: about the mean of their letters in running text.
std::optional<GlyphShape> usualShapeOf(char16_t character) {
    using model::within;
    if (character < 0x0590 || within(character, 0x1D00, 0x2E7F)) {
        return std::nullopt;
    }
    if (model::isMark(character) || model::endsPair(character)) {
        return GlyphShape{0, 0, 0, 0.5, 0};
    }
    if (within(character, 0x0590, 0x05FF)) { // Hebrew
        return GlyphShape{0.46, 0.03, 0.43, 0.6, -0.03};
    }
    if (within(character, 0x0600, 0x08FF)) { // Arabic
        return GlyphShape{0.42, 0, 0.42, 0.72, -0.25};
    }
    return character < 0x2E80 ? GlyphShape{0.6, 0, 0.6, 0.75, -0.05}
                              : GlyphShape{1, 0.05, 0.95, 0.82, -0.1};
}

class StandardMetrics final : public FontMetrics {
public:
    StandardMetrics() {
        for (std::size_t face = 0; face < tables::faceCount; ++face) {
            const auto pairs = tables::faces[face].kerning;
            for (std::size_t slot = 0; slot <= tables::slotCount; ++slot) {
                const auto first =
                    std::ranges::lower_bound(pairs, slot, {}, &tables::KerningPair::left);
                firstPair_[face].push_back(static_cast<std::uint32_t>(first - pairs.begin()));
            }
        }
    }

    GlyphShape shape(Face face, char16_t character) const override {
        if (face.smallCaps && model::isLowerCase(character)) {
            constexpr double scale = 0.8; // as Writer draws them
            const GlyphShape capital =
                shape({face.typeface, face.bold, face.italic}, model::capitalOf(character));
            return {capital.advance * scale, capital.left * scale, capital.right * scale,
                    capital.top * scale, capital.bottom * scale};
        }
        if (const std::optional<GlyphShape> usual = usualShapeOf(character)) {
            return *usual;
        }
        const tables::FaceTable& table = tables::faces[indexOf(face)];
        const tables::Shape& shape = shapeIn(table, character);
        const double em = 1.0 / table.unitsPerEm;
        return {shape.advance * em, shape.left * em, shape.right * em, shape.top * em,
                shape.bottom * em};
    }

    double kerning(Face face, char16_t left, char16_t right) const override {
        if (model::isUnspaced(left) && model::isWideBesideSigns(right)) {
            return 1 - shape(face, right).advance;
        }
        if (face.smallCaps) {
            return 0;
        }
        const tables::FaceTable& table = tables::faces[indexOf(face)];
        const std::vector<std::uint32_t>& first = firstPair_[indexOf(face)];
        const std::size_t slot = tables::slotOf(left);
        const std::uint16_t wanted = tables::slotOf(right);
        for (std::size_t i = first[slot]; i < first[slot + 1] && table.kerning[i].right <= wanted;
             ++i) {
            if (table.kerning[i].right == wanted) {
                return static_cast<double>(table.kerning[i].amount) / table.unitsPerEm;
            }
        }
        return 0;
    }

    double advance(Face face, char16_t previous, char16_t character) const override {
        if (face.smallCaps) {
            return shape(face, character).advance;
        }
        if (const std::optional<GlyphShape> usual = usualShapeOf(character)) {
            return usual->advance;
        }
        const tables::FaceTable& table = tables::faces[indexOf(face)];
        return shapeIn(table, character).advance * (1.0 / table.unitsPerEm) +
               kerning(face, previous, character);
    }

    double lineHeight(Face face) const override {
        const tables::FaceTable& table = tables::faces[indexOf(face)];
        return static_cast<double>(table.lineHeight) / table.unitsPerEm;
    }

    double descent(Face face) const override {
        const tables::FaceTable& table = tables::faces[indexOf(face)];
        return static_cast<double>(table.descent) / table.unitsPerEm;
    }

    bool has(Face face, char16_t character) const override {
        return tables::faces[indexOf(face)].shapes[tables::slotOf(character)].advance != 0;
    }

private:
    static const tables::Shape& shapeIn(const tables::FaceTable& table, char16_t character) {
        const tables::Shape& shape = table.shapes[tables::slotOf(character)];
        return shape.advance != 0 ? shape
                                  : table.shapes[u'N']; // a guess that errs on the wide side
    }

    static std::size_t indexOf(Face face) {
        return static_cast<std::size_t>(face.typeface) * 4 + (face.italic ? 2 : 0) +
               (face.bold ? 1 : 0);
    }

    std::array<std::vector<std::uint32_t>, tables::faceCount> firstPair_;
};

} // namespace

const FontMetrics& standardMetrics() {
    static const StandardMetrics metrics;
    return metrics;
}

} // namespace cuneiform::layout
