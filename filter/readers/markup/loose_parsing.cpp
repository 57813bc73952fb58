#include "readers/markup/loose_parsing.hpp"

#include "model/problem.hpp"
#include "readers/markup/limits.hpp"
#include "readers/markup/tags.hpp"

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
    return isAmong(name, {"br", "hr", "img", "meta", "link", "base", "input", "col", "sp", "hyp"});
}

/// A lost sector or a broken transfer leaves zeros. At the end they are only padding.
std::string_view nextHoleIn(std::string_view text) {
    const std::size_t start = text.find(std::string_view("\0\0\0\0", 4));
    const std::size_t end = text.find_first_not_of(std::string_view("\0\x1A", 2), start);
    return end == std::string_view::npos ? std::string_view() : text.substr(start, end - start);
}

/// Also without what is left of the tags that a hole has torn.
std::string withoutHoles(std::string_view text) {
    std::string whole;
    for (std::string_view hole; !(hole = nextHoleIn(text)).empty();) {
        const std::string_view before = text.substr(0, hole.data() - text.data());
        text.remove_prefix(before.size() + hole.size());
        const std::size_t opening = before.find_last_of("<>");
        whole +=
            opening < before.size() && before[opening] == '<' ? before.substr(0, opening) : before;
        whole += ' ';
        if (const std::size_t closing = text.find_first_of("<>");
            closing < text.size() && text[closing] == '>') {
            text.remove_prefix(closing + 1);
        }
    }
    return whole.append(text);
}

/// What stands between tags, without comments and declarations. Any other "<" is text.
void copyText(std::string_view text, std::string& result) {
    constexpr std::string_view data = "<![CDATA[";
    for (std::size_t sign = 0; (sign = text.find('<')) != std::string_view::npos;) {
        result += text.substr(0, sign);
        text.remove_prefix(sign);
        const std::size_t next = text.find_first_of("<>", 1);
        if (text.starts_with(data)) {
            const std::size_t end = std::min(text.find("]]>"), text.size());
            for (const char each : text.substr(data.size(), end - data.size())) {
                result += each == '<' ? "&lt;" : std::string(1, each);
            }
            text.remove_prefix(std::min(end + 3, text.size()));
        } else if (text.starts_with("<!--")) {
            text.remove_prefix(std::min(text.find("-->"), text.size() - 3) + 3);
        } else if ((text.starts_with("<!") || text.starts_with("<?")) && next < text.size() &&
                   text[next] == '>') {
            text.remove_prefix(next + 1);
        } else {
            result += "&lt;";
            text.remove_prefix(1);
        }
    }
    result += text;
}

/// Gumbo has no limits, and HTML's rules for tables, forms, foreign content and misnested emphasis
/// can take any time. So it gets only tags that end each other plainly, and the others under names
/// that it does not know.
class Tamer {
public:
    std::string run(std::string_view text) {
        std::size_t at = 0;
        for (std::optional<Tag> tag; (tag = nextTag(text, at));
             at = tag->offset + tag->whole.size()) {
            copyText(text.substr(at, tag->offset - at), result_);
            const std::string own = plainNameOf(tag->name);
            const std::string name =
                isAmong(own, {"div", "p", "span", "br"}) ? own : std::string(ownPrefix) + own;
            if (tag->closes() ||
                (isAmong(own, {"p", "li", "td", "tr"}) && !open_.empty() && open_.back() == name)) {
                close(name);
            }
            if (!tag->closes()) {
                makeRoomInAlto(own);
                open(*tag, name, isVoid(own));
            }
        }
        copyText(text.substr(at), result_);
        return std::move(result_);
    }

private:
    void open(const Tag& tag, const std::string& name, bool hasNoEnd) {
        const std::string_view rest = tag.whole.substr(1 + tag.name.size());
        model::checkLimit(tokensOf(rest.substr(0, rest.find_first_of("\"'"))).size() +
                              std::ranges::count(rest, '='),
                          limits::attributes, "attributes in a tag", tag.offset);
        model::checkLimit(++count_, limits::nodes, "elements", tag.offset);
        result_.append("<").append(name).append(rest);
        if (!tag.isEmpty() && !hasNoEnd) {
            open_.push_back(name);
            model::checkLimit(open_.size(), limits::nesting, "levels of nesting", tag.offset);
        } else if (name != "br") {
            result_.append("</").append(name).append(">");
        }
    }

    bool isOpen(const std::string& name) const { return std::ranges::count(open_, name) > 0; }

    /// None of ALTO's levels holds its own kind, and each word has a line and a page, whichever
    /// tags were lost.
    void makeRoomInAlto(const std::string& own) {
        if (!isAmong(own, {"page", "textblock", "textline", "string"}) || !isOpen("x-alto")) {
            return;
        }
        close(std::string(ownPrefix) + own);
        const auto imply = [&](const std::string& name) {
            if (!isOpen(name)) {
                result_.append("<").append(name).append(">");
                open_.push_back(name);
            }
        };
        if (own != "page") {
            imply("x-page");
        }
        if (own == "string") {
            imply("x-textline");
        }
    }

    void close(const std::string& name) {
        const auto found = std::find(open_.rbegin(), open_.rend(), name);
        for (auto left = found == open_.rend() ? 0 : found - open_.rbegin() + 1; left > 0; --left) {
            result_.append("</").append(open_.back()).append(">");
            open_.pop_back();
        }
    }

    std::string result_;
    std::vector<std::string> open_;
    std::size_t count_ = 0;
};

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
    model::checkSize(text.size(), limits::looseBytes, "MB for a page that is not XML");
    const std::string input = Tamer().run(withoutHoles(text));
    GumboOptions options = kGumboDefaultOptions;
    options.max_errors = 0;
    const auto destroy = [&](GumboOutput* output) { gumbo_destroy_output(&options, output); };
    const std::unique_ptr<GumboOutput, decltype(destroy)> output(
        gumbo_parse_with_options(&options, input.data(), input.size()), destroy);
    TreeBuilder tree;
    copyNode(*output->root, tree);
    return tree.take();
}

std::optional<model::Problem> firstLossIn(std::string_view text) {
    if (const std::string_view hole = nextHoleIn(text); !hole.empty()) {
        return model::Problem{static_cast<std::size_t>(hole.data() - text.data()),
                              std::to_string(hole.size()) + " bytes of the file are zeros"};
    }
    std::size_t at = 0;
    for (std::optional<Tag> tag; (tag = nextTag(text, at)); at = tag->offset + tag->whole.size()) {
        const std::size_t end = tag->whole.find('>');
        if (tag->whole.ends_with('>') && tag->whole.find('<', end) != std::string_view::npos) {
            return model::Problem{tag->offset, "a stray quote makes one tag of several"};
        }
    }
    return std::nullopt;
}

bool isCutShort(std::string_view damaged) {
    const std::string text = withoutHoles(damaged);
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
    return parseLoosely("&" + name + ";").allText();
}

} // namespace cuneiform::markup
