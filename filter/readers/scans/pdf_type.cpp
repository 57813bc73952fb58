#include "readers/scans/pdf_type.hpp"

#include "model/text.hpp"
#include "readers/scans/text_layer.hpp"

#include <cmath>

namespace cuneiform::readers {
namespace {

using programs::Pdf;

model::CharFormat formatOfFont(const markup::Node& font) {
    // A subset's name starts with six letters at random.
    const std::string name = files::lowerCase(font["family"].substr(font["family"].find('+') + 1));
    const auto hasAny = [&](std::string_view parts) {
        return std::ranges::any_of(files::tokensOf(parts), [&](std::string_view part) {
            return name.find(part) != std::string::npos;
        });
    };
    model::CharFormat format = ocr::unstatedFormat();
    format.font = ocr::fontNamed(name);
    format.size = model::Twips::nearest(font.number("size") / Pdf::typeZoom * model::twipsPerPoint);
    format.bold = hasAny("bold black heavy demi cmbx sfbx l-medi -bd");
    format.italic = hasAny("ital obli cmti cmmi sfti -it");
    format.colour = markup::inkNamed(font["color"]);
    return format;
}

void addLettersIn(const markup::Node& node, ocr::ReadLetter form,
                  std::vector<ocr::ReadLetter>& letters) {
    form.format.bold = form.format.bold || node.name == "b";
    form.format.italic = form.format.italic || node.name == "i";
    // Any other kind of address could start a program or a macro.
    if (const std::string_view address = node["href"]; address.starts_with("http://") ||
                                                       address.starts_with("https://") ||
                                                       address.starts_with("mailto:")) {
        form.format.link = model::toUtf8(ocr::textOf(ocr::lettersOf(address, {})));
    }
    std::ranges::move(ocr::lettersOf(node.text, form), std::back_inserter(letters));
    for (const markup::Node& child : node.children) {
        addLettersIn(child, form, letters);
    }
}

/// Of the run's letters, where the word starts: its text nearest to where its box is.
std::optional<std::size_t> placeIn(const std::u16string& run, const std::u16string& word,
                                   double guess) {
    std::optional<std::size_t> best;
    const auto distanceOf = [&](std::size_t at) {
        return std::abs(static_cast<double>(at) - guess);
    };
    for (std::size_t at = run.find(word); at < run.size(); at = run.find(word, at + 1)) {
        best = !best || distanceOf(at) < distanceOf(*best) ? at : best;
    }
    return best;
}

} // namespace

PdfType::PdfType(std::string_view xml) {
    parseOutput(xml, [&](const markup::Node& root) {
        if (const markup::Node* all = root.find("pdf2xml")) {
            std::ranges::for_each(all->children, [&](const markup::Node& page) { addPage(page); });
        }
    });
}

void PdfType::addPage(const markup::Node& page) {
    for (const markup::Node& element : page.children) {
        if (element.name == "fontspec") {
            fonts_[std::string(element["id"])] = formatOfFont(element);
        } else if (const auto font = fonts_.find(element["font"]);
                   element.name == "text" && font != fonts_.end()) {
            const double left = element.number("left") / Pdf::typeZoom;
            const double top = element.number("top") / Pdf::typeZoom;
            TextRun run{{left, top, left + element.number("width") / Pdf::typeZoom,
                         top + element.number("height") / Pdf::typeZoom},
                        font->second.size.points()};
            addLettersIn(element, {.format = font->second}, run.letters);
            if (!run.letters.empty() && !run.box.empty()) {
                const double middle = (run.box.top + run.box.bottom) / 2;
                pages_[static_cast<int>(page.number("number"))].emplace(middle, std::move(run));
            }
        }
    }
}

bool PdfType::apply(ocr::ReadWord& word, int page, const programs::PdfPage& sheet) const {
    constexpr double belowBaseline = 0.23; // of a font's height, on average
    const auto runs = pages_.find(page);
    if (runs == pages_.end()) {
        return false;
    }
    ocr::Box& box = word.box;
    const double x = sheet.left + (box.left + box.right) / 2;
    const double y = sheet.top + (box.top + box.bottom) / 2;
    const TextRun* nearest = nullptr;
    double least = box.height() / 2;
    for (auto each = runs->second.lower_bound(y - least);
         each != runs->second.end() && each->first < y + least; ++each) {
        if (each->second.box.left <= x && x <= each->second.box.right) {
            least = std::abs(each->first - y);
            nearest = &each->second;
        }
    }
    if (nearest == nullptr) {
        return false;
    }
    const auto count = static_cast<double>(nearest->letters.size());
    const auto letterAt = [&](double place) {
        return std::clamp((place - nearest->box.left) / nearest->box.width() * count, 0.0,
                          count - 1);
    };
    const std::optional<std::size_t> start = placeIn(
        ocr::textOf(nearest->letters), ocr::textOf(word.letters), letterAt(sheet.left + box.left));
    for (std::size_t at = 0; at < word.letters.size(); ++at) {
        word.letters[at].format =
            nearest->letters[start ? *start + at : static_cast<std::size_t>(letterAt(x))].format;
    }
    // Fonts differ widely in the room that they claim, and some state no true size.
    if (const double height = box.height();
        height > 0.6 * nearest->size && height < 2.5 * nearest->size) {
        const double baseline = box.bottom - belowBaseline * height;
        box.top = baseline - 0.8 * nearest->size;
        box.bottom = baseline + 0.25 * nearest->size;
    }
    return true;
}

} // namespace cuneiform::readers
