#include "review/service/manuscript_reading.hpp"

#include "model/scripts.hpp"
#include "review/regions/running_text.hpp"
#include "review/service/paragraph_text.hpp"
#include "writer/styles.hpp"

#include <com/sun/star/awt/FontSlant.hpp>
#include <com/sun/star/awt/FontWeight.hpp>
#include <com/sun/star/container/XNamed.hpp>
#include <com/sun/star/document/XDocumentPropertiesSupplier.hpp>
#include <com/sun/star/graphic/GraphicProvider.hpp>
#include <com/sun/star/io/XSeekable.hpp>
#include <com/sun/star/io/XStream.hpp>
#include <com/sun/star/lang/Locale.hpp>
#include <com/sun/star/lang/XServiceInfo.hpp>
#include <com/sun/star/text/TableColumnSeparator.hpp>
#include <com/sun/star/text/XFootnote.hpp>
#include <com/sun/star/text/XTextTable.hpp>

#include <algorithm>
#include <boost/algorithm/string/join.hpp>
#include <com/sun/star/drawing/XDrawPagesSupplier.hpp>
#include <com/sun/star/text/TextContentAnchorType.hpp>
#include <map>
#include <set>

namespace cuneiform::review {
namespace {

using namespace writer;
using exports::Passage;
using exports::Passages;

template <class Value>
Value valueOf(const Object& object, const char* name) {
    Value value{};
    propertyOf(object, name) >>= value;
    return value;
}

bool isA(const Object& object, const char* service) {
    return query<css::lang::XServiceInfo>(object)->supportsService(
               OUString::createFromAscii(service)) != 0;
}

/// For each row, the columns of the whole table at which its cells start, and that after its last.
std::vector<std::vector<std::size_t>>
columnStartsOf(const Reference<css::text::XTextTable>& table) {
    constexpr int sameWithin = 20; // of 10,000
    std::vector<std::vector<int>> edges;
    std::set<int> all;
    for (sal_Int32 row = 0; row < table->getRows()->getCount(); ++row) {
        const auto own = valueOf<uno::Sequence<css::text::TableColumnSeparator>>(
            table->getRows()->getByIndex(row).get<Object>(), "TableColumnSeparators");
        edges.emplace_back();
        for (const css::text::TableColumnSeparator& separator : itemsOf(own)) {
            const auto near = all.lower_bound(separator.Position - sameWithin);
            edges.back().push_back(near != all.end() && *near <= separator.Position + sameWithin
                                       ? *near
                                       : *all.insert(separator.Position).first);
        }
    }
    std::vector<std::vector<std::size_t>> starts;
    for (const std::vector<int>& row : edges) {
        starts.push_back({0});
        for (const int edge : row) {
            starts.back().push_back(std::distance(all.begin(), all.find(edge)) + 1);
        }
        starts.back().push_back(all.size() + 1);
    }
    return starts;
}

class ManuscriptReader {
public:
    ManuscriptReader(const Target& target, bool withPictures)
        : target_(target), withPictures_(withPictures) {}

    exports::Manuscript read() {
        add(target_.document()->getText(), manuscript_.passages);
        addAnchoredToPages();
        addRunningLines();
        const auto properties =
            query<css::document::XDocumentPropertiesSupplier>(target_.document())
                ->getDocumentProperties();
        manuscript_.title = viewOf(properties->getTitle());
        manuscript_.author = viewOf(properties->getAuthor());
        if (!languages_.empty()) {
            manuscript_.language = std::ranges::max_element(languages_, {}, [](const auto& each) {
                                       return each.second;
                                   })->first;
        }
        return std::move(manuscript_);
    }

private:
    void add(const Object& text, Passages& passages) {
        for (const Object& part : partsOf(text)) {
            if (const Reference<css::text::XTextTable> table(part, uno::UNO_QUERY); table.is()) {
                passages.push_back(tableOf(table));
            } else {
                addAnchored(part, passages, nullptr);
                addParagraph(part, passages);
            }
        }
    }

