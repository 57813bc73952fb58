#include "readers/markup/hocr.hpp"

#include "readers/markup/hocr_geometry.hpp"
#include "readers/markup/hocr_text.hpp"

#include <map>

namespace cuneiform::markup {

using namespace model;

namespace {

using Kind = ScanRegion::Kind;

std::optional<Kind> kindOfClass(const Node& element) {
    static const std::map<std::string_view, Kind> kinds{
        {"ocr_photo", Kind::picture},       {"ocr_image", Kind::picture},
        {"ocr_linedrawing", Kind::picture}, {"ocr_table", Kind::table},
        {"ocr_caption", Kind::caption},     {"ocr_title", Kind::heading},
        {"ocr_header", Kind::header},       {"ocr_footer", Kind::footer},
        {"ocr_footnote", Kind::note}};
    for (const std::string_view name : tokensOf(element["class"])) {
        if (const auto found = kinds.find(name); found != kinds.end()) {
            return found->second;
        }
    }
    if (element.name.size() == 2 && element.name[0] == 'h' && element.name[1] != 'r') {
        return Kind::heading;
    }
    return element.name == "table" ? std::optional(Kind::table) : std::nullopt;
}

bool isPlainLine(const Node& element) {
    return hasClass(element, {"ocr_line", "ocrx_line"});
}

bool holdsLines(const Node& element) {
    return std::ranges::any_of(element.children, [](const Node& child) {
        return isPlainLine(child) || child.name == "p" || holdsLines(child);
    });
}

bool holdsOnlyText(const Node& element) {
    return std::ranges::all_of(element.children, [](const Node& child) {
        const bool emphasis = child.name == "b" || child.name == "i" || child.name == "em" ||
                              child.name == "strong" || child.name == "sub" || child.name == "sup";
        return child.name.empty() || (emphasis && holdsOnlyText(child));
    });
}

/// Tesseract gives a line the class of its block's kind.
bool isLine(const Node& element) {
    return isPlainLine(element) ||
           (hasClass(element, {"ocr_header", "ocr_footer", "ocr_caption", "ocr_textfloat",
                               "ocr_pageno", "ocr_title"}) &&
            !holdsLines(element));
}

bool isFromOcropus(const Node& node) {
    if (node.name == "meta") {
        return node["name"] == "ocr-system" && lowerCase(node["content"]).starts_with("ocrop");
    }
    return node["class"].empty() && std::ranges::any_of(node.children, isFromOcropus);
}

class HocrReader {
public:
    explicit HocrReader(const Node& root) : scales_(root) {}
    std::vector<ReadPage> read(const Node& root) {
        visitBlock(root, {});
        return std::move(pages_);
    }

private:
    ReadPage& page() { return pages_.empty() ? pages_.emplace_back() : pages_.back(); }

    ReadParagraph& paragraph() {
        std::vector<ReadParagraph>& all = page().paragraphs;
        return std::exchange(parted_, false) || all.empty()
                   ? all.emplace_back(ReadParagraph{{}, alignment_})
                   : all.back();
    }

    /// @return the box of all the text in it
    Box visit(const Node& node, const ReadLetter& outer) {
        if (node.name == "title" || node.name == "script" || node.name == "style") {
            return {};
        }
        Box inner;
        if (node.name.empty() || isWord(node)) {
            inner = inPage_ || isWord(node) ? addLoose(wordsIn(node, outer, scales_)) : Box{};
        } else if (isLine(node) && !holdsLines(node)) {
            inner = addTextLine(node, outer);
        } else {
            inner = visitBlock(node, formIn(node, outer, scales_));
        }
        addRegion(node, inner);
        return inner;
    }

