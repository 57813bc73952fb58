#pragma once

#include "markup/read_page.hpp"
#include "markup/tree.hpp"

namespace cuneiform::markup {

/// The properties in an element's title.
class Title {
public:
    explicit Title(const Node& element);
    /// Empty if there is none of that name.
    std::string_view operator[](std::string_view name) const;
    std::vector<double> numbers(std::string_view name) const { return numbersIn((*this)[name]); }
    Box box() const;

private:
    std::vector<std::pair<std::string_view, std::string_view>> properties_;
};

bool hasClass(const Node& element, std::initializer_list<std::string_view> names);

/// What an element passes on to its text.
ReadLetter formIn(const Node& element, ReadLetter outer);

/// The words of a line, or of one word.
std::vector<ReadWord> wordsIn(const Node& element, const ReadLetter& outer);

} // namespace cuneiform::markup
