#include "readers/markup/tree.hpp"

#include "model/problem.hpp"
#include "readers/markup/limits.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace cuneiform::markup {

namespace {} // namespace

std::string_view Node::operator[](std::string_view attribute) const {
    const auto found =
        std::ranges::find_if(attributes, [&](const auto& each) { return each.first == attribute; });
    return found == attributes.end() ? std::string_view() : found->second;
}

const Node* Node::find(std::string_view element) const {
    for (const Node& child : children) {
        if (const Node* found = child.name == element ? &child : child.find(element)) {
            return found;
        }
    }
    return nullptr;
}

const Node* Node::child(std::string_view element) const {
    const auto found = std::ranges::find(children, element, &Node::name);
    return found == children.end() ? nullptr : &*found;
}

double Node::number(std::string_view attribute, double absent) const {
    return numberIn((*this)[attribute]).value_or(absent);
}

bool Node::says(std::string_view attribute) const {
    return (*this)[attribute] == "true" || (*this)[attribute] == "1";
}

std::string Node::allText() const {
    std::string all = text;
    for (const Node& child : children) {
        all += child.allText();
    }
    return all;
}

Node& TreeBuilder::open(std::string_view name, std::size_t offset) {
    model::checkLimit(open_.size(), limits::nesting, "levels of nesting", offset);
    model::checkLimit(++count_, limits::nodes, "elements", offset);
    return open_.emplace_back(Node{plainNameOf(name)});
}

void TreeBuilder::addText(std::string_view text) {
    std::vector<Node>& siblings = open_.back().children;
    (siblings.empty() || !siblings.back().name.empty() ? siblings.emplace_back() : siblings.back())
        .text += text;
}

void TreeBuilder::close() {
    Node node = std::move(open_.back());
    open_.pop_back();
    open_.back().children.push_back(std::move(node));
}

Node TreeBuilder::take() {
    while (open_.size() > 1) {
        close();
    }
    return std::move(open_.front());
}

std::string plainNameOf(std::string_view name) {
    return lowerCase(name.substr(name.rfind(':') + 1));
}

std::optional<double> numberIn(std::string_view text) {
    constexpr double largest = 1e9;
    constexpr std::size_t longest = 40;
    std::string digits(
        text.substr(std::min(text.find_first_not_of(" \t\r\n+"), text.size()), longest));
    std::ranges::replace(digits, ',', '.');
    double value = 0;
    const bool read =
        std::from_chars(digits.data(), digits.data() + digits.size(), value).ec == std::errc();
    return read && std::abs(value) < largest ? std::optional(value) : std::nullopt;
}

std::vector<double> numbersIn(std::string_view text) {
    std::vector<double> numbers;
    for (const std::string_view token : tokensOf(text)) {
        if (const std::optional<double> number = numberIn(token)) {
            numbers.push_back(*number);
        }
    }
    return numbers;
}

std::optional<model::Colour> inkNamed(std::string_view hex) {
    std::uint32_t rgb = 0;
    hex.remove_prefix(hex.starts_with('#') ? 1 : 0);
    return hex.size() == 6 && std::from_chars(hex.begin(), hex.end(), rgb, 16).ptr == hex.end()
               ? inkOf(rgb)
               : std::nullopt;
}

} // namespace cuneiform::markup
