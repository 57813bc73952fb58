#pragma once

#include "model/units.hpp"

#include <string>
#include <vector>

namespace cuneiform::model {

struct Scan {
    std::string name; ///< as stored, in UTF-8: often a Windows path, never to be followed
    int pageNumber = 0;
    int width = 0; ///< pixels
    int height = 0;
    int horizontalDpi = 0;
    int verticalDpi = 0;
    Twips left; ///< where layout put the upright scan's corner on the paper
    Twips top;
    /// Where the resolution comes from.
    enum class Resolution : std::uint8_t {
        engines, ///< CuneiForm's, which alters some
        stated,
        assumed,  ///< by the size of the type
        physical, ///< the file measures on paper, and its pixels are ours
    };
    double skew = 0; ///< the upright position is x + y * skew, y - x * skew
    Resolution resolution = Resolution::engines;

    /// The file may give no size. The scan then has pixels of the boxes' size, and one corner of
    /// the size above.
    enum class Extent : std::uint8_t { stated, fromTopLeft, fromBottomLeft };
    Extent extent = Extent::stated;
    bool wordsAreBoxed = true; ///< otherwise their boxes are estimated from their lines'
    bool sharesImage = false;  ///< with the page before, so the image must have several pages
    /// What an engine read on it for us, as text to be stored. Empty if a file gave the words.
    std::string reading;
    std::string gapsReading; ///< the same, of an engine that added the print which the file lacks

    /// A region that the user had read again.
    struct Patch {
        PixelBox box;
        std::string reading;
    };
    std::vector<Patch> patches; ///< in the order that they were made
};

} // namespace cuneiform::model
