#include "layout/scan/roles.hpp"

#include "layout/scan/tidy.hpp"
#include "layout/scan/type_fitting.hpp"
#include "layout/scan/wording.hpp"
#include "model/text.hpp"

#include <map>
#include <set>

namespace cuneiform::layout {
namespace {

using namespace model;

constexpr std::size_t mostHeadingLines = 3;

bool isAll(const Piece& piece, bool Mark::*trait) {
    std::size_t count = 0;
    for (const ScanLine& line : piece.lines) {
        count += std::ranges::count(line.marks, true, trait);
    }
    return count * 10 >= piece.weight() * 9;
}

struct Body {
    Twips size;
    bool bold = false;
};

Body bodyOf(const std::vector<Piece*>& texts) {
    std::map<std::pair<Twips, bool>, std::size_t> weights;
    for (const Piece* piece : texts) {
        weights[{piece->type.size, isAll(*piece, &Mark::bold)}] += piece->weight();
    }
    const auto heaviest =
        std::ranges::max_element(weights, {}, [](auto& each) { return each.second; });
    return {heaviest->first.first, heaviest->first.second};
}

bool isHeading(const Piece& piece, const Body& body) {
    const double scale = piece.type.size.real() / body.size.real();
    const bool sentence = piece.lines.back().marks.back().character == u'.';
    if (piece.lines.size() > mostHeadingLines || piece.weight() < 3 ||
        startsInLowerCase(piece.lines.front()) || !piece.paragraph.format.tabStops.empty()) {
        return false;
    }
    if (scale >= 1.15) {
        return !sentence || piece.lines.size() == 1 || scale >= 1.5;
    }
    return scale > 0.95 && !body.bold && !sentence && piece.lines.size() < mostHeadingLines &&
           isAll(piece, &Mark::bold);
}

std::vector<Rect> picturesOf(Arrangement& arrangement) {
    std::vector<Rect> boxes;
    for (const Stack* stack : arrangement.stacks()) {
        for (const Piece& piece : stack->pieces) {
            const Paragraph* paragraph = piece.object ? piece.object->as<Paragraph>() : nullptr;
            if (paragraph != nullptr && solePicture(*paragraph)) {
                boxes.push_back(piece.box);
            }
        }
    }
    return boxes;
}

bool isCaption(const Piece& piece, const Body& body, const std::vector<Rect>& pictures) {
    const bool setOff = piece.type.size < body.size || isAll(piece, &Mark::italic) ||
                        piece.paragraph.format.alignment == Alignment::centre;
    return setOff && piece.type.size <= body.size && piece.lines.size() <= mostHeadingLines &&
           std::ranges::any_of(pictures, [&](const Rect& picture) {
               const double gap = piece.box.y.from - picture.y.to;
               return gap > -piece.pitch && gap < 2.5 * piece.pitch &&
                      picture.x.overlap(piece.box.x) > 0.8 * piece.box.x.length();
           });
}

struct Item {
    Piece* piece = nullptr;
    ListItem label;
    double textOffset = 0; ///< of the word after the label
};

/// A label stands out: the lines after it start under the text, not under the label.
std::optional<Item> itemOf(Piece& piece) {
    const ScanLine& first = piece.lines.front();
    const std::optional<ListItem> label = labelOf(first);
    const Alignment alignment = piece.paragraph.format.alignment;
    if (!label || piece.paragraph.role != Role::body || piece.paragraph.dropCap ||
        alignment == Alignment::right || piece.paragraph.format.tabStops.size() > 1) {
        return std::nullopt;
    }
    const double textOffset = wordsOf(first.marks)[1].front().ink.x.from - first.room.from;
    if (piece.lines.size() > 1 &&
        std::abs(piece.lines[1].leftOffset() - textOffset) > first.size / 2) {
        return std::nullopt;
    }
    return Item{&piece, *label, textOffset};
}

bool isTrueBullet(const Item& item) {
    return item.label.suffix == u"•";
}

bool follows(const Item& last, const Item& next, bool adjacent) {
    const ListItem& a = last.label;
    const ListItem& b = next.label;
    const bool inLine = std::abs(last.textOffset - next.textOffset) < last.piece->type.size.real();
    return a.label == b.label && a.prefix == b.prefix && a.suffix == b.suffix && inLine &&
           (a.label == ListItem::Label::bullet || b.number == a.number + 1) &&
           (adjacent || isTrueBullet(next) || last.piece->lines.size() > 1);
}

/// Dashes also open lines of dialogue, so they need a hanging line as proof.
bool isPlainList(const std::vector<Item>& items) {
    const bool dashes =
        items.front().label.label == ListItem::Label::bullet && !isTrueBullet(items.front());
    return items.size() > 1 && (!dashes || std::ranges::any_of(items, [](const Item& item) {
               return item.piece->lines.size() > 1;
           }));
}

void removeLabel(ScanLine& line) {
    bool pastLabel = false;
    std::vector<Run>& runs = line.line.runs;
    for (bool seen = false; !runs.empty(); runs.erase(runs.begin())) {
        std::vector<Glyph>& glyphs = runs.front().glyphs;
        const auto text = std::ranges::find_if(glyphs, [&](const Glyph& glyph) {
            pastLabel = pastLabel || (seen && glyph.blank());
            seen = seen || !glyph.blank();
            return pastLabel && !glyph.blank();
        });
        if (text != glyphs.end()) {
            glyphs.erase(glyphs.begin(), text);
            return;
        }
    }
}

bool hasBlankAfterLabel(const ScanLine& line) {
    return textOf(line.line).find_first_of(u" \t") == wordsOf(line.marks).front().size();
}

} // namespace

void findRoles(Arrangement& arrangement) {
    constexpr int deepestLevel = 6;
    const std::vector<Piece*> texts = arrangement.texts();
    if (texts.empty()) {
        return;
    }
    const Body body = bodyOf(texts);
    const std::vector<Rect> pictures = picturesOf(arrangement);
    std::set<Twips, std::greater<>> headingSizes;
    for (Piece* piece : texts) {
        if (isCaption(*piece, body, pictures)) {
            piece->paragraph.role = Role::caption;
        } else if (isHeading(*piece, body)) {
            piece->paragraph.role = Role::heading;
            headingSizes.insert(piece->type.size);
        }
    }
    for (Piece* piece : texts) {
        if (piece->paragraph.role == Role::heading) {
            const auto larger =
                std::distance(headingSizes.begin(), headingSizes.find(piece->type.size));
            piece->paragraph.headingLevel = std::min(static_cast<int>(larger) + 1, deepestLevel);
            Alignment& alignment = piece->paragraph.format.alignment;
            alignment = alignment == Alignment::justified ? Alignment::left : alignment;
        }
    }
}

void findLists(Arrangement& arrangement) {
    std::vector<std::vector<Item>> lists;
    bool adjacent = false;
    for (Piece* piece : arrangement.texts()) {
        std::optional<Item> item = itemOf(*piece);
        if (item && !hasBlankAfterLabel(piece->lines.front())) {
            item.reset();
        }
        if (item) {
            const bool continues = !lists.empty() && follows(lists.back().back(), *item, adjacent);
            (continues ? lists.back() : lists.emplace_back()).push_back(*item);
        }
        adjacent = item.has_value();
    }
    Tidy tidy(70, 10);
    int number = 0;
    for (const std::vector<Item>& items : lists) {
        if (!isPlainList(items)) {
            continue;
        }
        ++number;
        const Twips text = tidy(items.front().textOffset);
        const Twips label = std::max(tidy(items.front().piece->lines.front().leftOffset()), 0_tw);
        for (const Item& item : items) {
            Paragraph& paragraph = item.piece->paragraph;
            paragraph.listItem = item.label;
            paragraph.listItem->list = number;
            paragraph.format.leftIndent = text;
            paragraph.format.firstLineIndent = label - text;
            paragraph.format.tabStops.clear();
            if (paragraph.format.alignment == Alignment::centre) {
                paragraph.format.alignment = Alignment::left;
            }
            removeLabel(item.piece->lines.front());
        }
    }
}

} // namespace cuneiform::layout
