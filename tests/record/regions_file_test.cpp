#include "record/regions_file.hpp"
#include "support/texts.hpp"

namespace cuneiform::test {
namespace {

TEST(aRegionsFileIsReadAsItIsWritten) {
    using Kind = model::ScanRegion::Kind;
    const record::RegionsByPage pages{{0, {{Kind::table, {1, 2, 30, 40}, false, {20}, {10, 15}}}},
                                      {1, {{Kind::note, {5, 6, 7, 8}, true}}}};
    CHECK(record::readRegions(record::writeRegions(pages), {{}, {}}) == pages);
    CHECK(
        record::readRegions(
            R"({"version": 1, "by": "x", "regions": [{"kind": "noise", "box": [-3, 2.0, 106, 8], "p": 0.9}]})",
            {{.width = 200, .height = 100}})
            .at(0) == std::vector<model::ScanRegion>{{Kind::noise, {0, 2, 103, 8}}});
}

TEST(aFaultInARegionsFileIsNamedWithItsPlace) {
    const auto faultIn = [](const std::string& text) {
        return refusalBy([&] { record::readRegions(text, {{.width = 200, .height = 100}}); });
    };
    const auto faultOf = [&](const std::string& region) {
        return faultIn(R"({"version": 1, "regions": [)" + region + "]}");
    };
    CHECK_EQUAL(faultIn(R"({"version": 1,, })"), "byte 14: this is not well-formed JSON");
    CHECK_EQUAL(faultIn(R"({"version": 2, "regions": []})"), "byte 0: its \"version\" is not 1");
    CHECK_CONTAINS(faultOf(R"({"kind": "map", "box": [1, 1, 9, 9]})"),
                   "byte 27: region 1: its kind \"map\" is unknown; use one of text, heading");
    CHECK_EQUAL(faultOf(R"({"kind": "text", "box": [150, 1, 99, 9]})"),
                "byte 27: region 1: its box is off the page of 200 x 100 pixels");
    CHECK_CONTAINS(faultOf(R"({"kind": "text", "box": [1, 1, 9]})"),
                   "is not [x, y, width, height]");
    CHECK_CONTAINS(faultOf(R"({"kind": "text", "box": [1, 1, 9, 9], "page": 2})"),
                   "is not one from 1 to 1");
    CHECK_CONTAINS(faultOf(std::string(99, '[')), "levels of nesting");
}

} // namespace
} // namespace cuneiform::test
