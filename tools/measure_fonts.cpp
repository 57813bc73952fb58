// Writes the tables of filter/layout/metrics/standard_metrics.cpp from the installed free twins of
// the known typefaces. The build runs it.

#include "layout/metrics/metric_tables.hpp"

#include <fontconfig/fontconfig.h>
#include <ft2build.h>
#include FT_FREETYPE_H

#include <fstream>
#include <iostream>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

namespace tables = cuneiform::layout::tables;

template <class T, auto release>
using Owned = std::unique_ptr<T, std::integral_constant<decltype(release), release>>;

/// Empty if there is none.
/// @param style in Fontconfig's terms
std::string findFont(const std::string& family, const std::string& style) {
    const std::string name = family + ":width=100" + style;
    const Owned<FcPattern, FcPatternDestroy> pattern(
        FcNameParse(reinterpret_cast<const FcChar8*>(name.c_str())));
    const Owned<FcFontSet, FcFontSetDestroy> fonts(FcFontList(nullptr, pattern.get(), nullptr));
    std::string newest;
    int newestVersion = -1;
    for (int i = 0; fonts && i < fonts->nfont; ++i) {
        FcChar8* file = nullptr;
        int version = 0;
        FcPatternGetInteger(fonts->fonts[i], FC_FONTVERSION, 0, &version);
        if (FcPatternGetString(fonts->fonts[i], FC_FILE, 0, &file) == FcResultMatch &&
            version > newestVersion) {
            newest = reinterpret_cast<const char*>(file);
            newestVersion = version;
        }
    }
    return newest;
}

std::string findFont(const std::string& family, bool bold, bool italic) {
    const std::string weight = bold ? ":bold" : ":regular";
    std::string file = findFont(family, weight + (italic ? ":italic" : ":roman"));
    file = file.empty() && italic ? findFont(family, weight + ":oblique") : file;
    if (file.empty()) {
        throw std::runtime_error("a style of the font " + family + " is not installed");
    }
    return file;
}

void writeShapes(std::ostream& out, FT_Face face) {
    for (std::size_t slot = 0; slot < tables::slotCount; ++slot) {
        const FT_UInt glyph = FT_Get_Char_Index(face, tables::characterOf(slot));
        if (glyph == 0 || FT_Load_Glyph(face, glyph, FT_LOAD_NO_SCALE) != 0) {
            out << "{},\n";
            continue;
        }
        const FT_Glyph_Metrics& m = face->glyph->metrics;
        out << '{' << m.horiAdvance << ',' << m.horiBearingX << ',' << m.horiBearingX + m.width
            << ',' << m.horiBearingY << ',' << m.horiBearingY - m.height << "},\n";
    }
}

void writeKerning(std::ostream& out, FT_Face face) {
    std::vector<FT_UInt> glyphs;
    glyphs.reserve(tables::slotCount);
    for (std::size_t slot = 0; slot < tables::slotCount; ++slot) {
        glyphs.push_back(FT_Get_Char_Index(face, tables::characterOf(slot)));
    }
    out << "{0,0,0},\n"; // an array may not be empty
    for (std::size_t left = 0; left < glyphs.size(); ++left) {
        for (std::size_t right = 0; right < glyphs.size() && glyphs[left] != 0; ++right) {
            FT_Vector kerning{};
            FT_Get_Kerning(face, glyphs[left], glyphs[right], FT_KERNING_UNSCALED, &kerning);
            if (kerning.x != 0) {
                out << '{' << left << ',' << right << ',' << kerning.x << "},\n";
            }
        }
    }
}

void writeTables(std::ostream& out) {
    FT_Library started = nullptr;
    if (FT_Init_FreeType(&started) != 0) {
        throw std::runtime_error("FreeType does not start");
    }
    const Owned<FT_LibraryRec_, FT_Done_FreeType> library(started);
    std::string faces;
    int number = 0;
    out << "#include \"layout/metrics/metric_tables.hpp\"\nnamespace cuneiform::layout::tables {\n";
    for (const cuneiform::model::KnownTypeface& known : cuneiform::model::knownTypefaces) {
        for (unsigned style = 0; style < 4; ++style) {
            const std::string file = findFont(known.twin, (style & 1U) != 0, (style & 2U) != 0);
            FT_Face face = nullptr; // released with the library
            if (FT_New_Face(library.get(), file.c_str(), 0, &face) != 0) {
                throw std::runtime_error(file + " cannot be read");
            }
            const std::string id = std::to_string(number++);
            out << "constexpr Shape shapes" << id << "[] = {\n";
            writeShapes(out, face);
            out << "};\nconstexpr KerningPair kerning" << id << "[] = {\n";
            writeKerning(out, face);
            out << "};\n";
            faces.append("{").append(std::to_string(face->units_per_EM)).append(",");
            faces.append(std::to_string(face->height)).append(",");
            faces.append(std::to_string(-face->descender)).append(",shapes").append(id);
            faces.append(",kerning").append(id).append("},\n");
        }
    }
    out << "const std::array<FaceTable, faceCount> faces{{\n" << faces << "}};\n}\n";
}

} // namespace

int main(int argc, char** argv) {
    try {
        if (argc != 2) {
            throw std::runtime_error("usage: measure-fonts OUTPUT.cpp");
        }
        std::ofstream out(argv[1]);
        out.exceptions(std::ios::failbit | std::ios::badbit);
        writeTables(out);
        return 0;
    } catch (const std::exception& error) {
        std::cerr << "measure-fonts: " << error.what() << '\n';
        return 1;
    }
}
