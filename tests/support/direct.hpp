#pragma once

#include "support/loaded.hpp"

#include <com/sun/star/document/XFilter.hpp>
#include <com/sun/star/document/XImporter.hpp>
#include <com/sun/star/io/XInputStream.hpp>
#include <cppuhelper/implbase1.hxx>

/// Calls the filter as a script can, with no loader in between.
namespace cuneiform::test {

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

inline uno::Reference<css::text::XTextDocument> emptyDocument() {
    return query<css::text::XTextDocument>(office().desktop()->loadComponentFromURL(
        "private:factory/swriter", "_blank", 0, Properties().set("Hidden", true).sequence()));
}

inline uno::Reference<css::document::XFilter>
filterInto(const uno::Reference<css::text::XTextDocument>& document) {
    const auto filter = office().context()->getServiceManager()->createInstanceWithContext(
        "org.cuneiformed.Filter", office().context());
    query<css::document::XImporter>(filter)->setTargetDocument(
        query<css::lang::XComponent>(document));
    return query<css::document::XFilter>(filter);
}

inline Properties from(const uno::Reference<css::io::XInputStream>& stream, bool hidden = true) {
    return Properties().set("Hidden", hidden).set("InputStream", stream);
}

} // namespace cuneiform::test
