#include "review/panel/follower.hpp"

#include <com/sun/star/text/XTextViewCursorSupplier.hpp>

#include <utility>

namespace cuneiform::review {

using namespace writer;

Range cursorIn(const Reference<css::frame::XFrame>& frame) {
    try {
        return query<css::text::XTextViewCursorSupplier>(frame->getController())
            ->getViewCursor()
            ->getStart();
    } catch (const uno::RuntimeException&) {
        return nullptr;
    }
}

Doubt Follower::wordAt(Session& session, const Range& cursor) {
    const bool edited = std::exchange(edited_, false);
    if (!cursor.is()) {
        return {};
    }
    const Object paragraph = ParagraphText::around(cursor).paragraph();
    const bool stays = std::exchange(paragraph_, paragraph) == paragraph;
    const auto view = query<css::text::XTextViewCursorSupplier>(
        query<css::frame::XModel>(session.target().document())->getCurrentController());
    if (!edited || !stays || !view->getViewCursor()->isCollapsed()) {
        return word_ = session.getWordAt(cursor);
    }
    const Range range = review::wordAt(cursor);
    if (!range.is() || !word_.Range.is() || !startTogether(range, word_.Range)) {
        word_ = {};
    }
    word_.Range = range;
    word_.Text = range.is() ? toOffice(surroundingsOf(range).text) : OUString();
    return word_;
}

} // namespace cuneiform::review
