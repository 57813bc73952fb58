#include "engines/cuneiform.hpp"

#include "files/gzip.hpp"
#include "images/bmp.hpp"
#include "model/walk.hpp"
#include "programs/scratch.hpp"
#include "scan/placement.hpp"

#include <boost/algorithm/string/join.hpp>

#include <map>

namespace cuneiform::engines {
namespace {

/// The engine's own code for each of Tesseract's.
const std::map<std::string, const char*>& ownCodes() {
    static const std::map<std::string, const char*> codes{
        {"bul", "bul"},        {"ces", "cze"}, {"dan", "dan"}, {"deu", "ger"}, {"eng", "eng"},
        {"eng+rus", "ruseng"}, {"est", "est"}, {"fra", "fra"}, {"hrv", "hrv"}, {"hun", "hun"},
        {"ita", "ita"},        {"lav", "lav"}, {"lit", "lit"}, {"nld", "dut"}, {"pol", "pol"},
        {"por", "por"},        {"ron", "rum"}, {"rus", "rus"}, {"slv", "slv"}, {"spa", "spa"},
        {"srp", "srp"},        {"swe", "swe"}, {"tur", "tur"}, {"ukr", "ukr"}};
    return codes;
}

/// From 0 to 1.
double meanConfidenceOf(const model::Page& page) {
    double sum = 0;
    double count = 1;
    forEachParagraph(page, [&](const model::Paragraph& paragraph) {
        forEachRun(paragraph, [&](const model::Run& run) {
            for (const model::Glyph& glyph : run.glyphs) {
                sum += glyph.blank() ? 0 : glyph.confidence / 255.0;
                count += glyph.blank() ? 0 : 1;
            }
        });
    });
    return sum / count;
}

Recognition readOnce(const images::Bitmap& pixels, const std::string& language,
                     const Request& request) {
    const programs::Scratch scratch;
    programs::require(cuneiformEngine,
                      {"-l", ownCodes().at(language), "-f", "native", "-o",
                       scratch.pathOf("page.ed"),
                       scratch.write("page.bmp", images::encodeBmp(pixels))},
                      {request.stop});
    try {
        return {pageStoredIn(files::packAsText(scratch.read("page.ed"))), "CuneiForm", language};
    } catch (const model::ReadError& error) {
        throw programs::Failure(std::string("cuneiform wrote a damaged page: ") + error.what());
    }
}

} // namespace

std::vector<std::string> languagesOfCuneiform() {
    std::vector<std::string> codes;
    for (const auto& [code, own] : ownCodes()) {
        codes.push_back(code);
    }
    return codes;
}

Recognition readWithCuneiform(const Sheet& sheet, const Request& request) {
    constexpr double sure = 0.75;
    const std::string asked = request.languages == "rus+eng" ? "eng+rus" : request.languages;
    if (!asked.empty() && !ownCodes().contains(asked)) {
        throw programs::Missing("CuneiForm cannot read " + asked + "; it has " +
                                boost::join(languagesOfCuneiform(), ", "));
    }
    const std::string first = !asked.empty()              ? asked
                              : request.likeliest.empty() ? usualLanguage
                                                          : request.likeliest;
    // It tells neither the script nor the turn, so they are tried until it is sure.
    std::vector<std::pair<int, std::string>> trials;
    for (const int turns : {0, 1, 3, 2}) {
        trials.emplace_back(turns, first);
        trials.insert(trials.end(), asked.empty() ? 1 : 0,
                      {turns, first == "eng" ? "eng+rus" : "eng"});
    }
    std::erase_if(trials, [&](const auto& trial) { return request.isRegion && trial.first != 0; });
    std::optional<Recognition> best;
    std::string fault;
    for (auto trial = trials.begin();
         trial != trials.end() && (!best || meanConfidenceOf(best->page) < sure); ++trial) {
        try {
            Recognition read =
                readOnce(scan::turned(sheet.pixels, trial->first), trial->second, request);
            if (!best || meanConfidenceOf(read.page) > meanConfidenceOf(best->page)) {
                best = std::move(read);
            }
        } catch (const programs::Missing&) {
            throw;
        } catch (const programs::Failure& error) {
            fault = error.what();
        }
    }
    if (!best) {
        throw programs::Failure(fault);
    }
    return std::move(*best);
}

} // namespace cuneiform::engines
