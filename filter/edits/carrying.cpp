#include "edits/carrying.hpp"

#include "edits/arranging.hpp"
#include "edits/running_text.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"
#include "record/words.hpp"

#include <set>

namespace cuneiform::edits {

using namespace model;

namespace {

using record::PlacedWord;

char16_t signOf(record::Gap gap) {
    return gap == record::Gap::paragraph ? paragraphEnd : gap == record::Gap::line ? lineEnd : u' ';
}

void dress(Sign& sign, const TypedLetter& letter) {
    sign.glyph.doubtful = letter.marked;
    if (const std::optional<Emphasis>& emphasis = letter.emphasis) {
        CharFormat& format = sign.format;
        std::tie(format.bold, format.italic, format.struckOut, format.underline, format.script,
                 format.colour) = std::tie(emphasis->bold, emphasis->italic, emphasis->struckOut,
                                           emphasis->underline, emphasis->script, emphasis->colour);
    }
}

/// What the user left of a word stays, with its division at a line's end.
Signs revised(const Signs& word, const Revision& revision) {
    std::vector<TypedLetter> typed;
    for (const TypedWord& each : revision.typed) {
        if (!typed.empty() && each.gap != record::Gap::none) {
            typed.push_back({signOf(each.gap), typed.back().marked && each.letters.front().marked});
        }
        typed.insert(typed.end(), each.letters.begin(), each.letters.end());
    }
    std::vector<std::size_t> letters;
    for (std::size_t at = 0; at < word.size(); ++at) {
        letters.insert(letters.end(), word[at].glyph.character == lineEnd ? 0 : 1, at);
    }
    const std::u16string& read = revision.read.text;
    const std::size_t common =
        letters.size() == read.size() ? std::min(read.size(), typed.size()) : 0;
    std::size_t head = 0;
    while (head < common && read[head] == typed[head].character) {
        ++head;
    }
    std::size_t tail = 0;
    while (head + tail < common &&
           read[read.size() - 1 - tail] == typed[typed.size() - 1 - tail].character) {
        ++tail;
    }
    Signs signs;
    for (std::size_t at = 0; at < typed.size(); ++at) {
        const bool kept = at < head || at >= typed.size() - tail;
        const std::size_t own = letters[std::min(
            at < head || !kept ? at : at + letters.size() - typed.size(), letters.size() - 1)];
        signs.push_back(kept ? word[own]
                             : Sign{{.character = typed[at].character}, word[own].format});
        dress(signs.back(), typed[at]);
        if (kept && own + 1 < word.size() && word[own + 1].glyph.character == lineEnd) {
            signs.push_back(word[own + 1]);
        }
    }
    return signs;
}

/// @param signs end with what stood before the word when it was read
void changeGap(record::Gap read, record::Gap typed, Signs& signs) {
    if (read == typed || signs.empty() || signs.back().anchor || signs.back().picture) {
        return;
    }
    // It may have gone with a word that was deleted.
    const Glyph& last = signs.back().glyph;
    if (last.character == u'\t' && read == record::Gap::none && typed == record::Gap::blank) {
        return;
    }
    if (last.blank() || last.character == lineEnd) {
        signs.pop_back();
    }
    if (typed != record::Gap::none && !signs.empty()) {
        signs.push_back({{.character = signOf(typed)}, signs.back().format});
    }
}

/// All the words of one revision end up in one place.
void reportStrays(const Revisions& revisions, std::vector<Loss>& losses) {
    for (const std::optional<Revision>& revision : revisions) {
        for (std::size_t at = 1; revision && at < revision->typed.size(); ++at) {
            if (revision->typed[at].opensText) {
                losses.push_back(displacementOf(revision->typed[at]));
            }
        }
    }
}

class Carrier {
public:
    Carrier(std::span<const std::optional<Revision>> revisions, const Page& page) {
        for (const std::optional<Revision>& revision : revisions) {
            if (revision) {
                waiting_.emplace(keyOf(revision->read.box), &*revision);
            }
        }
        forEachParagraph(page, [&](const Paragraph& paragraph) {
            for (const Anchor& anchor : paragraph.anchors) {
                places_.insert(anchor.name);
            }
            std::vector<PlacedWord> words;
            record::addWords(paragraph, words);
            std::ranges::for_each(
                words, [&](const PlacedWord& word) { printed_.insert(keyOf(word.box)); });
        });
    }

    /// A paragraph whose words were all deleted goes, unless it is all that a cell or a column
    /// holds.
    void carry(Blocks& blocks) {
        Blocks result;
        std::optional<Paragraph> blank;
        for (Block& block : blocks) {
            forEachChildList(block, [&](Blocks& children) { carry(children); });
            const auto* paragraph = block.as<Paragraph>();
            if (paragraph == nullptr || isEmpty(*paragraph)) {
                result.push_back(std::move(block));
                continue;
            }
            Paragraph form = *paragraph;
            record::Gap before = record::Gap::paragraph;
            Signs signs = revise(form, before);
            if (Paragraph* last = before != record::Gap::paragraph && !result.empty()
                                      ? result.back().as<Paragraph>()
                                      : nullptr;
                last != nullptr && !isEmpty(*last)) {
                Signs first = signsOf(*last);
                if (before != record::Gap::none) {
                    first.push_back({{}, first.back().format});
                }
                signs.insert(signs.begin(), first.begin(), first.end());
                form = *last;
                result.pop_back();
            }
            for (Paragraph& each : paragraphsOf(signs, form)) {
                result.push_back({std::move(each)});
            }
            blank = emptied(form);
        }
        if (result.empty() && blank) {
            result.push_back({std::move(*blank)});
        }
        blocks = std::move(result);
    }

