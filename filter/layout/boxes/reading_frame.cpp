#include "layout/boxes/reading_frame.hpp"

#include "model/walk.hpp"
#include "scan/placement.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

/// One way between the scan and the frame.
class Reframing {
public:
    /// @param scan as it is before the change
    Reframing(Writing writing, const Scan& scan, bool back)
        : writing_(writing), width_(scan.width), height_(scan.height), back_(back) {}

    void operator()(PixelBox& box) const {
        const double right = box.x + box.width;
        const double bottom = box.y + box.height;
        if (box.empty()) {
            return;
        }
        if (writing_ == Writing::fromTheRight) {
            box = pixelBoxOf(width_ - right, box.y, width_ - box.x, bottom);
        } else {
            box = back_ ? pixelBoxOf(height_ - bottom, box.x, height_ - box.y, right)
                        : pixelBoxOf(box.y, width_ - right, bottom, width_ - box.x);
        }
    }

    void operator()(ScanRegion& region) const {
        (*this)(region.box);
        const bool ofRows = writing_ == Writing::downwards && back_;
        std::vector<int>& reversed = ofRows ? region.rows : region.columns;
        std::ranges::for_each(reversed, [&](int& at) { at = (ofRows ? height_ : width_) - at; });
        std::ranges::reverse(reversed);
        if (writing_ == Writing::downwards) {
            std::swap(region.rows, region.columns);
        }
    }

    void operator()(Scan& scan) const {
        if (writing_ == Writing::fromTheRight) {
            scan.skew = -scan.skew;
        } else {
            std::swap(scan.width, scan.height);
            std::swap(scan.horizontalDpi, scan.verticalDpi);
        }
    }

    void operator()(Page& page) const {
        forEachParagraph(page, [&](Paragraph& paragraph) {
            for (Line& line : paragraph.lines) {
                (*this)(line.box);
                for (Run& run : line.runs) {
                    std::ranges::for_each(run.glyphs, *this, &Glyph::box);
                }
            }
        });
        for (auto* regions :
             {&page.givenRegions, &page.recognition.statedRegions, &page.findings.regions}) {
            std::ranges::for_each(*regions, *this);
        }
        std::ranges::for_each(page.recognition.statedRules, *this);
        std::ranges::for_each(page.findings.leftOut, *this, &LeftOut::box);
        std::ranges::for_each(page.findings.besideText, *this, &LeftOut::box);
        (*this)(page.scan);
    }

private:
    Writing writing_;
    int width_;
    int height_;
    bool back_;
};

images::Bitmap mirrored(const images::Bitmap& image) {
    images::Bitmap result(image.width(), image.height(), image.depth(),
                          image.depth() <= 8 ? image.palette() : std::vector<Colour>());
    const int depth = image.depth();
    for (int y = 0; y < image.height(); ++y) {
        const std::span<std::uint8_t> row = result.row(y);
        for (int x = 0; x < image.width(); ++x) {
            const int source = image.width() - 1 - x;
            if (depth > 8) {
                std::ranges::copy(image.at(source, y), &row[x * depth / 8]);
            } else {
                row[x * depth / 8] |= image.indexAt(source, y) << (8 - depth - x * depth % 8);
            }
        }
    }
    return result;
}

/// Writer mirrors a table's columns, but measures its place from the left in any direction.
void mirrorPlacesOfTables(Section& section) {
    for (std::size_t at = 0; at < section.flows.size() && !section.columns.empty(); ++at) {
        for (Block& block : section.flows[at]) {
            if (auto* table = block.as<Table>()) {
                const Row& row = table->rows.front();
                table->moveRight(section.columns[std::min(at, section.columns.size() - 1)].width -
                                 row.cells.back().rightEdge - row.leftEdge);
            }
        }
    }
}

} // namespace

void intoReadingFrame(Page& page) {
    if (page.writing != Writing::fromTheLeft) {
        Reframing(page.writing, page.scan, false)(page);
    }
    if (page.writing == Writing::downwards) {
        for (Section& section : page.sections) {
            std::swap(section.setup.paper.width, section.setup.paper.height);
            section.columns = {{section.setup.textWidth(), {}}};
        }
    }
}

void outOfReadingFrame(Page& page) {
    if (page.writing == Writing::fromTheLeft) {
        return;
    }
    Scan& scan = page.scan;
    const Size paper = page.sections.front().setup.paper;
    if (page.writing == Writing::fromTheRight) {
        scan.left = paper.width - scan.left -
                    Twips{scan.width * twipsPerInch / std::max(scan.horizontalDpi, 1)};
        forEachParagraph(page, [](Paragraph& paragraph) { paragraph.format.rightToLeft = true; });
        std::ranges::for_each(page.sections, mirrorPlacesOfTables);
    } else {
        for (auto& [number, picture] : page.pictures) {
            std::swap(picture.size.width, picture.size.height);
        }
        scan.left = paper.height - std::exchange(scan.top, scan.left) -
                    Twips{scan.height * twipsPerInch / std::max(scan.verticalDpi, 1)};
    }
    Reframing(page.writing, scan, true)(page);
    for (Section& section : page.sections) {
        section.setup.writing = page.writing;
    }
}

scan::Found scanInReadingFrame(std::shared_ptr<const images::Image> image, const Page& page) {
    std::vector<PixelBox> words = scan::wordBoxesOf(page);
    if (page.writing == Writing::fromTheLeft) {
        return scan::fitted(std::move(image), page.scan, words);
    }
    const Reframing back(page.writing, page.scan, true);
    Scan asItLies = page.scan;
    back(asItLies);
    std::ranges::for_each(words, back);
    scan::Found found = scan::fitted(std::move(image), asItLies, words);
    if (const images::Image* own = found.image.get()) {
        found.image = std::make_shared<const images::Image>(
            page.writing == Writing::fromTheRight
                ? images::Image{mirrored(own->pixels), own->horizontalDpi, own->verticalDpi}
                : images::Image{scan::turned(own->pixels, 3), own->verticalDpi,
                                own->horizontalDpi});
    }
    return found;
}

images::Bitmap asPrinted(images::Bitmap cutting, Writing writing) {
    if (writing == Writing::fromTheLeft) {
        return cutting;
    }
    return writing == Writing::fromTheRight ? mirrored(cutting) : scan::turned(cutting, 1);
}

} // namespace cuneiform::layout
