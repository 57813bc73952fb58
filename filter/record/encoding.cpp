#include "record/encoding.hpp"

#include "model/text.hpp"
#include "record/regions_file.hpp"
#include "record/words.hpp"

#include <boost/algorithm/hex.hpp>
#include <nlohmann/json.hpp>

namespace cuneiform::record {
namespace {

using namespace model;
using Json = nlohmann::json;

Json jsonOf(const PixelBox& box) {
    return {box.x, box.y, box.width, box.height};
}

Json jsonOf(const std::vector<PixelBox>& boxes) {
    Json list = Json::array();
    for (const PixelBox& box : boxes) {
        list.push_back(jsonOf(box));
    }
    return list;
}

Json jsonOf(const Doubt& doubt) {
    Json variants = Json::array();
    for (const Variant& each : doubt.variants) {
        variants.push_back({each.at, toUtf8(each.text), each.confidence, each.firstConfidence});
    }
    const Occurrence& word = doubt.word;
    Json json{toUtf8(word.text), toUtf8(word.before), toUtf8(word.after), word.offset,
              doubt.confidence,  jsonOf(doubt.boxes), std::move(variants)};
    for (const std::u16string& reading : doubt.readings) {
        json.push_back(toUtf8(reading));
    }
    return json;
}

/// A stored document is as little to be trusted as any other file.
int numberOf(const Json& value, int least, int most) {
    return static_cast<int>(std::clamp<double>(value.get<double>(), least, most));
}

std::u16string textIn(const Json& value) {
    return fromUtf8(value.get<std::string>());
}

PixelBox boxIn(const Json& numbers) {
    const auto pixels = [&](std::size_t index) {
        return static_cast<std::uint16_t>(numberOf(numbers.at(index), 0, 0xFFFF));
    };
    return {pixels(0), pixels(1), pixels(2), pixels(3)};
}

Doubt doubtOf(const Json& json) {
    Doubt doubt{{textIn(json.at(0)), textIn(json.at(1)), textIn(json.at(2)),
                 static_cast<std::size_t>(numberOf(json.at(3), 0, 1 << 30))},
                numberOf(json.at(4), 0, 255)};
    for (const Json& box : json.at(5)) {
        doubt.boxes.push_back(boxIn(box));
    }
    for (const Json& each : json.at(6)) {
        doubt.variants.push_back({static_cast<std::size_t>(numberOf(each.at(0), 0, 1 << 30)),
                                  textIn(each.at(1)), numberOf(each.at(2), 0, 255),
                                  numberOf(each.at(3), 0, 255)});
    }
    for (std::size_t at = 7; at < json.size(); ++at) {
        doubt.readings.push_back(textIn(json.at(at)));
    }
    return doubt;
}

/// By `Gap`. Where there is none, a blank is stored all the same, and a list says so.
constexpr std::u16string_view gapSigns = u"  \v\n";

Json jsonOf(const std::vector<ScanRegion>& regions) {
    Json list = Json::array();
    for (const auto& [kind, box, floats, rows, columns, merges] : regions) {
        list.push_back({regionKindNames.at(static_cast<std::size_t>(kind)), jsonOf(box), floats,
                        rows, columns});
        if (merges) {
            list.back().push_back(jsonOf(*merges));
        }
    }
    return list;
}

std::vector<ScanRegion> regionsIn(const Json& page, const char* key) {
    const auto dividers = [](const Json& list) {
        std::vector<int> places;
        for (std::size_t at = 0; at < std::min(list.size(), mostDividers); ++at) {
            places.push_back(numberOf(list.at(at), 0, 0xFFFF));
        }
        return places;
    };
    std::vector<ScanRegion> regions;
    for (const Json& each : page.value(key, Json::array())) {
        regions.push_back({regionKindNamed(each.at(0).get<std::string>()), boxIn(each.at(1)),
                           each.at(2), dividers(each.at(3)), dividers(each.at(4))});
        if (each.size() > 5) {
            std::vector<PixelBox>& merges = regions.back().merges.emplace();
            for (std::size_t at = 0; at < std::min(each.at(5).size(), mostMerges); ++at) {
                merges.push_back(boxIn(each.at(5).at(at)));
            }
        }
    }
    regions.resize(std::min(regions.size(), mostRegions));
    return regions;
}

/// The inside of a JSON string, with nothing in it that XML forbids.
std::string wordsText(const std::vector<PlacedWord>& words) {
    std::u16string text;
    const auto add = [&](char16_t character) {
        if (character >= u' ' && character < u'\uFFFE' && character != u'"' && character != u'\\') {
            text.push_back(character);
        } else {
            text.append(u"\\u");
            boost::algorithm::hex(&character, &character + 1, std::back_inserter(text));
        }
    };
    for (const PlacedWord& word : words) {
        add(gapSigns.at(static_cast<std::size_t>(word.gap)));
        std::ranges::for_each(word.text, add);
    }
    return toUtf8(text);
}

/// Empty if no word has one.
std::string boxesText(const std::vector<PlacedWord>& words) {
    if (std::ranges::all_of(words, &PixelBox::empty, &PlacedWord::box)) {
        return {};
    }
    std::vector<std::uint16_t> numbers;
    for (const PlacedWord& word : words) {
        numbers.insert(numbers.end(), {word.box.x, word.box.y, word.box.width, word.box.height});
    }
    std::string digits(4 * numbers.size(), '0');
    boost::algorithm::hex(numbers, digits.begin());
    return digits;
}

std::vector<PlacedWord> wordsOf(const Json& page) {
    const std::u16string text = fromUtf8(page.value("words", ""));
    std::vector<std::uint16_t> numbers;
    boost::algorithm::unhex(page.value("boxes", ""), std::back_inserter(numbers));
    std::vector<PlacedWord> words;
    for (std::size_t start = 0, end = 0; start < text.size(); start = end) {
        end = std::min(text.find_first_of(gapSigns, start + 1), text.size());
        const std::size_t first = 4 * words.size();
        numbers.resize(std::max(numbers.size(), first + 4));
        words.push_back(
            {text.substr(start + 1, end - start - 1),
             {numbers.at(first), numbers.at(first + 1), numbers.at(first + 2),
              numbers.at(first + 3)},
             static_cast<Gap>(std::min(gapSigns.rfind(text[start]), gapSigns.size() - 1))});
    }
    return words;
}

/// What the first releases did not store.
void addPlaces(const PageRecord& page, Json& json) {
    for (std::size_t at = 0; at < page.words.size(); ++at) {
        if (page.words[at].gap == Gap::none) {
            json["unspaced"].push_back(at);
        }
        if (const PlacedWord& word = page.words[at]; !word.restBox.empty()) {
            json["rests"].push_back({at, word.restStart, jsonOf(word.restBox)});
        }
    }
    for (const PlacedWord& word : page.besideText) {
        json["beside"].push_back(Json::array({toUtf8(word.text), jsonOf(word.box)}));
    }
    for (std::size_t at = 0; at < page.doubts.size(); ++at) {
        if (!page.doubts[at].second.empty()) {
            json["seconds"].push_back({at, toUtf8(page.doubts[at].second)});
        }
    }
    for (const Scan::Patch& patch : page.scan.patches) {
        json["patches"].push_back(Json::array({jsonOf(patch.box), patch.reading}));
    }
    if (!page.folio.empty()) {
        json["folio"] = toUtf8(page.folio);
    }
}

void readPlaces(const Json& json, PageRecord& page) {
    for (const Json& rest : json.value("rests", Json::array())) {
        PlacedWord& word = page.words.at(numberOf(rest.at(0), 0, 1 << 30));
        word.restStart = numberOf(rest.at(1), 0, static_cast<int>(word.text.size()));
        word.restBox = boxIn(rest.at(2));
    }
    for (const Json& at : json.value("unspaced", Json::array())) {
        page.words.at(numberOf(at, 0, 1 << 30)).gap = Gap::none;
    }
    page.words = partedAtSigns(std::move(page.words));
    for (const Json& word : json.value("beside", Json::array())) {
        page.besideText.push_back({textIn(word.at(0)), boxIn(word.at(1))});
    }
    for (const Json& second : json.value("seconds", Json::array())) {
        page.doubts.at(numberOf(second.at(0), 0, 1 << 30)).second = textIn(second.at(1));
    }
    for (const Json& patch : json.value("patches", Json::array())) {
        page.scan.patches.push_back({boxIn(patch.at(0)), patch.at(1)});
    }
    page.folio = fromUtf8(json.value("folio", ""));
}

Scan scanOf(const Json& json) {
    return {.name = lastPartOf(json.at("name")),
            .pageNumber = numberOf(json.at("page"), 0, 0xFFFF),
            .width = numberOf(json.at("size").at(0), 0, 0xFFFF),
            .height = numberOf(json.at("size").at(1), 0, 0xFFFF),
            .horizontalDpi = numberOf(json.at("dpi").at(0), 0, 0xFFFF),
            .verticalDpi = numberOf(json.at("dpi").at(1), 0, 0xFFFF),
            .left = Twips::nearest(json.at("corner").at(0)),
            .top = Twips::nearest(json.at("corner").at(1)),
            .skew = std::clamp(json.at("skew").get<double>(), -1.0, 1.0),
            .resolution =
                json.value("padded", true) ? Scan::Resolution::engines : Scan::Resolution::stated,
            .extent = static_cast<Scan::Extent>(numberOf(json.value("extent", Json(0)), 0, 2)),
            .wordsAreBoxed = json.value("boxed", false),
            .sharesImage = json.value("shared", false),
            .reading = json.value("reading", ""),
            .gapsReading = json.value("gaps", "")};
}

} // namespace

std::string encode(const PageRecord& page) {
    const Scan& scan = page.scan;
    Json json{
        {"version", storedVersion}, {"source", page.source},
        {"sheet", page.sheet},      {"paper", {page.paper.width.value, page.paper.height.value}},
        {"blocks", Json::array()},  {"doubts", Json::array()}};
    json["scan"] = {{"name", scan.name},
                    {"page", scan.pageNumber},
                    {"size", {scan.width, scan.height}},
                    {"dpi", {scan.horizontalDpi, scan.verticalDpi}},
                    {"corner", {scan.left.value, scan.top.value}},
                    {"skew", scan.skew}};
    // These are absent from the first releases' data, which means the usual value.
    const auto note = [&](const char* key, const auto& value, const auto& usual) {
        if (value != usual) {
            json["scan"][key] = value;
        }
    };
    note("padded", scan.resolution == Scan::Resolution::engines, true);
    note("extent", static_cast<int>(scan.extent), 0);
    note("boxed", scan.wordsAreBoxed, false);
    note("shared", scan.sharesImage, false);
    note("reading", scan.reading, "");
    note("gaps", scan.gapsReading, "");
    for (const layout::Rect& block : page.blocks) {
        json["blocks"].push_back({std::lround(block.x.from), std::lround(block.y.from),
                                  std::lround(block.x.to), std::lround(block.y.to)});
    }
    for (const Doubt& doubt : page.doubts) {
        json["doubts"].push_back(jsonOf(doubt));
    }
    if (page.storesWords) {
        json.update({{"threshold", page.threshold},
                     {"provisional", page.provisional},
                     {"regions", jsonOf(page.regions)},
                     {"given", jsonOf(page.givenRegions)},
                     {"confidence", page.layoutConfidence},
                     {"options", page.options}});
    }
    addPlaces(page, json);
    if (page.seen) {
        json["seen"] = true;
    }
    // ASCII, because XML forbids a few characters that JSON would pass through.
    std::string text = json.dump(-1, ' ', true, Json::error_handler_t::replace);
    if (page.storesWords) {
        // These are most of the data, and the library would take longer over them than layout does.
        text.pop_back();
        text.append(R"(,"words":")").append(wordsText(page.words));
        if (const std::string boxes = boxesText(page.words); !boxes.empty()) {
            text.append(R"(","boxes":")").append(boxes);
        }
        text.append(R"("})");
    }
    return text;
}