    Box visitBlock(const Node& element, const ReadLetter& form) {
        const bool isPage = hasClass(element, {"ocr_page"});
        const bool parts =
            element.name == "p" || element.name == "div" || element.name == "td" ||
            (!element["class"].empty() && !hasClass(element, {"alternatives", "alt"})) ||
            kindOfClass(element);
        if (isPage) {
            beginPage(Title(element));
        }
        if (parts) {
            const std::string_view align = element["align"];
            alignment_ = align == "center"    ? Alignment::centre
                         : align == "right"   ? Alignment::right
                         : align == "justify" ? Alignment::justified
                                              : Alignment::left;
        }
        parted_ = parted_ || parts;
        loose_ = loose_ && !parts && element.name != "br";
        Box inner;
        if (inPage_ && holdsOnlyText(element)) {
            inner = addLoose(wordsIn(element, form, scales_));
        } else {
            for (const Node& child : element.children) {
                inner.include(isRejected(child, element) ? Box{} : visit(child, form));
            }
        }
        parted_ = parted_ || parts;
        loose_ = loose_ && !parts;

        return inner;
    }

    void beginPage(const Title& title) {
        ReadPage& added = pages_.emplace_back(ReadPage{title.box()});
        // OCRopus has the last of these.
        for (const char* key : {"image", "x_source", "file"}) {
            added.image = added.image.empty() ? title[key] : added.image;
        }
        added.imagePage =
            static_cast<int>(std::clamp(numberIn(title["ppageno"]).value_or(0), 0.0, 65534.0)) + 1;
        if (const std::vector<double> dpi = title.numbers("scan_res"); !dpi.empty()) {
            added.across = dpi.front();
            added.down = dpi.back();
        }
        inPage_ = true;
    }

    Box addTextLine(const Node& element, const ReadLetter& outer) {
        const Title title(element);
        ReadLine line{wordsIn(element, outer, scales_), title.box()};
        if (const std::vector<double> baseline = title.numbers("baseline"); baseline.size() == 2) {
            line.slope = baseline.front();
        }
        line.angle = numberIn(title["textangle"]).value_or(0);
        loose_ = false;
        if (line.words.empty()) {
            return {};
        }
        return paragraph().lines.emplace_back(std::move(line)).box;
    }

    /// Words that are in no line make one for as long as they go on to the right.
    Box addLoose(std::vector<ReadWord> words) {
        Box all;
        for (ReadWord& word : words) {
            std::vector<ReadLine>& lines = paragraph().lines;
            if (!std::exchange(loose_, true) || lines.empty() ||
                word.box.left < lines.back().words.back().box.left) {
                lines.emplace_back();
            }
            all.include(word.box);
            lines.back().box.include(word.box);
            lines.back().words.push_back(std::move(word));
        }
        return all;
    }

    void addRegion(const Node& element, const Box& inner) {
        std::optional<Kind> kind = kindOfClass(element);
        const bool isNumber = hasClass(element, {"ocr_pageno"});
        const bool isRule = hasClass(element, {"ocr_separator"});
        if (!kind && !isNumber && !isRule) {
            return;
        }
        const Title title(element);
        const Box box = title.box().empty() ? inner : title.box();
        if (isRule) {
            page().rules.push_back(box);
            return;
        }
        // Tesseract's header, a line with a size, is a heading.
        if (kind == Kind::header && !title["x_size"].empty()) {
            kind = Kind::heading;
        }
        std::vector<ReadRegion>& regions = page().regions;
        if (kind && isLine(element) && !regions.empty() && regions.back().kind == kind &&
            paragraphLines() > 1) {
            regions.back().box.include(box);
        } else {
            regions.push_back(
                {kind.value_or(box.bottom < page().box.bottom / 2 ? Kind::header : Kind::footer),
                 box});
        }
    }

    std::size_t paragraphLines() {
        return page().paragraphs.empty() ? 0 : page().paragraphs.back().lines.size();
    }

    ConfidenceScales scales_;
    std::vector<ReadPage> pages_;
    bool inPage_ = false; ///< or after one, which a stray end tag may have closed
    bool parted_ = true;  ///< the next line opens a paragraph
    bool loose_ = false;  ///< the last line is one of words that were in none
    Alignment alignment_ = Alignment::left;
};

} // namespace

std::vector<ReadPage> readHocr(const Node& root) {
    std::vector<ReadPage> pages = HocrReader(root).read(root);
    std::ranges::for_each(pages, joinDropCaps);
    if (isFromOcropus(root)) {
        std::ranges::for_each(pages, measureFromTop);
    }
    return pages;
}

} // namespace cuneiform::markup
