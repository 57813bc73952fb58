#pragma once

#include "images/image.hpp"
#include "layout/evidence/ink/tones.hpp"
#include "layout/evidence/text.hpp"
#include "layout/evidence/zones.hpp"

#include "model/document.hpp"

namespace cuneiform::layout {

/// Something other than running text that has one place: a picture, a table that the file states,
/// a rule, or text with no boxes.
struct Figure {
    Rect box;
    model::Block block;

    std::optional<int> picture() const;
};

/// A printed line. It is level or plumb, and as thick as its box.
struct Rule {
    Rect box;
    bool twice = false;
    model::Colour colour;
    bool printed = true; ///< otherwise it is only the edge of a tint

    bool level() const { return box.x.length() > box.y.length(); }
    double thickness() const { return std::min(box.x.length(), box.y.length()); }
};

/// A flat colour behind text.
struct Tint {
    Rect box;
    model::Colour colour;

    model::Shading shading() const {
        return {std::max(model::Shading::solid * (255 - images::lightOf(colour)) / 255, 1), colour};
    }
};

/// What is on a page, in upright twips from the scan's top left corner. It points into that page.
struct Evidence {
    Rect sheet;
    double bodySize = 0;          ///< the page's em, which thresholds are multiples of
    double pitch = 0;             ///< from one baseline of body text to the next
    std::size_t unreadTables = 0; ///< pictures that are ruled like tables
    model::TypeSource typeSource = model::TypeSource::engine;
    model::Writing writing = model::Writing::fromTheLeft;
    TextLines lines; ///< none crosses a gutter, and one that has a wide gap is in parts
    std::vector<Figure> figures;
    std::vector<Rule> rules; ///< from the scan, or else from the file
    std::vector<Tint> tints; ///< each lies on those before it
    bool clean = false;      ///< the page has no dirt, so all of its ink must be kept
    std::vector<std::pair<Rect, model::Picture>> backdrops; ///< ink behind or apart from the text
    std::size_t unreadWords = 0; ///< which stand in their lines as pictures
    TextLines pictured;          ///< labels and formulas, which pictures show
    TextLines specks;
    std::vector<model::Glyph> drawnSigns; ///< that became leaders, rules and descriptions
    std::size_t darkCorners = 0;          ///< pictures of the scanner's lid, which were left out
    Zones zones;
    std::size_t uncutPictures = 0; ///< given ones, for which there is no scan
    Tones tones;

    std::map<int, model::Picture> pictures;   ///< the page's own, and those cut from the scan
    std::vector<model::Frame> unplacedFrames; ///< turned or without boxes; from the scan's corner
};

/// @param image may be null
Evidence gatherEvidence(const model::Page& page, const images::Image* image,
                        const FontMetrics& metrics);

} // namespace cuneiform::layout
