#pragma once

#include "programs/running.hpp"
#include "programs/scratch.hpp"

#include <optional>

namespace cuneiform::programs {

bool isPdf(files::Bytes start);

struct PasswordNeeded : Failure {
    using Failure::Failure;
};

/// Lengths are points, on the page as it is shown.
struct PdfPage {
    double width = 0;
    double height = 0;
    double left = 0; ///< how much of the medium is cropped away
    double top = 0;
    double scanDpi = 0;        ///< of the finest image that fills most of it; 0 if there is none
    bool scanIsOpaque = false; ///< some such image would hide any text that was drawn before it
};

/// A PDF, through Poppler's programs, which follow no action, script or outside reference.
/// Pages count from 1. Each call may throw Failure.
class Pdf {
public:
    /// How far into a file its header may be.
    static constexpr std::size_t headerRoom = 1024;

    /// Poppler's units in `type`, to a point.
    static constexpr double typeZoom = 3;

    explicit Pdf(const std::string& url);

    /// It is kept in memory only, for drawing the pages later.
    static void rememberPassword(const std::string& url, const std::string& password);

    /// For other programs. It is that of a mended copy if the file is cut.
    const std::string& path() const { return path_; }
    const std::string& password() const { return password_; }

    /// Where a file that has lost its end stops. The pages that it still has are read.
    std::optional<std::size_t> cutAt() const { return cutAt_; }

    /// @throws PasswordNeeded
    std::vector<PdfPage> pages(int most) const;

    /// XHTML of blocks, lines and words, with their boxes.
    Output words(int first, int last) const;

    /// XML of the visible text's runs, with their fonts and links. It measures on the whole medium.
    Output type(int first, int last) const;

    enum class Drawing : std::uint8_t {
        asShown,
        withoutAnnotations,
        pixelForPixel, ///< for a scan of the size that is asked for; it takes one more call
    };

    /// @param side the longer one, in pixels
    std::vector<std::uint8_t> netpbmOf(int page, int side, Drawing way) const;

private:
    /// In points; 0 if it cannot be found.
    double longerSideOf(int page) const;
    std::vector<std::string> argumentsFor(int first, int last,
                                          std::vector<std::string> flags) const;

    std::string path_;
    std::string password_;
    std::optional<Scratch> scratch_;
    std::optional<std::size_t> cutAt_;
};

} // namespace cuneiform::programs
