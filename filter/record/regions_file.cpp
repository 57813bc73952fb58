#include "record/regions_file.hpp"

#include "files/formats.hpp"
#include "model/text.hpp"

#include <nlohmann/json.hpp>

#include <sstream>

namespace cuneiform::record {

using namespace model;

namespace {

constexpr int regionsVersion = 1;

/// @param starts gets the byte at which each object in a list opens
nlohmann::json parseRegions(std::string_view text, std::vector<std::size_t>& starts) {
    using nlohmann::json;
    constexpr int deepest = 16;
    std::istringstream stream{std::string(text)};
    bool inRegions = false;
    try {
        return json::parse(stream, [&](int depth, json::parse_event_t event, const json& value) {
            if (event == json::parse_event_t::key && depth == 1) {
                inRegions = value == "regions";
            }
            const bool opens = event == json::parse_event_t::object_start;
            if (depth > deepest || (opens && depth == 2 && inRegions)) {
                starts.push_back(static_cast<std::size_t>(stream.tellg()) - 1);
                checkLimit(depth, deepest, "levels of nesting", starts.back());
            }
            return true;
        });
    } catch (const json::parse_error& error) {
        throw ReadError(std::max<std::size_t>(error.byte, 1) - 1, "this is not well-formed JSON");
    } catch (const json::exception&) {
        throw ReadError(0, "a number is out of range");
    }
}

std::vector<double> numbersIn(const nlohmann::json& region, const char* key) {
    const nlohmann::json list = region.value(key, nlohmann::json::array());
    if (!list.is_array() || list.size() > mostDividers ||
        !std::all_of(list.begin(), list.end(), [](const auto& each) { return each.is_number(); })) {
        throw std::invalid_argument(std::string("its \"") + key + "\" is not a list of up to " +
                                    std::to_string(mostDividers) + " numbers");
    }
    return list;
}

std::vector<int> dividersIn(const nlohmann::json& region, const char* key) {
    std::vector<int> dividers;
    for (const double at : numbersIn(region, key)) {
        dividers.push_back(static_cast<int>(std::lround(std::clamp(at, 0.0, 65535.0))));
    }
    std::ranges::sort(dividers);
    return dividers;
}

PixelBox boxListed(const nlohmann::json& list, const char* key, const Scan& scan) {
    const std::vector<double> box = numbersIn({{key, list}}, key);
    if (box.size() != 4) {
        throw std::invalid_argument(std::string("its \"") + key +
                                    "\" is not [x, y, width, height]");
    }
    return boxOnScan(box[0], box[1], box[2], box[3], scan);
}

std::optional<std::vector<PixelBox>> mergesListed(const nlohmann::json& region, const Scan& scan) {
    if (!region.contains("merges")) {
        return std::nullopt;
    }
    if (!region["merges"].is_array() || region["merges"].size() > mostMerges) {
        throw std::invalid_argument("its \"merges\" is not a list of up to " +
                                    std::to_string(mostMerges) + " boxes");
    }
    std::vector<PixelBox> merges;
    for (const nlohmann::json& cell : region["merges"]) {
        merges.push_back(boxListed(cell, "merged cell", scan));
    }
    return merges;
}

void addRegion(const nlohmann::json& region, const std::vector<Scan>& scans, RegionsByPage& pages) {
    if (!region.is_object() || !region.contains("kind") || !region["kind"].is_string()) {
        throw std::invalid_argument("it has no \"kind\"");
    }
    const nlohmann::json page = region.value("page", nlohmann::json(1));
    if (!page.is_number_integer() || page < 1 || page > scans.size()) {
        throw std::invalid_argument("its \"page\" is not one from 1 to " +
                                    std::to_string(scans.size()));
    }
    const std::size_t index = page.get<std::size_t>() - 1;
    if (pages[index].size() == mostRegions) {
        throw std::invalid_argument("its page exceeds the limit of " + std::to_string(mostRegions) +
                                    " regions");
    }
    pages[index].push_back(
        {regionKindNamed(region["kind"].get<std::string>()),
         boxListed(region.value("box", nlohmann::json::array()), "box", scans[index]),
         region.value("floats", nlohmann::json()) == true, dividersIn(region, "rows"),
         dividersIn(region, "columns"), mergesListed(region, scans[index])});
}

} // namespace

std::string regionsFileNameOf(const std::string& source) {
    return files::withoutOwnSuffix(source) + ".regions.json";
}

ScanRegion::Kind regionKindNamed(std::string_view name) {
    constexpr std::size_t longestShown = 30;
    std::string names;
    for (std::size_t at = 0; at < regionKindNames.size(); ++at) {
        if (regionKindNames.at(at) == name) {
            return static_cast<ScanRegion::Kind>(at);
        }
        names.append(at == 0 ? "" : ", ").append(regionKindNames.at(at));
    }
    const std::string shown = nlohmann::json(name.substr(0, longestShown))
                                  .dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
    throw std::invalid_argument("its kind " + shown + " is unknown; use one of " + names);
}

PixelBox boxOnScan(double x, double y, double width, double height, const Scan& scan) {
    constexpr double slack = 0.02;
    const double right = scan.width > 0 ? scan.width : 0xFFFF;
    const double bottom = scan.height > 0 ? scan.height : 0xFFFF;
    if (width < 1 || height < 1) {
        throw std::invalid_argument("its box is empty");
    }
    const bool onPage = x >= -slack * right && y >= -slack * bottom &&
                        x + width <= (1 + slack) * right && y + height <= (1 + slack) * bottom &&
                        x + 1 <= right && y + 1 <= bottom && x + width >= 1 && y + height >= 1;
    if (!onPage) {
        throw std::invalid_argument("its box is off the page of " + std::to_string(scan.width) +
                                    " x " + std::to_string(scan.height) + " pixels");
    }
    return model::pixelBoxOf(x, y, std::min(x + width, right), std::min(y + height, bottom));
}

RegionsByPage readRegions(std::string_view text, const std::vector<Scan>& scans) {
    checkSize(text.size(), largestRegionsFile);
    std::vector<std::size_t> starts;
    const nlohmann::json file = parseRegions(text, starts);
    if (!file.is_object() || !file.contains("regions") || !file["regions"].is_array()) {
        throw ReadError(0, "it has no list of \"regions\"");
    }
    if (file.value("version", nlohmann::json()) != regionsVersion) {
        throw ReadError(0, "its \"version\" is not " + std::to_string(regionsVersion));
    }
    RegionsByPage pages;
    for (std::size_t at = 0; at < file["regions"].size(); ++at) {
        try {
            addRegion(file["regions"][at], scans, pages);
        } catch (const std::invalid_argument& fault) {
            throw ReadError(starts.empty() ? 0 : starts[std::min(at, starts.size() - 1)],
                            "region " + std::to_string(at + 1) + ": " + fault.what());
        }
    }
    return pages;
}

std::string writeRegions(const RegionsByPage& pages) {
    std::string list;
    for (const auto& [index, regions] : pages) {
        for (const ScanRegion& region : regions) {
            const PixelBox& box = region.box;
            nlohmann::ordered_json json{
                {"kind", regionKindNames.at(static_cast<std::size_t>(region.kind))},
                {"box", {box.x, box.y, box.width, box.height}}};
            if (index > 0) {
                json["page"] = index + 1;
            }
            if (region.floats) {
                json["floats"] = true;
            }
            if (!region.rows.empty()) {
                json["rows"] = region.rows;
            }
            if (!region.columns.empty()) {
                json["columns"] = region.columns;
            }
            if (region.merges) {
                json["merges"] = nlohmann::ordered_json::array();
                for (const PixelBox& cell : *region.merges) {
                    json["merges"].push_back({cell.x, cell.y, cell.width, cell.height});
                }
            }
            list.append(list.empty() ? "\n  " : ",\n  ").append(json.dump());
        }
    }
    return R"({"version": )" + std::to_string(regionsVersion) + R"(, "regions": [)" + list +
           "\n]}\n";
}

} // namespace cuneiform::record
