// Shows what each stage of layout makes of a page, so that a wrong page tells which is at fault.

#include "cli/office.hpp"
#include "images/packing.hpp"
#include "layout/analysis.hpp"
#include "layout/geometry/upright.hpp"
#include "layout/tables/grid.hpp"
#include "model/text.hpp"
#include "pipeline/binder.hpp"
#include "pipeline/dump.hpp"
#include "pipeline/formats.hpp"
#include "programs/scratch.hpp"
#include "scan/opening.hpp"
#include "writer/pictures.hpp"

#include <nlohmann/json.hpp>

#include <filesystem>
#include <fstream>
#include <iostream>

namespace {

using namespace cuneiform;
using namespace cuneiform::layout;
using Json = nlohmann::ordered_json;

/// The things that one stage found, with boxes in pixels of the upright scan.
class Sightings {
public:
    explicit Sightings(const Upright& upright) : upright_(upright) {}

    void add(const std::string& kind, const Rect& box, const std::u16string& text = {}) {
        const auto across = [&](double twips) { return std::lround(upright_.pixelsAcross(twips)); };
        const auto down = [&](double twips) { return std::lround(upright_.pixelsDown(twips)); };
        json_.push_back(
            {{"kind", kind},
             {"box",
              {across(box.x.from), down(box.y.from), across(box.x.length()), down(box.y.length())}},
             {"text", model::toUtf8(text)}});
    }

    Json take() { return std::exchange(json_, Json::array()); }

private:
    const Upright& upright_;
    Json json_ = Json::array();
};

void describe(const Evidence& evidence, Sightings& sightings) {
    for (const TextLine& line : evidence.lines) {
        sightings.add("line", line.box, line.text());
    }
    for (const TextLine& line : evidence.specks) {
        sightings.add("speck", line.box, line.text());
    }
    for (const Rule& rule : evidence.rules) {
        sightings.add("rule", rule.box);
    }
    for (const Figure& figure : evidence.figures) {
        sightings.add("figure", figure.box);
    }
}

void describe(const Regions& regions, Sightings& sightings) {
    for (const RegionBand& band : regions.bands) {
        for (const RegionColumn& column : band.columns) {
            for (const Region& region : column) {
                sightings.add(nameOf(region.kind), region.box);
                for (const GridCell& cell :
                     region.grid ? std::span(region.grid->cells) : std::span<const GridCell>()) {
                    sightings.add("cell", region.grid->boxOf(cell));
                }
            }
        }
    }
    for (const Region& region : regions.floats) {
        sightings.add(std::string("floating ") + nameOf(region.kind), region.box);
    }
}

void describe(Structure& structure, Sightings& sightings) {
    for (const ColumnContent* column : structure.columns()) {
        sightings.add("column", column->box());
        for (const Rect& inset : column->insets) {
            sightings.add("inset", inset);
        }
    }
    for (const TextParagraph* text : structure.paragraphs()) {
        sightings.add(text->form.role == model::Role::heading ? "heading" : "paragraph",
                      text->box(), text->lines.front().text());
    }
}

/// Boxes are numbered in their order, and each kind has a colour.
void draw(const Json& sightings, const model::Scan& scan, const std::string& scanName,
          std::ostream& svg) {
    constexpr std::array colours{"blue", "red", "green", "darkorange", "purple", "teal"};
    constexpr double degreesPerRadian = 57.2958;
    svg << R"(<svg xmlns="http://www.w3.org/2000/svg" font-size="28" viewBox="0 0 )" << scan.width
        << ' ' << scan.height << "\">\n";
    if (!scanName.empty()) {
        svg << R"(<image opacity="0.5" href=")" << scanName << R"(" width=")" << scan.width
            << R"(" height=")" << scan.height << R"(" transform="rotate()"
            << -scan.skew * degreesPerRadian << ' ' << scan.width / 2 << ' ' << scan.height / 2
            << ")\"/>\n";
    }
    std::map<std::string, std::size_t> kinds;
    int number = 0;
    for (const Json& each : sightings) {
        const std::string kind = each["kind"];
        const char* colour =
            colours.at(kinds.try_emplace(kind, kinds.size()).first->second % colours.size());
        const Json& box = each["box"];
        svg << R"(<rect fill="none" stroke-width="3" stroke=")" << colour << R"(" x=")" << box[0]
            << R"(" y=")" << box[1] << R"(" width=")" << box[2] << R"(" height=")" << box[3]
            << "\"/>"
            << R"(<text fill=")" << colour << R"(" x=")" << box[0] << R"(" y=")" << box[1] << "\">"
            << ++number << ' ' << kind << "</text>\n";
    }
    svg << "</svg>\n";
}

