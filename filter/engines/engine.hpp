#pragma once

#include "engines/tesseract_crew.hpp"
#include "images/image.hpp"
#include "model/document.hpp"

#include <stop_token>

/// Installed programs that read a scan. Each call may throw programs::Failure.
namespace cuneiform::engines {

enum class Engine : std::uint8_t { automatic, tesseract, cuneiform };

/// What an engine tries first if nothing speaks for another.
inline constexpr const char* usualLanguage = "eng";

struct Request {
    Engine engine = Engine::automatic;
    std::string languages; ///< Tesseract's codes joined by "+"; empty to choose from the page
    std::string likeliest; ///< where that choice starts, such as the language of the page before
    std::stop_token stop;
    bool isRegion = false; ///< of a page that is upright already
    std::shared_ptr<TesseractCrew> crew = std::make_shared<TesseractCrew>(); ///< copies share it
    /// Tells the print on a page that is worth a second try. May be null.
    std::vector<model::PixelBox> (*missedOn)(const model::Page&, const images::Bitmap&) = nullptr;
    bool wantsChoices =
        true; ///< other readings of each letter, which take Tesseract a seventh longer
};

struct Recognition {
    model::Page page; ///< upright. Its scan has no name yet, but has the reading to be stored
    std::string engine;
    std::string languages;
    std::string advice; ///< on a language that would have served better
};

/// @throws programs::Missing if the engine or a language is not installed
Recognition recognise(const images::Image& image, const Request& request);

/// The page again, from its `Scan::reading`.
/// @throws model::ReadError
model::Page pageStoredIn(const std::string& reading);

std::vector<Engine> installedEngines();

/// Those of the first engine that is installed.
std::vector<std::string> installedLanguages();

} // namespace cuneiform::engines
