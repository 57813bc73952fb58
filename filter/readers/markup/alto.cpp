#include "readers/markup/alto.hpp"

#include "model/text.hpp"
#include "readers/markup/alto_division.hpp"
#include "readers/markup/alto_text.hpp"
#include "readers/markup/limits.hpp"

#include <array>
#include <set>
#include <span>

namespace cuneiform::markup {

using namespace model;

namespace {

/// Whether the rest of a label leaves it the name of the same thing.
bool addsNothing(std::string_view rest) {
    std::string letters;
    std::ranges::copy_if(rest, std::back_inserter(letters),
                         [](char each) { return each >= 'a' && each <= 'z'; });
    constexpr std::array endings{"", "s", "graph", "graphs", "area", "block", "region", "zone"};
    return std::ranges::count(endings, letters) > 0;
}

std::optional<ScanRegion::Kind> kindCalled(std::string_view label) {
    using Kind = ScanRegion::Kind;
    // The first that a label holds decides, so "table caption" is a caption.
    constexpr std::array<std::pair<std::string_view, Kind>, 15> words{
        {{"caption", Kind::caption},
         {"footnote", Kind::note},
         {"running", Kind::header},
         {"header", Kind::header},
         {"footer", Kind::footer},
         {"content", Kind::text},
         {"page", Kind::text},
         {"heading", Kind::heading},
         {"headline", Kind::heading},
         {"title", Kind::heading},
         {"table", Kind::table},
         {"illustration", Kind::picture},
         {"image", Kind::picture},
         {"photo", Kind::picture},
         {"figure", Kind::picture}}};
    const std::string lower = lowerCase(label);
    const auto* const found = std::ranges::find_if(words, [&](const auto& word) {
        const std::size_t at = lower.find(word.first);
        // A "photo credit" is no photo, and a "table note" no table.
        return at != std::string::npos &&
               ((word.second != Kind::picture && word.second != Kind::table) ||
                addsNothing(std::string_view(lower).substr(at + word.first.size())));
    });
    return found == words.end() || found->second == Kind::text ? std::nullopt
                                                               : std::optional(found->second);
}

void collect(const Node& node, std::string_view name, std::vector<const Node*>& found) {
    for (const Node& child : node.children) {
        child.name == name ? found.push_back(&child) : collect(child, name, found);
    }
}

class AltoPageReader {
public:
    explicit AltoPageReader(const Definitions& definitions) : definitions_(definitions) {}

    ReadPage read(const Node& element, const CharFormat& format) {
        page_.box = boxOf(element);
        visit(element, {format});
        std::vector<std::size_t> sequence;
        std::vector<bool> listed(blocks_.size());
        const auto follow = [&](std::size_t at) {
            while (at < blocks_.size() && !listed[at]) {
                listed[at] = true;
                sequence.push_back(at);
                at = indexOf(blocks_[at].next);
            }
        };
        for (std::size_t at = 0; at < blocks_.size(); ++at) {
            listed[at] = blocks_[at].rank.has_value();
            sequence.insert(sequence.end(), listed[at] ? 1 : 0, at);
        }
        std::ranges::stable_sort(sequence, {}, [&](std::size_t at) { return blocks_[at].rank; });
        for (const std::size_t at : sequence) {
            page_.order.push_back(blocks_[at].region);
        }
        for (const bool chainsOnly : {true, false}) {
            for (std::size_t at = 0; at < blocks_.size(); ++at) {
                follow(chainsOnly && followers_.contains(blocks_[at].id) ? blocks_.size() : at);
            }
        }
        for (const std::size_t at : sequence) {
            page_.paragraphs.push_back(std::move(blocks_[at].text));
        }
        spellDividedWords(page_);
        return std::move(page_);
    }

private:
    /// A place in the reading order.
    using Rank = std::optional<std::size_t>;

    struct TextBlock {
        std::string_view id;
        std::string_view next;
        ReadRegion region;
        ReadParagraph text;
        Rank rank;
    };

    /// What an element passes on to those inside it.
    struct Inherited {
        CharFormat format;
        std::optional<ScanRegion::Kind> margin; ///< the kind that text has where it stands
        double angle = 0;
        Rank rank;
    };

