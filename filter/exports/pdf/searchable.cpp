#include "exports/pdf/searchable.hpp"

#include "exports/pdf/old_text.hpp"
#include "exports/pdf/page_images.hpp"
#include "exports/pdf/text_layer.hpp"
#include "files/folder.hpp"
#include "model/text.hpp"
#include "programs/djvulibre.hpp"
#include "programs/poppler.hpp"
#include "scan/finding.hpp"

#include <boost/algorithm/string/join.hpp>

#include <numeric>

namespace cuneiform::exports {
namespace {

/// Headings, each with those under it.
struct Bookmark {
    std::string title;
    std::size_t page = 0;
    int level = 0;
    std::vector<Bookmark> children;
};

Bookmark bookmarksOf(const std::vector<ScanPage>& pages) {
    Bookmark root;
    for (std::size_t page = 0; page < pages.size(); ++page) {
        for (const ScanBlock& block : pages[page].blocks) {
            if (block.headingLevel == 0) {
                continue;
            }
            std::u16string title;
            for (const ScanLine& line : block.lines) {
                for (const ScanWord& word : line.words) {
                    title += (title.empty() || word.part == ScanWord::Part::second ? u"" : u" ") +
                             word.text;
                }
            }
            Bookmark* parent = &root;
            while (!parent->children.empty() &&
                   parent->children.back().level < block.headingLevel) {
                parent = &parent->children.back();
            }
            parent->children.push_back({model::toUtf8(title), page, block.headingLevel});
        }
    }
    return root;
}

/// @return the entries that the parent needs for them
Json addBookmarks(const std::vector<Bookmark>& bookmarks, const std::string& parent,
                  const Json& pages, PdfObjects& objects) {
    std::vector<std::string> references(bookmarks.size());
    std::ranges::generate(references, [&] { return objects.reserve(); });
    for (std::size_t at = 0; at < bookmarks.size(); ++at) {
        Json item = addBookmarks(bookmarks[at].children, references[at], pages, objects);
        item.update({{"/Title", "u:" + bookmarks[at].title},
                     {"/Parent", parent},
                     {"/Dest", Json::array({pages.at(bookmarks[at].page).at("object"), "/Fit"})}});
        if (at > 0) {
            item["/Prev"] = references[at - 1];
        }
        if (at + 1 < bookmarks.size()) {
            item["/Next"] = references[at + 1];
        }
        objects.set(references[at], std::move(item));
    }
    return bookmarks.empty() ? Json::object()
                             : Json{{"/First", references.front()},
                                    {"/Last", references.back()},
                                    {"/Count", -std::ssize(bookmarks)}};
}

class PdfBinder {
public:
    PdfBinder(const std::vector<ScanPage>& pages, const Manuscript& manuscript)
        : pages_(pages), manuscript_(manuscript) {}

    Result bind(const std::function<PageScan(std::size_t)>& scanOf) {
        for (std::size_t at = 0; at < pages_.size(); ++at) {
            addPage(pages_[at], scanOf(at));
        }
        objects_.set(fonts_, layer_.addFonts(objects_));
        objects_.set(tree_, {{"/Type", "/Pages"}, {"/Kids", own_}, {"/Count", own_.size()}});
        std::string path = scratch_.pathOf("own.pdf");
        objects_.writeTo(path, objects_.add({{"/Type", "/Catalog"}, {"/Pages", tree_}}));
        path = sources_.empty() ? path : joinedWithSources(path);
        addOutline(path, scratch_.pathOf("result.pdf"));
        const std::vector<std::uint8_t> file = scratch_.read("result.pdf");
        Result result{{file.begin(), file.end()}};
        if (!typeset_.empty()) {
            result.warnings.push_back(
                countOf(typeset_.size(), "page") + " from page " +
                std::to_string(typeset_.front()) +
                " on had true text and no scan, and stayed unchanged, without any corrections");
        }
        if (unlocked_) {
            result.warnings.emplace_back("the result has no password");
        }
        return result;
    }

private:
    struct Source {
        std::vector<programs::PdfPage> sheets;
        std::set<int> scanned;
        std::string copy;
    };

    void addPage(const ScanPage& page, const PageScan& scan) {
        const std::size_t number = own_.size() + 1;
        if (!scan.image) {
            throw std::runtime_error("page " + std::to_string(number) + ": " +
                                     (scan.fault.empty()
                                          ? "its scan was not found; put it beside the document, "
                                            "or name its folder with the option scans"
                                          : scan.fault));
        }
        const model::Scan& stated = page.record->scan;
        const int inFile = std::max(scan::withPageFromName(stated).pageNumber, 1);
        const bool fromPdf = programs::isPdf(files::readFile(scan.url, programs::Pdf::headerRoom)
                                                 .value_or(std::vector<std::uint8_t>()));
        // The boxes of CuneiForm count on a scan that it has made a little wider.
        const bool ownPixels = stated.extent == model::Scan::Extent::stated;
        const double width = ownPixels ? scan.image->pixels.width() : page.box().width;
        const double height = ownPixels ? scan.image->pixels.height() : page.box().height;
        const double across = 72.0 / std::max(stated.horizontalDpi, 1);
        const double down = 72.0 / std::max(stated.verticalDpi, 1);
        std::string content = operandOf(across) + "0 0 " + operandOf(down) + "0 0 cm\n";
        Json images = Json::object();
        for (const ImageBand& band : fromPdf ? std::vector<ImageBand>() : addImage(scan, inFile)) {
            const std::string name = "/Scan" + std::to_string(images.size());
            images[name] = band.reference;
            content += "q " + operandOf(width) + "0 0 " + operandOf(height * band.height) + "0 " +
                       operandOf(height * (1 - band.top - band.height)) + "cm " + name + " Do Q\n";
        }
        content +=
            "1 0 0 1 0 " + operandOf(height - page.box().height) + "cm\n" + layer_.contentOf(page);
        // A layer is turned back to lie on its page as the source has that.
        own_.push_back(objects_.add({{"/Type", "/Page"},
                                     {"/Parent", tree_},
                                     {"/MediaBox", {0, 0, width * across, height * down}},
                                     {"/Rotate", fromPdf ? (4 - scan.image->turns) % 4 * 90 : 0},
                                     {"/Resources", {{"/Font", fonts_}, {"/XObject", images}}},
                                     {"/Contents", objects_.addStream(Json::object(), content)}}));
        origins_.emplace_back(fromPdf ? scan.url : "", fromPdf ? inFile : static_cast<int>(number));
        if (fromPdf) {
            noteSourcePage(scan.url, inFile, page);
        }
    }

