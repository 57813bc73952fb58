#include "layout/account/account.hpp"

#include "model/text.hpp"
#include "model/walk.hpp"

#include <bit>
#include <numeric>
#include <set>

namespace cuneiform::layout {
namespace {

using namespace model;

char16_t printedFormOf(char16_t character) {
    return character == softHyphen ? u'-' : character;
}

/// Layout moves glyphs, but changes no box, and of the characters only the kind of a hyphen.
using GlyphKey = std::pair<std::uint64_t, char16_t>;

GlyphKey glyphKeyOf(const Glyph& glyph) {
    return {std::bit_cast<std::uint64_t>(glyph.box), printedFormOf(glyph.character)};
}

std::u16string labelTextOf(const ListItem& item) {
    using Label = ListItem::Label;
    std::u16string number = item.label == Label::arabic ? Folio{item.number}.text() : u"";
    if (item.label == Label::lowerLetter || item.label == Label::upperLetter) {
        number = static_cast<char16_t>((item.label == Label::lowerLetter ? u'a' : u'A') +
                                       item.number - 1);
    }
    return item.prefix + number + item.suffix;
}

/// What Writer prints of a page besides its text. Each letter of it answers for one that was read.
class Generated {
public:
    Generated(const Page& page, std::span<const Furniture> furniture) {
        forEachParagraph(page, [&](const Paragraph& paragraph) {
            if (paragraph.listItem) {
                labels_.insert(labelTextOf(*paragraph.listItem));
            }
            for (const Anchor& anchor : paragraph.anchors) {
                if (!anchor.note.empty()) {
                    marks_.insert({anchor.name, anchor.name}); // in the text, and before the note
                }
            }
        });
        for (const Furniture& each : furniture) {
            add(each.header, page);
            add(each.footer, page);
        }
    }

    bool take(const std::u16string& text) {
        if (takeFrom(labels_, text) ||
            takeFrom(marks_, text.substr(0, text.find_last_not_of(u".)") + 1))) {
            return true;
        }
        // A head is compared between pages before its small capitals are found.
        const std::size_t at = foldCase(running_).find(foldCase(text));
        if (at != std::u16string::npos) {
            running_.replace(at, text.size(), u"\n");
        }
        return at != std::u16string::npos;
    }

private:
    static bool takeFrom(std::multiset<std::u16string>& texts, const std::u16string& text) {
        return !texts.extract(text).empty();
    }

    /// Without its blanks, since a head may have been read with false ones.
    void add(const std::optional<RunningLine>& line, const Page& page) {
        for (const RunningPart& part :
             line ? std::span(line->parts) : std::span<const RunningPart>()) {
            for (const char16_t each : part.text) {
                if (each == anchorCharacter && page.folio) {
                    running_ += page.folio->text();
                } else if (each != u' ') {
                    running_ += each;
                }
            }
        }
    }

    std::multiset<std::u16string> labels_;
    std::multiset<std::u16string> marks_;
    std::u16string running_;
};

/// Letters of one word.
struct Missing {
    LeftOut piece;
    std::uint32_t word = 0;
    bool speck = false;
    bool printed = false;
};

} // namespace

Account::Account(const Page& read) {
    std::uint32_t word = 0;
    forEachParagraph(read, [&](const Paragraph& paragraph) {
        for (const Line& line : paragraph.lines) {
            word += 2;
            for (const Run& run : line.runs) {
                for (const Glyph& glyph : run.picture ? std::span<const Glyph>() : run.glyphs) {
                    glyph.blank() ? static_cast<void>(++word) : entries_.push_back({glyph, word});
                }
            }
        }
    });
}

void Account::mark(std::span<const Glyph> glyphs, bool Entry::*flag) {
    std::vector<GlyphKey> keys(glyphs.size());
    std::ranges::transform(glyphs, keys.begin(), glyphKeyOf);
    std::ranges::sort(keys);
    std::vector<std::size_t> used(keys.size()); // of each run of equal keys, at its first
    // Of ink that was read twice, it is the speck that is missing.
    for (const bool specks : {false, true}) {
        for (Entry& entry : keys.empty() ? std::span<Entry>() : entries_) {
            if (entry.shown || entry.drawn || entry.speck != specks) {
                continue;
            }
            const GlyphKey key = glyphKeyOf(entry.glyph);
            const std::size_t first = std::ranges::lower_bound(keys, key) - keys.begin();
            if (first + used[std::min(first, keys.size() - 1)] < keys.size() &&
                keys[first + used[first]] == key) {
                ++used[first];
                entry.*flag = true;
            }
        }
        if (flag != &Entry::shown) {
            break;
        }
    }
}

void Account::creditAsDrawn(std::span<const Glyph> signs) {
    mark(signs, &Entry::drawn);
}

void Account::writeOff(std::span<const Glyph> specks) {
    mark(specks, &Entry::speck);
}

void Account::creditText(const Page& laidOut) {
    std::vector<Glyph> glyphs;
    glyphs.reserve(entries_.size());
    forEachParagraph(laidOut, [&](const Paragraph& paragraph) {
        forEachRun(paragraph, [&](const Run& run) {
            std::ranges::remove_copy_if(run.glyphs, std::back_inserter(glyphs), &Glyph::blank);
        });
    });
    mark(glyphs, &Entry::shown);
    std::erase_if(entries_, [](const Entry& entry) { return entry.shown; });
    entries_.shrink_to_fit();
}

void Account::balance(Page& laidOut, std::span<const Furniture> furniture) const {
    std::vector<Missing> missing;
    for (const Entry& entry : entries_) {
        if (missing.empty() || missing.back().word != entry.word ||
            missing.back().printed != entry.drawn) {
            missing.push_back({{}, entry.word, entry.speck, entry.drawn});
        }
        missing.back().piece.text += printedFormOf(entry.glyph.character);
        include(missing.back().piece.box, entry.glyph.box);
    }
    // The longest first, so that a short word does not take the letters of a long one.
    std::vector<Missing*> byLength(missing.size());
    std::iota(byLength.begin(), byLength.end(), missing.data());
    std::ranges::stable_sort(byLength, std::greater{},
                             [](const Missing* each) { return each->piece.text.size(); });
    Generated generated(laidOut, furniture);
    for (Missing* each : byLength) {
        const std::u16string& text = each->piece.text;
        const bool leader = each->printed && std::ranges::none_of(text, isLetterOrDigit);
        each->printed = each->printed || (!each->speck && generated.take(text));
        each->piece.box = leader ? PixelBox{} : each->piece.box;
    }
    for (const Missing& each : missing) {
        if (each.printed && !each.piece.box.empty()) {
            laidOut.findings.besideText.push_back(each.piece);
        }
    }
    std::erase_if(missing, [](const Missing& each) { return each.printed; });

    std::vector<LeftOut> pieces;
    for (auto each = missing.begin(); each != missing.end(); ++each) {
        const PixelBox& box = each->piece.box;
        if (each == missing.begin() || each->word != (each - 1)->word + 1 ||
            std::abs(box.x - pieces.back().box.x - pieces.back().box.width) > 2 * box.height) {
            pieces.push_back(each->piece);
        } else {
            pieces.back().text += u' ' + each->piece.text;
            include(pieces.back().box, box);
        }
    }
    laidOut.findings.leftOut = std::move(pieces);
}

} // namespace cuneiform::layout
