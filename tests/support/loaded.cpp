#include "support/loaded.hpp"

#include <com/sun/star/beans/XPropertySet.hpp>
#include <com/sun/star/beans/XPropertyState.hpp>
#include <com/sun/star/container/XEnumerationAccess.hpp>
#include <com/sun/star/container/XIndexAccess.hpp>
#include <com/sun/star/container/XNamed.hpp>
#include <com/sun/star/document/XDocumentPropertiesSupplier.hpp>
#include <com/sun/star/frame/XStorable.hpp>
#include <com/sun/star/style/XStyleFamiliesSupplier.hpp>
#include <com/sun/star/table/BorderLine2.hpp>
#include <com/sun/star/text/XTextColumns.hpp>
#include <com/sun/star/text/XTextFramesSupplier.hpp>
#include <com/sun/star/text/XTextGraphicObjectsSupplier.hpp>
#include <com/sun/star/text/XTextSectionsSupplier.hpp>
#include <com/sun/star/text/XTextTable.hpp>
#include <com/sun/star/text/XTextTablesSupplier.hpp>
#include <com/sun/star/util/XCloseable.hpp>

#include <fstream>
#include <map>
#include <sstream>

namespace cuneiform::test {
namespace {

namespace fs = std::filesystem;
using writer::fromOffice;
using writer::Object;
using writer::toOffice;

cli::Launch launch{BUILD_DIR "/idl/types.rdb"};
std::unique_ptr<cli::Office> running;

std::string uniqueName(const std::string& suffix) {
    static int count = 0;
    return "file" + std::to_string(++count) + "." + suffix;
}

Items sortedByName(const Object& collection) {
    const auto indexed = query<css::container::XIndexAccess>(collection);
    Items items;
    for (int i = 0; i < indexed->getCount(); ++i) {
        items.push_back({indexed->getByIndex(i).get<Object>()});
    }
    std::ranges::sort(items, {}, &Item::name);
    return items;
}

Item startingWith(const Items& items, const std::string& start) {
    for (const Item& item : items) {
        if (!item.isTable() && item.text().starts_with(start)) {
            return item;
        }
    }
    throw std::runtime_error("nothing starts with " + show(start));
}

} // namespace

fs::path copyOfProfile(const std::string& name) {
    fs::path copy = scratch() / name;
    if (!fs::exists(copy)) {
        fs::copy(BUILD_DIR "/profile", copy, fs::copy_options::recursive);
    }
    return copy;
}

void giveOfficeWindows() {
    launch.windows = true;
}

cli::Office& office() {
    if (!running) {
        running = std::make_unique<cli::Office>(copyOfProfile("profile"), launch);
        afterAll([] { running.reset(); });
    }
    return *running;
}

void forgetOffice() {
    running.reset();
}

fs::path headlessProfile() {
    return copyOfProfile("headless-profile");
}

std::string headlessOffice(const std::string& program) {
    return OFFICE_HOME "/program/" + program +
           " '-env:UserInstallation=" + fromOffice(cli::urlOf(headlessProfile())) + "' --headless ";
}

std::string runHeadless(const std::string& arguments) {
    return outputOf("cd '" + scratch().string() + "' && " + headlessOffice() + arguments);
}

int twipsOf(int hundredthsOfMm) {
    return static_cast<int>(std::lround(hundredthsOfMm * 1440.0 / 2540));
}

int Item::number(const char* property) const {
    const uno::Any value = writer::propertyOf(object, property);
    if (value.getValueTypeClass() == uno::TypeClass_ENUM) {
        return *static_cast<const sal_Int32*>(value.getValue());
    }
    return get<sal_Int32>(property);
}

std::string Item::string(const char* property) const {
    return fromOffice(get<rtl::OUString>(property));
}

int Item::twips(const char* property) const {
    return twipsOf(number(property));
}

bool Item::isDirect(const char* property) const {
    return query<css::beans::XPropertyState>(object)->getPropertyState(toOffice(property)) ==
           css::beans::PropertyState_DIRECT_VALUE;
}

std::string Item::text() const {
    return fromOffice(query<css::text::XTextRange>(object)->getString());
}

std::string Item::name() const {
    return fromOffice(query<css::container::XNamed>(object)->getName());
}

bool Item::isTable() const {
    return uno::Reference<css::text::XTextTable>(object, uno::UNO_QUERY).is();
}

Items Item::children() const {
    Items items;
    for (auto each = query<css::container::XEnumerationAccess>(object)->createEnumeration();
         each->hasMoreElements() != 0;) {
        items.push_back({each->nextElement().get<Object>()});
    }
    return items;
}

Strings Item::outline() const {
    Strings texts;
    for (const Item& item : children()) {
        texts.push_back(item.isTable() ? "[" + item.name() + "]" : item.text());
    }
    return texts;
}

Item Item::child(const std::string& textStart) const {
    return startingWith(children(), textStart);
}

Item Item::cell(const std::string& name) const {
    const Object found = query<css::text::XTextTable>(object)->getCellByName(toOffice(name));
    CPPUNIT_ASSERT_MESSAGE("no cell " + name, found.is());
    return {found};
}

Item Item::row(int index) const {
    return {query<css::text::XTextTable>(object)->getRows()->getByIndex(index).get<Object>()};
}

std::vector<int> Item::border(const char* property) const {
    const auto line = get<css::table::BorderLine2>(property);
    if (line.LineWidth == 0) {
        return {};
    }
    return {line.LineStyle, twipsOf(static_cast<int>(line.LineWidth))};
}

std::vector<int> Item::columns(int totalWidth) const {
    const auto set = get<uno::Reference<css::text::XTextColumns>>("TextColumns");
    const auto each = set->getColumns();
    const auto tens = [](double twips) { return static_cast<int>(std::lround(twips / 10)) * 10; };
    const bool even = Item{set}.flag("IsAutomatic");
    const int evenWidth =
        (totalWidth - Item{set}.twips("AutomaticDistance") * (each.getLength() - 1)) /
        each.getLength();
    std::vector<int> lengths;
    for (int i = 0; i < each.getLength(); ++i) {
        const double share = 1.0 * each[i].Width / set->getReferenceValue();
        if (i > 0) {
            lengths.push_back(tens(twipsOf(each[i - 1].RightMargin + each[i].LeftMargin)));
        }
        lengths.push_back(
            tens(even ? evenWidth
                      : share * totalWidth - twipsOf(each[i].LeftMargin + each[i].RightMargin)));
    }
    return lengths;
}

Loaded::Loaded(const fs::path& path, const std::string& options) {
    Properties arguments;
    arguments.set("Hidden", !launch.windows);
    if (!options.empty()) {
        arguments.set("FilterName", toOffice("CuneiForm ED"))
            .set("FilterOptions", toOffice(options));
    }
    // A copy, so that the office leaves no lock file in the source tree.
    const fs::path own =
        path.parent_path() == scratch() ? path : writeFile(path.filename(), bytesOf(path));
    document_.set(office().desktop()->loadComponentFromURL(cli::urlOf(own), "_blank", 0,
                                                           arguments.sequence()),
                  uno::UNO_QUERY);
    if (!document_.is()) {
        throw std::runtime_error(path.string() + " did not load");
    }
}

Loaded::Loaded(const EdFile& file, const std::string& options)
    : Loaded(writeFile(uniqueName("ed"), file.bytes()), options) {}

Loaded::~Loaded() {
    try {
        query<css::util::XCloseable>(document_)->close(sal_True);
    } catch (const uno::Exception&) {
        // The office has died, which the test has found out already.
    }
}

fs::path Loaded::saveAs(const std::string& suffix) const {
    static const std::map<std::string, std::string> filters{{"odt", "writer8"},
                                                            {"fodt", "OpenDocument Text Flat XML"},
                                                            {"docx", "MS Word 2007 XML"},
                                                            {"doc", "MS Word 97"},
                                                            {"pdf", "writer_pdf_Export"}};
    fs::path path = scratch() / uniqueName(suffix);
    query<css::frame::XStorable>(document_)->storeToURL(
        cli::urlOf(path), Properties().set("FilterName", toOffice(filters.at(suffix))).sequence());
    return path;
}

Items Loaded::tables() const {
    return sortedByName(query<css::text::XTextTablesSupplier>(document_)->getTextTables());
}

Items Loaded::frames() const {
    return sortedByName(query<css::text::XTextFramesSupplier>(document_)->getTextFrames());
}

Items Loaded::pictures() const {
    return sortedByName(
        query<css::text::XTextGraphicObjectsSupplier>(document_)->getGraphicObjects());
}

Items Loaded::sections() const {
    return sortedByName(query<css::text::XTextSectionsSupplier>(document_)->getTextSections());
}

Item Loaded::frame(const std::string& textStart) const {
    return startingWith(frames(), textStart);
}

Item Loaded::style(const char* family, const std::string& name) const {
    const auto families = query<css::style::XStyleFamiliesSupplier>(document_)->getStyleFamilies();
    const auto styles = query<css::container::XNameAccess>(families->getByName(toOffice(family)));
    return {styles->getByName(toOffice(name)).get<Object>()};
}

Item Loaded::pageStyleOf(const Item& paragraph) const {
    printedPages(); // a paragraph knows its page only once the layout is complete
    return style("PageStyles", paragraph.string("PageStyleName"));
}

std::string Loaded::filterName() const {
    const auto arguments = query<css::frame::XModel>(document_)->getArgs();
    for (int i = 0; i < arguments.getLength(); ++i) {
        if (arguments[i].Name == "FilterName") {
            return fromOffice(arguments[i].Value.get<rtl::OUString>());
        }
    }
    return "";
}

std::string Loaded::warnings() const {
    const Item custom{query<css::document::XDocumentPropertiesSupplier>(document_)
                          ->getDocumentProperties()
                          ->getUserDefinedProperties()};
    const auto known = query<css::beans::XPropertySet>(custom.object)->getPropertySetInfo();
    return known->hasPropertyByName("OCR Warnings") != 0 ? custom.string("OCR Warnings") : "";
}

Strings Loaded::printedPages() const {
    std::istringstream text(outputOf("pdftotext -raw '" + saveAs("pdf").string() + "' -"));
    Strings pages;
    for (std::string page; std::getline(text, page, '\f');) {
        pages.push_back(page);
    }
    return pages;
}

void checkBeforeAndAfterSaving(const fs::path& path,
                               const std::function<void(const Loaded&)>& check) {
    const Loaded imported(path, "layout=stated");
    check(imported);
    try {
        check(Loaded(imported.saveAs("odt")));
    } catch (CppUnit::Exception& failure) {
        CppUnit::Message message = failure.message();
        message.addDetail("after saving as ODT and reopening");
        failure.setMessage(message);
        throw;
    }
}

void checkBeforeAndAfterSaving(const EdFile& file,
                               const std::function<void(const Loaded&)>& check) {
    checkBeforeAndAfterSaving(writeFile(uniqueName("ed"), file.bytes()), check);
}

} // namespace cuneiform::test
