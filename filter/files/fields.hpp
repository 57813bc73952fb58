#pragma once

#include "model/units.hpp"

#include <boost/endian/conversion.hpp>

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>

namespace cuneiform::files {

using Bytes = std::span<const std::uint8_t>;

/// Reads packed little-endian fields in turn. A field past the end takes its default, which is how
/// the shorter structs of older writers are meant to be read.
class Fields {
public:
    explicit Fields(Bytes bytes) : rest_(bytes) {}

    template <class Integer>
    Integer next(Integer absent = 0) {
        if (rest_.size() < sizeof(Integer)) {
            rest_ = rest_.last(0);
            return absent;
        }
        const Bytes field = std::exchange(rest_, rest_.subspan(sizeof(Integer)));
        using boost::endian::order;
        return boost::endian::endian_load<Integer, sizeof(Integer), order::little>(field.data());
    }

    std::uint8_t byte(std::uint8_t absent = 0) { return next(absent); }
    std::uint16_t word() { return next<std::uint16_t>(); }

    /// A signed 32-bit length, where -1 means unset.
    model::Twips twips(model::Twips unset = {}) {
        const auto value = next<std::int32_t>(-1);
        return value == -1 ? unset : model::Twips::nearest(value);
    }

    /// At most `count` bytes.
    Bytes take(std::size_t count) {
        const Bytes taken = rest_.first(std::min(count, rest_.size()));
        rest_ = rest_.subspan(taken.size());
        return taken;
    }

    Bytes untilNul() { return take(std::ranges::find(rest_, 0) - rest_.begin()); }
    Bytes rest() const { return rest_; }

private:
    Bytes rest_;
};

} // namespace cuneiform::files
