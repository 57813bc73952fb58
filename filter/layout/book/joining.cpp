#include "layout/book/joining.hpp"

#include "layout/structure/hyphens.hpp"
#include "model/letters.hpp"
#include "model/likeness.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"
#include "scan/fitting.hpp"

#include <numeric>
#include <set>
#include <span>

namespace cuneiform::layout {
namespace {

using namespace model;

/// How many pictures, captions and the like may stand between a paragraph and its rest.
constexpr std::ptrdiff_t mostBetween = 6;

/// A page number or running head that was left in the text.
bool isFurniture(const Paragraph& paragraph) {
    const std::u16string text = textOf(paragraph);
    return paragraph.lines.size() == 1 && !text.empty() &&
           (text.find_first_not_of(u"0123456789 -–—") == std::u16string::npos ||
            text.find(u'\t') != std::u16string::npos);
}

bool holdsPicture(const Paragraph& paragraph) {
    return textOf(paragraph).find(pictureCharacter) != std::u16string::npos;
}

/// A hyphen between small letters divides a word, unless it is known to be the word's own.
void endLine(Paragraph& open, const std::u16string& rest, const Lexicon& lexicon) {
    std::u16string before = textOf(open);
    open.lines.back().hardEnd = false;
    std::vector<Run>& runs = open.lines.back().runs;
    if (before.size() < 2 || runs.empty() || runs.back().glyphs.empty() ||
        (before.back() != u'-' && before.back() != softHyphen)) {
        return;
    }
    std::vector<Glyph>& glyphs = runs.back().glyphs;
    while (glyphs.size() > 1 && glyphs.back().blank()) {
        glyphs.pop_back();
    }
    if (Glyph& hyphen = glyphs.back(); hyphen.character == before.back() && !hyphen.ownHyphen) {
        before.pop_back();
        const bool divides = hyphen.character == softHyphen ||
                             (isLowerCase(before.back()) && isLowerCase(rest.front()));
        hyphen.character =
            lexicon.hasHyphen(before, rest, runs.back().format.language).value_or(!divides)
                ? u'-'
                : softHyphen;
    }
}

void append(Paragraph& open, Paragraph rest, const Lexicon& lexicon) {
    endLine(open, textOf(rest), lexicon);
    // The halves were measured apart, but are one type.
    forEachRun(rest, [&](Run& run) {
        run.format.size = run.format.size == rest.emptySize ? open.emptySize : run.format.size;
    });
    std::ranges::move(rest.lines, std::back_inserter(open.lines));
    std::ranges::move(rest.anchors, std::back_inserter(open.anchors));
    open.endsAtMargin = rest.endsAtMargin;
}

class Joiner {
public:
    Joiner(const Document& document, bool flow, const SpellingCheck& check)
        : lexicon_(document, check), flow_(flow) {
        if (const auto body =
                std::ranges::find(document.styles, "Text body", &ParagraphStyle::name);
            body != document.styles.end() && flow) {
            indents_ = body->paragraph.firstLineIndent > 0_tw;
            size_ = body->characters.size;
        }
    }

    void add(Page& page) {
        Blocks& flow = page.sections.front().flows.front();
        if (page.followsGap) {
            open_ = nullptr;
        }
        const auto first =
            std::ranges::find_if_not(flow, [&](const Block& block) { return isAside(block); });
        if (flow_) {
            page.sections.front().startsSheet = page.flowFurniture.has_value();
        }
        if (first != flow.end() && open_ != nullptr && !page.flowFurniture &&
            first - flow.begin() <= mostBetween && join(*first, page)) {
            flow.erase(first);
        } else if (flow_) {
            nameStart(flow, page);
        }
        const auto last = std::find_if_not(flow.rbegin(), flow.rend(),
                                           [&](const Block& block) { return isAside(block); });
        if (last != flow.rend()) {
            open_ = last - flow.rbegin() <= mostBetween ? &*last : nullptr;
        }
        if (flow.empty() && !page.flowFurniture) {
            page.sections.clear();
        }
        ++pages_;
    }

private:
    bool isAside(const Block& block) const {
        constexpr double smaller = 0.9;
        constexpr std::size_t longestNote = 10; // lines
        const auto* paragraph = block.as<Paragraph>();
        return paragraph != nullptr &&
               (flow_
                    ? paragraph->role == Role::caption || isEmpty(*paragraph) ||
                          holdsPicture(*paragraph) || keyOf(textOf(*paragraph)).size() < 2 ||
                          (paragraph->role == Role::body && paragraph->lines.size() < longestNote &&
                           paragraph->emptySize.real() < smaller * size_.real())
                    : isFurniture(*paragraph));
    }

    bool join(Block& next, Page& page) {
        if (auto* table = next.as<Table>(); table != nullptr && open_->as<Table>() != nullptr) {
            return flow_ && join(*open_->as<Table>(), *table, page);
        }
        auto* open = open_->as<Paragraph>();
        auto* rest = next.as<Paragraph>();
        if (open == nullptr || rest == nullptr) {
            return false;
        }
        if (flow_ && open->listItem && rest->listItem &&
            open->listItem->label == rest->listItem->label &&
            (rest->listItem->number == open->listItem->number + 1 ||
             rest->listItem->label == ListItem::Label::bullet)) {
            rest->listItem->continues = true;
        }
        if (!runsOn(*open, *rest)) {
            return false;
        }
        const std::size_t lines = open->lines.size();
        const std::size_t anchors = open->anchors.size();
        append(*open, std::move(*rest), lexicon_);
        if (flow_) {
            nameLine(*open, lines, anchors, page);
        }
        return true;
    }

