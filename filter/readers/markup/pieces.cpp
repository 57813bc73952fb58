#include "readers/markup/pieces.hpp"

#include "readers/markup/tree.hpp"

#include <optional>

namespace cuneiform::markup {
namespace {

constexpr std::size_t usualPieceBytes = std::size_t{1} << 20;

/// @param tag from its "<" on
bool opensHocrPage(std::string_view tag) {
    constexpr std::string_view name = "ocr_page";
    tag = tag.substr(0, tag.find_first_of("<>", 1));
    const std::size_t at = tag.find(name);
    return at != std::string_view::npos && !tag.substr(at + name.size()).starts_with("no");
}

class Divider {
public:
    explicit Divider(std::string_view text) : text_(text) {}

    std::vector<Piece> run() {
        for (std::size_t at = text_.find('<'); at < text_.size(); at = text_.find('<', at)) {
            const std::string_view rest = text_.substr(at);
            if (rest.starts_with("<!--") || rest.starts_with("<![CDATA[")) {
                at = text_.find(rest[2] == '-' ? "-->" : "]]>", at);
                continue;
            }
            if (rest.starts_with("<?xml ") || rest.starts_with("<!DOCTYPE")) {
                declaration_ = declaration_.value_or(at);
            } else if (!rest.starts_with("</")) {
                open(at, rest);
            }
            ++at;
        }
        cutAt(text_.size(), true);
        return std::move(pieces_);
    }

private:
    void open(std::size_t at, std::string_view tag) {
        const std::string name = plainNameOf(tag.substr(1, tag.find_first_of(" \t\r\n/<>", 1) - 1));
        if (name == "alto" || name == "html") {
            if (prologue_) {
                cutAt(declaration_.value_or(at), true);
                prologue_.reset();
            }
        } else if (name == "page" || (name == "div" && opensHocrPage(tag))) {
            if (!prologue_) {
                prologue_ = text_.substr(start_, at - start_);
            } else if (at - start_ > std::max(usualPieceBytes, prologue_->size())) {
                cutAt(at, false);
            }
        }
        declaration_.reset();
    }

    void cutAt(std::size_t end, bool endsDocument) {
        const bool goesOn = !pieces_.empty() && !pieces_.back().endsDocument;
        pieces_.push_back({goesOn ? prologue_.value_or("") : "", text_.substr(start_, end - start_),
                           endsDocument});
        start_ = end;
    }

    std::string_view text_;
    std::vector<Piece> pieces_;
    std::size_t start_ = 0;
    std::optional<std::string_view> prologue_; ///< none before a document's first page
    std::optional<std::size_t> declaration_;   ///< the first since the last start tag
};

} // namespace

std::vector<Piece> piecesOf(std::string_view text) {
    return Divider(text).run();
}

} // namespace cuneiform::markup
