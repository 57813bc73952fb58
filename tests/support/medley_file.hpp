#pragma once

#include "support/ed_file.hpp"

/// Writes Medley documents from the offsets of Apple's file type note, sharing none with the
/// reader. Letter paper with margins of an inch has pages of 520 by 324 pixels.
namespace cuneiform::test::medley {

struct Node {
    Node(int type, std::size_t size) : own{std::vector<std::uint8_t>(size)} { own.bytes[0] = type; }

    Node& put(std::size_t offset, const Packed& field);
    Node& add(const Node& child) {
        children.push_back(child);
        return *this;
    }
    std::vector<std::uint8_t> bytes() const;

    Packed own;
    Packed appended;
    std::vector<Node> children;
};

/// QuickDraw's order.
struct Box {
    int top = 0;
    int left = 0;
    int bottom = 0;
    int right = 0;
};

enum Shape : std::uint8_t { group = 1, rectangle, rounded, oval, polygon };
enum Content : std::uint8_t { forArt, forText };

/// With no pages yet.
Node file(int version = 2);
Node page(int number, int wrapDirection = 1);
Node area(Shape shape, Content content, const Box& box, bool border = false);
Node polygonArea(Content content, std::initializer_list<int> ysAndXs, bool border = false);
Node art(const Box& box, const std::vector<std::uint8_t>& rows);
Node dictionary(const std::vector<std::string>& words);

/// An escape; `kind` is 2 for superscript and 3 for subscript.
std::string font(int family, int style, int size, int kind = 1);

/// In Times 12, unless the text starts with an escape of its own.
Node paragraph(const std::string& text, int flags = 0, const Packed& ruler = {});

/// A global page, a first page and these paragraphs.
Node document(const std::vector<Node>& paragraphs, const Node& firstPage = page(1));

} // namespace cuneiform::test::medley