    bool runsOn(const Paragraph& open, const Paragraph& rest) const {
        const auto isProse = [](const Paragraph& each) {
            return each.role == Role::body && !isEmpty(each) && !holdsPicture(each);
        };
        if (!isProse(open) || !isProse(rest) || rest.listItem || rest.dropCap || open.verse ||
            rest.verse) {
            return false;
        }
        std::u16string before = textOf(open);
        std::erase(before, anchorCharacter);
        const bool lowerCase = isLowerCase(textOf(rest).front());
        const Twips start = rest.format.leftIndent + rest.format.firstLineIndent;
        const bool flush =
            start < (open.lines.size() > 1 ? open.format.leftIndent : 0_tw) + rest.emptySize / 2 &&
            rest.format.alignment != Alignment::centre &&
            rest.format.alignment != Alignment::right && rest.format.firstLineIndent >= 0_tw;
        if (model::endsSentence(before)) {
            return open.endsAtMargin && (lowerCase || (flush && indents_));
        }
        return lowerCase ||
               (flush && (open.endsAtMargin || (open.lines.size() > 1 &&
                                                rest.format.alignment == open.format.alignment)));
    }

    static std::u16string textIn(const Row& row) {
        std::u16string text;
        for (const Cell& cell : row.cells) {
            forEachParagraph(cell.blocks,
                             [&](const Paragraph& paragraph) { text += textOf(paragraph); });
        }
        return text;
    }

    /// The first page's heading is repeated in place of this one, which may read a little
    /// otherwise.
    static void replaceHeading(const Row& own, const Row& repeated, Page& page) {
        for (const Cell& cell :
             textIn(own) == textIn(repeated) ? std::span<const Cell>() : own.cells) {
            forEachParagraph(cell.blocks, [&](const Paragraph& paragraph) {
                const Page alone{.sections = {{.flows = {{{paragraph}}}}}};
                if (const std::vector<PixelBox> boxes = scan::wordBoxesOf(alone); !boxes.empty()) {
                    page.findings.leftOut.push_back(
                        {textOf(paragraph),
                         std::reduce(boxes.begin(), boxes.end(), boxes.front(), unionOf)});
                }
            });
        }
    }

    bool join(Table& open, Table& rest, Page& page) {
        const Row model = open.rows.back();
        auto first = rest.rows.begin();
        for (auto heading = open.rows.begin();
             first != rest.rows.end() && heading != open.rows.end() &&
             readAlike(textIn(*first), textIn(*heading)) &&
             (first == rest.rows.begin() || heading->header);
             ++heading) {
            ++first;
        }
        const bool alike = std::all_of(first, rest.rows.end(), [&](const Row& row) {
            return row.cells.size() == model.cells.size() &&
                   textIn(row).find(pictureCharacter) == std::u16string::npos;
        });
        if (first == rest.rows.end() || !alike ||
            (first == rest.rows.begin() && first->header &&
             !std::ranges::any_of(textIn(*first), isDigit))) {
            return false;
        }
        for (std::size_t at = 0; std::cmp_less(at, first - rest.rows.begin()); ++at) {
            open.rows[at].header = true;
            replaceHeading(rest.rows[at], open.rows[at], page);
        }
        nameStart(first->cells.front().blocks, page);
        for (Row& row : std::span(first, rest.rows.end())) {
            row.header = false;
            row.leftEdge = model.leftEdge;
            for (std::size_t i = 0; i < row.cells.size(); ++i) {
                row.cells[i].rightEdge = model.cells[i].rightEdge;
            }
            open.rows.push_back(std::move(row));
        }
        return true;
    }

    void nameLine(Paragraph& paragraph, std::size_t line, std::size_t anchors, const Page& page) {
        std::u16string name = u"Page " + page.folio.value_or(Folio{pages_ + 1}).text();
        if (!names_.insert(name).second) {
            name += u" (" + Folio{pages_ + 1}.text() + u")";
        }
        paragraph.lines.resize(std::max(paragraph.lines.size(), line + 1));
        std::vector<Run>& runs = paragraph.lines[line].runs;
        runs.insert(runs.begin(), Run{runs.empty() ? CharFormat{} : runs.front().format,
                                      {{.character = anchorCharacter}}});
        paragraph.anchors.insert(paragraph.anchors.begin() + static_cast<std::ptrdiff_t>(anchors),
                                 Anchor{name});
    }

    void nameStart(Blocks& flow, const Page& page) {
        Paragraph* first = nullptr;
        forEachParagraph(
            flow, [&](Paragraph& paragraph) { first = first == nullptr ? &paragraph : first; });
        if (first != nullptr) {
            nameLine(*first, 0, 0, page);
        }
    }

    Lexicon lexicon_;
    bool flow_;
    bool indents_ = false; ///< so a paragraph that starts flush is no new one
    Twips size_;
    Block* open_ = nullptr;
    int pages_ = 0;
    std::set<std::u16string> names_;
};

} // namespace

void joinNotes(Document& document, const SpellingCheck& check) {
    if (std::ranges::all_of(document.pages,
                            [](const Page& page) { return page.restOfNote.empty(); })) {
        return;
    }
    const Lexicon lexicon(document, check);
    std::vector<Paragraph>* open = nullptr;
    for (Page& page : document.pages) {
        if (std::vector<Paragraph> rest = std::exchange(page.restOfNote, {});
            open != nullptr && !rest.empty()) {
            append(open->back(), std::move(rest.front()), lexicon);
        }
        forEachParagraph(page, [&](Paragraph& paragraph) {
            for (Anchor& anchor : paragraph.anchors) {
                open = anchor.note.empty() ? open : &anchor.note;
            }
        });
    }
}

void joinAcrossPages(Document& document, bool flow, const SpellingCheck& check) {
    Joiner joiner(document, flow, check);
    for (Page& page : document.pages) {
        joiner.add(page);
    }
}

} // namespace cuneiform::layout