    Passage tableOf(const Reference<css::text::XTextTable>& table) {
        const std::vector<std::vector<std::size_t>> starts = columnStartsOf(table);
        Passage passage;
        for (const Object& object : cellsOf(table)) {
            const auto [named, index] = addressOf(valueOf<OUString>(object, "CellName"));
            const std::size_t row = std::min(named, starts.size() - 1);
            const std::size_t at = std::min(index, starts[row].size() - 2);
            const auto rows = std::clamp<std::size_t>(
                std::max(valueOf<sal_Int32>(object, "RowSpan"), 1), 1, starts.size() - row);
            exports::TableCell cell{
                row, starts[row][at], rows,
                std::max<std::size_t>(starts[row][at + 1] - starts[row][at], 1)};
            add(object, cell.passages);
            if (row <= passage.headingRows &&
                std::ranges::count(cell.passages, model::Role::tableHeading, &Passage::role) > 0) {
                passage.headingRows = std::max(passage.headingRows, row + rows);
            }
            passage.cells.push_back(std::move(cell));
        }
        if (valueOf<bool>(table, "RepeatHeadline")) {
            passage.headingRows = std::max<std::size_t>(
                passage.headingRows, valueOf<sal_Int32>(table, "HeaderRowCount"));
        }
        return passage;
    }

    exports::Stretch pictureOf(const Object& object) {
        exports::Illustration& picture = manuscript_.pictures.emplace_back();
        picture.description = viewOf(valueOf<OUString>(object, "Description"));
        const auto graphic =
            withPictures_ ? valueOf<Reference<css::graphic::XGraphic>>(object, "Graphic") : nullptr;
        if (graphic.is()) {
            picture.isJpeg = valueOf<OUString>(graphic, "MimeType") == "image/jpeg";
            const auto stream = query<css::io::XStream>(
                target_.context()->getServiceManager()->createInstanceWithContext(
                    "com.sun.star.comp.MemoryStream", target_.context()));
            css::graphic::GraphicProvider::create(target_.context())
                ->storeGraphic(graphic, Properties()
                                            .set("OutputStream", stream)
                                            .set("MimeType", toOffice(picture.mediaType()))
                                            .sequence());
            const auto seekable = query<css::io::XSeekable>(stream);
            seekable->seek(0);
            uno::Sequence<sal_Int8> bytes;
            stream->getInputStream()->readBytes(bytes,
                                                static_cast<sal_Int32>(seekable->getLength()));
            picture.file.assign(reinterpret_cast<const char*>(bytes.getConstArray()),
                                bytes.getLength());
        }
        constexpr std::size_t bareSignature =
            8; // all that the office writes of a link that it has not followed
        if (withPictures_ && picture.file.size() <= bareSignature) {
            manuscript_.warnings.push_back(
                "the picture \"" + fromOffice(query<css::container::XNamed>(object)->getName()) +
                "\" cannot be read, and is left out");
            manuscript_.pictures.pop_back();
            return {};
        }
        return {.picture = manuscript_.pictures.size() - 1};
    }

    /// @param line the paragraph that a picture stands in; null if it floats
    void addAnchored(const Object& anchor, Passages& passages, Passage* line) {
        for (const Object& content : contentsAt(anchor)) {
            addContent(content, passages, line);
        }
    }

    void addContent(const Object& content, Passages& passages, Passage* line) {
        if (isA(content, "com.sun.star.text.TextFrame")) {
            add(content, passages);
        } else if (!isA(content, "com.sun.star.text.TextGraphicObject")) {
            manuscript_.warnings.insert(manuscript_.warnings.end(), withPictures_ ? 1 : 0,
                                        "a shape or an embedded object is left out");
        } else if (!deleted_ &&
                   !query<css::container::XNamed>(content)->getName().startsWith("Backdrop ")) {
            (line != nullptr ? *line : passages.emplace_back())
                .stretches.push_back(pictureOf(content));
        }
    }

    /// They have no place in the text, so they follow it.
    void addAnchoredToPages() {
        const auto drawings = query<css::drawing::XDrawPagesSupplier>(target_.document())
                                  ->getDrawPages()
                                  ->getByIndex(0)
                                  .get<Object>();
        for (const Object& content : partsOf(drawings)) {
            if (propertyOf(content, "AnchorType") == css::text::TextContentAnchorType_AT_PAGE &&
                !query<css::container::XNamed>(content)->getName().startsWith("OCR ")) {
                addContent(content, manuscript_.passages, nullptr);
            }
        }
    }

