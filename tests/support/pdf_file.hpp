#pragma once

#include "files/folder.hpp"
#include "pipeline/binder.hpp"
#include "pipeline/formats.hpp"
#include "support/scratch.hpp"

#include <sstream>

namespace cuneiform::test {

/// Makes up a born-digital A4 page. Lengths are points from the top left corner.
class PdfPage {
public:
    /// @param font "Times", "Bold", "Italic", "Sans" or "Mono"
    /// @param colour red, green and blue, from 0 to 1
    PdfPage& text(const std::string& words, double x, double baseline,
                  const std::string& font = "Times", double size = 11,
                  const std::string& colour = "0 0 0") {
        content_ << "BT " << colour << " rg /" << font << ' ' << size << " Tf " << x << ' '
                 << height - baseline << " Td (" << words << ") Tj ET\n";
        return *this;
    }

    /// Four lines of one paragraph, 14 points apart.
    PdfPage& prose(double baseline) {
        text("The miller carried a sack of barley over the frozen fields while his neighbours "
             "mended their wagons, and",
             72, baseline);
        text("in spring the weather turned kind, so that the ponds were full and both of the "
             "wheels could run for most",
             72, baseline + 14);
        text("of the day. Each load was weighed at the door, and the weight was written in a book "
             "that lay open on the",
             72, baseline + 28);
        return text("desk for anyone to read.", 72, baseline + 42);
    }

    PdfPage& fill(double x, double y, double width, double tall,
                  const std::string& colour = "0 0 0") {
        content_ << colour << " rg " << x << ' ' << height - y - tall << ' ' << width << ' ' << tall
                 << " re f\n";
        return *this;
    }

    /// Lines of one long sentence in a column of 215 points, 14 points apart. A line that is cut
    /// short ends it.
    PdfPage& column(double x, double baseline, int lines, bool ends = false) {
        for (int line = 0; line < lines; ++line) {
            text(line % 2 == 0 ? "the miller carried a sack of barley over the frozen"
                               : "fields while all his neighbours mended wagons and",
                 x, baseline + 14 * line, "Times", 10.5);
        }
        return ends ? text("then went home.", x, baseline + 14 * lines, "Times", 10.5) : *this;
    }

    std::string content() const { return content_.str(); }

private:
    static constexpr double height = 842;

    std::ostringstream content_;
};

/// @param more entries for each page
inline std::vector<std::uint8_t> pdfOf(const std::vector<std::string>& contents,
                                       const std::string& more = "") {
    std::string resources = "/Resources<</Font<<";
    for (const char* font : {"Times<</BaseFont/Times-Roman", "Bold<</BaseFont/Times-Bold",
                             "Italic<</BaseFont/Times-Italic", "Sans<</BaseFont/Helvetica",
                             "Mono<</BaseFont/Courier"}) {
        resources.append("/").append(font).append(
            "/Type/Font/Subtype/Type1/Encoding/WinAnsiEncoding>>");
    }
    std::vector<std::string> objects{"<</Type/Catalog/Pages 2 0 R>>",
                                     "<</Type/Pages/Count " + std::to_string(contents.size()) +
                                         "/Kids["};
    for (const std::string& content : contents) {
        objects[1] += std::to_string(objects.size() + 1) + " 0 R ";
        objects.push_back(std::string("<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]")
                              .append(resources)
                              .append(">>>>")
                              .append(more) +
                          "/Contents " + std::to_string(objects.size() + 2) + " 0 R>>");
        objects.push_back("<</Length " + std::to_string(content.size()) + ">>\nstream\n" + content +
                          "\nendstream");
    }
    objects[1] += "]>>";
    std::string file = "%PDF-1.4\n";
    std::string table = "xref\n0 " + std::to_string(objects.size() + 1) + "\n0000000000 65535 f \n";
    for (std::size_t at = 0; at < objects.size(); ++at) {
        table += std::to_string(10'000'000'000 + file.size()).substr(1) + " 00000 n \n";
        file += std::to_string(at + 1) + " 0 obj\n" + objects[at] + "\nendobj\n";
    }
    file += table + "trailer<</Root 1 0 R/Size " + std::to_string(objects.size() + 1) +
            ">>\nstartxref\n" + std::to_string(file.size()) + "\n%%EOF\n";
    return {file.begin(), file.end()};
}

/// All that can be made of a file with no office.
inline pipeline::Prepared preparedFrom(const std::filesystem::path& path,
                                       const std::string& options = "") {
    const std::string url = "file://" + path.string();
    pipeline::Binder binder(pipeline::parseOptions(options));
    binder.add(url, [&] { return pipeline::bytesAt(url); });
    return binder.bind({});
}

inline model::Document laidOut(const PdfPage& page, const std::string& options = "") {
    return preparedFrom(writeFile("made.pdf", pdfOf({page.content()})), options).document;
}

/// The page as Tesseract reads it from a colour image, which has no fonts to tell its type.
inline model::Document scannedAndLaidOut(const PdfPage& page) {
    const std::string pdf = writeFile("made.pdf", pdfOf({page.content()}));
    outputOf("pdftoppm -r 300 -singlefile '" + pdf + "' '" + pdf + "'");
    return preparedFrom(pdf + ".ppm", "languages=eng").document;
}

} // namespace cuneiform::test
