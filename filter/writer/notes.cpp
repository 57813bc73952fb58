#include "writer/notes.hpp"

#include "model/text.hpp"

#include <com/sun/star/container/XNamed.hpp>
#include <com/sun/star/text/XFootnote.hpp>
#include <com/sun/star/text/XFootnotesSupplier.hpp>

namespace cuneiform::writer {
namespace {

using namespace model;

Object settingsOf(const Target& target) {
    return query<css::text::XFootnotesSupplier>(target.document())->getFootnoteSettings();
}

} // namespace

bool Notes::counts(const std::u16string& label) {
    if (target_.countedNotes.contains(label)) {
        return true;
    }
    const int number = toOffice(label).toInt32();
    if (target_.inserting() || number < 1 || number != next_.value_or(number)) {
        return false;
    }
    if (!next_) {
        Properties()
            .set("StartAt", static_cast<sal_Int16>(number - 1))
            .applyTo(settingsOf(target_));
    }
    next_ = number + 1;
    return true;
}

void Notes::insert(const Anchor& anchor, const Reference<css::text::XText>& text,
                   const Reference<css::text::XTextRange>& at, const Context& context) {
    const Object object = target_.create(anchor.note.empty() ? "text.Bookmark" : "text.Footnote");
    if (anchor.note.empty()) {
        query<css::container::XNamed>(object)->setName(toOffice(anchor.name));
    } else if (!counts(anchor.name)) {
        query<css::text::XFootnote>(object)->setLabel(toOffice(anchor.name));
    }
    text->insertTextContent(at, query<css::text::XTextContent>(object), false);
    if (anchor.note.empty()) {
        return;
    }
    if (!std::exchange(prepared_, true) && !target_.inserting()) {
        Properties().set("Suffix", OUString(" ")).applyTo(settingsOf(target_));
    }
    Blocks blocks;
    for (const Paragraph& paragraph : anchor.note) {
        blocks.push_back({paragraph});
    }
    Flow::fill(object, blocks, context);
}

} // namespace cuneiform::writer
