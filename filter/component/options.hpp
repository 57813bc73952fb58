#pragma once

#include "ed/reader.hpp"
#include "layout/layout.hpp"

#include <stdexcept>
#include <string_view>

namespace cuneiform::component {

struct Options {
    layout::Mode layout = layout::Mode::editable;
    ed::ReadOptions reading;
};

class OptionError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Parses `key=value` pairs joined by commas.
/// @throws OptionError that lists the right keys or values
Options parseOptions(std::string_view text);

} // namespace cuneiform::component
