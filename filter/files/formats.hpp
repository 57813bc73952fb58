#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace cuneiform::files {

/// A format that we read. The build makes the office's types and filters from these.
struct Format {
    enum class Id : std::uint8_t { ed, medley, hocr, alto, page, abbyy, pdf, djvu, image };
    Id id;
    std::string_view filter;
    std::string_view type;
    std::string_view mediaType;
    std::string_view extensions;   ///< for dialogs
    std::string_view endings;      ///< that say a file is of it, or at least was
    std::string_view otherEndings; ///< that are no part of a page's name either

    /// It holds its pages' pixels, and in a folder is as likely to be another file's scan.
    constexpr bool isScan() const { return id >= Id::pdf; }

    /// The office has its own use for the others, so they are ours only if the filter is named.
    constexpr bool isDetected() const { return id != Id::pdf && id != Id::image; }
};

/// In the order of `Format::Id`. Of a page that a folder holds in several, the first is taken.
inline constexpr auto formats = std::to_array<Format>({
    {Format::Id::ed, "CuneiForm ED", "writer_CuneiForm_ED", "application/x-cuneiform-ed",
     "ed fed cf", ".ed .fed", ".cf"},
    {Format::Id::medley, "Medley Document", "writer_Medley", "application/x-medley", "medley",
     "#54dd3e", ".medley .as .bny"},
    {Format::Id::hocr, "hOCR Document", "writer_hOCR", "text/vnd.hocr+html",
     "hocr html xhtml htm xml", ".hocr", ".hocr.html .html .xhtml .htm"},
    {Format::Id::alto, "ALTO Document", "writer_ALTO", "application/alto+xml", "alto xml",
     ".alto .alto.xml", ".xml"},
    {Format::Id::page, "PAGE Document", "writer_PAGE", "application/vnd.prima.page+xml", "xml",
     ".page.xml", ""},
    {Format::Id::abbyy, "ABBYY Document", "writer_ABBYY", "application/x-abbyy+xml", "xml",
     ".abbyy.xml _abbyy.xml _abbyy", ""},
    {Format::Id::pdf, "PDF as Text", "writer_PDF_as_Text", "", "pdf", ".pdf", ""},
    {Format::Id::djvu, "DjVu Document", "writer_DjVu", "image/vnd.djvu", "djvu djv", ".djvu .djv",
     ""},
    {Format::Id::image, "Scanned Image", "writer_Scanned_Image", "",
     "tif tiff png bmp jpg jpeg pbm pgm ppm pnm gif pcx jp2 j2k",
     ".tif .tiff .png .bmp .jpg .jpeg .pbm .pgm .ppm .pnm .gif .pcx .jp2 .j2k", ""},
});

/// A format that we write.
struct Export {
    enum class Id : std::uint8_t { searchablePdf, hocr, alto, epub, markdown, xlsx };

    Id id;
    std::string_view name; ///< for edconvert
    std::string_view suffix;
    /// For dialogs. With a suffix that the office writes too, its --convert-to might choose ours.
    std::string_view extension;
    std::string_view filter;
    std::string_view type;
};

inline constexpr auto exportFormats = std::to_array<Export>({
    {Export::Id::searchablePdf, "searchable-pdf", "pdf", "ocr.pdf", "Searchable PDF",
     "writer_Searchable_PDF"},
    {Export::Id::hocr, "hocr", "hocr", "hocr", "hOCR Export", "writer_hOCR_Export"},
    {Export::Id::alto, "alto", "xml", "alto.xml", "ALTO Export", "writer_ALTO_Export"},
    {Export::Id::epub, "epub", "epub", "ocr.epub", "EPUB with Pictures and Notes",
     "writer_Whole_EPUB"},
    {Export::Id::markdown, "md", "md", "md", "Markdown Text", "writer_Markdown_Text"},
    {Export::Id::xlsx, "xlsx", "xlsx", "xlsx", "Tables as XLSX", "writer_Tables_as_XLSX"},
});

constexpr const Format& formatWith(Format::Id id) {
    return formats.at(static_cast<std::size_t>(id));
}

/// The one that a file's name promises, also under ".gz"; null if there is none.
const Format* formatByName(const std::string& path);

/// Without the ending of one of our formats. Others are part of the name, as in the ProDOS names
/// LETTER.JAN and LETTER.FEB.
std::string withoutOwnSuffix(const std::string& path);

/// As in "*.ed;*.fed", of the formats that pass a test.
std::string patternsOf(bool (*wanted)(const Format&));

} // namespace cuneiform::files
