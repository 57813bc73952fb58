#include "model/letters.hpp"
#include "model/text.hpp"
#include "support/command.hpp"
#include "support/reviewed.hpp"
#include "support/test.hpp"

#include <iostream>
#include <map>

namespace cuneiform::test {
namespace {

using Words = std::vector<std::u16string>;

Words wordsIn(const std::u16string& text) {
    Words words(1);
    for (const char16_t each : model::foldCase(text)) {
        if (model::isLetterOrDigit(each)) {
            words.back() += each;
        } else if ((each == u' ' || each == u'\n') && !words.back().empty()) {
            words.emplace_back();
        }
    }
    std::erase(words, u"");
    return words;
}

/// The word that the proofreader has between two others; empty if it is not always the same.
std::map<std::pair<std::u16string, std::u16string>, Words> gapsIn(const Words& truth) {
    std::map<std::pair<std::u16string, std::u16string>, Words> gaps;
    for (std::size_t at = 1; at + 1 < truth.size(); ++at) {
        const auto [gap, isNew] =
            gaps.try_emplace({truth[at - 1], truth[at + 1]}, Words{truth[at]});
        gap->second = isNew || gap->second == Words{truth[at]} ? gap->second : Words{};
    }
    return gaps;
}

/// A marked word counts if its neighbours show what the proofreader has there, and that differs.
void checkFirstSuggestions(const std::string& options, double least) {
    const std::filesystem::path books = SOURCE_DIR "/../shared/corpus/real/books";
    if (!exists(books)) {
        skip("there is no corpus of real books beside this checkout");
        return;
    }
    const std::string suffix = "-" + options;
    const std::string command = "edconvert --options " + options + " --book book.odt '";
    double meanShare = 0;
    for (const std::string name : {"florida", "highwaymen", "horton", "weaving"}) {
        const Desk desk(name + suffix);
        CHECK_CONTAINS(desk.run(command + (books / name).string() + "'"), "exit 0");
        const std::vector<std::uint8_t> truth = bytesOf(books / name / "truth.txt");
        auto gaps = gapsIn(wordsIn(model::fromUtf8(std::string(truth.begin(), truth.end()))));
        const Reviewed book(desk.folder / "book.odt");
        int errors = 0;
        int right = 0;
        for (const Doubt& doubt : book.doubts()) {
            const std::u16string sentence(writer::viewOf(book.proofreading->getSentence(doubt)));
            const Words before = wordsIn(sentence.substr(0, sentence.find(u'‹')));
            const Words after = wordsIn(sentence.substr(sentence.rfind(u'›')));
            const Words printed =
                before.empty() || after.empty() ? Words{} : gaps[{before.back(), after.front()}];
            if (!printed.empty() &&
                printed != wordsIn(std::u16string(writer::viewOf(doubt.Text)))) {
                const Strings offered = stringsOf(book.review->suggest(doubt));
                ++errors;
                right +=
                    !offered.empty() && wordsIn(model::fromUtf8(offered[0])) == printed ? 1 : 0;
            }
        }
        std::cout << name << ": " << right << " of " << errors << '\n';
        CHECK(errors > 10);
        meanShare += 100.0 * right / errors / 4;
    }
    std::cout << options << ": " << meanShare << "%\n";
    CHECK(meanShare >= least);
}

TEST(theFirstSuggestionIsOftenRightInOldBooks) {
    checkFirstSuggestions("second=none", 50);
}

TEST(aSecondReadingMakesItRightFarMoreOften) {
    checkFirstSuggestions("second=tesseract", 88);
}

} // namespace
} // namespace cuneiform::test
