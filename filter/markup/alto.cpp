#include "markup/alto.hpp"

#include "markup/alto_text.hpp"
#include "markup/limits.hpp"
#include "model/text.hpp"

#include <array>
#include <set>
#include <span>

namespace cuneiform::markup {

using namespace model;

namespace {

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
    const auto* const found = std::ranges::find_if(
        words, [&](const auto& word) { return lower.find(word.first) != std::string::npos; });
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

    /// @param order IDs, as the file's reading order lists them
    ReadPage read(const Node& element, const std::vector<std::string_view>& order) {
        page_.box = boxOf(element);
        visit(element, unstatedFormat(), std::nullopt);
        std::vector<std::size_t> sequence;
        std::vector<bool> listed(blocks_.size());
        const auto follow = [&](std::size_t at) {
            while (at < blocks_.size() && !listed[at]) {
                listed[at] = true;
                sequence.push_back(at);
                at = indexOf(blocks_[at].next);
            }
        };
        for (const std::string_view id : order) {
            for (auto [at, end] = ids_.equal_range(id); at != end; ++at) {
                if (!listed[at->second]) {
                    listed[at->second] = true;
                    sequence.push_back(at->second);
                    page_.order.push_back(blocks_[at->second].region);
                }
            }
        }
        for (const bool chainsOnly : {true, false}) {
            for (std::size_t at = 0; at < blocks_.size(); ++at) {
                follow(chainsOnly && followers_.contains(blocks_[at].id) ? blocks_.size() : at);
            }
        }
        for (const std::size_t at : sequence) {
            page_.paragraphs.push_back(std::move(blocks_[at].text));
        }
        return std::move(page_);
    }

private:
    struct TextBlock {
        std::string_view id;
        std::string_view next;
        ReadRegion region;
        ReadParagraph text;
    };

    std::size_t indexOf(std::string_view id) const {
        const auto found = ids_.find(id);
        return found == ids_.end() ? blocks_.size() : found->second;
    }

    std::optional<ScanRegion::Kind> kindOf(const Node& element) const {
        std::optional<ScanRegion::Kind> kind = element.name == "illustration"
                                                   ? ScanRegion::Kind::picture
                                                   : kindCalled(element["type"]);
        for (const std::string_view id : tokensOf(element["tagrefs"])) {
            if (const auto tag = definitions_.find(id); !kind && tag != definitions_.end()) {
                kind = kindCalled(std::string((*tag->second)["label"])
                                      .append(" ")
                                      .append((*tag->second)["type"]));
            }
        }
        return kind;
    }

    Alignment alignmentOf(const Node& block) const {
        const std::map<std::string_view, Alignment> names{{"Center", Alignment::centre},
                                                          {"Right", Alignment::right},
                                                          {"Block", Alignment::justified}};
        for (const std::string_view id : tokensOf(block["stylerefs"])) {
            if (const auto style = definitions_.find(id);
                style != definitions_.end() && names.contains((*style->second)["align"])) {
                return names.at((*style->second)["align"]);
            }
        }
        return Alignment::left;
    }

    /// @param margin the kind that text has where the element stands
    void visit(const Node& element, const CharFormat& outer,
               std::optional<ScanRegion::Kind> margin) {
        const CharFormat format = formatIn(element, outer, definitions_);
        const std::optional<ScanRegion::Kind> kind =
            element.name == "textblock" && margin ? margin : kindOf(element);
        if (kind && element.name != "page") {
            page_.regions.push_back({*kind, boxOf(element)});
        }
        if (element.name == "graphicalelement") {
            page_.rules.push_back(boxOf(element));
        } else if (element.name == "topmargin" || element.name == "bottommargin") {
            margin =
                element.name == "topmargin" ? ScanRegion::Kind::header : ScanRegion::Kind::footer;
        }
        const std::size_t first = blocks_.size();
        if (std::ranges::count(element.children, "textline", &Node::name) > 0) {
            addBlock(element, format, kind.value_or(ScanRegion::Kind::text));
        }
        for (const Node& child : element.children) {
            if (!child.name.empty() && child.name != "textline") {
                visit(child, format, margin);
            }
        }
        for (std::size_t at = first; at < blocks_.size() && !element["id"].empty(); ++at) {
            ids_.emplace(element["id"], at);
        }
    }

