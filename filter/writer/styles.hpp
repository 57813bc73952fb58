#pragma once

#include "model/text.hpp"
#include "writer/target.hpp"

#include <map>

namespace cuneiform::writer {

inline const char* const doubtfulStyle = "OCR Doubtful";

/// The document's paragraph and character styles, and what text needs on top of them.
class Styles {
public:
    /// Defines the styles in the target.
    /// @param follow text is to follow the styles that the document has, wherever they say the same
    Styles(Target& target, const std::vector<model::ParagraphStyle>& styles, bool follow = false);

    Properties propertiesOf(const model::Paragraph& paragraph) const;
    Properties propertiesOf(const model::Portion& portion, const model::Paragraph& paragraph,
                            bool allScripts) const;

    /// For a paragraph that Writer needs and the page has no room for.
    Properties spacer() const;

private:
    void define(const model::ParagraphStyle& style);

    OUString characterStyle(const char* name) const;

    /// Nothing for a style that was the user's already, and may say anything.
    const model::ParagraphStyle* find(const std::string& name) const;

    Properties beyondStyle(Properties properties, const model::Paragraph& paragraph) const;

    Target& target_;
    bool follow_;
    std::map<std::string, const model::ParagraphStyle*> defined_;
};

} // namespace cuneiform::writer
