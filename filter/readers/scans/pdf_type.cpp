#include "readers/scans/pdf_type.hpp"

#include "model/text.hpp"
#include "readers/scans/text_layer.hpp"

#include <cmath>
#include <utility>

namespace cuneiform::readers {
namespace {

using programs::Pdf;

/// "TimesNewRomanPS-BoldMT" is "Times New Roman". Empty for a name that only its maker's program
/// knows, such as "CMR10" or "F1".
std::string familyNameOf(std::string_view name) {
    name = name.substr(0, name.find_first_of("-,"));
    for (const std::string_view suffix : {"MT", "PS", "Italic", "Oblique", "Bold", "Regular"}) {
        name.remove_suffix(name.ends_with(suffix) ? suffix.size() : 0);
    }
    const auto isSmall = [](char each) { return each >= 'a' && each <= 'z'; };
    const auto isCapital = [](char each) { return each >= 'A' && each <= 'Z'; };
    std::string family;
    for (const char each : name.substr(0, 60)) {
        if (!isSmall(each) && !isCapital(each) && each != ' ') {
            return {};
        }
        family
            .append(isCapital(each) && !family.empty() && isSmall(family.back()) &&
                            !family.ends_with("Deja")
                        ? 1
                        : 0,
                    ' ')
            .push_back(each);
    }
    return std::ranges::any_of(family, isSmall) && !family.starts_with("Adv") &&
                   !family.starts_with("CID")
               ? family
               : "";
}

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
    // The scan tells the kind of a font whose name does not.
    if (format.font.family == model::FontFamily::serif &&
        !hasAny("times serif roman cmr cmbx cmti cmmi cmsy sfrm garamond palat cambria georgia "
                "minion baskerv termes pagella math symbol")) {
        format.font.family = model::FontFamily::unknown;
    }
    // Its letters are given by their meaning, which a font of signs would show as other signs.
    format.font.name = hasAny("symbol dings dingbat math")
                           ? ""
                           : familyNameOf(font["family"].substr(font["family"].find('+') + 1));
    format.size = model::Twips::nearest(font.number("size") / Pdf::typeZoom * model::twipsPerPoint);
    format.bold = hasAny("bold black heavy demi cmbx sfbx l-medi -bd");
    format.italic = hasAny("ital obli slant cmti cmsl cmmi sfti sfsl -it");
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

bool holdsTag(const markup::Node& node, std::string_view name) {
    return std::ranges::any_of(node.children, [&](const markup::Node& child) {
        return child.name == name || holdsTag(child, name);
    });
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

void append(ocr::ReadWord& piece, ocr::ReadWord& word) {
    std::ranges::move(piece.letters, std::back_inserter(word.letters));
    const ocr::Box taller = piece.box.height() > word.box.height() ? piece.box : word.box;
    word.box = {word.box.left, taller.top, piece.box.right, taller.bottom};
}

} // namespace

void joinScripts(ocr::ReadLine& line) {
    constexpr double touching = 0.1; // of the height
    constexpr double narrowestBlank = 0.04;
    constexpr double largestScript = 0.85;

    const ocr::Box full = std::ranges::max(line.words, {}, [](const ocr::ReadWord& word) {
                              return word.box.height() * std::sqrt(word.letters.size());
                          }).box;
    for (ocr::ReadWord& word : std::exchange(line.words, {})) {
        const double rise =
            (full.top + full.bottom - word.box.top - word.box.bottom) / 2 / full.height();
        const bool isScript =
            word.box.height() < largestScript * full.height() && (rise > 0.08 || rise < -0.17);
        if (isScript) {
            for (ocr::ReadLetter& letter : word.letters) {
                letter.format.script =
                    rise > 0 ? model::Script::superscript : model::Script::subscript;
            }
        }
        ocr::ReadWord* last = line.words.empty() ? nullptr : &line.words.back();
        // A note's own number stays a word, as it is on a scan.
        const bool scripted = isScript || (last != nullptr && last->letters.back().format.script !=
                                                                  model::Script::normal);
        if (last == nullptr || word.box.left < last->box.right - touching * full.height() ||
            word.box.left >
                last->box.right + (scripted ? touching : narrowestBlank) * full.height() ||
            (line.words.size() == 1 &&
             last->letters.front().format.script != model::Script::normal)) {
            line.words.push_back(std::move(word));
        } else {
            append(word, *last);
        }
    }
}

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
            // Poppler joins pieces that differ only in style under the first one's font, and tags
            // them.
            ocr::ReadLetter form{.format = font->second};
            form.format.bold = form.format.bold && !holdsTag(element, "b");
            form.format.italic = form.format.italic && !holdsTag(element, "i");
            addLettersIn(element, form, run.letters);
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
    // The stop after a word may be in another run, or part of a leader.
    std::u16string text = ocr::textOf(word.letters);
    text.resize(std::max<std::size_t>(text.find_last_not_of(u".,;:") + 1, 1));
    const std::optional<std::size_t> start =
        placeIn(ocr::textOf(nearest->letters), text, letterAt(sheet.left + box.left));
    for (std::size_t at = 0; at < word.letters.size(); ++at) {
        word.letters[at].format =
            nearest
                ->letters[start ? std::min(*start + at, nearest->letters.size() - 1)
                                : static_cast<std::size_t>(letterAt(x))]
                .format;
    }
    // Fonts differ widely in the room that they claim, and some state no true size.
    const double height = box.height() / nearest->size;
    const double advance = box.width() / nearest->size / static_cast<double>(word.letters.size());
    if (height > 0.6 && (height < 2.5 || advance < 1.2)) {
        // A font for formulas, or one of bitmaps, may claim several lines. The run's box is
        // bounded.
        const double baseline =
            height < 2.5 ? box.bottom - belowBaseline * box.height()
                         : nearest->box.bottom - sheet.top - belowBaseline * nearest->box.height();
        box.top = baseline - 0.8 * nearest->size;
        box.bottom = baseline + 0.25 * nearest->size;
    }
    return true;
}

} // namespace cuneiform::readers
