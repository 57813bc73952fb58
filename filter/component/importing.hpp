#pragma once

#include "component/output_format.hpp"
#include "pipeline/binder.hpp"
#include "review/dialogs/progress.hpp"

namespace cuneiform::component {

enum class Backdrop : std::uint8_t { none, onScreen, printed };

struct Destination {
    writer::Target target;
    writer::Reference<css::text::XTextRange>
        insertAt; ///< in a document in use; empty to fill a new one
    bool highlighted = false;
    Backdrop backdrop = Backdrop::none;
    bool seen = false;   ///< it will be shown in a window
    OutputFormat format; ///< that it will be stored in
    writer::Reference<css::text::XTextDocument>
        earlier; ///< of the same pages, whose edits it keeps
    std::optional<files::Folder>
        regionsFolder; ///< where its regions are to be written, if anywhere
};

/// The part of the progress bar that reading the files takes.
inline constexpr double readingShare = 0.05;

/// Writes the binder's pages and their review data into Writer, and returns all warnings.
std::vector<std::string> importPages(pipeline::Binder& binder, Destination destination,
                                     review::Progress& progress);

} // namespace cuneiform::component