    Rank rankOf(const Node& element) const {
        const auto found = definitions_.ranks.find(element["id"]);
        return found == definitions_.ranks.end() ? std::nullopt : Rank(found->second);
    }

    std::size_t indexOf(std::string_view id) const {
        const auto found = ids_.find(id);
        return found == ids_.end() ? blocks_.size() : found->second;
    }

    std::optional<ScanRegion::Kind> kindOf(const Node& element) const {
        std::optional<ScanRegion::Kind> kind = element.name == "illustration"
                                                   ? ScanRegion::Kind::picture
                                                   : kindCalled(element["type"]);
        for (const std::string_view id : tokensOf(element["tagrefs"])) {
            for (const char* key : {"label", "type"}) {
                const Node* tag = definitions_[id];
                kind = kind || tag == nullptr ? kind : kindCalled((*tag)[key]);
            }
        }
        return kind;
    }

    Alignment alignmentOf(const Node& block) const {
        const std::map<std::string_view, Alignment> names{{"Center", Alignment::centre},
                                                          {"Right", Alignment::right},
                                                          {"Block", Alignment::justified}};
        for (const std::string_view id : tokensOf(block["stylerefs"])) {
            if (const Node* style = definitions_[id];
                style != nullptr && names.contains((*style)["align"])) {
                return names.at((*style)["align"]);
            }
        }
        return Alignment::left;
    }

    void visit(const Node& element, Inherited own) {
        own.format = formatIn(element, own.format, definitions_);
        own.angle = numberIn(element["rotation"]).value_or(own.angle);
        own.rank = rankOf(element) ? rankOf(element) : own.rank;
        const std::optional<ScanRegion::Kind> kind =
            element.name == "textblock" && own.margin ? own.margin : kindOf(element);
        if (kind && element.name != "page") {
            page_.regions.push_back({*kind, boxOf(element)});
        }
        if (element.name == "graphicalelement") {
            page_.rules.push_back(boxOf(element));
        } else if (element.name == "topmargin" || element.name == "bottommargin") {
            own.margin =
                element.name == "topmargin" ? ScanRegion::Kind::header : ScanRegion::Kind::footer;
        }
        const std::size_t first = blocks_.size();
        if (std::ranges::count(element.children, "textline", &Node::name) > 0) {
            // Layout obeys the reading order's regions, and a picture among them would lose its
            // words.
            addBlock(element, own,
                     kind == ScanRegion::Kind::picture ? ScanRegion::Kind::text
                                                       : kind.value_or(ScanRegion::Kind::text));
        }
        for (const Node& child : element.children) {
            if (!child.name.empty() && child.name != "textline") {
                visit(child, own);
            }
        }
        if (first < blocks_.size() && !element["id"].empty()) {
            ids_.emplace(element["id"], first);
        }
    }

    /// The places in the reading order of a line and its strings.
    std::set<std::size_t> ranksIn(const Node& line) const {
        std::set<std::size_t> ranks;
        const auto add = [&](const Node& element) {
            if (const Rank rank = rankOf(element)) {
                ranks.insert(*rank);
            }
        };
        add(line);
        std::ranges::for_each(line.children, add);
        return ranks;
    }

    /// It is cut wherever the reading order goes on with another line than the next.
    void addBlock(const Node& element, const Inherited& own, ScanRegion::Kind kind) {
        const std::size_t first = blocks_.size();
        blocks_.push_back({element["id"],
                           element["idnext"],
                           {kind, boxOf(element)},
                           {{}, alignmentOf(element)},
                           own.rank});
        if (!element["idnext"].empty()) {
            followers_.insert(element["idnext"]);
        }
        std::size_t expected = 0;
        for (const Node& child : element.children) {
            ReadLine line =
                child.name == "textline" ? lineIn(child, own.format, definitions_) : ReadLine{};
            if (const std::set<std::size_t> ranks = ranksIn(child); !ranks.empty()) {
                if (!blocks_.back().text.lines.empty() && *ranks.begin() != expected) {
                    blocks_.push_back({{}, {}, {kind}, {{}, blocks_.back().text.alignment}});
                }
                blocks_.back().rank =
                    blocks_.back().text.lines.empty() ? *ranks.begin() : blocks_.back().rank;
                expected = *ranks.rbegin() + 1;
            }
            if (line.words.empty()) {
                continue;
            }
            line.angle = own.angle;
            if (const std::optional<ScanRegion::Kind> stated = kindOf(child)) {
                page_.regions.push_back({*stated, line.box});
            }
            blocks_.back().text.lines.push_back(std::move(line));
        }
        for (TextBlock& part : std::span(blocks_).subspan(first)) {
            if (blocks_.size() > first + 1 || part.region.box.empty()) {
                part.region.box = {};
                std::ranges::for_each(part.text.lines, [&](const ReadLine& line) {
                    part.region.box.include(line.box);
                });
            }
        }
        widenSliver(blocks_[first]);
    }

