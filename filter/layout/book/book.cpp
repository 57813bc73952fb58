#include "layout/book/book.hpp"

#include "layout/geometry/upright.hpp"
#include "layout/typesetting/copyfitting.hpp"
#include "model/lookahead.hpp"

namespace cuneiform::layout {

using namespace model;

Book::Book(const Document& document, const Terms& terms, const SpellingCheck& isSpeltRight,
           const FontMetrics& metrics)
    : metrics_(metrics), terms_(terms), lexicon_(document, isSpeltRight),
      notes_(terms.notesBefore) {
    const std::vector<Page>& pages = document.pages;
    if (pages.size() == 1 || !terms.takesFurniture) {
        return;
    }
    Lookahead<PageEdges> found(pages.size(), terms.threads, [&](std::size_t at) {
        return [&page = pages[at], &metrics] {
            return hasTrustworthyBoxes(page) ? edgesOf(gatherEvidence(page, nullptr, metrics))
                                             : PageEdges{};
        };
    });
    std::vector<PageEdges> edges(pages.size());
    std::ranges::generate(edges, [&] { return found.next(); });
    plans_ = planPages(edges, lexicon_, metrics);
}

std::optional<std::string> Book::takeFurniture(std::size_t index, Evidence& evidence, Page& page,
                                               std::array<Rect, 2>& places) {
    // Writer's headers do not turn with vertical text.
    if (!terms_.takesFurniture || page.writing == Writing::downwards) {
        return std::nullopt;
    }
    if (plans_.empty()) {
        plans_ = planPages({edgesOf(evidence)}, lexicon_, metrics_);
    }
    const PagePlan& plan = plans_.at(index);
    page.furniture = layout::takeFurniture(plan, evidence, places);
    page.folio = plan.folio;

    return plan.warning;
}

void Book::weighType(Structure& structure, const Page& page) {
    const std::vector<TextParagraph*> paragraphs = structure.paragraphs();
    std::vector<Twips> measured(paragraphs.size());
    std::ranges::transform(paragraphs, measured.begin(),
                           [](const TextParagraph* text) { return text->type.size; });
    fitSizes(paragraphs, page, metrics_);
    for (std::size_t at = 0; at < paragraphs.size(); ++at) {
        CharFormat& type = paragraphs[at]->type;
        typeWeights_[{std::exchange(type.size, measured[at]), type.font, type.widthPercent}] +=
            paragraphs[at]->weight();
    }
    if (!typeWeights_.empty()) {
        const auto& [size, font, width] =
            std::ranges::max_element(typeWeights_, {}, [](const auto& each) {
                return each.second;
            })->first;
        terms_.bodyType = {.font = font, .size = size, .widthPercent = width};
    }
}

void Book::imposeBodyType(Structure& structure) const {
    const std::optional<CharFormat>& body = terms_.bodyType;
    constexpr double sameType = 1.07;

    for (TextParagraph* text : body ? structure.paragraphs() : std::vector<TextParagraph*>()) {
        CharFormat& type = text->type;
        if (text->form.role == Role::body && !text->typeIsSettled &&
            type.font.pitch == body->font.pitch &&
            ratioOf(type.size.real() * type.widthPercent, body->size.real() * body->widthPercent) <
                sameType &&
            ratioOf(type.size.real(), body->size.real()) < sameType * sameType) {
            type.font = body->font;
            type.size = body->size;
            type.widthPercent = body->widthPercent;
            text->typeIsSettled = true;
        }
    }
}

Span Book::takeNotes(Structure& structure, Page& page, bool afterGap, bool fitted) {
    if (afterGap) {
        notes_.interrupt();
    }
    return terms_.takesNotes ? notes_.take(structure, page, fitted, metrics_) : Span{};
}

} // namespace cuneiform::layout
