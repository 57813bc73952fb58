#include "engines/tesseract.hpp"

#include "engines/paste_up.hpp"
#include "files/ascii.hpp"
#include "files/gzip.hpp"
#include "images/bmp.hpp"
#include "ocr/hocr_writing.hpp"
#include "ocr/languages.hpp"
#include "ocr/page_building.hpp"
#include "ocr/turning.hpp"
#include "programs/scratch.hpp"
#include "readers/markup/hocr.hpp"
#include "readers/markup/parsing.hpp"
#include "scan/placement.hpp"

#include <cmath>
#include <map>

namespace cuneiform::engines {
namespace {

using Codes = std::vector<std::string_view>;

/// By Tesseract's name for a script, the likeliest first.
Codes languagesIn(std::string_view script) {
    static const std::map<std::string_view, std::string_view> known{
        {"Latin", "eng deu fra spa ita por nld pol ces"},
        {"Fraktur", "frk deu"},
        {"Cyrillic", "rus ukr bul srp bel mkd kaz"},
        {"Greek", "ell grc"},
        {"Arabic", "ara fas urd"},
        {"Hebrew", "heb yid"},
        {"Han", "chi_sim chi_tra jpn"},
        {"Japanese", "jpn"},
        {"Katakana", "jpn"},
        {"Hiragana", "jpn"},
        {"Korean", "kor"},
        {"Hangul", "kor"},
        {"Devanagari", "hin mar san nep"},
        {"Thai", "tha"},
        {"Bengali", "ben"},
        {"Tamil", "tam"},
        {"Telugu", "tel"},
        {"Kannada", "kan"},
        {"Malayalam", "mal"}};
    const auto found = known.find(script);
    return found == known.end() ? Codes() : files::tokensOf(found->second);
}

std::string packageFor(std::string_view code) {
    std::string package = "tesseract-ocr-" + files::lowerCase(code);
    std::ranges::replace(package, '_', '-');
    return package;
}

struct Trial {
    ocr::ReadPage page;
    std::string languages;
    double confidence = 0; ///< the mean over its letters
    std::size_t letters = 0;
};

/// Tesseract's ways to find the lines.
constexpr const char* wholePage = "3";
constexpr const char* oneBlock = "6";

/// Letters that are likely right, less those that are likely dirt.
double surelyReadIn(const Trial& trial) {
    return static_cast<double>(trial.letters) * (trial.confidence - 0.5);
}

class Reader {
public:
    Reader(const Sheet& sheet, const Request& request)
        : sheet_(sheet), request_(request), installed_(request.crew->languages()) {
        for (const std::string_view code : files::tokensOf(request.languages, "+")) {
            if (!has(code)) {
                throw programs::Missing("Tesseract has no data for the language " +
                                        std::string(code) + "; it is in the package " +
                                        packageFor(code));
            }
        }
        if (installed_.empty()) {
            throw programs::Missing(
                "Tesseract has no language; English is in the package tesseract-ocr-eng");
        }
    }

    Recognition read() {
        constexpr double fair = 0.8;
        const bool choosing = request_.languages.empty();
        show(sheet_.pixels, 0);
        best_ = readIn(choosing ? firstChoice() : request_.languages);
        if (request_.isRegion) {
            // Taken for a page, a table or a few lines may be passed over as a picture.
            Trial block = readIn(best_.languages, oneBlock);
            if (surelyReadIn(block) > surelyReadIn(best_)) {
                best_ = std::move(block);
            }
        } else if ((best_.confidence < fair && !ocr::showsALanguage(best_.page)) ||
                   ocr::turnsToUpright(best_.page) != 0) {
            const auto [turns, script] = orientation();
            // It reads text that runs down the page, but lays it out better upright.
            const int seen = best_.confidence < fair ? 0 : ocr::turnsToUpright(best_.page);
            const int wanted = seen != 0 ? seen : turns;
            if (wanted != 0) {
                show(scan::turned(sheet_.pixels, wanted), wanted);
            }
            const bool gained = wanted != 0 && prefer(readIn(best_.languages), seen != 0 ? 0.1 : 0);
            if (!(choosing && best_.confidence < fair && tryScript(script)) && !gained &&
                wanted != 0) {
                show(sheet_.pixels, 0);
            }
        }
        if (choosing && !request_.isRegion) {
            followWords();
        }
        readMissed();
        model::Document document;
        ocr::addPage(best_.page, document);
        const std::string hocr = ocr::hocrOf(best_.page);
        document.pages.front().scan.reading =
            files::packAsText({reinterpret_cast<const std::uint8_t*>(hocr.data()), hocr.size()});
        return {std::move(document.pages.front()), "Tesseract", best_.languages, advice_};
    }

private:
    bool has(std::string_view code) const { return std::ranges::count(installed_, code) > 0; }

    std::string firstChoice() const {
        return has(request_.likeliest) ? request_.likeliest
               : has(usualLanguage)    ? usualLanguage
                                       : installed_.front();
    }

    void readMissed() {
        if (request_.missedOn == nullptr) {
            return;
        }
        model::Document document;
        ocr::addPage(best_.page, document);
        const images::Bitmap turned =
            turns_ != 0 ? scan::turned(sheet_.pixels, turns_) : images::Bitmap();
        const images::Bitmap& pixels = turns_ != 0 ? turned : sheet_.pixels;
        if (const auto missed = request_.missedOn(document.pages.front(), pixels);
            !missed.empty()) {
            const PasteUp pasteUp(pixels, missed);
            show(pasteUp.sheet(), turns_);
            try {
                pasteUp.giveBack(readIn(best_.languages, oneBlock).page, best_.page);
            } catch (const programs::Failure&) {
                // The cells stay pictures, of which layout warns.
            }
        }
    }