std::optional<PageRecord> decode(const std::string& text) {
    try {
        const Json json = Json::parse(text);
        if (json.at("version") != storedVersion) {
            return std::nullopt;
        }
        PageRecord page{lastPartOf(json.at("source")), scanOf(json.at("scan")),
                        numberOf(json.at("sheet"), 0, 0x7FFF)};
        page.paper = {Twips::nearest(json.at("paper").at(0)),
                      Twips::nearest(json.at("paper").at(1))};
        for (const Json& block : json.at("blocks")) {
            const auto edge = [&](int index) { return Twips::nearest(block.at(index)).real(); };
            page.blocks.push_back({{edge(0), edge(2)}, {edge(1), edge(3)}});
        }
        for (const Json& doubt : json.at("doubts")) {
            page.doubts.push_back(doubtOf(doubt));
        }
        page.words = wordsOf(json);
        readPlaces(json, page);
        page.storesWords = json.contains("words");
        page.threshold = numberOf(json.value("threshold", Json(page.threshold)), 0, 255);
        page.provisional = json.value("provisional", false);
        page.regions = regionsIn(json, "regions");
        page.givenRegions = regionsIn(json, "given");
        page.layoutConfidence = json.value("confidence", 1.0);
        page.seen = json.value("seen", false);
        page.options = json.value("options", "");
        return page;
    } catch (const std::exception&) {
        return std::nullopt;
    }
}

} // namespace cuneiform::record
