#include "support/direct.hpp"

#include <com/sun/star/task/XStatusIndicator.hpp>
#include <rtl/ref.hxx>

#include <chrono>
#include <thread>

namespace cuneiform::test {
namespace {

/// Longer than the filter waits between reports, so that it reports every step.
void dawdle() {
    std::this_thread::sleep_for(std::chrono::milliseconds(110));
}

struct SlowPipe : Pipe {
    using Pipe::Pipe;

    sal_Int32 SAL_CALL readBytes(uno::Sequence<sal_Int8>& data, sal_Int32 wanted) override {
        dawdle();
        return Pipe::readBytes(data, wanted);
    }
};

struct Bar : cppu::WeakImplHelper1<css::task::XStatusIndicator> {
    void SAL_CALL start(const rtl::OUString& text, sal_Int32 range) override {
        calls.push_back(writer::fromOffice(text) + " " + show(range));
    }
    void SAL_CALL setValue(sal_Int32 value) override {
        values.push_back(value);
        if (values.size() == 3 && toCancel.is()) {
            toCancel->cancel();
        }
        dawdle();
    }
    void SAL_CALL end() override { calls.emplace_back("end"); }
    void SAL_CALL setText(const rtl::OUString& /*text*/) override {}
    void SAL_CALL reset() override {}

    Strings calls;
    std::vector<int> values;
    uno::Reference<css::document::XFilter> toCancel;
};

struct SlowImport {
    bool run(bool hidden) const {
        const EdFile file =
            EdFile().paragraph("one").paragraph("two").paragraph("three").paragraph("four");
        return filter->filter(
            from(new SlowPipe(file.bytes()), hidden)
                .set("StatusIndicator", uno::Reference<css::task::XStatusIndicator>(bar.get()))
                .sequence());
    }

    uno::Reference<css::text::XTextDocument> document = emptyDocument();
    uno::Reference<css::document::XFilter> filter = filterInto(document);
    rtl::Reference<Bar> bar = new Bar;
};

TEST(aLongImportMovesTheBarToItsEnd) {
    const SlowImport slow;
    CHECK(slow.run(true));
    CHECK_EQUAL(slow.bar->calls, {"Importing 100", "end"});
    CHECK_EQUAL(slow.bar->values.size(), 5); // the layout, then each paragraph
    CHECK(std::ranges::is_sorted(slow.bar->values));
    CHECK_NEAR(slow.bar->values.back(), 100, 1);
}

TEST(anImportCancelledInAWindowKeepsItsStartAndSaysSo) {
    const SlowImport slow;
    slow.bar->toCancel = slow.filter;
    CHECK(slow.run(false));
    CHECK_EQUAL(slow.bar->calls, {"Importing 100", "end"});
    CHECK_EQUAL(Item{slow.document->getText()}.outline(),
                {"one", "two", "The import was cancelled, and the rest of the text is missing."});
}

TEST(aHiddenImportThatIsCancelledFailsWithoutAnError) {
    const SlowImport slow;
    slow.filter->cancel();
    CHECK(!slow.run(true));
    CHECK_EQUAL(Item{slow.document->getText()}.text(), "");
}

TEST(aQuickImportIntoAWindowRunsTheBarToo) {
    const SlowImport quick;
    quick.filter->filter(
        from(new Pipe(EdFile().paragraph("one").bytes()), false)
            .set("StatusIndicator", uno::Reference<css::task::XStatusIndicator>(quick.bar.get()))
            .sequence());
    CHECK_EQUAL(quick.bar->calls, {"Importing 100", "end"});
}

} // namespace
} // namespace cuneiform::test
