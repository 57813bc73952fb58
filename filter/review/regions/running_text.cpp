#include "review/regions/running_text.hpp"

#include <com/sun/star/text/XTextRange.hpp>

namespace cuneiform::review {

using namespace writer;

std::vector<std::u16string> partsOfBand(const Object& text) {
    std::vector<std::u16string> parts(1);
    for (const Object& paragraph : partsOf(text)) {
        if (!Reference<css::text::XTextRange>(paragraph, uno::UNO_QUERY).is()) {
            parts.insert(parts.end(), 4, u"table"); // no line has as many parts, so it is reported
            continue;
        }
        for (const Object& portion : partsOf(paragraph)) {
            const bool field = propertyOf(portion, "TextPortionType") == OUString("TextField");
            const OUString own = query<css::text::XTextRange>(portion)->getString();
            for (const char16_t each :
                 field ? std::u16string_view(&model::anchorCharacter, 1) : viewOf(own)) {
                if (each == u'\t') {
                    parts.emplace_back();
                } else {
                    parts.back() += each;
                }
            }
        }
    }
    std::erase(parts, u"");
    return parts;
}

void carryRunningText(const Object& style, bool left, model::Furniture& furniture,
                      std::vector<edits::Loss>& losses) {
    for (const auto& [name, line] : {std::pair(std::string("Header"), &furniture.header),
                                     std::pair(std::string("Footer"), &furniture.footer)}) {
        if (!propertyOf(style, (name + "IsOn").c_str()).get<bool>()) {
            continue;
        }
        const std::vector<std::u16string> parts = partsOfBand(
            propertyOf(style, (name + (left ? "TextLeft" : "Text")).c_str()).get<Object>());
        if (*line && (*line)->parts.size() == parts.size()) {
            for (std::size_t at = 0; at < parts.size(); ++at) {
                (*line)->parts[at].text = parts[at];
            }
        } else if (!parts.empty()) {
            losses.push_back({"The page's header or footer will be read anew."});
        }
    }
}

} // namespace cuneiform::review
