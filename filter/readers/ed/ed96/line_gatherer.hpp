#pragma once

#include "readers/ed/ed96/contents.hpp"
#include "readers/ed/line_builder.hpp"

namespace cuneiform::ed {

/// Gathers the records of an old page's body into lines, in both of the format's structures.
class LineGatherer {
public:
    /// @param descriptors of the fragments in the page's header, which set each one's first format
    LineGatherer(const TextContext& context, std::vector<model::Reading>& alternatives,
                 Bytes descriptors)
        : context_(context), builder_(context, alternatives), descriptors_(descriptors) {
        useFormatOf(0);
    }

    void add(const Record& record);
    void addRemark(int kind, std::uint16_t value, std::size_t offset);

    /// In the file's order, without the fictitious ones.
    std::vector<OldLine> finish();

private:
    /// The marks that open a line. A line may have one of each, in any order.
    enum Opener : std::uint8_t { none = 0, byRemark = 1, byTag = 2 };

    OldLine& header(Opener opener, std::size_t offset);
    void addText(const Record& record);
    void addAccent(const Record& record);
    void separate(std::size_t offset);
    void setDepth(int belowFragmentTop);
    void setSize(int points);
    void setFont(int size, unsigned bits);
    void setUnderline(int type);
    void setShift(int size, int shift);
    void setLanguage(int oldNumber);
    void useFormatOf(std::size_t fragment);

    const TextContext& context_;
    LineBuilder builder_;
    Bytes descriptors_;
    std::vector<OldLine> lines_;
    std::vector<int> tabStops_;
    unsigned openers_ = 0;
    std::uint8_t lastByte_ = 0; ///< of the open line's text; 0 while it has none
    bool inBreak_ = false;
};

/// For the `fonts` of a TextContext.
std::map<int, FontEntry> oldFonts();

} // namespace cuneiform::ed
