#include "support/command.hpp"

#include <com/sun/star/document/XFilter.hpp>
#include <com/sun/star/document/XImporter.hpp>
#include <com/sun/star/io/XInputStream.hpp>
#include <cppuhelper/implbase1.hxx>

namespace cuneiform::test {
namespace {

/// Gives its bytes once, and cannot seek.
class Pipe : public cppu::WeakImplHelper1<css::io::XInputStream> {
public:
    explicit Pipe(std::vector<std::uint8_t> bytes) : bytes_(std::move(bytes)) {}

    sal_Int32 SAL_CALL readBytes(uno::Sequence<sal_Int8>& data, sal_Int32 wanted) override {
        data = {reinterpret_cast<const sal_Int8*>(bytes_.data()) + at_,
                std::min(wanted, available())};
        at_ += data.getLength();
        return data.getLength();
    }
    sal_Int32 SAL_CALL readSomeBytes(uno::Sequence<sal_Int8>& data, sal_Int32 most) override {
        return readBytes(data, most);
    }
    void SAL_CALL skipBytes(sal_Int32 count) override { at_ += std::min(count, available()); }
    sal_Int32 SAL_CALL available() override { return static_cast<sal_Int32>(bytes_.size()) - at_; }
    void SAL_CALL closeInput() override {}

private:
    std::vector<std::uint8_t> bytes_;
    sal_Int32 at_ = 0;
};

uno::Reference<css::text::XTextDocument> emptyDocument() {
    return query<css::text::XTextDocument>(office().desktop()->loadComponentFromURL(
        "private:factory/swriter", "_blank", 0, Properties().set("Hidden", true).sequence()));
}

uno::Reference<css::document::XFilter>
filterInto(const uno::Reference<css::text::XTextDocument>& document) {
    const auto filter = office().context()->getServiceManager()->createInstanceWithContext(
        "org.cuneiformed.Filter", office().context());
    query<css::document::XImporter>(filter)->setTargetDocument(
        query<css::lang::XComponent>(document));
    return query<css::document::XFilter>(filter);
}

uno::Sequence<css::beans::PropertyValue> pipeOf(const std::vector<std::uint8_t>& bytes) {
    return Properties()
        .set("Hidden", true)
        .set("InputStream", uno::Reference<css::io::XInputStream>(new Pipe(bytes)))
        .sequence();
}

TEST(aStreamThatCannotSeekIsRead) {
    const auto document = emptyDocument();
    CHECK(filterInto(document)->filter(pipeOf(bytesOf(sampleFile("magazine")))));
    CHECK_EQUAL(Item{document->getText()}.text(), Loaded(sampleFile("magazine")).body().text());
}

TEST(aCancelledImportStopsWithoutAnError) {
    const auto document = emptyDocument();
    const auto filter = filterInto(document);
    filter->cancel();
    CHECK(!filter->filter(pipeOf(bytesOf(sampleFile("letter")))));
    CHECK_EQUAL(Item{document->getText()}.text(), "");
}

TEST(aPaddedFileInAReadOnlyFolderUnderAnotherLocaleIsClean) {
    const Desk desk("locale");
    std::vector<std::uint8_t> bytes = bytesOf(sampleFile("russian-columns"));
    bytes.resize(bytes.size() + 300, 0x1A);
    desk.put("in/page.ed", bytes);
    const std::string convert =
        OFFICE_HOME "/program/soffice -env:UserInstallation=file://$PWD/profile --headless "
                    "--convert-to odt in/page.ed";
    CHECK(desk.run("cp -r '" BUILD_DIR "/profile' .; chmod -R a-w in; LC_ALL=tr_TR.ISO-8859-9 " +
                   convert + "; chmod -R u+w in")
              .find("cuneiform-ed: ") == std::string::npos);
    CHECK_EQUAL(Loaded(desk.folder / "page.odt").printedPages(),
                Loaded(sampleFile("russian-columns")).printedPages());
}

TEST(limitsRefuseQuicklyInLittleMemory) {
    const Desk desk("limits");
    EdFile nested;
    for (int i = 0; i < 5000; ++i) {
        nested.frame();
    }
    desk.put("nested.ed", nested.paragraph("a"));
    desk.put("picture.ed", EdFile().open().line().text("a").picture(
                               1, dibHeader(60000, 60000, 8, 1, {0}).u16({0x0100})));
    desk.put(
        "length.ed",
        Packed{EdFile().paragraph("a").bytes()}.u8({0x1C}).u16({0x8306}).i32({0x7FFFFFFF}).bytes);
    const auto dump = [&](const std::string& name) {
        return desk.run("ulimit -v 800000 -t 20; edconvert --dump " + name);
    };
    CHECK_CONTAINS(dump("nested.ed"), "the limit of 16 nested tables and frames");
    CHECK_CONTAINS(dump("picture.ed"), "the limit of 200000000 pixels");
    CHECK_CONTAINS(dump("length.ed"), "2147483647 bytes needed, 7 left");
    desk.run("cp nested.ed huge.ed; truncate -s 20G huge.ed");
    CHECK_CONTAINS(dump("huge.ed"), "the limit of 256 MB");
}

} // namespace
} // namespace cuneiform::test
