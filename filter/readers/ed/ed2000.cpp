#include "readers/ed/ed2000.hpp"

#include "model/walk.hpp"
#include "readers/ed/languages.hpp"
#include "readers/ed/line_builder.hpp"
#include "readers/ed/pictures.hpp"
#include "readers/ed/structure_builder.hpp"

namespace cuneiform::ed {
namespace {

using namespace model;

enum class Remark : std::uint8_t {
    lineBegin = 5,     // SSR_LINE_FN
    fragment = 10,     // SSR_FRAG_TYPE
    fragmentsEnd = 15, // SSR_FRAG_END
};

class PageReader {
public:
    PageReader(const SheetHeader& header, const ReadOptions& options, Document& document)
        : document_(document), lines_(context_, page_.recognition.alternatives) {
        page_.number = header.number;
        scan_.scan.horizontalDpi = scan_.scan.verticalDpi = context_.verticalDpi = header.dpi;
        scan_.scan.skew = header.skew;
        context_.chosenCodePage = options.codePage;
    }

    void read(RecordScanner& scanner) {
        document_.damage = scanner.readPage([this](const Record& record) { add(record); });
        std::vector<NumberedLine> lines = lines_.finish();
        page_.sections = structure_.finish();
        std::vector<Paragraph*> paragraphs;
        forEachParagraph(page_, [&](Paragraph& paragraph) { paragraphs.push_back(&paragraph); });
        const bool lastLineOpen = lines.size() > 1 && !lines.back().emptySize &&
                                  std::all_of(lines.begin(), lines.end() - 1, [](auto& line) {
                                      return line.emptySize.has_value();
                                  });
        Paragraph strays = distribute(lines, paragraphs);
        if (!document_.damage) {
            checkComplete(paragraphs, lastLineOpen, !lines.empty(), scanner.offset());
        }
        if (!strays.lines.empty()) {
            page_.sections.back().flows.back().push_back({std::move(strays)});
        }
        describePage();
        document_.pages.push_back(std::move(page_));
    }

private:
    void add(const Record& record) {
        if (record.tag == Tag::extension) {
            addExtension(record);
        } else if (record.tag == Tag::remark) {
            addRemark(record);
        } else {
            lines_.add(record);
        }
    }

    void addRemark(const Record& record) {
        Fields fields(record.body);
        const Remark kind{fields.byte()};
        const std::uint16_t value = fields.word();
        if (kind == Remark::lineBegin) {
            lines_.beginLine(value, record.offset);
        } else if (kind == Remark::fragment) {
            structure_.addFragment(value, record.offset);
        } else if (kind == Remark::fragmentsEnd) {
            structureEnded_ = true;
        }
    }

    void addExtension(const Record& record) {
        switch (const Extension code{record.extensionCode}) {
        case Extension::character:
            lines_.setCharacterParameters(record.body);
            break;
        case Extension::fonts:
            context_.fonts = decodeFonts(record.body);
            break;
        case Extension::page: {
            const PageDescription description = decodePage(record.body);
            structure_.setPage(description.setup);
            page_.resizeToFit = description.resizeToFit;
            context_.language = description.language;
            break;
        }
        case Extension::scan:
            scan_ = decodeScan(record.body);
            context_.unrecognisedMark = scan_.unrecognisedMark;
            context_.verticalDpi = scan_.scan.verticalDpi;
            break;
        case Extension::pictures:
            addPictures(record);
            break;
        default:
            structure_.describe(code, record.body);
        }
    }

    void addPictures(const Record& record) {
        for (auto& [number, picture] : decodePictures(record.body)) {
            if (!picture.fault.empty()) {
                document_.warn(record.offset,
                               "picture " + std::to_string(number) + " " + picture.fault);
            }
            page_.pictures[number] = std::move(picture);
        }
    }

    /// Moves each line into its paragraph, and returns a paragraph of those that have none.
    Paragraph distribute(std::vector<NumberedLine>& lines,
                         const std::vector<Paragraph*>& paragraphs) {
        const std::vector<int>& places = structure_.paragraphPlaces();
        Paragraph strays;
        for (NumberedLine& numbered : lines) {
            const auto fragment = static_cast<std::size_t>(numbered.fragment);
            const bool placed = fragment < places.size() && places[fragment] >= 0;
            if (!placed && numbered.line.runs.empty()) {
                continue;
            }
            if (!placed && strays.lines.empty()) {
                document_.warn(numbered.offset,
                               "a line belongs to no paragraph, and was put at the end");
            }
            Paragraph& paragraph = placed ? *paragraphs[places[fragment]] : strays;
            if (numbered.emptySize > 0_tw) {
                paragraph.emptySize = *numbered.emptySize;
            }
            for (Run& run : numbered.line.runs) {
                completeRun(run, paragraph, numbered.offset);
            }
            paragraph.lines.push_back(std::move(numbered.line));
        }
        return strays;
    }

    void completeRun(Run& run, const Paragraph& paragraph, std::size_t offset) {
        if (paragraph.format.shading.black == Shading::solid && !run.format.colour) {
            run.format.colour = white;
        }
        if (run.picture && !page_.pictures.contains(*run.picture)) {
            page_.pictures[*run.picture].fault = "is missing";
            document_.warn(offset, "picture " + std::to_string(*run.picture) + " is missing");
        }
    }

    /// ED has no end mark, so a cut between two records shows only as a broken pattern: writers end
    /// either every line or few, and give a line either to every paragraph or not to empty ones.
    void checkComplete(const std::vector<Paragraph*>& paragraphs, bool lastLineOpen, bool anyLine,
                       std::size_t end) {
        const auto lineless = [](const Paragraph* paragraph) { return paragraph->lines.empty(); };
        const auto first = std::ranges::find_if(paragraphs, lineless);
        const auto unwritten = std::all_of(first, paragraphs.end(), lineless)
                                   ? std::distance(first, paragraphs.end())
                                   : 0;
        if (!structureEnded_ && !anyLine) {
            document_.damage = {end, "the page ends before its text begins"};
        } else if (lastLineOpen) {
            document_.damage = {end, "the page ends in the middle of a line"};
        } else if (unwritten > 1) {
            document_.damage = {end, "the page ends before its last " + std::to_string(unwritten) +
                                         " paragraphs"};
        } else if (unwritten == 1) {
            document_.warn(end, "the last paragraph has no text, so the file may be cut short");
        }
    }

    void describePage() {
        const CodePage& codePage = CodePage::get(context_.fallbackCodePage());
        page_.scan = scan_.scan;
        page_.scan.name = codePage.toUtf8(scan_.name);
        page_.recognition.unrecognisedMark = codePage[scan_.unrecognisedMark];
        page_.language = languageOf(context_.language).tag;
    }

    Document& document_;
    Page page_;
    ScanDescription scan_;
    TextContext context_;
    StructureBuilder structure_;
    LineBuilder lines_;
    bool structureEnded_ = false;
};

} // namespace

void readEd2000Page(const SheetHeader& header, RecordScanner& scanner, const ReadOptions& options,
                    Document& document) {
    PageReader(header, options, document).read(scanner);
}

} // namespace cuneiform::ed
