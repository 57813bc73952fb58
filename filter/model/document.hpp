#pragma once

#include "model/area.hpp"
#include "model/findings.hpp"
#include "model/furniture.hpp"
#include "model/problem.hpp"
#include "model/recognition.hpp"
#include "model/region.hpp"
#include "model/scan.hpp"

#include <array>
#include <map>
#include <string>
#include <vector>

namespace cuneiform::model {

inline constexpr Size a3{16838_tw, 23811_tw};
inline constexpr Size a4{11906_tw, 16838_tw};
inline constexpr Size a5{8391_tw, 11906_tw};
inline constexpr Size usLetter{12240_tw, 15840_tw};

/// 200 inches, the most that a PDF page may measure.
inline constexpr Twips largestPaper{200 * twipsPerInch};
inline constexpr Twips smallestPaper{twipsPerInch};
inline constexpr const char* impossiblePaper =
    "the paper's size was out of range (1 to 200 inches a side)";

inline bool isPossiblePaper(Size paper) {
    return std::min(paper.width, paper.height) >= smallestPaper &&
           std::max(paper.width, paper.height) <= largestPaper;
}

/// The way that a page's lines run. All else of the page is told as if that were from the left:
/// its left margin is the one at which lines start.
enum class Writing : std::uint8_t { fromTheLeft, fromTheRight, downwards };

struct PageSetup {
    Size paper = a4;
    Sides<Twips> margins{1440_tw, 1440_tw, 1440_tw, 1440_tw};
    bool landscape = false;
    Twips headerDistance = 720_tw; ///< from the paper's top edge
    Twips footerDistance = 720_tw;
    Twips gutter; ///< the part of the left margin that changes sides on even pages

    Twips noteRoom; ///< the most that footnotes may take; 0 for no limit
    Writing writing = Writing::fromTheLeft;

    Twips textWidth() const { return paper.width - margins.left - margins.right; }
    Twips textHeight() const { return paper.height - margins.top - margins.bottom; }
    friend bool operator==(const PageSetup&, const PageSetup&) = default;
};

struct Column {
    Twips width;
    Twips gapAfter;
    friend bool operator==(const Column&, const Column&) = default;
};

struct Section {
    /// Of a section that continues a sheet, only the left and right margins count.
    PageSetup setup;
    bool startsSheet = false;
    std::vector<Column> columns;
    bool lineBetweenColumns = false;
    bool balanced = true; ///< otherwise text fills each column to the page's bottom
    /// The text between column breaks. With fewer flows than columns, the text snakes.
    std::vector<Blocks> flows;
};

struct Picture {
    enum class Encoding : std::uint8_t {
        bitmap, ///< as the source has it
        wmf,
        packed, ///< a PNG or JPEG file of our own making
    };

    Encoding encoding = Encoding::bitmap;
    std::vector<std::uint8_t> file; ///< empty when missing or broken
    std::string fault;              ///< why `file` is empty, such as "is missing"
    int pixelWidth = 0;
    int pixelHeight = 0;
    Size size;
    VerticalAlignment onBaseline = VerticalAlignment::bottom; ///< the part that meets the baseline
    std::u16string description;                               ///< the words in it
    bool isUnreadPrint = false; ///< it stands for a word or a sign, which could be typed
    bool isBackdrop = false;    ///< it only lies behind text, and means nothing without it
};

/// A centred footer: some text, then the page's number.
struct PageNumbers {
    std::u16string oddText;
    std::u16string evenText;
    CharFormat format;
    int first = 1;
};

/// One recognised page, or a whole document of a format that has no scans. Its sections may still
/// fill several sheets.
struct Page {
    std::string source; ///< the name of the file that it came from, without its folder
    int number = 0;
    Scan scan;
    std::string language = "en-US";
    Writing writing = Writing::fromTheLeft;
    bool resizeToFit = false;
    bool followsGap = false; ///< the page before it in the book could not be read
    Recognition recognition;
    std::vector<ScanRegion> givenRegions; ///< by the user, in reading order; layout obeys them
    Findings findings;

    std::vector<Section> sections;
    std::vector<Area> areas;
    std::optional<PageNumbers> numbers;
    std::optional<Folio> folio;
    Furniture furniture;
    /// Of text that flows on from this page: what its even and its odd sheets print.
    std::optional<std::array<Furniture, 2>> flowFurniture;
    std::vector<Paragraph> restOfNote; ///< of the last one on the page before
    std::map<int, Picture> pictures;

    std::string notice;                       ///< for the reader to see at its end
    std::optional<Sides<Twips>> sheetMargins; ///< shared with other pages; its sections keep within
};

bool isBackdrop(const Frame& frame, const Page& page);

struct ParagraphStyle {
    std::string name;
    std::string parent; ///< empty for the document's default style
    ParagraphFormat paragraph;
    CharFormat characters;
    int headingLevel = 0;
};

struct Document {
    std::vector<Page> pages;
    std::u16string title;               ///< empty unless it is evident
    std::vector<ParagraphStyle> styles; ///< parents first
    std::vector<std::string> warnings;
    std::vector<std::string> remarks; ///< warnings too slight to be put before the user unasked
    std::vector<std::size_t>
        unread; ///< pages whose file has their pixels, and no text or none worth having
    std::optional<Problem> damage; ///< where the first text is missing

    void warn(std::size_t offset, const std::string& cause) {
        warnings.push_back(Problem{offset, cause}.message());
    }

    /// A reader's last step: damage becomes a warning, or an error if nothing was read before it.
    void reportDamage(bool anythingRead) {
        if (damage && !anythingRead) {
            throw ReadError(damage->offset, damage->cause);
        }
        if (damage) {
            warn(damage->offset, damage->cause);
        }
    }
};

} // namespace cuneiform::model
