#pragma once

#include "ocr/page.hpp"
#include "readers/markup/hocr_confidence.hpp"
#include "readers/markup/tree.hpp"

namespace cuneiform::markup {

/// The properties in an element's title.
class Title {
public:
    explicit Title(const Node& element);
    /// Empty if there is none of that name.
    std::string_view operator[](std::string_view name) const;
    std::vector<double> numbers(std::string_view name) const { return numbersIn((*this)[name]); }
    /// Its `bbox`, or else the bounds of its `poly`.
    Box box() const;

private:
    std::vector<std::pair<std::string_view, std::string_view>> properties_;
};

bool hasClass(const Node& element, std::initializer_list<std::string_view> names);

/// What an element passes on to its text.
ReadLetter formIn(const Node& element, ReadLetter outer, const ConfidenceScales& scales);

/// A drop cap is one too, until it is joined to its word.
bool isWord(const Node& element);

/// Whether it holds a reading that the engine did not choose.
bool isRejected(const Node& child, const Node& parent);

/// The words of a line, or of one word.
std::vector<ReadWord> wordsIn(const Node& element, const ReadLetter& outer,
                              const ConfidenceScales& scales);

} // namespace cuneiform::markup
