#include "component/password.hpp"

#include "files/folder.hpp"

#include <com/sun/star/task/DocumentPasswordRequest.hpp>
#include <com/sun/star/task/XInteractionAbort.hpp>
#include <com/sun/star/task/XInteractionHandler.hpp>
#include <com/sun/star/task/XInteractionPassword.hpp>
#include <cppuhelper/implbase1.hxx>
#include <rtl/ref.hxx>

namespace cuneiform::component {
namespace {

using namespace writer;
namespace task = css::task;

class PasswordAnswer : public cppu::WeakImplHelper1<task::XInteractionPassword> {
public:
    void SAL_CALL select() override { given = true; }
    void SAL_CALL setPassword(const OUString& typed) override { password_ = typed; }
    OUString SAL_CALL getPassword() override { return password_; }

    bool given = false;

private:
    OUString password_;
};

class Refusal : public cppu::WeakImplHelper1<task::XInteractionAbort> {
public:
    void SAL_CALL select() override {}
};

class PasswordRequest : public cppu::WeakImplHelper1<task::XInteractionRequest> {
public:
    PasswordRequest(const OUString& name, bool again) {
        request_.Classification = task::InteractionClassification_QUERY;
        request_.Mode = again ? task::PasswordRequestMode_PASSWORD_REENTER
                              : task::PasswordRequestMode_PASSWORD_ENTER;
        request_.Name = name;
    }

    uno::Any SAL_CALL getRequest() override { return uno::Any(request_); }

    uno::Sequence<Reference<task::XInteractionContinuation>> SAL_CALL getContinuations() override {
        return sequenceOf<Reference<task::XInteractionContinuation>>({answer.get(), new Refusal});
    }

    rtl::Reference<PasswordAnswer> answer = new PasswordAnswer;

private:
    task::DocumentPasswordRequest request_;
};

} // namespace

std::optional<std::string> passwordFor(const Descriptor& descriptor, const std::string& url,
                                       bool again) {
    if (const auto given = descriptor.get<OUString>("Password"); !given.isEmpty()) {
        return again ? std::nullopt : std::optional(fromOffice(given));
    }
    const auto handler = descriptor.get<Reference<task::XInteractionHandler>>("InteractionHandler");
    if (!handler.is() || descriptor.get<bool>("Hidden")) {
        return std::nullopt;
    }
    const rtl::Reference request = new PasswordRequest(toOffice(files::fileNameOf(url)), again);
    handler->handle(request.get());
    return request->answer->given ? std::optional(fromOffice(request->answer->getPassword()))
                                  : std::nullopt;
}

} // namespace cuneiform::component
