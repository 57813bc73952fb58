#include "ed/ed96/page.hpp"

#include "ed/ed96/alphabets.hpp"
#include "ed/ed96/arranging.hpp"
#include "ed/ed96/habits.hpp"
#include "ed/ed96/hyphens.hpp"
#include "ed/ed96/line_gatherer.hpp"
#include "ed/ed96/picture_files.hpp"
#include "ed/languages.hpp"
#include "ed/limits.hpp"

#include <utility>

namespace cuneiform::ed {
namespace {

using namespace model;

enum class FragmentRemark : std::uint8_t {
    type = 10,
    left = 12,
    width = 13,
    userNumber = 14,
    top = 19,
    height = 20,
    columnPlace = 28
};
enum class OldExtension : std::uint16_t {
    table = 0x100,
    columnLines = 0x101,
    rowLines = 0x102,
    cells = 0x103,
    pictureList = 0x200,
    picture = 0x201
};

constexpr int ruleThickness = 2;

std::vector<Fragment> describedFragments(Bytes descriptors) {
    std::vector<Fragment> fragments;
    for (Fields all(descriptors); !all.rest().empty();) {
        Fields fields(all.take(descriptorBytes).subspan(1));
        Area& area = fragments.emplace_back().area;
        area.top = fields.word();
        area.left = fields.word();
        area.bottom = area.top + fields.word();
        area.right = area.left + fields.word();
        fragments.back().picture = fields.byte() == 1;
    }
    return fragments;
}

/// Writers had integers of 16 or of 32 bits, which only the record's length tells apart.
std::vector<int> integersIn(Bytes body, std::size_t count) {
    std::vector<int> values;
    const bool wide = body.size() / 4 >= count;
    for (Fields fields(body); values.size() < count && fields.rest().size() >= 2;) {
        values.push_back(wide ? std::clamp(fields.next<std::int32_t>(), -0xFFFF, 0xFFFF)
                              : fields.next<std::int16_t>());
    }
    return values;
}

/// The unit of size is not known. Points are likeliest, unless the lines' heights contradict it.
void correctSizes(std::vector<OldLine>& lines, Scale scale) {
    constexpr double xHeightInEms = 0.48;
    std::vector<double> ratios;
    for (const OldLine& line : lines) {
        if (line.xHeight > 0) {
            ratios.push_back(scale(line.xHeight).real() / xHeightInEms /
                             line.line.runs.front().format.size.real());
        }
    }
    std::ranges::sort(ratios);
    if (ratios.empty() || ratios[ratios.size() / 2] > 0.65) {
        return;
    }
    for (OldLine& line : lines) {
        for (Run& run : line.line.runs) {
            run.format.size = run.format.size / 2;
        }
    }
}

/// Brackets count in the numbering, unless that would give lines to them.
void distribute(std::vector<OldLine> lines, std::vector<Fragment>& fragments) {
    std::vector<std::size_t> texts;
    for (std::size_t i = 0; i < fragments.size(); ++i) {
        if (fragments[i].holdsText()) {
            texts.push_back(i);
        }
    }
    const auto indexOf = [](const OldLine& line) {
        return static_cast<std::size_t>(line.fragment);
    };
    const bool skipsBrackets = std::ranges::any_of(lines,
                                                   [&](const OldLine& line) {
                                                       return indexOf(line) < fragments.size() &&
                                                              !fragments[indexOf(line)].holdsText();
                                                   }) &&
                               std::ranges::all_of(lines, [&](const OldLine& line) {
                                   return indexOf(line) < texts.size();
                               });
    const std::size_t described = fragments.size();
    std::map<std::size_t, std::size_t> undescribed;
    for (OldLine& line : lines) {
        std::size_t index = skipsBrackets ? texts[indexOf(line)] : indexOf(line);
        index = index < described ? index
                                  : undescribed.try_emplace(index, fragments.size()).first->second;
        fragments.resize(std::max(fragments.size(), index + 1));
        fragments[index].area.include(line.area);
        fragments[index].lines.push_back(std::move(line));
    }
    for (Fragment& fragment : fragments) {
        if (std::ranges::all_of(fragment.lines,
                                [](const OldLine& line) { return line.number.has_value(); })) {
            std::ranges::stable_sort(fragment.lines, {}, &OldLine::number);
        }
    }
}

class PageReader {
public:
    PageReader(const SheetHeader& header, const Habits& habits, const ReadOptions& options,
               Document& document)
        : document_(document), scale_{header.dpi >= 50 && header.dpi <= 4800 ? header.dpi : 300},
          page_{.number = header.number,
                .scan = {.pageNumber = header.number,
                         .horizontalDpi = scale_.dpi,
                         .verticalDpi = scale_.dpi,
                         .skew = header.skew},
                .language = std::string(languageOf(habits.language).tag)},
          context_{.fonts = oldFonts(),
                   .language = habits.language == russian ? russianAndEnglish : habits.language,
                   .verticalDpi = scale_.dpi,
                   .alphabet = &habits.alphabet},
          lines_(context_, page_.alternatives, header.descriptors),
          pictureFiles_(options), contents_{describedFragments(header.descriptors)} {}

