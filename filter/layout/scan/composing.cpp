#include "layout/scan/composing.hpp"

#include "layout/scan/measure.hpp"
#include "layout/scan/paper.hpp"
#include "layout/scan/paragraphs.hpp"
#include "layout/scan/stacking.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"

#include <iterator>

namespace cuneiform::layout {
namespace {

using namespace model;
using Stacked = std::vector<Stacker::Result>;

/// How text gets from one column of a band to the next.
enum class Passage : std::uint8_t { balanced, atPageBottom, byBreaks };

double topOf(const Band& band) {
    double top = topOf(band.front().pieces.front());
    for (const Stack& column : band) {
        top = std::min(top, topOf(column.pieces.front()));
    }
    return top;
}

double stepOf(const Piece& piece) {
    return piece.isText() ? piece.pitch : piece.box.y.length();
}

double heightOf(const Piece& piece) {
    return piece.isText() ? piece.pitch * static_cast<double>(piece.lines.size())
                          : piece.box.y.length();
}

/// Keeps the start of a column from rising into `gap` at the foot of the column before, as a
/// typesetter would: by not letting its first paragraphs split. False if the gap is too deep.
bool holdBack(const Stack& column, Blocks& blocks, double gap) {
    constexpr double deepestGapInLines = 4;
    if (gap > deepestGapInLines * stepOf(column.pieces.front())) {
        return false;
    }
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        auto* paragraph = blocks[i].as<Paragraph>();
        if (paragraph == nullptr) {
            return false;
        }
        paragraph->format.keepTogether = true;
        gap -= heightOf(column.pieces[i]);
        if (gap < 0) {
            return true;
        }
        paragraph->format.keepWithNext = true;
    }
    return false;
}

/// Breaks stop text from flowing on as it is edited, so they are the last resort.
Passage passageOf(const Band& band, Stacked& columns, bool lastBand) {
    constexpr double slack = 20;
    const double bottom = std::ranges::max(columns, {}, &Stacker::Result::bottom).bottom;
    double pushedOn = 0; // into the last column, were the band one line shorter
    double leastStep = bottom;
    for (std::size_t i = 0; i < band.size(); ++i) {
        const Piece& first = band[i].pieces.front();
        if (topOf(first) - topOf(band) > std::min(stepOf(first) / 2, 140.0)) {
            return Passage::byBreaks;
        }
        if (i > 0) {
            const double gap = bottom + slack - columns[i - 1].bottom;
            // A paragraph that runs on cannot be held back, but one line too early is hardly seen.
            if (gap > stepOf(first) && !(runsOn(band[i - 1].pieces.back(), first)
                                             ? gap < 2 * stepOf(first)
                                             : holdBack(band[i], columns[i].blocks, gap))) {
                return Passage::byBreaks;
            }
            pushedOn +=
                columns[i - 1].bottom > bottom - slack ? stepOf(band[i - 1].pieces.back()) : 0;
            leastStep = std::min(leastStep, stepOf(first));
        }
    }
    if (columns.back().bottom + pushedOn > bottom - slack) {
        return Passage::balanced;
    }
    return lastBand && columns.back().bottom + leastStep < bottom + slack ? Passage::atPageBottom
                                                                          : Passage::byBreaks;
}

void joinParagraphs(Paragraph& first, Paragraph& rest) {
    if (first.lines.size() == 1 && !first.listItem) {
        const Twips start = first.format.leftIndent + first.format.firstLineIndent;
        first.format.alignment = rest.format.alignment;
        first.format.leftIndent = rest.format.leftIndent;
        first.format.firstLineIndent = start - rest.format.leftIndent;
    }
    std::ranges::move(rest.lines, std::back_inserter(first.lines));
}

Blocks oneFlowOf(const Band& band, Stacked& columns) {
    Blocks flow;
    for (std::size_t i = 0; i < band.size(); ++i) {
        auto next = columns[i].blocks.begin();
        if (i > 0 && runsOn(band[i - 1].pieces.back(), band[i].pieces.front())) {
            joinParagraphs(*flow.back().as<Paragraph>(), *(next++)->as<Paragraph>());
        }
        std::move(next, columns[i].blocks.end(), std::back_inserter(flow));
    }
    return flow;
}

std::vector<Column> columnsOf(const Band& band) {
    std::vector<Column> columns;
    for (std::size_t i = 0; i < band.size(); ++i) {
        const double gap = i + 1 < band.size() ? band[i + 1].x.from - band[i].x.to : 0;
        Column column{Twips::nearest(band[i].x.length()), Twips::nearest(std::max(gap, 0.0))};
        if (i > 0 && std::abs(band[i].x.length() - band[0].x.length()) < 20) {
            column.width = columns.front().width;
        }
        columns.push_back(column);
    }
    return columns;
}

/// Such lines show no right margin, and text typed after them should not wrap at the longest.
bool onlyLoneLines(const Arrangement& arrangement) {
    const Band& band = arrangement.bands.front();
    return arrangement.bands.size() == 1 && band.size() == 1 &&
           std::ranges::all_of(band.front().pieces, [](const Piece& piece) {
               const ParagraphFormat& format = piece.paragraph.format;
               return piece.lines.size() == 1 && format.alignment == Alignment::left &&
                      format.shading.black == 0 && !anyVisible(format.borders);
           });
}

class Composer {
public:
    Composer(const Arrangement& arrangement, Mode mode, Page& page, const FontMetrics& metrics)
        : arrangement_(arrangement), mode_(mode), page_(page),
          stacker_(page, metrics, mode == Mode::exact),
          lineBetweenColumns_(std::ranges::any_of(page.sections, &Section::lineBetweenColumns)) {}