    void addRunningLines() {
        const auto styles = target_.styleFamily("PageStyles");
        const uno::Sequence<OUString> names = styles->getElementNames();
        for (const OUString& name : itemsOf(names)) {
            for (const char* side :
                 {"HeaderText", "HeaderTextLeft", "FooterText", "FooterTextLeft"}) {
                if (const auto text = valueOf<Reference<css::text::XText>>(
                        styles->getByName(name).get<Object>(), side);
                    text.is()) {
                    manuscript_.runningLines.insert(boost::join(partsOfBand(text), u" "));
                }
            }
        }
    }

    void addParagraph(const Object& paragraph, Passages& passages) {
        const std::string style = fromOffice(valueOf<OUString>(paragraph, "ParaStyleName"));
        Passage passage{.headingLevel = valueOf<sal_Int16>(paragraph, "OutlineLevel")};
        for (const auto& [name, role] : {std::pair("Caption", model::Role::caption),
                                         {"Table Heading", model::Role::tableHeading},
                                         {"Footnote", model::Role::note}}) {
            passage.role = style.find(name) != std::string::npos ? role : passage.role;
        }
        if (valueOf<bool>(paragraph, "NumberingIsNumber")) {
            passage.listLevel = valueOf<sal_Int16>(paragraph, "NumberingLevel");
            passage.label = viewOf(valueOf<OUString>(paragraph, "ListLabelString"));
            passage.label.resize(std::ranges::any_of(passage.label, model::isLetterOrDigit)
                                     ? passage.label.size()
                                     : 0);
        }
        for (const Object& portion : partsOf(paragraph)) {
            const auto type = valueOf<OUString>(portion, "TextPortionType");
            if (type == "Redline") {
                deleted_ = opensDeletion(portion).value_or(deleted_);
            } else if (type == "Frame") {
                addAnchored(portion, passages, &passage);
            } else if (type == "Footnote" && !deleted_) {
                exports::Note note{
                    std::u16string(viewOf(query<css::text::XTextRange>(portion)->getString()))};
                add(propertyOf(portion, "Footnote").get<Reference<css::text::XFootnote>>(),
                    note.passages);
                passage.stretches.push_back({.note = manuscript_.notes.size()});
                manuscript_.notes.push_back(std::move(note));
            } else if (const OUString text = query<css::text::XTextRange>(portion)->getString();
                       !deleted_ && !text.isEmpty()) {
                passage.stretches.push_back(stretchOf(portion, text));
            }
        }
        passages.push_back(std::move(passage));
    }

    exports::Stretch stretchOf(const Object& portion, const OUString& text) {
        constexpr sal_Int8 fullSize = 100;
        exports::Stretch stretch{
            std::u16string(viewOf(text)),
            valueOf<float>(portion, "CharWeight") > css::awt::FontWeight::NORMAL,
            propertyOf(portion, "CharPosture") != css::awt::FontSlant_NONE,
            valueOf<OUString>(portion, "CharStyleName").equalsAscii(doubtfulStyle)};
        if (const int raise = valueOf<sal_Int32>(portion, "CharEscapement");
            raise != 0 && valueOf<sal_Int32>(portion, "CharEscapementHeight") < fullSize) {
            stretch.script = raise > 0 ? model::Script::superscript : model::Script::subscript;
        }
        if (const std::string link = fromOffice(valueOf<OUString>(portion, "HyperLinkURL"));
            link.starts_with("http://") || link.starts_with("https://") ||
            link.starts_with("mailto:")) {
            stretch.link = link;
        }
        const bool isAsian = model::holdsAsianLetters(viewOf(text));
        // The office writes a tag that has no plain form into the variant.
        if (const auto locale =
                valueOf<css::lang::Locale>(portion, isAsian ? "CharLocaleAsian" : "CharLocale");
            !locale.Language.isEmpty() && locale.Language != "zxx") {
            const std::string plain =
                fromOffice(locale.Language) +
                (locale.Country.isEmpty() ? "" : '-' + fromOffice(locale.Country));
            languages_[locale.Language == "qlt" ? fromOffice(locale.Variant) : plain] +=
                text.getLength();
        }
        return stretch;
    }

    const Target& target_;
    bool withPictures_;
    exports::Manuscript manuscript_;
    std::map<std::string, int> languages_;
    bool deleted_ = false; ///< by a tracked change
};

} // namespace

exports::Manuscript readManuscript(const Target& target, bool withPictures) {
    return ManuscriptReader(target, withPictures).read();
}

} // namespace cuneiform::review
