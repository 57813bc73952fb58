#pragma once

#include "model/document.hpp"

#include <concepts>
#include <type_traits>

namespace cuneiform::model {

/// Lets one template serve both a type and its const form.
template <class T, class Plain>
concept Either = std::same_as<std::remove_const_t<T>, Plain>;

/// Calls `visit` on each list of blocks directly inside a table or frame.
template <Either<Block> B, class Visit>
void forEachChildList(B& block, Visit&& visit) {
    if (auto* frame = block.template as<Frame>()) {
        visit(frame->blocks);
    } else if (auto* table = block.template as<Table>()) {
        for (auto& row : table->rows) {
            for (auto& cell : row.cells) {
                visit(cell.blocks);
            }
        }
    }
}

/// Visits paragraphs in reading order, through frames and tables.
template <Either<Block> B, class Visit>
void forEachParagraph(B& block, Visit&& visit) {
    if (auto* paragraph = block.template as<Paragraph>()) {
        visit(*paragraph);
        for (auto& anchor : paragraph->anchors) {
            for (auto& each : anchor.note) {
                visit(each);
            }
        }
    }
    forEachChildList(block, [&](auto& children) {
        for (auto& child : children) {
            forEachParagraph(child, visit);
        }
    });
}

template <Either<Blocks> B, class Visit>
void forEachParagraph(B& blocks, Visit&& visit) {
    for (auto& block : blocks) {
        forEachParagraph(block, visit);
    }
}

template <Either<Page> P, class Visit>
void forEachFlow(P& page, Visit&& visit) {
    for (auto& area : page.areas) {
        visit(area.text);
    }
    for (auto& section : page.sections) {
        for (auto& flow : section.flows) {
            visit(flow);
        }
    }
}

template <Either<Page> P, class Visit>
void forEachParagraph(P& page, Visit&& visit) {
    forEachFlow(page, [&](auto& flow) { forEachParagraph(flow, visit); });
    for (auto& paragraph : page.restOfNote) {
        visit(paragraph);
    }
}

template <Either<Document> D, class Visit>
void forEachParagraph(D& document, Visit&& visit) {
    for (auto& page : document.pages) {
        forEachParagraph(page, visit);
    }
}

template <Either<Paragraph> P, class Visit>
void forEachRun(P& paragraph, Visit&& visit) {
    for (auto& line : paragraph.lines) {
        for (auto& run : line.runs) {
            visit(run);
        }
    }
}

} // namespace cuneiform::model