    void show(const images::Bitmap& pixels, int turns) {
        turns_ = turns;
        path_ = scratch_.write("page.bmp", images::encodeBmp(pixels));
        across_ = turns % 2 == 0 ? sheet_.horizontalDpi : sheet_.verticalDpi;
        down_ = turns % 2 == 0 ? sheet_.verticalDpi : sheet_.horizontalDpi;
    }

    std::vector<std::string> argumentsWith(std::initializer_list<std::string> more) const {
        std::vector<std::string> arguments(more);
        if (down_ > 0) {
            arguments.insert(arguments.end(),
                             {"--dpi", std::to_string(std::lround(std::min(down_, 2400.0)))});
        }
        return arguments;
    }

    Trial readIn(const std::string& languages, const char* segmentation = wholePage) const {
        const std::string hocr = request_.crew->read(
            path_,
            argumentsWith({"-l", languages, "--psm", segmentation, "-c",
                           request_.wantsChoices ? "lstm_choice_mode=2" : "lstm_choice_mode=0"}),
            {request_.stop, std::chrono::minutes(5)});
        Trial trial{.languages = languages};
        try {
            model::Document ignored;
            markup::parse({reinterpret_cast<const std::uint8_t*>(hocr.data()), hocr.size()},
                          ignored, [&](const markup::Node& root) {
                              for (ocr::ReadPage& page : markup::readHocr(root)) {
                                  trial.page = std::move(page);
                              }
                          });
        } catch (const model::ReadError& error) {
            throw programs::Failure(std::string("tesseract wrote a damaged page: ") + error.what());
        }
        trial.page.across = std::round(across_);
        trial.page.down = std::round(down_);
        forEachWord(trial.page, [&](const ocr::ReadWord& word) {
            for (const ocr::ReadLetter& letter : word.letters) {
                trial.confidence +=
                    (letter.confidence - trial.confidence) / static_cast<double>(++trial.letters);
            }
        });
        return trial;
    }

    /// A few letters read well must not beat a page read fairly.
    bool prefer(Trial trial, double allowance = 0) {
        const bool better =
            trial.confidence + allowance > best_.confidence && 2 * trial.letters > best_.letters;
        if (better) {
            best_ = std::move(trial);
        }
        return better;
    }

    /// The quarters that set the page upright, and its script. It needs some lines of text to tell.
    std::pair<int, std::string> orientation() const {
        const programs::Output output =
            programs::run(tesseract,
                          argumentsWith({path_, "stdout", "--psm", "0", "-l", "osd", "-c",
                                         "min_characters_to_try=20"}),
                          {request_.stop});
        const std::vector<std::string_view> words = files::tokensOf(output.text());
        const auto after = [&](std::string_view key) {
            const auto found = std::ranges::find(words, key);
            return words.end() - found > 1 ? found[1] : "";
        };
        return {static_cast<int>(
                    std::clamp(markup::numberIn(after("Rotate:")).value_or(0) / 90, 0.0, 3.0)),
                std::string(after("Script:"))};
    }

    /// @return whether another language read it better
    bool tryScript(const std::string& script) {
        constexpr double hopeless = 0.6;
        constexpr std::size_t mostTried = 3;
        Codes codes = languagesIn(script);
        const std::string_view usual = codes.empty() ? "" : codes.front();
        const bool isOwn = std::ranges::count(codes, best_.languages) > 0;
        std::erase_if(codes, [&](std::string_view code) { return !has(code); });
        if (codes.empty() && !usual.empty() && best_.confidence < hopeless) {
            advice_ = "the page seems to be in " + script +
                      " script, which needs a package such as " + packageFor(usual);
        }
        // It often takes Cyrillic for Latin, and cannot tell a short text at all.
        if ((isOwn || usual.empty()) && best_.confidence < hopeless && best_.letters > 0) {
            codes = {"eng", "rus", "ell"};
        } else if (isOwn || script == "Latin") {
            codes.resize(isOwn ? 0 : std::min<std::size_t>(codes.size(), 1));
        }
        std::erase_if(codes,
                      [&](std::string_view code) { return !has(code) || code == best_.languages; });
        bool gained = false;
        for (const std::string_view code :
             std::span(codes).first(std::min(codes.size(), mostTried))) {
            gained = prefer(readIn(std::string(code))) || gained;
        }
        return gained;
    }

    /// Languages of one script read each other well but for their accents.
    void followWords() {
        constexpr std::size_t fewestToTell = 100;
        const std::string code = ocr::codeOf(ocr::evidentLanguageOf(best_.page));
        const Codes cyrillic = languagesIn("Cyrillic");
        // The words do not tell the languages of that script apart.
        if (best_.letters < fewestToTell || code.empty() || code == best_.languages ||
            std::ranges::count(cyrillic, code) > 0) {
            return;
        }
        if (has(code)) {
            prefer(readIn(code), 0.01);
        } else if (advice_.empty() && code != "eng") {
            advice_ = "the page seems to be in the language " + code +
                      ", which is in the package " + packageFor(code);
        }
    }

    const Sheet& sheet_;
    const Request& request_;
    std::vector<std::string> installed_;
    programs::Scratch scratch_;
    std::string path_;
    int turns_ = 0;
    double across_ = 0;
    double down_ = 0;
    Trial best_;
    std::string advice_;
};

} // namespace

Recognition readWithTesseract(const Sheet& sheet, const Request& request) {
    return Reader(sheet, request).read();
}

} // namespace cuneiform::engines
