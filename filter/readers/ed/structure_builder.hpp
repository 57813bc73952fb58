#pragma once

#include "model/document.hpp"
#include "readers/ed/extensions.hpp"

#include <optional>
#include <variant>
#include <vector>

namespace cuneiform::ed {

/// Turns ED 2000's flat list of fragments into nested sections, frames and tables.
/// Brackets that are missing are supplied, and brackets that match nothing are ignored.
class StructureBuilder {
public:
    /// For sections that the file does not describe.
    void setPage(const model::PageSetup& setup) { page_ = setup; }

    /// @throws model::ReadError past a limit
    void addFragment(std::uint16_t type, std::size_t offset);

    /// Applies an extension to the fragment that it follows; a section's precedes its fragment.
    void describe(Extension code, Bytes body);

    /// For each fragment, its place among the paragraphs in reading order, or -1 for a bracket.
    const std::vector<int>& paragraphPlaces() const { return paragraphPlaces_; }

    std::vector<model::Section> finish();

private:
    using Container = std::variant<model::Frame, model::Table>;

    void addBracket(std::uint16_t type, std::size_t offset);
    void addParagraph(std::uint16_t type);
    void open(Container container, std::size_t offset);
    void closeInnermost();
    void closeAll();
    template <class Kind>
    Kind* unwindTo();
    template <class Kind>
    Kind* innermost();
    model::Table& currentTable(std::size_t offset);
    model::Section& currentSection();
    model::Blocks& currentBlocks();
    model::Paragraph* openParagraph();

    model::PageSetup page_;
    std::optional<model::Section> describedSection_;
    std::vector<model::Section> sections_;
    bool sectionOpen_ = false;
    std::vector<Container> containers_;
    std::vector<int> paragraphPlaces_;
    int paragraphCount_ = 0;
};

} // namespace cuneiform::ed
