#pragma once

#include "images/image.hpp"
#include "layout/metrics/font_metrics.hpp"
#include "model/document.hpp"
#include "model/spelling_check.hpp"

#include <functional>
#include <memory>

namespace cuneiform::layout {

enum class Mode : std::uint8_t {
    editable, ///< flowing, and true to the scan
    exact,    ///< every line in its place
    stated,   ///< the file's own values
    plain,    ///< one column in reading order
};

struct Analysis;

/// What the program that asks for a layout tells and lends it.
struct Host {
    bool inserting = false;  ///< the pages will go among other text
    bool showsFrames = true; ///< otherwise what would be in frames goes into the text

    bool showsNotes = true; ///< otherwise footnotes stay in the text
    bool forWord = false;   ///< the document will be saved in one of Word's formats
    bool flow = false;      ///< the pages are to make one continuous text

    /// Null if the page has none. It is used only if it fits the page's boxes.
    std::function<std::shared_ptr<const images::Image>(const model::Page&, std::size_t index)>
        scanOf;

    /// Whether any thread may ask for that page's scan. All else is asked on the caller's.
    std::function<bool(const model::Page&, std::size_t index)> servesAnyThread;
    std::function<void()> afterPage;
    /// Sees each page before it is typeset.
    std::function<void(const model::Page&, Analysis&)> inspect;
    unsigned threads = 0; ///< that may look at pages at once; 0 for one a core
    model::SpellingCheck isSpeltRight;
    std::function<bool(const std::string& name)> hasFont;
    /// Of a font that is installed, in ems; 0 if it is not known.
    std::function<double(const std::string& name)> lineHeightOf;
    int notesBefore = 0;                       ///< the number of the last footnote before the pages
    std::optional<model::CharFormat> bodyType; ///< of the book that a single page belongs to
    /// That a single page is to keep if it can. It then gets `sheetMargins`.
    std::optional<model::PageSetup> sheet;
};

/// Turns a document as read into one that the emitter can write as it stands.
model::Document layOut(model::Document document, Mode mode, const FontMetrics& metrics,
                       const Host& host = {});

} // namespace cuneiform::layout