    void carry(std::vector<Paragraph>& note) {
        Blocks blocks;
        for (Paragraph& paragraph : std::exchange(note, {})) {
            blocks.push_back({std::move(paragraph)});
        }
        carry(blocks);
        for (Block& block : blocks) {
            note.push_back(std::move(*block.as<Paragraph>()));
        }
    }

    void reportLeftOver(std::vector<Loss>& losses) const {
        for (const auto& [key, revision] : waiting_) {
            if (const std::u16string text = textOf(revision->typed);
                !text.empty() && text != revision->read.text) {
                losses.push_back({"The text “%1” has no place.", toUtf8(text)});
            } else if (text.empty() && !revision->read.box.empty() && printed_.contains(key)) {
                losses.push_back(
                    {"The deleted word “%1” will come back.", toUtf8(revision->read.text)});
            }
        }
    }

private:
    using Key = std::pair<std::uint16_t, std::uint16_t>;
    static Key keyOf(const PixelBox& box) { return {box.x, box.y}; }

    /// Null unless one is for this very word. Words with no box come in their order.
    const Revision* takeRevisionOf(const PlacedWord& word) {
        const auto [first, end] = waiting_.equal_range(keyOf(word.box));
        const auto found = std::find_if(first, end, [&](const auto& each) {
            const PlacedWord& read = each.second->read;
            return read.box == word.box && read.text.size() == word.text.size() &&
                   (!word.box.empty() || read.text == word.text);
        });
        return found == end ? takeRevisionNear(word) : waiting_.extract(found).mapped();
    }

    /// A document from before each Chinese sign was a word knows its box only roughly.
    const Revision* takeRevisionNear(const PlacedWord& word) {
        const PixelBox& box = word.box;
        const PixelBox near =
            pixelBoxOf(box.x - box.width, box.y, box.x + 2 * box.width, box.y + box.height);
        const auto found = std::find_if(
            isUnspaced(word.text.front()) ? waiting_.lower_bound({near.x, 0}) : waiting_.end(),
            waiting_.end(), [&](const auto& each) {
                const PlacedWord& read = each.second->read;
                return read.text == word.text && record::holdsCentreOf(near, read.box) &&
                       !printed_.contains(each.first);
            });
        return found == waiting_.end() ? nullptr : waiting_.extract(found).mapped();
    }

    /// @param before becomes what now stands before the paragraph's first word
    Signs revise(Paragraph& form, record::Gap& before) {
        std::vector<PlacedWord> words;
        record::addWords(form, words);
        const Signs old = signsOf(form);
        const auto isLetter = [](const Sign& sign) {
            return record::isPrinted(sign.glyph) && sign.glyph.character != lineEnd;
        };
        Signs signs;
        auto cursor = old.begin();
        for (const PlacedWord& word : words) {
            const auto opening = std::find_if(cursor, old.end(), isLetter);
            signs.insert(
                signs.end(),
                signs.empty() && cursor != old.begin()
                    ? std::find_if(cursor, opening,
                                   [](const Sign& sign) { return sign.glyph.character != u' '; })
                    : cursor,
                opening);
            cursor = opening;
            for (std::size_t left = word.text.size(); left > 0; ++cursor) {
                left -= isLetter(*cursor) ? 1 : 0;
            }
            if (const Revision* revision = takeRevisionOf(word)) {
                if (&word == &words.front() && !revision->typed.empty() &&
                    revision->read.gap == record::Gap::paragraph) {
                    before = revision->typed.front().gap;
                }
                put(*revision, {opening, cursor}, signs, form);

            } else {
                signs.insert(signs.end(), opening, cursor);
            }
        }
        signs.insert(signs.end(), cursor, old.end());
        for (Sign& sign : signs) {
            if (sign.anchor) {
                carry(sign.anchor->note);
            }
        }
        return signs;
    }

    void put(const Revision& revision, const Signs& word, Signs& signs, Paragraph& form) {
        if (revision.typed.empty()) {
            // A tab stays, since the words after it stand at its stop.
            signs.resize(signs.size() -
                         (!signs.empty() && signs.back().glyph.character == u' ' ? 1 : 0));
            return;
        }
        const TypedWord& first = revision.typed.front();
        changeGap(revision.read.gap, first.gap, signs);
        for (const TypedWord& each : revision.typed) {
            for (const std::u16string& name : each.places) {
                if (places_.insert(name).second) {
                    signs.push_back(
                        {{.character = anchorCharacter}, word.front().format, {}, Anchor{name}});
                }
            }
        }
        form.link = first.link.empty() ? form.link : first.link;
        if (form.role == Role::heading && first.headingLevel > 0) {
            form.headingLevel = first.headingLevel;
            form.style = "Heading " + std::to_string(first.headingLevel);
        }
        std::ranges::move(revised(word, revision), std::back_inserter(signs));
    }

    std::multimap<Key, const Revision*> waiting_;
    std::set<std::u16string> places_;
    std::set<Key> printed_; ///< the words of the new page
};

} // namespace

void carry(std::span<const std::optional<Revision>> revisions, Page& page,
           std::vector<Loss>& losses) {
    Revisions arranged(revisions.begin(), revisions.end());
    arrangeTables(arranged, page, losses);
    reportStrays(arranged, losses);
    Carrier carrier(arranged, page);
    forEachFlow(page, [&](Blocks& flow) { carrier.carry(flow); });
    carrier.carry(page.restOfNote);
    carrier.reportLeftOver(losses);
}

} // namespace cuneiform::edits
