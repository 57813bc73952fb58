#include "exports/markdown.hpp"

#include "files/gzip.hpp"
#include "model/text.hpp"

#include <boost/algorithm/string.hpp>

#include <algorithm>

namespace cuneiform::exports {
namespace {

std::string withoutMarkup(std::u16string_view text) {
    std::u16string safe;
    for (const char16_t each : text) {
        if (std::u16string_view(u"\\`*_[]<>|#&~$^").find(each) != std::u16string_view::npos) {
            safe += u'\\';
        }
        safe.append(each == model::softHyphen ? 0 : 1, each == u'\t' ? u' ' : each);
    }
    return model::toUtf8(safe);
}

/// At the start of a line, these would open a list, a heading or a rule.
std::string withPlainStart(std::string line) {
    boost::trim(line);
    const std::size_t sign = line.find_first_not_of("0123456789");
    if (sign != std::string::npos &&
        std::string_view(sign == 0 ? "-+=:" : ".)").find(line[sign]) != std::string_view::npos &&
        (sign == 0 || sign + 1 == line.size() || line[sign + 1] == ' ')) {
        line.insert(sign, 1, '\\');
    }
    return line;
}

class MarkdownWriter {
public:
    explicit MarkdownWriter(const Manuscript& manuscript) : manuscript_(manuscript) {}

    Result write() {
        std::string text = blocksOf(manuscript_.passages);
        for (std::size_t at = 0; at < manuscript_.notes.size(); ++at) {
            const std::string note = boost::trim_copy(blocksOf(manuscript_.notes[at].passages));
            text += "\n[^" + std::to_string(at + 1) +
                    "]: " + boost::replace_all_copy(note, "\n", "\n    ") + '\n';
        }
        for (std::size_t at = 0; at < manuscript_.pictures.size(); ++at) {
            const Illustration& picture = manuscript_.pictures[at];
            text += "\n[picture-" + std::to_string(at + 1) + "]: data:" + picture.mediaType() +
                    ";base64," + files::base64Of(picture.file) + '\n';
        }
        Result result{std::move(text)};
        if (merges_ > 0) {
            result.warnings.push_back("Markdown cannot merge cells, so the text of " +
                                      countOf(merges_, "merged cell") +
                                      " stands in the first of its places");
        }
        return result;
    }

private:
    /// Emphasis cannot start or end at a blank, nor at punctuation inside a word.
    static std::string stressed(const Stretch& stretch, bool inHeading, bool inWord) {
        const std::string text = withoutMarkup(stretch.text);
        const std::size_t first = std::min(text.find_first_not_of(" \n"), text.size());
        const std::size_t end = std::max(text.find_last_not_of(" \n") + 1, first);
        std::string core = text.substr(first, end - first);
        const auto wrap = [&](bool wanted, const char* sign, const std::string& tag) {
            if (wanted && !core.empty()) {
                core = inWord || *sign == '\0' ? '<' + tag + '>' + core + "</" + tag + '>'
                                               : sign + core + sign;
            }
        };
        wrap(stretch.script == model::Script::superscript, "", "sup");
        wrap(stretch.script == model::Script::subscript, "", "sub");
        wrap(stretch.italic, "*", "i");
        wrap(stretch.bold && !inHeading, "**", "b");
        if (!stretch.link.empty() && !core.empty()) {
            core = '[' + core + "](<" + withoutMarkup(model::fromUtf8(stretch.link)) + ">)";
        }
        return text.substr(0, first) + core + text.substr(end);
    }

