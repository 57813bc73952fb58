#pragma once

#include "writer/uno.hpp"

#include <com/sun/star/uno/XComponentContext.hpp>

namespace cuneiform::review {

/// Gives the interface's text in the office's language: English or Russian.
class Phrases {
public:
    explicit Phrases(const writer::Reference<css::uno::XComponentContext>& context);

    /// `first` and `second` take the places of %1 and %2.
    writer::OUString operator()(std::string_view english, std::string_view first = {},
                                std::string_view second = {}) const;

    /// @param fault of the scan that was found; empty if none was
    writer::OUString whyNoScan(std::string_view source, std::string_view fault) const {
        return fault.empty() ? (*this)("No scan of %1 was found.", source)
                             : (*this)("No scan can be shown: %1.", fault);
    }

private:
    bool russian_;
};

} // namespace cuneiform::review
