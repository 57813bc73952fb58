#include "readers/markup/parsing.hpp"

#include "readers/markup/decoding.hpp"
#include "readers/markup/limits.hpp"
#include "readers/markup/loose_parsing.hpp"
#include "readers/markup/pieces.hpp"

#include <expat.h>

#include <algorithm>
#include <array>
#include <map>
#include <memory>

namespace cuneiform::markup {

using namespace model;

namespace {

class XmlParser {
public:
    XmlParser() {
        XML_Parser parser = parser_.get();
        XML_SetUserData(parser, this);
        // An entity that no one declares is then skipped, and may be one of HTML's.
        XML_UseForeignDTD(parser, XML_TRUE);
        XML_SetElementHandler(
            parser,
            [](void* self, const char* name, const char** attributes) {
                call(self, &XmlParser::open, name, attributes);
            },
            [](void* self, const char* /*name*/) { call(self, &XmlParser::close); });
        XML_SetCharacterDataHandler(parser, [](void* self, const char* text, int length) {
            call(self, &XmlParser::addText, std::string_view(text, length));
        });
        XML_SetSkippedEntityHandler(parser, [](void* self, const char* name, int /*parameter*/) {
            call(self, &XmlParser::skip, name);
        });
        XML_SetEntityDeclHandler(parser, [](void* self, const char* /*name*/, int /*parameter*/,
                                            const char* value, int length, const char* /*base*/,
                                            const char* /*system*/, const char* /*public*/,
                                            const char* /*notation*/) {
            call(self, &XmlParser::declare,
                 value == nullptr ? std::string_view() : std::string_view(value, length));
        });
    }

    /// The first fault, if it is not well-formed.
    /// @throws model::ReadError beyond a limit
    std::optional<Problem> run(std::string_view text, bool ends) {
        text_ = text;
        budget_ = 2 * text.size() + limits::entities * limits::entityBytes;
        const bool sound = XML_Parse(parser_.get(), text.data(), static_cast<int>(text.size()),
                                     ends ? XML_TRUE : XML_FALSE) == XML_STATUS_OK;
        if (refusal_) {
            throw ReadError(refusal_->offset, refusal_->cause);
        }
        return sound ? std::nullopt
                     : std::optional(
                           Problem{offset(), XML_ErrorString(XML_GetErrorCode(parser_.get()))});
    }

    Node take() { return tree_.take(); }
    /// Expat drops such an entity from a value, and does not tell.
    bool metHtmlInValue() const { return htmlInValue_; }

private:
    /// No exception may pass through Expat.
    template <class Member, class... Arguments>
    static void call(void* self, Member member, Arguments... arguments) {
        auto& own = *static_cast<XmlParser*>(self);
        try {
            if (!own.refusal_) {
                (own.*member)(arguments...);
            }
        } catch (const ReadError& error) {
            own.refusal_ = error.problem();
            XML_StopParser(own.parser_.get(), XML_FALSE);
        }
    }

    std::size_t offset() const {
        return static_cast<std::size_t>(
            std::max<XML_Index>(XML_GetCurrentByteIndex(parser_.get()), 0));
    }

    void spend(std::size_t bytes) {
        if (bytes > std::exchange(budget_, budget_ - std::min(bytes, budget_))) {
            throw ReadError(offset(), "the file's entities exceed the limit of twice its size");
        }
    }

    void open(const char* name, const char** attributes) {
        Node& node = tree_.open(name, offset());
        const std::string_view tag =
            text_.substr(std::min(offset(), text_.size()), XML_GetCurrentByteCount(parser_.get()));
        for (std::size_t at = tag.find('&'); at < tag.size() && entities_ == 0;
             at = tag.find('&', at + 1)) {
            const auto startsHere = [&](const char* start) {
                return tag.substr(at).starts_with(start);
            };
            htmlInValue_ =
                htmlInValue_ ||
                std::ranges::none_of(std::array{"&#", "&amp;", "&lt;", "&gt;", "&quot;", "&apos;"},
                                     startsHere);
        }
        for (; *attributes != nullptr; attributes += 2) {
            spend(node.attributes.emplace_back(plainNameOf(attributes[0]), attributes[1])
                      .second.size() +
                  1);
        }
        checkLimit(node.attributes.size(), limits::attributes, "attributes in a tag", offset());
    }

    void close() { tree_.close(); }

    void addText(std::string_view text) {
        spend(text.size());
        tree_.addText(text);
    }

    void skip(const char* name) {
        const auto [entry, isNew] = named_.try_emplace(name);
        tree_.addText(isNew ? entry->second = htmlEntity(name) : entry->second);
    }

