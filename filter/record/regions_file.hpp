#pragma once

#include "model/document.hpp"

#include <map>
#include <string>

namespace cuneiform::record {

/// NAME.regions.json, which docs/regions.md describes.

/// By the page's index in its file.
using RegionsByPage = std::map<std::size_t, std::vector<model::ScanRegion>>;

inline constexpr std::size_t largestRegionsFile = std::size_t{16} << 20;
inline constexpr std::size_t mostRegions = 500;  ///< on a page
inline constexpr std::size_t mostDividers = 250; ///< of a table, each way
inline constexpr std::size_t mostMerges = 2000;  ///< of a table

std::string regionsFileNameOf(const std::string& source);

/// @param scans of the file's pages
/// @throws model::ReadError at the first fault
RegionsByPage readRegions(std::string_view text, const std::vector<model::Scan>& scans);

std::string writeRegions(const RegionsByPage& pages);

/// @throws std::invalid_argument that names the kinds
model::ScanRegion::Kind regionKindNamed(std::string_view name);

/// Cuts off what little of the box is off the scan.
/// @throws std::invalid_argument if that is more, or the box is empty
model::PixelBox boxOnScan(double x, double y, double width, double height, const model::Scan& scan);

} // namespace cuneiform::record
