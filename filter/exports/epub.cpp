#include "exports/epub.hpp"

#include "exports/zip.hpp"
#include "model/text.hpp"

#include <boost/algorithm/string.hpp>
#include <boost/uuid/name_generator_sha1.hpp>
#include <boost/uuid/uuid_io.hpp>

#include <algorithm>
#include <map>
#include <span>

namespace cuneiform::exports {
namespace {

constexpr const char* styleSheet =
    "img { max-width: 100% }\n"
    "table { border-collapse: collapse; margin: 1em 0 }\n"
    "td, th { border: 1px solid #999; padding: 0.2em 0.4em; vertical-align: top }\n"
    "td p, th p, li p { margin: 0 }\n"
    ".caption, aside { font-size: 0.9em }\n"
    ".labelled { list-style: none }\n";

std::string element(const std::string& name, const std::string& attributes,
                    const std::string& content) {
    return '<' + name + attributes + '>' + content + "</" + name + '>';
}

/// Anything that an address may not hold is written as its code.
std::string addressOf(const std::string& link) {
    std::string address;
    for (const unsigned char byte : link) {
        if (byte <= ' ' || byte > '~' ||
            std::string_view("\"<>\\^`{|}[]").find(static_cast<char>(byte)) !=
                std::string_view::npos) {
            address += {'%', "0123456789ABCDEF"[byte / 16], "0123456789ABCDEF"[byte % 16]};
        } else {
            address += static_cast<char>(byte);
        }
    }
    return escaped(model::fromUtf8(address));
}

class EpubWriter {
public:
    explicit EpubWriter(const Manuscript& manuscript)
        : manuscript_(manuscript), title_(escaped(manuscript.title)) {}

    std::string write(const std::string& modified) {
        zip_.add("mimetype", "application/epub+zip", false);
        zip_.add(
            "META-INF/container.xml",
            R"(<?xml version="1.0"?><container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">)"
            R"(<rootfiles><rootfile full-path="book/package.opf" media-type="application/oebps-package+xml"/></rootfiles></container>)");
        addChapters();
        for (std::size_t at = 0; at < manuscript_.pictures.size(); ++at) {
            add(nameOfPicture(at), manuscript_.pictures[at].mediaType(),
                manuscript_.pictures[at].file);
        }
        add("style.css", "text/css", styleSheet);
        add("contents.xhtml", "application/xhtml+xml", pageOf(navigation()),
            R"( properties="nav")");
        const auto identifier =
            boost::uuids::name_generator_sha1(boost::uuids::ns::url())(allText_);
        const std::string metadata =
            element("dc:identifier", R"( id="id")", "urn:uuid:" + to_string(identifier)) +
            element("dc:title", "", title_) +
            (manuscript_.author.empty() ? ""
                                        : element("dc:creator", "", escaped(manuscript_.author))) +
            element("dc:language", "", language()) +
            element("meta", R"( property="dcterms:modified")", modified);
        zip_.add(
            "book/package.opf",
            R"(<?xml version="1.0" encoding="UTF-8"?>)" +
                element(
                    "package",
                    R"( xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="id")",
                    element("metadata", R"( xmlns:dc="http://purl.org/dc/elements/1.1/")",
                            metadata) +
                        element("manifest", "", manifest_) + element("spine", "", spine_)));
        return zip_.finish();
    }

private:
    struct Entry {
        int level = 1;
        std::string link;
    };

    std::string language() const { return escaped(model::fromUtf8(manuscript_.language)); }

    std::string nameOfPicture(std::size_t at) const {
        return "picture" + std::to_string(at + 1) +
               (manuscript_.pictures[at].isJpeg ? ".jpg" : ".png");
    }

    void add(const std::string& name, const std::string& type, const std::string& content,
             const char* more = "") {
        zip_.add("book/" + name, content, !type.starts_with("image"));
        manifest_ += "<item id=\"" + name + "\" href=\"" + name + "\" media-type=\"" + type + '"' +
                     more + "/>\n";
    }

    std::string pageOf(const std::string& body) const {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!DOCTYPE html>\n" +
               element(
                   "html",
                   R"( xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops" xml:lang=")" +
                       language() + "\" lang=\"" + language() + '"',
                   element("head", "",
                           element("title", "", title_) +
                               R"(<link rel="stylesheet" href="style.css"/>)") +
                       element("body", "", body));
    }

    /// A reader loads a file whole, so one also ends when it has grown long.
    void addChapters() {
        constexpr std::ptrdiff_t mostPassages = 400;
        const Passages& all = manuscript_.passages;
        auto first = all.begin();
        for (int number = 1; number == 1 || first != all.end(); ++number) {
            auto end = first;
            for (bool anyText = false;
                 end != all.end() &&
                 !(anyText &&
                   (end->headingLevel == 1 || (end - first > mostPassages && !end->listLevel)));
                 ++end) {
                anyText = anyText || (end->headingLevel == 0 && !end->isBlank());
            }
            file_ = "section" + std::to_string(10000 + number).substr(1) + ".xhtml";
            std::string body = blocksOf({std::exchange(first, end), end});
            for (const std::size_t at : std::exchange(notes_, {})) {
                const std::string id = std::to_string(at + 1);
                body += element("aside", R"( epub:type="footnote" id="note)" + id + '"',
                                element("p", "",
                                        element("a", " href=\"#mark" + id + '"',
                                                escaped(manuscript_.notes[at].label))) +
                                    blocksOf(manuscript_.notes[at].passages));
            }
            allText_ += body;
            add(file_, "application/xhtml+xml", pageOf(body));
            spine_ += "<itemref idref=\"" + file_ + "\"/>";
        }
    }

