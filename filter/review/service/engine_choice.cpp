#include "review/service/engine_choice.hpp"

#include "ocr/languages.hpp"
#include "pipeline/options.hpp"

#include <com/sun/star/lang/IllegalArgumentException.hpp>
#include <com/sun/star/lang/Locale.hpp>

namespace cuneiform::review {

using namespace writer;

engines::Request EngineChoice::requestFor(const Target& target, const std::stop_token& stop) const {
    css::lang::Locale locale;
    propertyOf(target.document(), "CharLocale") >>= locale;
    return {engine, languages, ocr::codeOf(fromOffice(locale.Language + "-" + locale.Country)),
            stop};
}

EngineChoice engineChoiceOf(const OUString& engine, const OUString& languages) {
    try {
        const pipeline::Options options = pipeline::parseOptions(
            "engine=" + fromOffice(engine) + ",languages=" + fromOffice(languages));
        return {options.engine, options.languages};
    } catch (const pipeline::OptionError& error) {
        throw css::lang::IllegalArgumentException(toOffice(error.what()), {}, 0);
    }
}

} // namespace cuneiform::review