    void addBlock(const Node& element, const CharFormat& format, ScanRegion::Kind kind) {
        TextBlock& block = blocks_.emplace_back(TextBlock{
            element["id"], element["idnext"], {kind, boxOf(element)}, {{}, alignmentOf(element)}});
        if (!block.next.empty()) {
            followers_.insert(block.next);
        }
        for (const Node& child : element.children) {
            ReadLine line =
                child.name == "textline" ? lineIn(child, format, definitions_) : ReadLine{};
            if (line.words.empty()) {
                continue;
            }
            line.angle = numberIn(element["rotation"]).value_or(0);
            if (const std::optional<ScanRegion::Kind> own = kindOf(child)) {
                page_.regions.push_back({*own, line.box});
            }
            block.text.lines.push_back(std::move(line));
        }
        // A sliver can hold no text, so a block's only line has the block's box in its place.
        constexpr double slivers = 20; // to the block's width
        if (std::vector<ReadLine>& lines = block.text.lines;
            lines.size() == 1 && lines[0].box.width() < block.region.box.width() / slivers &&
            lines[0].box.height() > block.region.box.height() / 2) {
            lines[0].box = block.region.box;
            std::ranges::for_each(lines[0].words, [](ReadWord& word) { word.box = {}; });
        }
    }

    const Definitions& definitions_;
    ReadPage page_;
    std::vector<TextBlock> blocks_;
    std::multimap<std::string_view, std::size_t> ids_; ///< of each block, and of all that holds it
    std::set<std::string_view> followers_;
};

std::string trimmedTextOf(const Node& alto, std::string_view element) {
    const Node* node = alto.find(element);
    const std::string text = node != nullptr ? node->allText() : "";
    const std::size_t first = std::min(text.find_first_not_of(" \t\r\n"), text.size());
    return text.substr(first, text.find_last_not_of(" \t\r\n") + 1 - first);
}

} // namespace

std::vector<ReadPage> readAlto(const Node& alto, Document& document) {
    Definitions definitions;
    for (const char* list : {"styles", "tags"}) {
        const Node* node = alto.find(list);
        for (const Node& each :
             node != nullptr ? std::span(node->children) : std::span<const Node>()) {
            definitions.emplace(each["id"], &each);
        }
    }
    std::vector<const Node*> elements;
    collect(alto, "elementref", elements);
    std::vector<std::string_view> order;
    for (const Node* reference : elements) {
        std::ranges::copy(tokensOf((*reference)["ref"]), std::back_inserter(order));
    }
    const std::string unit = lowerCase(trimmedTextOf(alto, "measurementunit"));
    const double perInch = unit == "mm10" ? 254 : unit == "inch1200" ? 1200 : 0;
    if (perInch == 0 && unit != "pixel" && !unit.empty()) {
        document.warnings.emplace_back("the unit of measurement is none of pixel, mm10 and "
                                       "inch1200, and was taken for pixels");
    }
    std::string name = trimmedTextOf(alto, "filename");
    name = name.empty() ? trimmedTextOf(alto, "fileidentifier") : name;
    elements.clear();
    collect(alto, "page", elements);
    checkLimit(elements.size() * order.size(), limits::nodes * limits::nesting,
               "steps of reading order", 0);
    constexpr std::size_t longestName = 255;
    std::vector<ReadPage> pages;
    for (const Node* element : elements) {
        ReadPage& page = pages.emplace_back(AltoPageReader(definitions).read(*element, order));
        page.image = lastPartOf(name).substr(0, longestName);
        page.across = page.down = perInch;
        page.inPixels = perInch == 0;
    }
    return pages;
}

} // namespace cuneiform::markup