    void compose() {
        top_ = y_ = topOf(arrangement_.bands.front());
        for (const Band& band : arrangement_.bands) {
            add(band);
        }
        std::vector<Frame> frames = arrangement_.unmeasuredFrames;
        for (Frame& frame : frames) {
            frame.textWraps = false;
        }
        for (const Float& floating : arrangement_.floats) {
            frames.push_back(frameOf(floating));
        }
        const Paper paper = setPaper();
        std::ranges::stable_sort(frames, {}, &Frame::y);
        for (Frame& frame : frames) {
            anchor(std::move(frame), paper);
        }
        page_.sections = std::move(sections_);
        page_.resizeToFit = false;
        page_.scan.left = Twips::nearest(paper.left);
        page_.scan.top = Twips::nearest(paper.top);
    }

private:
    void add(const Band& band) {
        if (band.size() > 1) {
            leaveGap(topOf(band) - y_);
        }
        const double top = y_;
        Stacked columns;
        for (const Stack& column : band) {
            columns.push_back(stacker_.stack(column, top));
            y_ = std::max(y_, columns.back().bottom);
            content_.x.include(column.x);
        }
        Section section{.columns = columnsOf(band),
                        .lineBetweenColumns = lineBetweenColumns_ && band.size() > 1};
        const Passage passage = mode_ == Mode::exact
                                    ? Passage::byBreaks
                                    : passageOf(band, columns, &band == &arrangement_.bands.back());
        if (passage == Passage::byBreaks && mode_ != Mode::plain) {
            for (Stacker::Result& column : columns) {
                section.flows.push_back(std::move(column.blocks));
            }
        } else {
            section.flows.push_back(oneFlowOf(band, columns));
            section.balanced = passage != Passage::atPageBottom;
        }
        addSection(std::move(section), {band.front().x.from, band.back().x.to});
    }

    void addSection(Section section, Span x) {
        sections_.push_back(std::move(section));
        widths_.push_back(x);
    }

    /// Space before a paragraph would move only the first column, so it goes above the section.
    void leaveGap(double gap) {
        const Twips space = Twips::nearest(gap);
        if (sections_.empty() || space < 1_pt) {
            return;
        }
        y_ += space.real();
        auto* last = sections_.back().flows.back().back().as<Paragraph>();
        if (last != nullptr && sections_.back().columns.size() == 1) {
            last->format.spaceAfter = space;
            return;
        }
        addSection({.columns = {{}}, .flows = {Blocks{{spacerOf(space)}}}}, content_.x);
    }

