#include "review/regions/typed_reading.hpp"

#include "record/words.hpp"
#include "review/service/paragraph_text.hpp"
#include "writer/styles.hpp"

#include <com/sun/star/awt/FontSlant.hpp>
#include <com/sun/star/awt/FontUnderline.hpp>
#include <com/sun/star/awt/FontWeight.hpp>
#include <com/sun/star/container/XNamed.hpp>
#include <com/sun/star/text/XFootnote.hpp>
#include <com/sun/star/text/XTextFrame.hpp>
#include <com/sun/star/text/XTextTable.hpp>

namespace cuneiform::review {

using namespace writer;

namespace {

using record::Gap;

edits::Emphasis emphasisOf(const Object& portion) {
    constexpr sal_Int8 fullSize = 100;
    const auto number = [&](const char* name) {
        return propertyOf(portion, name).get<sal_Int32>();
    };
    edits::Emphasis emphasis{propertyOf(portion, "CharWeight").get<float>() >
                                 css::awt::FontWeight::NORMAL,
                             propertyOf(portion, "CharPosture") != css::awt::FontSlant_NONE,
                             number("CharStrikeout") != 0};
    if (const int line = number("CharUnderline"); line != css::awt::FontUnderline::NONE) {
        emphasis.underline = line == css::awt::FontUnderline::DOUBLE ? model::Underline::twice
                                                                     : model::Underline::single;
    }
    if (const int raise = number("CharEscapement");
        raise != 0 && number("CharEscapementHeight") < fullSize) {
        emphasis.script = raise > 0 ? model::Script::superscript : model::Script::subscript;
    }
    if (const sal_Int32 colour = number("CharColor"); colour >= 0) {
        emphasis.colour = model::Colour{static_cast<std::uint32_t>(colour)};
    }
    return emphasis;
}

OUString stringIn(const Object& object, const char* name) {
    OUString text;
    propertyOf(object, name) >>= text;
    return text;
}

bool isOwnStyle(const OUString& name) {
    return std::ranges::any_of(
        std::array{"OCR ", "Heading ", "Standard", "Text body", "List", "Caption", "Table ",
                   "Frame contents", "Footnote"},
        [&](const char* start) { return fromOffice(name).starts_with(start); });
}

class TypedReader {
public:
    explicit TypedReader(bool withEmphasis) : withEmphasis_(withEmphasis) {}

    void addParts(const std::vector<Object>& parts) {
        for (const Object& part : parts) {
            if (const std::vector<Object> cells = cellsOf(part); !cells.empty()) {
                addTable(cells);
            } else {
                addAnchored(part);
                addParagraph(part);
            }
        }
    }

    TypedPage take() { return std::move(page_); }

private:
    void lose(const char* what, const OUString& detail = {}) {
        std::vector<edits::Loss>& losses = page_.text.losses;
        if (const edits::Loss loss{what, fromOffice(detail)};
            std::ranges::count(losses, loss) == 0) {
            losses.push_back(loss);
        }
    }

    void addTable(const std::vector<Object>& cells) {
        const auto table = std::make_shared<edits::TypedTable>();
        for (const Object& cell : cells) {
            const auto [row, column] = addressOf(stringIn(cell, "CellName"));
            table->resize(std::max(table->size(), row + 1));
            table->at(row) = std::max(table->at(row), column + 1);
            addInner(cell, {table, row, column});
        }
    }

    void addInner(const Object& text, const edits::TypedCell& cell = {}) {
        const edits::TypedCell outer = std::exchange(next_.cell, cell);
        next_.opensText = true;
        addParts(partsOf(text));
        next_.opensText = false;
        next_.cell = outer;
    }

    void addAnchored(const Object& anchor) {
        for (const Object& content : contentsAt(anchor)) {
            const Reference<css::container::XNamed> named(content, uno::UNO_QUERY);
            const OUString name = named.is() ? named->getName() : OUString();
            if (name.startsWith("Picture ") || name.startsWith("Backdrop ") ||
                name.startsWith("Missing Picture ")) {
                continue;
            }
            if (Reference<css::text::XTextFrame>(content, uno::UNO_QUERY).is()) {
                addInner(content);
            } else {
                lose("The object “%1” will be removed.", name);
            }
        }
    }

