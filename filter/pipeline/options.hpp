#pragma once

#include "engines/engine.hpp"
#include "layout/layout.hpp"
#include "readers/ed/reader.hpp"

#include <stdexcept>
#include <string_view>

namespace cuneiform::pipeline {

enum class Doubts : std::uint8_t { hide, show, off };

/// Which pages an engine reads.
enum class Recognise : std::uint8_t { missing, gaps, all, none };

struct Options {
    layout::Mode layout = layout::Mode::editable;
    Doubts doubts = Doubts::hide;
    int threshold = 100;
    bool correct = false; ///< make the corrections that are sure
    bool scanBehind = false;
    bool flow = false;     ///< the pages make one continuous text
    bool usePixels = true; ///< layout may look at the scan
    std::string scans;     ///< a folder to look for them in, as a path or a URL
    bool forReview = true; ///< otherwise the result is a file in which no doubt can be settled
    std::string filter;    ///< whose reader explains a file that is none of ours
    ed::ReadOptions reading;
    Recognise recognise = Recognise::missing;
    engines::Engine engine = engines::Engine::automatic;
    std::optional<engines::Engine> second; ///< that reads the scan again, for proofreading
    std::string languages;                 ///< empty to choose them from each page
    std::string text; ///< that these were parsed from, to be stored; so it names no folder
};

class OptionError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Parses `key=value` pairs joined by commas. Of two with one key, the later counts.
/// @throws OptionError that lists the right keys or values
Options parseOptions(std::string_view text);

} // namespace cuneiform::pipeline
