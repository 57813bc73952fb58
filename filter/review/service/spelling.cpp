#include "review/service/spelling.hpp"

#include "model/scripts.hpp"
#include "proof/readings.hpp"
#include "writer/characters.hpp"

#include <com/sun/star/linguistic2/LinguServiceManager.hpp>

namespace cuneiform::review {
namespace {

using namespace writer;

constexpr std::size_t mostFromChecker = 10;
constexpr std::size_t mostProposals = 4;

uno::Sequence<css::beans::PropertyValue> strictly() {
    return Properties().set("IsSpellUpperCase", true).sequence();
}

/// The checker passes these, and they are just what OCR makes.
bool mixesDigitsAndLetters(std::u16string_view word) {
    return word.find_first_of(u"0123456789") != std::u16string_view::npos &&
           word.find_first_not_of(u"0123456789.,-") != std::u16string_view::npos;
}

/// The checker takes one word at a time, with no punctuation round it.
bool isSpeltRight(const OUString& reading,
                  const Reference<css::linguistic2::XSpellChecker>& checker,
                  const css::lang::Locale& locale) {
    for (sal_Int32 next = 0; next >= 0;) {
        const OUString token = reading.getToken(0, ' ', next);
        std::u16string_view word = viewOf(token);
        word.remove_prefix(std::min(word.find_first_not_of(record::punctuation), word.size()));
        word = word.substr(0, word.find_last_not_of(record::punctuation) + 1);
        if (mixesDigitsAndLetters(word) ||
            (!word.empty() && !checker->isValid(toOffice(word), locale, strictly()))) {
            return false;
        }
    }
    return true;
}

} // namespace

OUString spellingOf(const OUString& word) {
    return toOffice(proof::withoutSoftHyphens(std::u16string(viewOf(word))));
}

model::SpellingCheck spellingCheckOf(const Reference<uno::XComponentContext>& context) {
    return [context, checker = Reference<css::linguistic2::XSpellChecker>()](
               const std::u16string& word,
               const std::string& language) mutable -> std::optional<bool> {
        if (!checker.is()) {
            checker = css::linguistic2::LinguServiceManager::create(context)->getSpellChecker();
        }
        const css::lang::Locale locale = localeOf(language);
        if (!checker.is() || !checker->hasLocale(locale)) {
            return std::nullopt;
        }
        return checker->isValid(toOffice(word), locale, strictly()) != 0;
    };
}

std::vector<OUString> suggestionsFor(const org::cuneiformed::Doubt& doubt,
                                     const Reference<uno::XComponentContext>& context) {
    const OUString word = spellingOf(doubt.Text);
    std::vector<OUString> ranked(itemsOf(doubt.Readings).begin(), itemsOf(doubt.Readings).end());
    css::lang::Locale locale;
    propertyOf(doubt.Range, model::holdsAsianLetters(viewOf(word)) ? "CharLocaleAsian"
                                                                   : "CharLocale") >>= locale;
    const auto checker = css::linguistic2::LinguServiceManager::create(context)->getSpellChecker();
    if (checker.is() && checker->hasLocale(locale)) {
        const auto rejected =
            std::stable_partition(ranked.begin(), ranked.end(), [&](const OUString& reading) {
                return isSpeltRight(reading, checker, locale);
            });
        if (const auto fault = checker->spell(word, locale, strictly()); fault.is()) {
            const uno::Sequence<OUString> proposals = fault->getAlternatives();
            const auto best =
                itemsOf(proposals).first(std::min(itemsOf(proposals).size(), mostProposals));
            ranked.insert(rejected, best.begin(), best.end());
        }
    }
    std::vector<OUString> suggestions;
    for (const OUString& each : ranked) {
        if (each != word && suggestions.size() < mostFromChecker &&
            std::ranges::count(suggestions, each) == 0) {
            suggestions.push_back(each);
        }
    }
    return suggestions;
}

} // namespace cuneiform::review
