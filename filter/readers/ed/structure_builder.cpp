#include "readers/ed/structure_builder.hpp"

#include "readers/ed/limits.hpp"

namespace cuneiform::ed {
namespace {

using namespace model;

enum class Bracket : std::uint16_t {
    sectionBegin = 0x9000, // MCOL_BEG
    column = 0xA000,
    sectionEnd = 0xB000,
    frameBegin = 0xE000,
    frameEnd = 0xF000,
    tableBegin = 0xC100,
    row = 0xD100,
    cell = 0xA100,
    tableEnd = 0xB100,
};

bool isParagraph(std::uint16_t type) {
    constexpr std::uint16_t bracketBit = 0x8000;
    constexpr std::uint16_t unaligned = 0xFFFF;
    return (type & bracketBit) == 0 || type == unaligned;
}

Row& lastRow(Table& table) {
    return table.rows.empty() ? table.rows.emplace_back() : table.rows.back();
}

Cell& lastCell(Table& table) {
    Row& row = lastRow(table);
    return row.cells.empty() ? row.cells.emplace_back() : row.cells.back();
}

} // namespace

template <class Kind>
Kind* StructureBuilder::innermost() {
    return containers_.empty() ? nullptr : std::get_if<Kind>(&containers_.back());
}

/// Closes whatever was left open inside the innermost container of this kind.
template <class Kind>
Kind* StructureBuilder::unwindTo() {
    const auto isKind = [](const Container& open) { return std::holds_alternative<Kind>(open); };
    if (std::ranges::none_of(containers_, isKind)) {
        return nullptr;
    }
    while (!isKind(containers_.back())) {
        closeInnermost();
    }
    return innermost<Kind>();
}

void StructureBuilder::addFragment(std::uint16_t type, std::size_t offset) {
    checkLimit(paragraphPlaces_.size() + 1, limits::fragments, "fragments", offset);
    if (isParagraph(type)) {
        addParagraph(type);
    } else {
        addBracket(type, offset);
        paragraphPlaces_.push_back(-1);
    }
}

void StructureBuilder::addParagraph(std::uint16_t type) {
    Paragraph paragraph;
    paragraph.format.alignment = alignmentOf(type).value_or(Alignment::left);
    currentBlocks().push_back({std::move(paragraph)});
    paragraphPlaces_.push_back(paragraphCount_++);
}

void StructureBuilder::addBracket(std::uint16_t type, std::size_t offset) {
    switch (Bracket{type}) {
    case Bracket::sectionBegin:
        closeAll();
        currentSection();
        break;
    case Bracket::column:
        while (!containers_.empty()) {
            closeInnermost();
        }
        currentSection().flows.emplace_back();
        break;
    case Bracket::sectionEnd:
        closeAll();
        break;
    case Bracket::frameBegin:
        open(Frame{}, offset);
        break;
    case Bracket::frameEnd:
        if (unwindTo<Frame>() != nullptr) {
            closeInnermost();
        }
        break;
    case Bracket::tableBegin:
        open(Table{}, offset);
        break;
    case Bracket::row:
        currentTable(offset).rows.emplace_back();
        break;
    case Bracket::cell: {
        Row& row = lastRow(currentTable(offset));
        checkLimit(row.cells.size() + 1, limits::cellsInRow, "cells in a row", offset);
        row.cells.emplace_back();
        break;
    }
    case Bracket::tableEnd:
        if (unwindTo<Table>() != nullptr) {
            closeInnermost();
        }
        break;
    }
}

void StructureBuilder::describe(Extension code, Bytes body) {
    auto* table = innermost<Table>();
    auto* frame = innermost<Frame>();
    if (code == Extension::section) {
        describedSection_ = decodeSection(body, page_);
    } else if (code == Extension::frame && frame != nullptr) {
        decodeInto(*frame, body);
    } else if (code == Extension::row && table != nullptr) {
        decodeInto(lastRow(*table), body);
    } else if (code == Extension::cell && table != nullptr) {
        decodeInto(lastCell(*table), body);
    } else if (code == Extension::paragraph) {
        if (Paragraph* paragraph = openParagraph()) {
            decodeInto(*paragraph, body);
        }
    }
}

std::vector<Section> StructureBuilder::finish() {
    closeAll();
    if (sections_.empty()) {
        currentSection();
    }
    sections_.front().startsSheet = true;
    return std::move(sections_);
}

void StructureBuilder::open(Container container, std::size_t offset) {
    checkLimit(containers_.size() + 1, limits::nesting, "nested tables and frames", offset);
    containers_.push_back(std::move(container));
}

void StructureBuilder::closeInnermost() {
    Block closed =
        std::visit([](auto& open) { return Block{std::move(open)}; }, containers_.back());
    containers_.pop_back();
    if (auto* table = closed.as<Table>()) {
        std::erase_if(table->rows, [](const Row& row) { return row.cells.empty(); });
        if (table->rows.empty()) {
            return;
        }
    }
    currentBlocks().push_back(std::move(closed));
}

void StructureBuilder::closeAll() {
    while (!containers_.empty()) {
        closeInnermost();
    }
    sectionOpen_ = false;
}

Table& StructureBuilder::currentTable(std::size_t offset) {
    if (unwindTo<Table>() == nullptr) {
        open(Table{}, offset);
    }
    return std::get<Table>(containers_.back());
}

Section& StructureBuilder::currentSection() {
    if (!sectionOpen_) {
        sections_.push_back(describedSection_ ? *describedSection_ : decodeSection({}, page_));
        sections_.back().flows.emplace_back();
        describedSection_.reset();
        sectionOpen_ = true;
    }
    return sections_.back();
}

Blocks& StructureBuilder::currentBlocks() {
    if (auto* frame = innermost<Frame>()) {
        return frame->blocks;
    }
    if (auto* table = innermost<Table>()) {
        return lastCell(*table).blocks;
    }
    return currentSection().flows.back();
}

Paragraph* StructureBuilder::openParagraph() {
    if (paragraphPlaces_.empty() || paragraphPlaces_.back() < 0) {
        return nullptr;
    }
    Blocks& blocks = currentBlocks();
    return blocks.empty() ? nullptr : blocks.back().as<Paragraph>();
}

} // namespace cuneiform::ed