    std::string navigation() const {
        std::string list;
        std::vector<int> open;
        for (const Entry& entry :
             headings_.empty()
                 ? std::vector{Entry{1, element("a", R"( href="section0001.xhtml")", title_)}}
                 : headings_) {
            for (; open.size() > 1 && entry.level <= open[open.size() - 2]; open.pop_back()) {
                list += "</li></ol>";
            }
            const bool deeper = open.empty() || entry.level > open.back();
            open.resize(open.size() + (deeper ? 1 : 0));
            open.back() = entry.level;
            list += (deeper ? "<ol><li>" : "</li>\n<li>") + entry.link;
        }
        for (; !open.empty(); open.pop_back()) {
            list += "</li></ol>";
        }
        return element("nav", R"( epub:type="toc")", list) +
               (pages_.empty() ? ""
                               : element("nav", R"( epub:type="page-list" hidden="hidden")",
                                         element("ol", "", pages_)));
    }

    std::string markupOf(const Stretch& stretch) {
        if (stretch.picture) {
            return "<img src=\"" + nameOfPicture(*stretch.picture) + "\" alt=\"" +
                   escaped(manuscript_.pictures[*stretch.picture].description) + "\"/>";
        }
        if (stretch.note) {
            const std::string id = std::to_string(notes_.emplace_back(*stretch.note) + 1);
            return element(
                "sup", "",
                element("a", R"( epub:type="noteref" id="mark)" + id + "\" href=\"#note" + id + '"',
                        escaped(manuscript_.notes[*stretch.note].label)));
        }
        if (!stretch.folio.empty()) {
            const std::string id = "page" + std::to_string(++ids_);
            pages_ +=
                element("li", "",
                        element("a", " href=\"" + file_ + '#' + id + '"', escaped(stretch.folio)));
            return element("span",
                           R"( epub:type="pagebreak" role="doc-pagebreak" id=")" + id +
                               "\" title=\"" + escaped(stretch.folio) + '"',
                           "");
        }
        std::string text = boost::replace_all_copy(escaped(stretch.text), "\n", "<br/>");
        for (const auto& [wanted, name] :
             {std::pair(stretch.script == model::Script::superscript, "sup"),
              {stretch.script == model::Script::subscript, "sub"},
              {stretch.italic, "i"},
              {stretch.bold, "b"}}) {
            text = wanted ? element(name, "", text) : text;
        }
        return stretch.link.empty()
                   ? text
                   : element("a", " href=\"" + addressOf(stretch.link) + '"', text);
    }

    std::string tableOf(const Passage& table) {
        std::vector<std::string> rows(table.rowCount());
        for (const TableCell& cell : table.cells) {
            const auto span = [](const char* name, std::size_t count) {
                return count > 1 ? name + ("=\"" + std::to_string(count) + '"') : "";
            };
            rows[cell.row] += element(cell.row < table.headingRows ? "th" : "td",
                                      span(" rowspan", cell.rows) + span(" colspan", cell.columns),
                                      blocksOf(cell.passages, true));
        }
        return element("table", "", "<tr>" + boost::join(rows, "</tr>\n<tr>") + "</tr>");
    }

    std::string paragraphOf(const Passage& passage, bool inCell) {
        std::string text = passage.label.empty() ? "" : escaped(passage.label) + ' ';
        for (const Stretch& stretch : passage.stretches) {
            text += markupOf(stretch);
        }
        const std::string words = boost::trim_copy(escaped(passage.text()));
        if (passage.headingLevel == 0 || words.empty() || inCell) {
            return element("p", passage.role == model::Role::caption ? R"( class="caption")" : "",
                           text);
        }
        const std::string id = "heading" + std::to_string(++ids_);
        headings_.push_back(
            {passage.headingLevel, element("a", " href=\"" + file_ + '#' + id + '"', words)});
        return element('h' + std::to_string(std::min(passage.headingLevel, 6)), " id=\"" + id + '"',
                       text);
    }

    /// A numbered item keeps its label as text, since readers ignore where a list starts.
    std::string blocksOf(std::span<const Passage> passages, bool inCell = false) {
        std::string text;
        std::vector<std::string> lists;
        const auto closeTo = [&](std::size_t depth) {
            for (; lists.size() > depth; lists.pop_back()) {
                text += "</li></" + lists.back() + ">\n";
            }
        };
        for (const Passage& passage : passages) {
            if (passage.isBlank()) {
                continue;
            }
            const std::size_t depth =
                passage.listLevel && passage.headingLevel == 0
                    ? std::min<std::size_t>(*passage.listLevel, lists.size()) + 1
                    : 0;
            closeTo(depth);
            if (depth > lists.size()) {
                text += '<' + lists.emplace_back(passage.label.empty() ? "ul" : "ol") + '>';
            } else if (depth > 0) {
                text += "</li>";
            }
            if (depth > 0) {
                text += passage.label.empty() ? "<li>" : R"(<li class="labelled">)";
            }
            text +=
                (passage.cells.empty() ? paragraphOf(passage, inCell) : tableOf(passage)) + '\n';
        }
        closeTo(0);
        return text;
    }

    const Manuscript& manuscript_;
    std::string title_;
    Zip zip_;
    std::string manifest_;
    std::string spine_;
    std::string pages_;
    std::string allText_;
    std::vector<Entry> headings_;
    std::string file_;               ///< that is being written
    std::vector<std::size_t> notes_; ///< of that file
    int ids_ = 0;
};

} // namespace

Result epubOf(const Manuscript& manuscript, const std::string& modified) {
    return {EpubWriter(manuscript).write(modified)};
}

} // namespace cuneiform::exports
