#include "model/address.hpp"

#include "model/text.hpp"

namespace cuneiform::model {
namespace {

/// Only these kinds, since another could start a program.
std::string targetOf(std::u16string_view word) {
    if (word.starts_with(u"doi:10.")) {
        return "https://doi.org/" + toUtf8(word.substr(4));
    }
    if (word.starts_with(u"www.")) {
        return "https://" + toUtf8(word);
    }
    return word.starts_with(u"http://") || word.starts_with(u"https://") ? toUtf8(word) : "";
}

} // namespace

Address addressIn(std::u16string_view word) {
    const std::size_t start = std::min(word.find_first_not_of(u"(<[“\""), word.size());
    const std::size_t end = std::max(word.find_last_not_of(u".,;:)>]”\"") + 1, start);
    return {start, end, targetOf(word.substr(start, end - start))};
}

} // namespace cuneiform::model