Json stagesOf(const model::Page& page, Analysis& analysis) {
    const Upright upright(page.scan);
    Sightings sightings(upright);
    Json stages;
    describe(*analysis.evidence, sightings);
    stages["evidence"] = sightings.take();
    describe(analysis.regions, sightings);
    stages["regions"] = sightings.take();
    describe(analysis.structure, sightings);
    stages["structure"] = sightings.take();
    for (const auto& [kind, box] : {std::pair("header", analysis.runningLines[0]),
                                    {"footer", analysis.runningLines[1]},
                                    {"notes", {analysis.evidence->sheet.x, analysis.notes}}}) {
        if (box.area() > 0) {
            sightings.add(kind, box);
        }
    }
    stages["book"] = sightings.take();
    return stages;
}

void write(const model::Page& page, Analysis& analysis, const std::filesystem::path& folder) {
    create_directories(folder);
    std::string scanName;
    if (const images::Bitmap* pixels = analysis.evidence->tones.pixels()) {
        const std::vector<std::uint8_t> file = images::packed(*pixels);
        scanName = file.front() == 0xFF ? "scan.jpg" : "scan.png";
        std::ofstream(folder / scanName, std::ios::binary)
            .write(reinterpret_cast<const char*>(file.data()), std::ssize(file));
    }
    const Json stages = stagesOf(page, analysis);
    std::ofstream(folder / "stages.json") << stages.dump(1) << '\n';
    for (const auto& stage : stages.items()) {
        std::ofstream svg(folder / (stage.key() + ".svg"));
        draw(stage.value(), page.scan, scanName, svg);
    }
}

void show(const std::filesystem::path& input, const std::filesystem::path& folder,
          const std::string& options) {
    const programs::Scratch profile;
    std::optional<cli::Office> office; // only for a scan that needs its decoders
    const auto decode = [&](const std::vector<std::uint8_t>& file) {
        return writer::pixelsOf(
            file, (office ? *office : office.emplace(profile.pathOf("profile"))).context());
    };
    const std::string url = writer::fromOffice(cli::urlOf(absolute(input)));
    pipeline::Binder binder(pipeline::parseOptions(options), {.decode = decode});
    binder.add(url, [&] { return pipeline::bytesAt(url); });
    const auto inspect = [&](const model::Page& page, Analysis& analysis) {
        write(page, analysis,
              binder.pageCount() > 1 ? folder / std::to_string(page.number) : folder);
    };
    const model::Document document = binder.bind({.inspect = inspect}).document;
    create_directories(folder);
    std::ofstream(folder / "typesetting.json") << pipeline::dump(document) << '\n';
    for (const std::string& warning : document.warnings) {
        std::cerr << "layout-stages: warning: " << warning << '\n';
    }
}

} // namespace

int main(int count, char** values) {
    const std::span arguments(values, count);
    if (count != 3 && count != 4) {
        std::cerr << "Usage: layout-stages FILE FOLDER [OPTIONS]\n";
        return 2;
    }
    try {
        show(arguments[1], arguments[2], count == 4 ? arguments[3] : "");
    } catch (const std::exception& error) {
        std::cerr << "layout-stages: " << error.what() << '\n';
        return 1;
    } catch (const css::uno::Exception& error) {
        std::cerr << "layout-stages: " << writer::fromOffice(error.Message) << '\n';
        return 1;
    }
    return 0;
}