    Frame frameOf(const Float& floating) {
        const double top = topOf(floating.stack.pieces.front());
        Stacker::Result stacked = stacker_.stack(floating.stack, top);
        Frame frame{.horizontalOrigin = Frame::HorizontalOrigin::page,
                    .verticalOrigin = Frame::VerticalOrigin::page,
                    .x = Twips::nearest(floating.box.x.from),
                    .y = Twips::nearest(top),
                    .width = Twips::nearest(floating.box.x.length()),
                    .textWraps = mode_ != Mode::exact,
                    .blocks = std::move(stacked.blocks)};
        const Rect clear = floating.obstacle();
        frame.wrapDistance = {Twips::nearest(floating.clearance.left),
                              Twips::nearest(floating.clearance.right),
                              Twips::nearest(std::max(top - clear.y.from, 0.0)),
                              Twips::nearest(std::max(clear.y.to - stacked.bottom, 0.0))};
        forEachParagraph(frame.blocks, [](Paragraph& paragraph) {
            paragraph.role = paragraph.role == Role::body ? Role::frameText : paragraph.role;
        });
        content_.include({floating.box.x, {top, stacked.bottom}});
        return frame;
    }

    Paper setPaper() {
        constexpr double spareLine = 300; // in case Writer needs a line more than foreseen
        const bool fillsPage = !sections_.back().balanced;
        content_.y.include({top_, y_ + (mode_ == Mode::exact ? 40 : spareLine)});
        const Paper paper =
            choosePaper(Upright(page_.scan).scanSize(), page_.sections.front().setup, content_);
        PageSetup setup{.paper = paper.size, .landscape = paper.size.width > paper.size.height};
        setup.margins.top = Twips::nearest(top_ + paper.top);
        const Twips below = paper.size.height - Twips::nearest(y_ + paper.top);
        setup.margins.bottom =
            fillsPage
                ? below - 60_tw
                : std::min({setup.margins.top, 1440_tw, below - Twips::nearest(2 * spareLine)});
        setup.margins.bottom = std::max(setup.margins.bottom, 0_tw);
        for (std::size_t i = 0; i < sections_.size(); ++i) {
            Section& section = sections_[i];
            section.setup = setup;
            section.setup.margins.left =
                std::max(Twips::nearest(widths_[i].from + paper.left), 0_tw);
            section.setup.margins.right =
                std::max(paper.size.width - Twips::nearest(widths_[i].to + paper.left), 0_tw);
        }
        if (Sides<Twips>& margins = sections_.front().setup.margins; onlyLoneLines(arrangement_)) {
            margins.right = std::min(margins.right, margins.left);
        }
        sections_.front().startsSheet = true;
        return paper;
    }

    /// A frame is fixed to the page, so its anchor only decides its place in reading order.
    void anchor(Frame frame, const Paper& paper) {
        frame.x += Twips::nearest(paper.left);
        frame.y += Twips::nearest(paper.top);
        Blocks& flow = sections_.front().flows.front();
        const auto firstText = std::ranges::find_if(
            flow, [](const Block& block) { return block.as<Paragraph>() != nullptr; });
        flow.insert(firstText, {std::move(frame)});
    }

    const Arrangement& arrangement_;
    Mode mode_;
    Page& page_;
    Stacker stacker_;
    bool lineBetweenColumns_;
    std::vector<Section> sections_;
    std::vector<Span> widths_; ///< of each section
    Rect content_;
    double top_ = 0;
    double y_ = 0;
};

} // namespace

void compose(const Arrangement& arrangement, Mode mode, Page& page, const FontMetrics& metrics) {
    Composer(arrangement, mode, page, metrics).compose();
}

} // namespace cuneiform::layout
