#include "readers/medley/objects.hpp"

namespace cuneiform::medley {
namespace {

using model::ReadError;

constexpr std::size_t headerBytes = 13;
constexpr int deepest = 16;
constexpr std::size_t mostObjects = 100'000;

class TreeReader {
public:
    TreeReader(Bytes document, std::size_t offset)
        : fields_(document), end_(offset + document.size()) {}

    void read(Object& object, int depth) {
        object.offset = end_ - fields_.rest().size();
        model::checkLimit(depth, deepest, "objects inside each other", object.offset);
        model::checkLimit(++count_, mostObjects, "objects", object.offset);
        const std::size_t total = fields_.next<std::uint32_t>();
        const Bytes whole = fields_.take(total);
        if (whole.size() < headerBytes) {
            throw ReadError(object.offset, fields_.rest().empty()
                                               ? "the file ends before its last object"
                                               : "an object is shorter than its own header");
        }
        Fields header(whole);
        object.type = Object::Type{header.byte()};
        const int children = header.word();
        const std::size_t own = header.next<std::uint32_t>();
        if (own < headerBytes || own > total) {
            throw ReadError(object.offset, "an object claims " + std::to_string(own) + " of its " +
                                               std::to_string(total) + " bytes");
        }
        Fields parts(whole);
        object.own = parts.take(own);
        if (whole.size() < total) {
            throw ReadError(object.offset, "the file ends inside an object (" +
                                               std::to_string(total) + " bytes needed, " +
                                               std::to_string(whole.size()) + " left)");
        }
        while (Fields(parts.rest()).word() >= 2) {
            object.appended.push_back(parts.take(Fields(parts.rest()).word()));
        }
        for (int i = 0; i < children; ++i) {
            read(object.children.emplace_back(), depth + 1);
        }
    }

private:
    Fields fields_;
    std::size_t end_;
    std::size_t count_ = 0;
};

} // namespace

Object readTree(Bytes document, std::size_t offset, std::optional<model::Problem>& damage) {
    Object file;
    try {
        TreeReader(document, offset).read(file, 1);
    } catch (const ReadError& error) {
        damage = error.problem();
    }
    return file;
}

} // namespace cuneiform::medley