    /// A sliver can hold no text, so a block's only line has the block's box in its place.
    static void widenSliver(TextBlock& block) {
        constexpr double slivers = 20; // to the block's width
        if (std::vector<ReadLine>& lines = block.text.lines;
            lines.size() == 1 && lines[0].box.width() < block.region.box.width() / slivers &&
            lines[0].box.height() > block.region.box.height() / 2) {
            lines[0].box = block.region.box;
            std::ranges::for_each(lines[0].words, [](ReadWord& word) {
                word.box = {};
                word.boxIsShare = true;
            });
        }
    }

    const Definitions& definitions_;
    ReadPage page_;
    std::vector<TextBlock> blocks_;
    std::map<std::string_view, std::size_t> ids_; ///< the first block that each element is or holds
    std::set<std::string_view> followers_;
};

std::string trimmedTextOf(const Node& alto, std::string_view element) {
    const Node* node = alto.find(element);
    const std::string text = node != nullptr ? node->allText() : "";
    const std::size_t first = std::min(text.find_first_not_of(" \t\r\n"), text.size());
    return text.substr(first, text.find_last_not_of(" \t\r\n") + 1 - first);
}

Definitions definitionsIn(const Node& alto) {
    Definitions definitions;
    for (const char* list : {"styles", "tags"}) {
        const Node* node = alto.find(list);
        for (const Node& each :
             node != nullptr ? std::span(node->children) : std::span<const Node>()) {
            definitions.byId.emplace(each["id"], &each);
        }
    }
    std::vector<const Node*> found;
    collect(alto, "elementref", found);
    for (const Node* reference : found) {
        for (const std::string_view id : tokensOf((*reference)["ref"])) {
            definitions.ranks.emplace(id, definitions.ranks.size());
        }
    }
    found.clear();
    collect(alto, "softwarename", found);
    // Another program that has worked on the file may have written its numbers anew.
    definitions.fromTesseract =
        found.size() == 1 && lowerCase(found[0]->allText()).find("tesseract") != std::string::npos;
    return definitions;
}

} // namespace

std::vector<ReadPage> readAlto(const Node& alto, Document& document) {
    const Definitions definitions = definitionsIn(alto);
    const std::string unit = lowerCase(trimmedTextOf(alto, "measurementunit"));
    const double perInch = unit == "mm10" ? 254 : unit == "inch1200" ? 1200 : 0;
    if (perInch == 0 && unit != "pixel" && !unit.empty() && document.pages.empty()) {
        document.warnings.emplace_back("the unit of measurement is none of pixel, mm10 and "
                                       "inch1200, and was taken for pixels");
    }
    std::string name = trimmedTextOf(alto, "filename");
    name = name.empty() ? trimmedTextOf(alto, "fileidentifier") : name;
    std::vector<const Node*> elements;
    collect(alto, "page", elements);
    const Node* layout = alto.find("layout");
    const CharFormat format =
        formatIn(layout != nullptr ? *layout : alto, unstatedFormat(), definitions);
    constexpr std::size_t longestName = 255;
    std::vector<ReadPage> pages;
    for (const Node* element : elements) {
        ReadPage& page = pages.emplace_back(AltoPageReader(definitions).read(*element, format));
        page.image = lastPartOf(name).substr(0, longestName);
        page.across = page.down = perInch;
        page.inPixels = perInch == 0;
        // ALTO's default is a tenth of a millimetre, though files that name no unit often mean
        // pixels.
        page.likeliest = unit.empty() ? 254 : page.likeliest;
    }
    return pages;
}

} // namespace cuneiform::markup
