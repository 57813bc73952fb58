#pragma once

#include <functional>
#include <optional>
#include <string>

namespace cuneiform::model {

/// Whether a word is in the language's dictionary; nothing if none is installed.
using SpellingCheck =
    std::function<std::optional<bool>(const std::u16string& word, const std::string& language)>;

} // namespace cuneiform::model
