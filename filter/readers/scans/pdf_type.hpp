#pragma once

#include "programs/poppler.hpp"
#include "readers/markup/tree.hpp"

#include <map>

namespace cuneiform::readers {

/// Poppler gives words with one program and their type with another. This holds the second's runs
/// of visible text, and finds the one under each word.
class PdfType {
public:
    /// @param xml of some pages, from `Pdf::type`
    explicit PdfType(std::string_view xml);

    /// Gives the word its type, and a box as high as that.
    /// @param word measured in points on the page as shown
    /// @return false if it is in no run, as hidden text is not
    bool apply(ocr::ReadWord& word, int page, const programs::PdfPage& sheet) const;

private:
    struct TextRun {
        ocr::Box box; ///< in points
        double size = 0;
        std::vector<ocr::ReadLetter> letters;
    };

    void addPage(const markup::Node& page);

    std::map<std::string, model::CharFormat, std::less<>> fonts_;
    std::map<int, std::multimap<double, TextRun>>
        pages_; ///< the runs of each, by their middles' heights
};

/// Poppler ends a word where the size changes. This joins the parts that touch, and makes small
/// ones that stand high or low raised or lowered text.
void joinScripts(ocr::ReadLine& line);

} // namespace cuneiform::readers
