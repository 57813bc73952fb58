#include "layout/book/book.hpp"

#include "layout/boxes/reading_frame.hpp"
#include "layout/boxes/resolution.hpp"
#include "layout/evidence/upright.hpp"
#include "layout/print/type_reading.hpp"
#include "layout/regions/regions.hpp"
#include "layout/typesetting/copyfitting.hpp"
#include "model/lookahead.hpp"

#include <map>

namespace cuneiform::layout {
namespace {

using namespace model;

constexpr std::size_t mostSamples = 9;

using TypeWeights = std::map<std::tuple<Twips, Font, int>, std::size_t>;

/// A size in points needs the true resolution, which the scan may have to tell.
void weighTypes(Page page, std::shared_ptr<const images::Image> image, const Lexicon& lexicon,
                const FontMetrics& metrics, TypeWeights& weights) {
    const scan::Found found = scanInReadingFrame(std::move(image), page);
    correctResolution(page, found.image.get(), metrics);
    if (found.image) {
        readPrint(page, found.image->pixels, metrics);
    }
    const Evidence evidence = gatherEvidence(page, nullptr, metrics);
    const Regions regions = findRegions(evidence);
    const Upright upright(page.scan);
    Structure structure = findStructure(regions, evidence, upright, lexicon, metrics);
    fitSizes(structure.paragraphs(), page, metrics);
    for (const TextParagraph* text : structure.paragraphs()) {
        weights[{text->type.size, text->type.font, text->type.widthPercent}] += text->weight();
    }
}

} // namespace

Book::Book(const Document& document, Mode mode, const Host& host, const FontMetrics& metrics)
    : metrics_(metrics), lexicon_(document, host.isSpeltRight),
      takesFurniture_(host.flow || (mode == Mode::editable && host.showsFrames && !host.inserting)),
      takesNotes_(host.showsNotes && (host.flow || mode == Mode::editable)), body_(host.bodyType),
      notes_(host.notesBefore) {
    const std::vector<Page>& pages = document.pages;
    if (pages.size() == 1 || (mode != Mode::editable && !host.flow)) {
        return;
    }
    std::vector<PageEdges> edges(pages.size());
    TypeWeights weights;
    const std::size_t step = pages.size() / mostSamples + 1;
    Lookahead<std::optional<Evidence>> found(pages.size(), host.threads, [&](std::size_t at) {
        return [&page = pages[at], &metrics] {
            return hasTrustworthyBoxes(page) ? std::optional(gatherEvidence(page, nullptr, metrics))
                                             : std::nullopt;
        };
    });
    for (std::size_t at = 0; at < pages.size(); ++at) {
        if (const std::optional<Evidence> evidence = found.next()) {
            edges[at] = edgesOf(*evidence);
            if (at % step == step / 2 && pages[at].typeSource != Page::TypeSource::fonts) {
                weighTypes(pages[at], host.scanOf ? host.scanOf(pages[at], at) : nullptr, lexicon_,
                           metrics, weights);
            }
        }
    }
    if (takesFurniture_) {
        plans_ = planPages(edges, lexicon_, metrics);
    }
    if (!weights.empty()) {
        const auto& [size, font, width] =
            std::ranges::max_element(weights, {}, [](const auto& each) {
                return each.second;
            })->first;
        body_ = {.font = font, .size = size, .widthPercent = width};
    }
}

std::optional<std::string> Book::takeFurniture(std::size_t index, Evidence& evidence, Page& page,
                                               std::array<Rect, 2>& places) {
    // Writer's headers do not turn with vertical text.
    if (!takesFurniture_ || page.writing == Writing::downwards) {
        return std::nullopt;
    }
    if (plans_.empty()) {
        plans_ = planPages({edgesOf(evidence)}, lexicon_, metrics_);
    }
    const PagePlan& plan = plans_.at(index);
    page.furniture = layout::takeFurniture(plan, evidence, places);
    page.folio = plan.folio;
    if (plan.warning || page.followsGap) {
        notes_.interrupt();
    }
    return plan.warning;
}

void Book::imposeBodyType(Structure& structure) const {
    constexpr double sameType = 1.07;

    for (TextParagraph* text : body_ ? structure.paragraphs() : std::vector<TextParagraph*>()) {
        CharFormat& type = text->type;
        if (text->form.role == Role::body && !text->typeIsSettled &&
            type.font.pitch == body_->font.pitch &&
            ratioOf(type.size.real() * type.widthPercent,
                    body_->size.real() * body_->widthPercent) < sameType &&
            ratioOf(type.size.real(), body_->size.real()) < sameType * sameType) {
            type.font = body_->font;
            type.size = body_->size;
            type.widthPercent = body_->widthPercent;
            text->typeIsSettled = true;
        }
    }
}

Span Book::takeNotes(Structure& structure, Page& page, bool fitted) {
    return takesNotes_ ? notes_.take(structure, page, fitted, metrics_) : Span{};
}

} // namespace cuneiform::layout
