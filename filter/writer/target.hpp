#pragma once

#include "writer/uno.hpp"

#include <com/sun/star/container/XNameContainer.hpp>
#include <com/sun/star/lang/XMultiServiceFactory.hpp>
#include <com/sun/star/text/XTextDocument.hpp>
#include <com/sun/star/uno/XComponentContext.hpp>

#include <functional>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace cuneiform::writer {

/// The Writer document that is being filled.
class Target {
public:
    /// @param inserting the document is the user's own, so its styles and settings stay as they are
    Target(const Reference<uno::XComponentContext>& context,
           const Reference<css::text::XTextDocument>& document, bool inserting);

    const Reference<uno::XComponentContext>& context() const { return context_; }
    const Reference<css::text::XTextDocument>& document() const { return document_; }
    bool inserting() const { return inserting_; }

    /// @param service a name under com.sun.star, such as "text.TextFrame"
    Object create(const char* service) const;

    /// "`kind` 1", then "`kind` 2" and so on.
    std::string nextName(const std::string& kind) {
        return kind + " " + std::to_string(++counts_[kind]);
    }

    /// Creates an object that the Navigator lists under the next name of its kind.
    Object createNamed(const char* service, const std::string& kind);

    Reference<css::container::XNameContainer> styleFamily(const char* family) const;

    /// Adds a style unless the family has one of that name, and returns the name.
    OUString ensureStyle(const char* family, const char* service, const std::string& name,
                         const Properties& properties) const;

    /// Does nothing if there is none.
    void removeStyle(const char* family, const std::string& name) const;

    /// Called after each paragraph, if set. It may throw, to stop the writing.
    std::function<void()> afterParagraph;
    void countParagraph() const {
        if (afterParagraph) {
            afterParagraph();
        }
    }

    bool forWord = false; ///< the document will be saved in one of Word's formats

    /// Footnotes of a page that is written anew, which Writer numbered and shall number again.
    std::set<std::u16string> countedNotes;

    void warn(std::string warning) { warnings_.push_back(std::move(warning)); }
    const std::vector<std::string>& warnings() const { return warnings_; }

private:
    bool nameTaken(const OUString& name) const;

    Reference<uno::XComponentContext> context_;
    Reference<css::text::XTextDocument> document_;
    Reference<css::lang::XMultiServiceFactory> factory_;
    bool inserting_;
    std::map<std::string, int> counts_;
    /// Family and name, so that Writer is asked once for each.
    mutable std::set<std::pair<std::string, std::string>> ensured_;
    std::vector<std::string> warnings_;
};

} // namespace cuneiform::writer
