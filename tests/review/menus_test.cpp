#include "review/service/settings.hpp"
#include "support/reviewed.hpp"

#include <com/sun/star/frame/DispatchHelper.hpp>
#include <com/sun/star/frame/XModel.hpp>
#include <com/sun/star/text/XTextSectionsSupplier.hpp>
#include <com/sun/star/util/XChangesBatch.hpp>

namespace cuneiform::test {
namespace {

TEST(settingsAreDefaultsThatOptionsOverride) {
    const auto setDefault = [](const char* value) {
        const writer::Object settings =
            review::openSettings(office().context(), "/org.cuneiformed.Settings/Import", true);
        Properties().set("doubts", writer::toOffice(value)).applyTo(settings);
        query<css::util::XChangesBatch>(settings)->commitChanges();
    };
    const EdFile page = EdFile().open().line().text("sure ").text("word", 20).endLine();
    setDefault("off");
    const Strings byDefault = Reviewed(page, "").words();
    const Strings overridden = Reviewed(page, "doubts=hide").words();
    setDefault("hide");
    CHECK_EQUAL(byDefault, {});
    CHECK_EQUAL(overridden, {"word"});
}

TEST(reopeningGivesASecondDocumentInTheChosenLayout) {
    const Loaded first(sampleFile("two-columns"));
    const auto frame =
        query<css::frame::XModel>(first.document())->getCurrentController()->getFrame();
    css::frame::DispatchHelper::create(office().context())
        ->executeDispatch(query<css::frame::XDispatchProvider>(frame),
                          "org.cuneiformed:reopen-plain", "", 0, {});
    std::vector<int> sections;
    for (const auto all = office().desktop()->getComponents()->createEnumeration();
         all->hasMoreElements();) {
        const auto document =
            query<css::text::XTextDocument>(all->nextElement().get<writer::Object>());
        CHECK_CONTAINS(Item{document->getText()}.text(), "A reader who turns");
        sections.push_back(query<css::text::XTextSectionsSupplier>(document)
                               ->getTextSections()
                               ->getElementNames()
                               .getLength());
    }
    std::ranges::sort(sections);
    CHECK_EQUAL(sections, {0, 1});
}

} // namespace
} // namespace cuneiform::test
