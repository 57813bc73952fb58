#pragma once

#include "cli/office.hpp"
#include "support/ed_file.hpp"
#include "support/scratch.hpp"
#include "support/test.hpp"

#include <com/sun/star/text/XTextDocument.hpp>

/// Documents in a real headless LibreOffice that has the built extension.
namespace cuneiform::test {

namespace uno = css::uno;
using writer::Properties;
using writer::query;

/// Started on first use, on a copy of the build's profile.
cli::Office& office();

/// Ends it if need be, so that the next use starts another.
void forgetOffice();

/// Call before the first use of `office`.
void giveOfficeWindows();

/// The build's profile under this name in `scratch`, copied on first use.
std::filesystem::path copyOfProfile(const std::string& name);

std::filesystem::path headlessProfile();
/// The start of a shell command that runs a headless office on `headlessProfile`.
std::string headlessOffice(const std::string& program = "soffice");

/// Runs `soffice --headless ARGUMENTS` as a user's script would, and returns all that it printed.
std::string runHeadless(const std::string& arguments);

struct Item;
using Items = std::vector<Item>;

/// Anything in a document: a paragraph, a portion, a table, a cell, a frame, a section or a style.
struct Item {
    writer::Object object;

    template <class Value>
    Value get(const char* property) const {
        Value value{};
        CPPUNIT_ASSERT_MESSAGE(property, writer::propertyOf(object, property) >>= value);
        return value;
    }
    int number(const char* property) const;
    std::string string(const char* property) const;
    bool flag(const char* property) const { return get<bool>(property); }
    int twips(const char* property) const;
    bool isDirect(const char* property) const;

    std::string text() const;
    std::string name() const;
    bool isTable() const;

    /// The paragraphs and tables of a text, or the portions of a paragraph.
    Items children() const;
    /// The text of each child; a table stands as its name in brackets.
    Strings outline() const;
    Item child(const std::string& textStart) const;

    Item cell(const std::string& name) const;
    Item row(int index) const;
    /// Of a border: its style from BorderLineStyle and its width in twips, or nothing.
    std::vector<int> border(const char* property) const;
    /// Of a section: the width of each column and the gap after it, in twips.
    std::vector<int> columns(int totalWidth) const;
};

int twipsOf(int hundredthsOfMm);

class Loaded {
public:
    /// With options the filter is named; without them the office must detect the file.
    /// @throws std::runtime_error if it does not load
    explicit Loaded(const std::filesystem::path& path, const std::string& options = "");
    explicit Loaded(const EdFile& file, const std::string& options = "layout=stated");
    ~Loaded();
    Loaded(const Loaded&) = delete;
    Loaded& operator=(const Loaded&) = delete;

    /// @param suffix odt, docx, doc or pdf
    std::filesystem::path saveAs(const std::string& suffix) const;

    const uno::Reference<css::text::XTextDocument>& document() const { return document_; }
    Item body() const { return {document_->getText()}; }
    Item paragraph(const std::string& textStart) const { return body().child(textStart); }
    Items tables() const;
    Items frames() const;
    Items pictures() const;
    Items sections() const;
    Item frame(const std::string& textStart) const;
    Item style(const char* family, const std::string& name) const;
    Item pageStyleOf(const Item& paragraph) const;
    std::string filterName() const;
    std::string warnings() const;
    /// The text of each page as printed.
    Strings printedPages() const;

private:
    uno::Reference<css::text::XTextDocument> document_;
};

/// Runs `check` on the file as imported with `layout=stated`, and again after an ODT round trip.
void checkBeforeAndAfterSaving(const std::filesystem::path& path,
                               const std::function<void(const Loaded&)>& check);
void checkBeforeAndAfterSaving(const EdFile& file, const std::function<void(const Loaded&)>& check);

} // namespace cuneiform::test
