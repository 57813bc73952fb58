#pragma once

#include "layout/book/book.hpp"
#include "layout/layout.hpp"
#include "layout/print/typeface_choice.hpp"
#include "model/lookahead.hpp"
#include "scan/fitting.hpp"

namespace cuneiform::layout {

/// What each stage has found on a page. Its parts point into each other and into the page.
struct Analysis {
    scan::Found scan;
    std::optional<std::string> resolutionWarning;
    std::optional<Evidence> evidence; ///< none if the page keeps its stated layout
    std::array<Rect, 2> runningLines;
    std::optional<std::string> numberWarning;
    Regions regions;
    Structure structure;
    Span notes; ///< the stretch of its height that became footnotes
};

/// Analyses each page of a document once. A few pages of a book go first, and settle its type.
class Analyst {
public:
    Analyst(model::Document& document, Mode mode, Book& book, const FontMetrics& metrics,
            const Host& host);

    /// The pages must be asked for in their order.
    std::unique_ptr<Analysis> take(std::size_t index);

private:
    std::function<std::unique_ptr<Analysis>()> surveyOf(std::size_t index);
    std::unique_ptr<Analysis> analyseNext(std::size_t index);

    std::vector<model::Page>& pages_;
    Mode mode_;
    Book& book_;
    const FontMetrics& metrics_;
    const Host& host_;
    Typefaces installed_;
    std::shared_future<Typefaces> favoured_; ///< by the page that was last started
    std::vector<std::size_t> order_;
    std::map<std::size_t, std::unique_ptr<Analysis>> samples_;
    model::Lookahead<std::unique_ptr<Analysis>> surveys_;
};

} // namespace cuneiform::layout
