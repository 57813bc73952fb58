#pragma once

#include "writer/uno.hpp"

#include <cstdint>
#include <string>
#include <vector>

namespace cuneiform::component {

/// What the office says about the file that it is loading.
class Descriptor {
public:
    explicit Descriptor(const css::uno::Sequence<css::beans::PropertyValue>& values)
        : values_(values) {}

    /// The default value if the property is absent or of another type.
    template <class Value>
    Value get(const char* name) const {
        Value result{};
        writer::valueIn(values_, name) >>= result;
        return result;
    }

    /// The file's first bytes, up to `most`. A stream that can seek is left at its start.
    std::vector<std::uint8_t> read(std::size_t most) const;
    /// As much as a reader could take.
    std::vector<std::uint8_t> readWhole() const;

    /// For messages: the file's path, or its URL if it has none.
    std::string fileName() const;

private:
    css::uno::Sequence<css::beans::PropertyValue> values_;
};

} // namespace cuneiform::component
