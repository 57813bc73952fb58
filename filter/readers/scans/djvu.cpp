#include "files/folder.hpp"
#include "programs/djvulibre.hpp"
#include "readers/markup/limits.hpp"
#include "readers/scans/scans.hpp"
#include "readers/scans/text_layer.hpp"

namespace cuneiform::readers {
namespace {

using markup::Node;

ocr::Box boxOfZone(const Node& zone) {
    std::vector<double> corners;
    for (const std::string_view number : files::tokensOf(zone["coords"], ",")) {
        corners.push_back(markup::numberIn(number).value_or(0));
    }
    corners.resize(4); // a fifth is the baseline
    return zone["coords"].empty() ? ocr::Box{} : ocr::boundsOf(corners);
}

/// Some engines give several words one box.
ocr::ReadLine lineOfZones(const Node& line) {
    std::vector<std::pair<const Node*, std::string>> groups;
    for (const Node& word : line.children) {
        std::string text = word.allText();
        if (word.child("character") != nullptr) {
            std::erase_if(text, [](char each) {
                return files::whiteSpace.find(each) != std::string_view::npos;
            });
        }
        if (!groups.empty() &&
            (word.name.empty() || (*groups.back().first)["coords"] == word["coords"])) {
            groups.back().second += ' ' + text;
        } else {
            groups.emplace_back(&word, text);
        }
    }
    ocr::ReadLine read;
    for (const auto& [zone, text] : groups) {
        ocr::Box box = boxOfZone(*zone);
        std::ranges::for_each(zone->children,
                              [&](const Node& letter) { box.include(boxOfZone(letter)); });
        std::ranges::move(ocr::wordsOf(ocr::lettersOf(text, {}), box),
                          std::back_inserter(read.words));
    }
    return read;
}

void addZones(const Node& zone, ocr::ReadPage& page) {
    if (zone.name == "paragraph" || page.paragraphs.empty()) {
        page.paragraphs.emplace_back();
    }
    if (zone.name == "param" && zone["name"] == "DPI") {
        page.across = page.down = zone.number("value");
    } else if (zone.name == "line" || zone.child("word") != nullptr) {
        ocr::addLine(lineOfZones(zone), page.paragraphs.back());
    } else if (zone.name.empty()) {
        ocr::addLine({ocr::wordsOf(ocr::lettersOf(zone.text, {}), {})}, page.paragraphs.back());
    } else {
        std::ranges::for_each(zone.children, [&](const Node& child) { addZones(child, page); });
    }
}

} // namespace

model::Document readDjvu(const std::string& url) {
    const programs::Output output = programs::Djvu(url).words();
    model::Document document;
    parseOutput(output.text(), [&](const Node& root) {
        const Node* body = root.find("body");
        for (const Node& object :
             body != nullptr ? std::span(body->children) : std::span<const Node>()) {
            if (object.name == "object") {
                ocr::ReadPage page{{0, 0, object.number("width"), object.number("height")}};
                addZones(object, page);
                model::checkLimit(document.pages.size() + 1, markup::limits::pages, "pages", 0);
                addOwnPage(std::move(page), files::fileNameOf(url), true, document);
            }
        }
    });
    if (!output.succeeded || document.pages.empty()) {
        document.damage = {files::sizeOf(url), "DjVuLibre cannot read page " +
                                                   std::to_string(document.pages.size() + 1) +
                                                   " or any after it"};
        document.reportDamage(!document.pages.empty());
    }
    return document;
}

} // namespace cuneiform::readers
