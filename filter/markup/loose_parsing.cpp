#include "markup/loose_parsing.hpp"

#include "markup/limits.hpp"
#include "markup/tags.hpp"
#include "model/problem.hpp"

#include <gumbo.h>

#include <algorithm>
#include <array>
#include <memory>

namespace cuneiform::markup {

namespace {

constexpr std::string_view ownPrefix = "x-";

bool isAmong(std::string_view name, std::initializer_list<std::string_view> names) {
    return std::find(names.begin(), names.end(), name) != names.end();
}

bool isVoid(std::string_view name) {
    return isAmong(name, {"br", "hr", "img", "meta", "link", "base", "input", "col"});
}

/// Gumbo has no limits, and HTML's rules for tables, forms, foreign content and misnested emphasis
/// can take any time. So it gets only tags that end each other plainly, and the others under names
/// that it does not know. All else that starts with "<" is left out.
std::string tamed(std::string_view text) {
    std::string result;
    std::vector<std::string> open;
    std::size_t count = 0;
    std::size_t at = 0;
    const auto copyText = [&](std::string_view part) {
        for (std::size_t start = 0; start < part.size();) {
            const std::size_t sign = std::min(part.find('<', start), part.size());
            result += part.substr(start, sign - start);
            const std::string_view rest = part.substr(sign);
            const bool markup = rest.starts_with("<!") || rest.starts_with("<?");
            const std::size_t end = markup ? rest.find(rest.starts_with("<!--") ? "-->" : ">") : 0;
            result += markup || rest.empty() ? "" : "&lt;";
            start = end == std::string_view::npos
                        ? part.size()
                        : part.find_first_of(markup ? '>' : '<', sign + end);
            start += start < part.size() ? 1 : 0;
        }
    };
    for (std::optional<Tag> tag; (tag = nextTag(text, at)); at = tag->offset + tag->whole.size()) {
        copyText(text.substr(at, tag->offset - at));
        const std::string own = plainNameOf(tag->name);
        const std::string name =
            isAmong(own, {"div", "p", "span", "br"}) ? own : std::string(ownPrefix) + own;
        if (tag->closes()) {
            const auto found = std::find(open.rbegin(), open.rend(), name);
            for (auto left = found == open.rend() ? 0 : found - open.rbegin() + 1; left > 0;
                 --left) {
                result.append("</").append(open.back()).append(">");
                open.pop_back();
            }
            continue;
        }
        const std::string_view rest = tag->whole.substr(1 + tag->name.size());
        model::checkLimit(tokensOf(rest.substr(0, rest.find_first_of("\"'"))).size() +
                              std::ranges::count(rest, '='),
                          limits::attributes, "attributes in a tag", tag->offset);
        model::checkLimit(++count, limits::nodes, "elements", tag->offset);
        result.append("<").append(name).append(rest);
        if (isAmong(own, {"p", "li", "td", "tr"}) && !open.empty() && open.back() == name) {
            open.pop_back();
            result.insert(result.size() - rest.size() - name.size() - 1, "</" + name + ">");
        }
        if (!tag->isEmpty() && !isVoid(own)) {
            open.push_back(name);
            model::checkLimit(open.size(), limits::nesting, "levels of nesting", tag->offset);
        } else if (own != "br") {
            result.append("</").append(name).append(">");
        }
    }
    copyText(text.substr(at));
    return result;
}

void copyNode(const GumboNode& node, TreeBuilder& tree) {
    if (node.type == GUMBO_NODE_TEXT || node.type == GUMBO_NODE_WHITESPACE) {
        tree.addText(node.v.text.text);
    }
    if (node.type != GUMBO_NODE_ELEMENT) {
        return;
    }
    const GumboElement& element = node.v.element;
    std::string_view name = gumbo_normalized_tagname(element.tag);
    if (const std::optional<Tag> tag =
            name.empty() ? nextTag({element.original_tag.data, element.original_tag.length}, 0)
                         : std::nullopt) {
        name = tag->name.substr(std::min(ownPrefix.size(), tag->name.size()));
    }
    Node& copy = tree.open(name.empty() ? "span" : name, 0);
    for (unsigned at = 0; at < element.attributes.length; ++at) {
        const auto& attribute = *static_cast<const GumboAttribute*>(element.attributes.data[at]);
        copy.attributes.emplace_back(plainNameOf(attribute.name), attribute.value);
    }
    for (unsigned at = 0; at < element.children.length; ++at) {
        copyNode(*static_cast<const GumboNode*>(element.children.data[at]), tree);
    }
    tree.close();
}

} // namespace

Node parseLoosely(std::string_view text) {
    model::checkSize(text.size(), limits::looseBytes);
    const std::string input = tamed(text);
    GumboOptions options = kGumboDefaultOptions;
    options.max_errors = 0;
    const auto destroy = [&](GumboOutput* output) { gumbo_destroy_output(&options, output); };
    const std::unique_ptr<GumboOutput, decltype(destroy)> output(
        gumbo_parse_with_options(&options, input.data(), input.size()), destroy);
    TreeBuilder tree;
    copyNode(*output->root, tree);
    return tree.take();
}

bool isCutShort(std::string_view text) {
    int open = 0;
    std::size_t at = 0;
    for (std::optional<Tag> tag; (tag = nextTag(text, at)); at = tag->offset + tag->whole.size()) {
        const std::string name = plainNameOf(tag->name);
        if (!tag->whole.ends_with('>') ||
            (tag->closes() && isAmong(name, {"body", "html", "alto"}))) {
            return !tag->whole.ends_with('>');
        }
        if (isAmong(name, {"div", "span", "alto"}) && !tag->isEmpty()) {
            open += tag->closes() ? -1 : 1;
        }
    }
    return open > 0;
}

std::string htmlEntity(const std::string& name) {
    const std::string reference = "&" + name + ";";
    const std::string text = parseLoosely(reference).allText();
    return text == reference ? "" : text;
}

} // namespace cuneiform::markup
