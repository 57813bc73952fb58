#include "support/medley_file.hpp"

namespace cuneiform::test::medley {
namespace {

Packed packed(const Box& box) {
    return Packed().u16({box.top, box.left, box.bottom, box.right});
}

Packed regionOf(const Box& box) {
    return Packed().u16({10}).raw(packed(box));
}

} // namespace

Node& Node::put(std::size_t offset, const Packed& field) {
    own.bytes.resize(std::max(own.bytes.size(), offset + field.bytes.size()));
    std::ranges::copy(field.bytes, own.bytes.begin() + static_cast<std::ptrdiff_t>(offset));
    return *this;
}

std::vector<std::uint8_t> Node::bytes() const {
    const Node whole =
        Node(*this).put(1, Packed().u16({static_cast<int>(children.size())}).i32({own.size()}));
    Packed all = Packed().i32({own.size() + appended.size()}).raw(whole.own).raw(appended);
    for (const Node& child : children) {
        all.raw({child.bytes()});
    }
    return all.bytes;
}

Node file(int version) {
    constexpr int inch = 0x10000;
    return Node(2, version == 1 ? 698 : 708)
        .put(191, Packed().i32({inch, inch, inch, inch, 0, inch * 17 / 2, inch * 11}))
        .put(390, Packed().u16({version == 1 ? 0 : 0x100}));
}

Node page(int number, int wrapDirection) {
    const int top = std::max(number - 1, 0) * 327;
    const Box box{top, 0, top + 324, 520};
    Node node = Node(3, 28).put(13, packed(box).u8({wrapDirection}));
    node.appended = regionOf(box);
    return node;
}

Node area(Shape shape, Content content, const Box& box, bool border) {
    Node node = Node(5, 45)
                    .put(13, Packed().u8({shape, 0, border ? 1 : 0, content}))
                    .put(33, packed(box).u16({18, 40}));
    node.appended = regionOf(box).raw(regionOf(box)).raw(regionOf(box));
    return node;
}

Node polygonArea(Content content, std::initializer_list<int> ysAndXs, bool border) {
    Node node = area(polygon, content, {}, border);
    node.appended.u16({10 + 2 * static_cast<int>(ysAndXs.size()), 0, 0, 0, 0}).u16(ysAndXs);
    return node;
}

Node art(const Box& box, const std::vector<std::uint8_t>& rows) {
    return Node(6, 25).put(13, packed(box)).put(25, {rows});
}

Node dictionary(const std::vector<std::string>& words) {
    Packed list = Packed().u16({static_cast<int>(words.size())});
    for (const std::string& word : words) {
        list.u8({static_cast<int>(word.size()) + 3, 0}).text(word);
    }
    return Node(10, 15).put(13, list);
}

std::string font(int family, int style, int size, int kind) {
    const Packed escape = Packed().u8({kind}).u16({family}).u8({style, size});
    return {escape.bytes.begin(), escape.bytes.end()};
}

Node paragraph(const std::string& text, int flags, const Packed& ruler) {
    constexpr int afterOneLineBox = 32 + 12;
    const std::string data = (text.starts_with('\1') ? "" : font(20, 0, 12)) + text + "\xA6";
    return Node(4, 32)
        .put(17, Packed().u16({afterOneLineBox, afterOneLineBox + ruler.size(), 1}))
        .put(31, Packed().u8({flags}))
        .put(afterOneLineBox, Packed(ruler).raw({{data.begin(), data.end()}}));
}

Node document(const std::vector<Node>& paragraphs, const Node& firstPage) {
    Node node = file().add(page(0)).add(firstPage);
    node.children.insert(node.children.end(), paragraphs.begin(), paragraphs.end());
    return node;
}

} // namespace cuneiform::test::medley
