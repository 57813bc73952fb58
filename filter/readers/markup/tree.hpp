#pragma once

#include "files/ascii.hpp"
#include "ocr/page.hpp"

#include <optional>
#include <string>
#include <vector>

namespace cuneiform::markup {

using namespace ocr;

/// An element or, with no name, a piece of text. Names are in lower case and have no prefix.
struct Node {
    std::string name;
    std::string text;
    std::vector<std::pair<std::string, std::string>> attributes;
    std::vector<Node> children;

    /// Empty if it has none of that name.
    std::string_view operator[](std::string_view attribute) const;
    /// The first element of that name, at any depth; null if there is none.
    const Node* find(std::string_view element) const;

    /// The same among its own children.
    const Node* child(std::string_view element) const;

    /// The number that an attribute holds.
    double number(std::string_view attribute, double absent = 0) const;

    /// Whether an attribute is "true" or "1".
    bool says(std::string_view attribute) const;
    std::string allText() const;
};

/// Builds a tree as a parser goes through its tags.
class TreeBuilder {
public:
    /// @throws model::ReadError beyond a limit
    Node& open(std::string_view name, std::size_t offset);
    void addText(std::string_view text);
    void close();
    /// Whatever is still open ends here. The root stands for the whole file.
    Node take();

private:
    std::vector<Node> open_{1};
    std::size_t count_ = 0;
};

using files::lowerCase;
using files::tokensOf;
std::string plainNameOf(std::string_view name);

/// Nothing unless it starts with a finite one. A comma may stand for the point.
std::optional<double> numberIn(std::string_view text);
std::vector<double> numbersIn(std::string_view text);

/// Of six hexadecimal digits, with or without "#".
std::optional<model::Colour> inkNamed(std::string_view hex);

} // namespace cuneiform::markup
