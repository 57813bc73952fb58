#pragma once

#include "programs/running.hpp"

#include <list>
#include <mutex>
#include <optional>

namespace cuneiform::engines {

std::vector<std::string> languagesOfTesseract();

/// Tesseract takes a fifth of a page's time to start, so those that have read a page wait for the
/// next. Any thread may call it.
class TesseractCrew {
public:
    std::vector<std::string> languages();

    /// One page as hOCR.
    /// @param path of an image of our own, with no line break in it
    /// @throws programs::Failure
    std::string read(const std::string& path, const std::vector<std::string>& flags,
                     const programs::Patience& patience);

private:
    struct Hand {
        std::vector<std::string> flags;
        std::unique_ptr<programs::Conversation> program;
        std::string head; ///< of the hOCR, which it writes only once
    };

    std::mutex mutex_;
    std::optional<std::vector<std::string>> languages_;
    std::list<Hand> idle_; ///< the latest first
};

} // namespace cuneiform::engines
