#include "review/dialogs/kinds_dialog.hpp"

#include "review/dialogs/dialogs.hpp"
#include "review/dialogs/modal_dialog.hpp"
#include "review/dialogs/relay.hpp"
#include "review/service/editing.hpp"
#include "review/service/spelling.hpp"

#include <com/sun/star/awt/XButton.hpp>
#include <com/sun/star/awt/XCheckBox.hpp>
#include <com/sun/star/awt/XListBox.hpp>
#include <com/sun/star/awt/XWindow.hpp>

namespace cuneiform::review {
namespace {

using namespace writer;
namespace awt = css::awt;
using org::cuneiformed::Kind;

constexpr int rows = 8;

class KindsDialog {
public:
    KindsDialog(const Reference<css::frame::XFrame>& frame, Session& session,
                const uno::Sequence<Kind>& kinds)
        : session_(session), kinds_(kinds),
          dialog_(frame, session.target().context(), "kinds", "Review by Kind"),
          list_(controls_.get<awt::XListBox>("kinds")) {
        for (const Kind& kind : itemsOf(kinds_)) {
            list_->addItem(
                controls_.say("“%1” for “%2”", fromOffice(kind.Read), fromOffice(kind.Printed)) +
                    ": " + OUString::number(kind.Words.getLength()),
                list_->getItemCount());
        }
        done_.resize(kinds_.getLength());
        relay_->on = {.action = [this](const OUString& command) { goOn(command == "replace"); },
                      .selected = [this] { show(); }};
        list_->addItemListener(relay_.get());
        for (const char* name : {"replace", "skip"}) {
            controls_.get<awt::XButton>(name)->setActionCommand(toOffice(name));
            controls_.get<awt::XButton>(name)->addActionListener(relay_.get());
        }
    }

    ~KindsDialog() { relay_->on = {}; }
    KindsDialog(const KindsDialog&) = delete;
    KindsDialog& operator=(const KindsDialog&) = delete;

    void run() {
        list_->selectItemPos(0, true);
        show();
        dialog_.run();
    }

private:
    static std::string nameOf(const char* stem, int row) { return stem + std::to_string(row); }

    /// Of the chosen kind; null past its end.
    const Doubt* wordIn(int row) const {
        const int kind = list_->getSelectedItemPos();
        return kind >= 0 && done_[kind] + row < kinds_[kind].Words.getLength()
                   ? &kinds_[kind].Words[done_[kind] + row]
                   : nullptr;
    }

    OUString replacementIn(int row) const {
        const int kind = list_->getSelectedItemPos();
        return kinds_[kind].Replacements[done_[kind] + row];
    }

    void show() const {
        for (int row = 0; row < rows; ++row) {
            const Doubt* word = wordIn(row);
            const std::string tick = nameOf("tick", row);
            controls_.get<awt::XWindow>(tick.c_str())->setVisible(word != nullptr);
            controls_.set(nameOf("cutout", row).c_str(), "Graphic",
                          word != nullptr ? session_.getCutOut(*word) : nullptr);
            if (word != nullptr) {
                controls_.showText(tick.c_str(),
                                   spellingOf(word->Text) + toOffice(" → ") + replacementIn(row));
                controls_.get<awt::XCheckBox>(tick.c_str())
                    ->setState(session_.isSure(*word, replacementIn(row)) ? 1 : 0);
            }
        }
    }

    void goOn(bool replace) {
        if (const int kind = list_->getSelectedItemPos(); kind >= 0) {
            const UndoStep step(session_.target(), controls_.say("Settle doubtful word"));
            for (int row = 0; replace && row < rows && wordIn(row) != nullptr; ++row) {
                if (controls_.get<awt::XCheckBox>(nameOf("tick", row).c_str())->getState() != 0) {
                    session_.settle(*wordIn(row), replacementIn(row));
                }
            }
            done_[kind] += rows;
        }
        while (wordIn(0) == nullptr) {
            const auto next = static_cast<sal_Int16>(list_->getSelectedItemPos() + 1);
            if (next >= list_->getItemCount()) {
                dialog_.end();
                return;
            }
            list_->selectItemPos(next, true);
        }
        show();
    }

    Session& session_;
    const uno::Sequence<Kind> kinds_;
    ModalDialog dialog_;
    const Controls& controls_ = dialog_.controls();
    Reference<awt::XListBox> list_;
    rtl::Reference<Relay> relay_ = new Relay(session_.target().context());
    std::vector<int> done_; ///< words of each kind that have been shown
};

} // namespace

void reviewByKind(const Reference<css::frame::XFrame>& frame, Session& session) {
    const auto& context = session.target().context();
    if (const uno::Sequence<Kind> kinds = session.getKinds(); kinds.hasElements()) {
        KindsDialog(frame, session, kinds).run();
    } else {
        inform(frame, context, Phrases(context)("No misreading comes more than once."));
    }
}

} // namespace cuneiform::review
