#include "layout/structure/lists.hpp"

#include "layout/evidence/wording.hpp"
#include "layout/geometry/tidy.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

constexpr int deepestLevel = 9;

struct Item {
    TextParagraph* paragraph = nullptr;
    ListItem label;
    double labelOffset = 0;
    double textOffset = 0; ///< of the word after the label
    bool hangs = false;    ///< its further lines start under that word

    double em() const { return paragraph->lines.front().size; }
    bool isTrueBullet() const { return hasTrueBullet(label); }
};

std::optional<Item> itemOf(TextParagraph& paragraph) {
    const MeasuredLine& first = paragraph.lines.front();
    const std::optional<ListItem> label = labelOf(first);
    if (!label || paragraph.form.role != Role::body || paragraph.form.dropCap ||
        paragraph.form.format.alignment == Alignment::right ||
        first.measure.from > paragraph.column.from || first.words.front().leader ||
        (!first.tabs.empty() && first.tabs != std::vector<std::size_t>{1})) {
        return std::nullopt;
    }
    Item item{&paragraph, *label, first.leftOffset(),
              first.words[1].box.x.from - first.measure.from};
    item.hangs = paragraph.lines.size() > 1 &&
                 std::abs(paragraph.lines[1].leftOffset() - item.textOffset) < first.size / 2;
    return paragraph.lines.size() == 1 || item.hangs ? std::optional(item) : std::nullopt;
}

bool follows(const Item& last, const Item& next) {
    const ListItem& a = last.label;
    const ListItem& b = next.label;
    return a.label == b.label && a.prefix == b.prefix && a.suffix == b.suffix &&
           std::abs(last.textOffset - next.textOffset) < last.em() &&
           (a.label == ListItem::Label::bullet || b.number == a.number + 1);
}

/// Items of several levels that are numbered together.
class List {
public:
    /// False if it belongs to another list.
    bool add(Item item, bool adjacent) {
        std::size_t level = open_.size();
        while (level > 0 && open_[level - 1].labelOffset > item.labelOffset - item.em()) {
            --level;
        }
        const bool opensLevel = level == open_.size();
        const bool fits =
            opensLevel
                ? open_.empty() ||
                      (adjacent && level < deepestLevel &&
                       (item.label.number == 1 || item.label.label == ListItem::Label::bullet))
                : follows(open_[level], item) &&
                      (adjacent || item.isTrueBullet() || items_.back().hangs);
        // A level has one look throughout its list.
        const bool alike = !opensLevel || level == looks_.size() ||
                           (looks_[level].label.label == item.label.label &&
                            looks_[level].label.suffix == item.label.suffix);
        if (!fits || !alike) {
            return false;
        }
        item.label.level = static_cast<int>(level);
        open_.resize(level);
        open_.push_back(item);
        if (level == looks_.size()) {
            looks_.push_back(item);
        }
        items_.push_back(item);
        return true;
    }

    /// Dashes also open lines of dialogue, so they need a hanging line as proof.
    bool isProven() const {
        const bool dashes =
            items_.front().label.label == ListItem::Label::bullet && !items_.front().isTrueBullet();
        return items_.size() > 1 && (!dashes || std::ranges::any_of(items_, &Item::hangs));
    }

    void apply(int number, Tidy& tidy) const {
        for (const Item& item : items_) {
            Paragraph& form = item.paragraph->form;
            const Item& look = looks_[item.label.level];
            form.listItem = item.label;
            form.listItem->list = number;
            form.format.leftIndent = tidy(look.textOffset);
            form.format.firstLineIndent =
                std::max(tidy(look.labelOffset), 0_tw) - form.format.leftIndent;
            form.format.tabStops.clear();
            if (form.format.alignment == Alignment::centre) {
                form.format.alignment = Alignment::left;
                form.format.rightIndent = {};
            }
            MeasuredLine& line = item.paragraph->lines.front();
            line.words.erase(line.words.begin());
            line.tabs.clear();
        }
    }

private:
    std::vector<Item> items_;
    std::vector<Item> open_;  ///< the latest item of each level
    std::vector<Item> looks_; ///< the first
};

} // namespace

void findLists(const std::vector<TextParagraph*>& paragraphs) {
    std::vector<List> lists;
    bool adjacent = false;
    for (TextParagraph* paragraph : paragraphs) {
        const std::optional<Item> item = itemOf(*paragraph);
        if (item && (lists.empty() || !lists.back().add(*item, adjacent))) {
            lists.emplace_back().add(*item, false);
        }
        adjacent = item.has_value();
    }
    Tidy tidy(70, 10);
    int number = 0;
    for (const List& list : lists) {
        if (list.isProven()) {
            list.apply(++number, tidy);
        }
    }
}

} // namespace cuneiform::layout