    void declare(std::string_view value) {
        checkLimit(++entities_, limits::entities, "declared entities", offset());
        checkLimit(value.size(), limits::entityBytes, "bytes in an entity", offset());
        if (value.find_first_of("&%") != std::string_view::npos) {
            throw ReadError(offset(),
                            "an entity holds another, which exceeds the limit of 1 level");
        }
    }

    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_{XML_ParserCreate("UTF-8"),
                                                                         XML_ParserFree};
    std::string_view text_;
    bool htmlInValue_ = false;
    TreeBuilder tree_;
    std::map<std::string, std::string> named_;
    std::size_t entities_ = 0;
    std::size_t budget_ = 0; ///< bytes of text and values
    std::optional<Problem> refusal_;
};

std::size_t lettersIn(const Node& node) {
    std::size_t count =
        node["content"].size() +
        std::ranges::count_if(node.text, [](unsigned char byte) { return byte > ' '; });
    for (const Node& child : node.children) {
        count += lettersIn(child);
    }
    return count;
}

/// Parses a file's pieces, and tells their faults by their places in the file.
class PieceParser {
public:
    PieceParser(const Decoded& decoded, Document& document)
        : decoded_(decoded), document_(document) {}

    Node parse(const Piece& piece) {
        piece_ = piece;
        try {
            checkSize(piece.body.size(), limits::pageBytes, "MB for a page");
            const std::string joined =
                piece.prologue.empty() ? "" : std::string(piece.prologue).append(piece.body);
            Node tree = parseText(joined.empty() ? piece.body : joined);
            checkLimit(lettersIn(tree), limits::pageLetters, "letters on a page",
                       piece.prologue.size());
            return tree;
        } catch (const ReadError& error) {
            const Problem problem = placed(error.problem());
            throw ReadError(problem.offset, problem.cause);
        }
    }

private:
    /// Expat allows nothing before the declaration, but a blank line there harms no one.
    Node parseText(std::string_view text) {
        const std::size_t start = std::min(text.find('<'), text.size());
        XmlParser xml;
        const std::optional<Problem> fault = xml.run(text.substr(start), piece_.endsDocument);
        const bool fitsLoosely = text.size() <= limits::looseBytes;
        if (!fault) {
            return xml.metHtmlInValue() && fitsLoosely ? parseLoosely(text) : xml.take();
        }
        const Problem illFormed{start + fault->offset,
                                "the XML is ill-formed (" + fault->cause + ")"};
        Node part = xml.take();
        const std::optional<Problem> loss = firstLossIn(text);
        const bool cut = piece_.endsDocument && isCutShort(text);
        if (loss) {
            noteLoss(*loss, true);
        }
        if (cut) {
            noteLoss({text.size(), "the file is cut short"}, !isLast());
        }
        if (!fitsLoosely && !part.children.empty()) {
            noteLoss(illFormed, !isLast());
            return part;
        }
        if (!loss && !cut &&
            (text.substr(start).starts_with("<?xml") || part.find("alto") != nullptr) &&
            mayTell()) {
            document_.warnings.push_back(placed(illFormed).message());
        }
        return parseLoosely(text);
    }

    bool isLast() const { return piece_.body.end() == decoded_.text().end(); }

    /// Finding a fault's line takes a pass over the file.
    bool mayTell() {
        constexpr int mostFaults = 20;
        return ++faults_ <= mostFaults;
    }

    void noteLoss(const Problem& loss, bool readingGoesOn) {
        if (!document_.damage) {
            document_.damage = placed(loss);
            document_.damage->readingWentOn = readingGoesOn;
        } else if (mayTell()) {
            document_.warnings.push_back(placed(loss).message());
        }
    }

    /// @param problem counts from the start of the piece's prologue
    Problem placed(const Problem& problem) const {
        const std::size_t lead = piece_.prologue.size();
        const std::size_t offset =
            problem.offset < lead
                ? piece_.prologue.data() - decoded_.text().data() + problem.offset
                : piece_.body.data() - decoded_.text().data() + problem.offset - lead;
        return {decoded_.offsetInFile(offset), decoded_.placeOf(offset) + ": " + problem.cause};
    }

    const Decoded& decoded_;
    Document& document_;
    Piece piece_;
    int faults_ = 0;
};

} // namespace

void parse(files::Bytes file, Document& document, const std::function<void(const Node&)>& take) {
    checkSize(file.size(), limits::fileBytes);
    const Decoded decoded(file);
    PieceParser parser(decoded, document);
    for (const Piece& piece : piecesOf(decoded.text())) {
        take(parser.parse(piece));
    }
}

} // namespace cuneiform::markup
