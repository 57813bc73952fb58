#pragma once

#include "layout/font_metrics.hpp"
#include "model/document.hpp"

#include <functional>

namespace cuneiform::layout {

enum class Mode : std::uint8_t {
    editable, ///< flowing, and true to the scan
    exact,    ///< every line in its place
    stated,   ///< the file's own values
    plain,    ///< one column in reading order
};

struct Occasion {
    bool inserting = false; ///< the pages will go among other text
    std::function<void()> afterPage;
};

/// Turns a document as read into one that the emitter can write as it stands.
model::Document layOut(model::Document document, Mode mode, const FontMetrics& metrics,
                       const Occasion& occasion = {});

} // namespace cuneiform::layout