    void addParagraph(const Object& paragraph) {
        const OUString style = stringIn(paragraph, "ParaStyleName");
        OUString level;
        next_.headingLevel = style.startsWith("Heading ", &level) ? level.toInt32() : 0;
        if (!isOwnStyle(style)) {
            lose("The paragraph style “%1” will be replaced.", style);
        }
        part(Gap::paragraph);
        std::vector<Object> notes;
        for (const Object& portion : partsOf(paragraph)) {
            const OUString type = stringIn(portion, "TextPortionType");
            if (type == "Text") {
                addLetters(portion);
            } else if (type == "Footnote") {
                const auto note =
                    propertyOf(portion, "Footnote").get<Reference<css::text::XFootnote>>();
                const OUString label = query<css::text::XTextRange>(portion)->getString();
                page_.firstNote = page_.firstNote > 0 ? page_.firstNote : label.toInt32();
                if (note->getLabel().isEmpty()) {
                    page_.countedNotes.emplace(viewOf(label));
                }
                notes.emplace_back(note);
                part(Gap::blank);
            } else {
                addOther(portion, type);
            }
        }
        std::ranges::for_each(notes, [&](const Object& note) { addInner(note); });
    }

    void addOther(const Object& portion, const OUString& type) {
        if (type == "Redline") {
            lose("Tracked changes will be accepted.");
            deleted_ = opensDeletion(portion).value_or(deleted_);
        } else if (type == "Bookmark") {
            next_.places.emplace_back(
                viewOf(query<css::container::XNamed>(propertyOf(portion, "Bookmark"))->getName()));
        } else if (type == "Frame") {
            addAnchored(portion);
            part(Gap::blank);
        } else if (type != "SoftPageBreak") {
            lose("A comment, field or index mark will be removed.");
        }
    }

    void part(Gap gap) {
        open_ = false;
        next_.gap = std::max(next_.gap, gap);
    }

    void addLetters(const Object& portion) {
        const OUString text =
            deleted_ ? OUString() : query<css::text::XTextRange>(portion)->getString();
        if (text.isEmpty()) {
            return;
        }
        const bool marked = stringIn(portion, "CharStyleName").equalsAscii(doubtfulStyle);
        const std::optional<edits::Emphasis> emphasis =
            withEmphasis_ ? std::optional(emphasisOf(portion)) : std::nullopt;
        OUString place;
        if (const OUString link = stringIn(portion, "HyperLinkURL");
            !link.startsWith("#", &place) && !link.isEmpty() &&
            !link.endsWith(text.copy(text.indexOf(':') + 1))) {
            lose("The link to %1 will be removed.", link);
        }
        next_.link = viewOf(place);
        std::vector<edits::TypedWord>& words = page_.text.words;
        for (const char16_t character : viewOf(text)) {
            if (character == u' ' || character == u'\t') {
                part(Gap::blank);
            } else if (character != u'\n') {
                if (open_ &&
                    record::partsWithoutBlank(words.back().letters.back().character, character)) {
                    open_ = false;
                    next_.gap = Gap::none;
                }
                if (!std::exchange(open_, true)) {
                    words.push_back(std::exchange(next_, {.headingLevel = next_.headingLevel,
                                                          .link = next_.link,
                                                          .cell = next_.cell}));
                }
                words.back().letters.push_back({character, marked, emphasis});
            } else if (!open_ || words.back().letters.size() < 2 ||
                       words.back().letters.back().character != u'-') {
                part(Gap::line);
            }
        }
    }

    bool withEmphasis_;
    TypedPage page_;
    edits::TypedWord next_; ///< all but its letters
    bool open_ = false;     ///< the last word may go on
    bool deleted_ = false;  ///< by a tracked change
};

} // namespace

TypedPage readTyped(const std::vector<Object>& parts, bool withEmphasis) {
    TypedReader reader(withEmphasis);
    reader.addParts(parts);
    return reader.take();
}

} // namespace cuneiform::review
