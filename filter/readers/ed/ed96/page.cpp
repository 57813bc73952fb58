#include "readers/ed/ed96/page.hpp"

#include "readers/ed/ed96/alphabets.hpp"
#include "readers/ed/ed96/arranging.hpp"
#include "readers/ed/ed96/fragments.hpp"
#include "readers/ed/ed96/hyphens.hpp"
#include "readers/ed/ed96/line_gatherer.hpp"
#include "readers/ed/ed96/objects.hpp"
#include "readers/ed/ed96/page_encoding.hpp"
#include "readers/ed/languages.hpp"

namespace cuneiform::ed {
namespace {

using namespace model;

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

class PageReader {
public:
    PageReader(const SheetHeader& header, const PageEncoding& encoding, const ReadOptions& options,
               Document& document)
        : document_(document), scale_{header.dpi >= 50 && header.dpi <= 4800 ? header.dpi : 300},
          page_{.number = header.number,
                .scan = {.pageNumber = header.number,
                         .horizontalDpi = scale_.dpi,
                         .verticalDpi = scale_.dpi,
                         .skew = header.skew},
                .language = std::string(languageOf(encoding.text.language).tag)},
          context_{.fonts = oldFonts(),
                   .language = encoding.text.language == russian ? russianAndEnglish
                                                                 : encoding.text.language,
                   .verticalDpi = scale_.dpi,
                   .alphabet = &encoding.text.alphabet},
          lines_(context_, page_.recognition.alternatives, header.descriptors),
          fragments_(header.descriptors), objects_(options, contents_, document) {}

    void read(RecordScanner& scanner) {
        document_.damage = scanner.readPage([this](const Record& record) { add(record); });
        contents_.fragments = fragments_.take();
        objects_.addFictitiousFragments(scanner.offset());
        std::vector<OldLine> lines = lines_.finish();
        correctSizes(lines, scale_);
        distribute(std::move(lines), contents_.fragments);
        checkComplete(scanner.offset());
        softenHyphens(contents_.fragments);
        arrange(std::move(contents_), scale_, page_, document_.warnings);
        for (Reading& reading : page_.recognition.alternatives) {
            reading.character = lettersOf(reading.character) ? page_.recognition.unrecognisedMark
                                                             : reading.character;
        }
        document_.pages.push_back(std::move(page_));
    }

private:
    void add(const Record& record) {
        if (record.tag == Tag::remark) {
            Fields fields(record.body);
            const int kind = fields.byte();
            const std::uint16_t value = fields.word();
            fragments_.addRemark(kind, value, record.offset);
            lines_.addRemark(kind, value, record.offset);
        } else if (!objects_.add(record)) {
            lines_.add(record);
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
            document_.warn(end, "the last fragment has no text, so the file may be cut short");
        }
    }

    Document& document_;
    Scale scale_;
    Page page_;
    TextContext context_;
    LineGatherer lines_;
    FragmentList fragments_;
    Contents contents_;
    ObjectGatherer objects_;
};

} // namespace

void readEd96Page(const SheetHeader& header, RecordScanner& scanner, const ReadOptions& options,
                  Document& document) {
    constexpr std::size_t languageOffset = 12;
    const PageEncoding encoding =
        detectEncoding(scanner, header.descriptors[languageOffset], options);
    if (!encoding.text.closeCall.empty()) {
        document.warnings.push_back(encoding.text.closeCall);
    }
    scanner.startPage(scanner.offset(), encoding.dialect);
    PageReader(header, encoding, options, document).read(scanner);
}

} // namespace cuneiform::ed