    void read(RecordScanner& scanner) {
        try {
            while (const std::optional<Record> record = scanner.next()) {
                add(*record);
            }
        } catch (const ReadError& error) {
            document_.damage = error.problem();
        }
        addFictitiousFragments(scanner.offset());
        std::vector<OldLine> lines = lines_.finish();
        correctSizes(lines, scale_);
        distribute(std::move(lines), contents_.fragments);
        checkComplete(scanner.offset());
        softenHyphens(contents_.fragments);
        arrange(std::move(contents_), scale_, page_, document_.warnings);
        for (Reading& reading : page_.alternatives) {
            reading.character =
                lettersOf(reading.character) ? page_.unrecognisedMark : reading.character;
        }
        document_.pages.push_back(std::move(page_));
    }

private:
    void add(const Record& record) {
        Fields fields(record.body);
        if (record.tag == Tag::remark) {
            const int kind = fields.byte();
            const std::uint16_t value = fields.word();
            addFragmentRemark(static_cast<FragmentRemark>(kind), value, record.offset);
            lines_.addRemark(kind, value, record.offset);
        } else if (record.tag == Tag::extension) {
            addExtension(record);
        } else if (record.tag == Tag::border) {
            addRule(record);
        } else if (record.tag == Tag::tableHeader || record.tag == Tag::tableBody) {
            addList(record);
        } else {
            lines_.add(record);
        }
    }

    void addFragmentRemark(FragmentRemark kind, std::uint16_t value, std::size_t offset) {
        std::vector<Fragment>& fragments = contents_.fragments;
        if (kind == FragmentRemark::type) {
            // The header's own fragment is then only there for older readers.
            if (!std::exchange(hasRemarks_, true)) {
                fragments.clear();
            }
            limits::check(fragments.size(), limits::fragments, "fragments", offset);
            fragments.push_back({value});
        }
        if (!hasRemarks_) {
            return;
        }
        Area& area = fragments.back().area;
        switch (kind) {
        case FragmentRemark::left:
            area = {value, area.top, area.right - area.left + value, area.bottom};
            break;
        case FragmentRemark::top:
            area = {area.left, value, area.right, area.bottom - area.top + value};
            break;
        case FragmentRemark::width:
            area.right = area.left + value;
            break;
        case FragmentRemark::height:
            area.bottom = area.top + value;
            break;
        case FragmentRemark::userNumber:
            fragments.back().userNumber = value;
            break;
        case FragmentRemark::columnPlace:
            fragments.back().columnPlaces.push_back(static_cast<std::int16_t>(value));
            break;
        default:
            break;
        }
    }

    void addExtension(const Record& record) {
        const OldExtension code{record.extensionCode};
        if (code == OldExtension::picture) {
            addPicture(pictureFiles_.described(record.body), record.offset);
        } else if (code == OldExtension::pictureList) {
            for (PlacedPicture& picture : pictureFiles_.listed(record.body)) {
                addPicture(std::move(picture), record.offset);
            }
        } else if (code == OldExtension::table) {
            countObject(record.offset);
            std::vector<int> values = integersIn(record.body, 6);
            values.resize(6);
            contents_.grids.push_back(
                {std::max(values[0], 1), std::max(values[1], 1), values[4], values[5]});
        } else if (!contents_.grids.empty()) {
            RuledGrid& grid = contents_.grids.back();
            if (code == OldExtension::columnLines) {
                grid.xs = integersIn(record.body, grid.columnLines);
            } else if (code == OldExtension::rowLines) {
                grid.ys = integersIn(record.body, grid.rowLines);
            } else if (code == OldExtension::cells) {
                grid.userNumbers = integersIn(record.body, std::size_t{1} * (grid.rowLines - 1) *
                                                               (grid.columnLines - 1));
            }
        }
    }

