#pragma once

#include "model/problem.hpp"
#include "readers/medley/wrappers.hpp"

#include <vector>

namespace cuneiform::medley {

/// A node of the file's tree.
struct Object {
    enum class Type : std::uint8_t {
        file = 2,
        page = 3,
        paragraph = 4,
        area = 5,
        art = 6,
        dictionary = 10
    };

    Type type = Type::file;
    std::size_t offset = 0;
    Bytes own;                   ///< with its header, from which the file type note counts
    std::vector<Bytes> appended; ///< regions, then a polygon
    std::vector<Object> children;

    Fields at(std::size_t field) const { return Fields(own.subspan(std::min(field, own.size()))); }
};

/// Reads as much of the tree as is there.
/// @param offset of the document in its file
/// @param damage set where reading stopped short
Object readTree(Bytes document, std::size_t offset, std::optional<model::Problem>& damage);

} // namespace cuneiform::medley