    std::vector<ImageBand> addImage(const PageScan& scan, int inFile) {
        constexpr std::size_t largestScan = std::size_t{1} << 30;
        if (file_.first != scan.url) {
            file_ = {scan.url,
                     files::readFile(scan.url, largestScan).value_or(std::vector<std::uint8_t>())};
        }
        std::vector<ImageBand> bands = scan.image->turns == 0
                                           ? addCodedImage(file_.second, inFile, objects_)
                                           : std::vector<ImageBand>();
        const images::Bitmap& pixels = scan.image->pixels;
        // What was coded with loss would grow tenfold without it.
        const bool lossy =
            programs::isDjvu(file_.second) ||
            file_.second.size() * 12 < std::size_t{3} * pixels.width() * pixels.height();
        return bands.empty() ? addPixels(pixels, lossy, objects_) : bands;
    }

    void noteSourcePage(const std::string& url, int inFile, const ScanPage& page) {
        constexpr int mostPages = 100000;
        Source& source = sources_[url];
        if (source.sheets.empty()) {
            const programs::Pdf pdf(url);
            source.sheets = pdf.pages(mostPages);
            unlocked_ = unlocked_ || !pdf.password().empty();
        }
        if (source.sheets.at(inFile - 1).scanDpi > 0) {
            source.scanned.insert(inFile);
        }
        if (source.scanned.contains(inFile) || !page.record->scan.reading.empty() ||
            page.record->source != page.record->scan.name) {
            overlaid_.push_back(std::to_string(own_.size()));
        } else {
            typeset_.push_back(own_.size());
        }
    }

    std::string joinedWithSources(const std::string& own) {
        int count = 0;
        for (auto& [url, source] : sources_) {
            source.copy = scratch_.pathOf(("copy" + std::to_string(++count) + ".pdf").c_str());
            copyWithoutOldText(url, source.scanned, source.copy, scratch_);
        }
        // The first source gives its title and other properties.
        std::vector<std::string> arguments{sources_.begin()->second.copy, "--decode-level=none",
                                           "--pages"};
        for (auto first = origins_.begin(); first != origins_.end();) {
            const std::string& url = first->first;
            std::vector<std::string> numbers;
            for (; first != origins_.end() && first->first == url; ++first) {
                numbers.push_back(std::to_string(first->second));
            }
            arguments.insert(arguments.end(),
                             {url.empty() ? own : sources_[url].copy, boost::join(numbers, ",")});
        }
        arguments.emplace_back("--");
        if (const std::string list = boost::join(overlaid_, ","); !list.empty()) {
            arguments.insert(arguments.end(),
                             {"--overlay", own, "--from=" + list, "--to=" + list, "--"});
        }
        arguments.push_back(scratch_.pathOf("joined.pdf"));
        qpdf(arguments, scratch_);
        return arguments.back();
    }

    /// A source's own outline stays.
    void addOutline(const std::string& input, const std::string& output) const {
        const PdfListing listing(input, scratch_);
        PdfObjects changed(scratch_, listing.lastNumber);
        const Json& root = listing.objects.at("trailer").at("value").at("/Root");
        Json catalogue = listing.resolve(root);
        if (const Bookmark all = bookmarksOf(pages_);
            !all.children.empty() &&
            !listing.resolve(catalogue.value("/Outlines", Json::object())).contains("/First")) {
            const std::string outline = changed.reserve();
            Json entries = addBookmarks(all.children, outline, listing.pages, changed);
            entries["/Count"] = all.children.size();
            catalogue["/Outlines"] = changed.set(outline, std::move(entries));
        }
        catalogue["/Lang"] = "u:" + manuscript_.language;
        changed.set(root, std::move(catalogue));
        changed.update(input, output, {"--object-streams=generate"});
    }

    const std::vector<ScanPage>& pages_;
    const Manuscript& manuscript_;
    programs::Scratch scratch_;
    PdfObjects objects_{scratch_};
    std::string tree_ = objects_.reserve();
    std::string fonts_ = objects_.reserve();
    TextLayer layer_;
    std::vector<std::string> own_; ///< a page of ours for each
    std::vector<std::pair<std::string, int>>
        origins_; ///< each page's PDF and its number there; no URL for ours
    std::map<std::string, Source> sources_;
    std::vector<std::string> overlaid_;
    std::vector<std::size_t> typeset_;
    std::pair<std::string, std::vector<std::uint8_t>>
        file_; ///< the latest, which may have more pages
    bool unlocked_ = false;
};

} // namespace

Result searchablePdfOf(const std::vector<ScanPage>& pages, const Manuscript& manuscript,
                       const std::function<PageScan(std::size_t)>& scanOf) {
    return PdfBinder(pages, manuscript).bind(scanOf);
}

} // namespace cuneiform::exports