    void addRule(const Record& record) {
        countObject(record.offset);
        Fields fields(record.body);
        const bool upright = (fields.byte() & 3) != 0;
        const int length = fields.word();
        const int x = fields.word();
        const int y = fields.word();
        if (length > ruleThickness) {
            contents_.rules.push_back({x, y, x + (upright ? ruleThickness : length),
                                       y + (upright ? length : ruleThickness)});
        }
    }

    void addList(const Record& record) {
        countObject(record.offset);
        Fields fields(record.body);
        const std::size_t columns = fields.byte();
        fields.take(2); // the record's length
        std::vector<ListedTable>& lists = contents_.lists;
        const auto part =
            record.tag == Tag::tableHeader ? &ListedTable::header : &ListedTable::body;
        if (lists.empty() || lists.back().columns != columns || !(lists.back().*part).empty()) {
            lists.push_back({columns});
        }
        while (fields.rest().size() >= 2) {
            (lists.back().*part).push_back(fields.word());
        }
    }

    void addPicture(PlacedPicture placed, std::size_t offset) {
        const auto same = [&](const PlacedPicture& other) {
            return !placed.area.empty() && other.area.box() == placed.area.box();
        };
        if (std::ranges::any_of(contents_.pictures, same)) {
            return;
        } // both the page and its CTP file describe it
        countObject(offset);
        if (!placed.picture.fault.empty()) {
            document_.warnings.push_back(
                Problem{offset, "picture " + std::to_string(contents_.pictures.size()) + " " +
                                    placed.picture.fault}
                    .message());
        }
        contents_.pictures.push_back(std::move(placed));
    }

    /// A thin fragment of the border type is a rule, and one of the picture type wants a picture.
    void addFictitiousFragments(std::size_t offset) {
        const bool anyPicture = !contents_.pictures.empty();
        for (const Fragment& fragment : contents_.fragments) {
            const Area& area = fragment.area;
            const bool thin = std::min(area.right - area.left, area.bottom - area.top) < 20;
            if (area.empty() || objects_ >= limits::rulesAndPictures) {
                continue;
            }
            if (fragment.type == Fragment::border && thin) {
                countObject(offset);
                contents_.rules.push_back(area);
            } else if (fragment.picture && !anyPicture) {
                addPicture({area, {.fault = "is missing"}}, offset);
            }
        }
    }

    /// The format has no end mark, but it lists its fragments before their text.
    void checkComplete(std::size_t end) {
        const std::vector<Fragment>& fragments = contents_.fragments;
        const auto last =
            std::find_if(fragments.rbegin(), fragments.rend(), [](const Fragment& each) {
                return each.holdsText() && !each.picture &&
                       (each.type & Fragment::unrecognised) == 0;
            });
        if (!document_.damage && last != fragments.rend() && last->lines.empty()) {
            document_.warnings.push_back(
                Problem{end, "the last fragment has no text, so the file may be cut short"}
                    .message());
        }
    }

    void countObject(std::size_t offset) {
        limits::check(objects_++, limits::rulesAndPictures, "rules, tables and pictures", offset);
    }

    Document& document_;
    Scale scale_;
    Page page_;
    TextContext context_;
    LineGatherer lines_;
    PictureFiles pictureFiles_;
    Contents contents_;
    bool hasRemarks_ = false;
    std::size_t objects_ = 0;
};

} // namespace

void readEd96Page(const SheetHeader& header, RecordScanner& scanner, const ReadOptions& options,
                  Document& document) {
    constexpr std::size_t languageOffset = 12;
    const Habits habits = habitsOf(scanner, header.descriptors[languageOffset], options);
    if (!habits.closeCall.empty()) {
        document.warnings.push_back(habits.closeCall);
    }
    scanner.startPage(scanner.offset(), habits.dialect);
    PageReader(header, habits, options, document).read(scanner);
}

} // namespace cuneiform::ed