    /// @param lineBreak what stands for one
    std::string inlineOf(const Passage& passage, const char* lineBreak) const {
        std::vector<Stretch> runs;
        for (const Stretch& stretch : passage.stretches) {
            const auto lookOf = [](const Stretch& each) {
                return std::tie(each.bold, each.italic, each.script, each.link, each.picture,
                                each.note);
            };
            if (runs.empty() || lookOf(runs.back()) != lookOf(stretch)) {
                runs.push_back(stretch);
            } else {
                runs.back().text += stretch.text;
            }
        }
        std::string text;
        for (std::size_t at = 0; at < runs.size(); ++at) {
            const Stretch& run = runs[at];
            const auto touches = [&](std::size_t left) {
                const std::u16string& before = runs[left].text;
                const std::u16string& after = runs[left + 1].text;
                return !before.empty() && !after.empty() && before.back() > u' ' &&
                       after.front() > u' ';
            };
            if (run.picture) {
                text += "![" + withoutMarkup(manuscript_.pictures[*run.picture].description) +
                        "][picture-" + std::to_string(*run.picture + 1) + ']';
            } else if (run.note) {
                text += "[^" + std::to_string(*run.note + 1) + ']';
            } else {
                text +=
                    stressed(run, passage.headingLevel > 0,
                             (at > 0 && touches(at - 1)) || (at + 1 < runs.size() && touches(at)));
            }
        }
        std::vector<std::string> lines;
        boost::split(lines, text, boost::is_any_of("\n"));
        std::ranges::transform(lines, lines.begin(), withPlainStart);
        std::erase(lines, "");
        return boost::join(lines, lineBreak);
    }

    std::string cellOf(const Passages& passages) const {
        std::vector<std::string> parts;
        for (const Passage& passage : passages) {
            parts.push_back((passage.label.empty() ? "" : withoutMarkup(passage.label) + ' ') +
                            inlineOf(passage, "<br>"));
            for (const TableCell& inner : passage.cells) {
                parts.push_back(cellOf(inner.passages));
            }
        }
        std::erase(parts, "");
        return boost::join(parts, "<br>");
    }

    std::string tableOf(const Passage& table) {
        // A table must have one row of headings, which may be empty.
        const std::size_t blank = table.headingRows == 0 ? 1 : 0;
        std::vector rows(table.rowCount() + blank, std::vector<std::string>(table.columnCount()));
        for (const TableCell& cell : table.cells) {
            rows[cell.row + blank][cell.column] = cellOf(cell.passages);
            merges_ += cell.rows * cell.columns > 1 ? 1 : 0;
        }
        rows.insert(rows.begin() + 1, std::vector<std::string>(table.columnCount(), "---"));
        std::string text;
        for (const std::vector<std::string>& row : rows) {
            text += "| " + boost::join(row, " | ") + " |\n";
        }
        return text;
    }

    std::string itemOf(const Passage& item) {
        indents_.resize(std::min<std::size_t>(indents_.size(), item.listLevel.value_or(0)));
        const std::string label = model::toUtf8(item.label);
        const bool counted = label.size() > 1 &&
                             label.find_first_not_of("0123456789") == label.size() - 1 &&
                             (label.back() == '.' || label.back() == ')');
        const std::string marker = std::string(indents_.empty() ? 0 : indents_.back(), ' ') +
                                   (counted ? label : "-") + ' ';
        indents_.push_back(marker.size());
        return marker + (counted || label.empty() ? "" : withoutMarkup(item.label) + ' ') +
               inlineOf(item, ("\\\n" + std::string(marker.size(), ' ')).c_str()) + '\n';
    }

    std::string blocksOf(const Passages& passages) {
        std::string text;
        indents_.clear();
        for (const Passage& passage : passages) {
            if (passage.isBlank()) {
                continue;
            }
            const bool item = passage.listLevel && passage.headingLevel == 0;
            text += text.empty() || (item && !indents_.empty()) ? "" : "\n";
            indents_.resize(item ? indents_.size() : 0);
            if (!passage.cells.empty()) {
                text += tableOf(passage);
            } else if (passage.headingLevel > 0) {
                text += std::string(std::min(passage.headingLevel, 6), '#') + ' ' +
                        (passage.label.empty() ? "" : withoutMarkup(passage.label) + ' ') +
                        inlineOf(passage, " ") + '\n';
            } else {
                text += item ? itemOf(passage) : inlineOf(passage, "\\\n") + '\n';
            }
        }
        return text;
    }

    const Manuscript& manuscript_;
    std::vector<std::size_t> indents_; ///< of the text of each open item
    std::size_t merges_ = 0;
};

} // namespace

Result markdownOf(const Manuscript& manuscript) {
    return MarkdownWriter(manuscript).write();
}

} // namespace cuneiform::exports
