#include "review/service/doubt_list.hpp"

#include "edits/doubt_pairing.hpp"
#include "proof/readings.hpp"
#include "review/service/marks.hpp"
#include "review/service/store.hpp"

namespace cuneiform::review {
namespace {

using namespace writer;

void describe(Doubt& doubt, const record::Doubt& stored) {
    constexpr std::size_t mostReadings = 40;
    std::vector<css::awt::Rectangle> boxes;
    boxes.reserve(stored.boxes.size());
    for (const model::PixelBox& box : stored.boxes) {
        boxes.emplace_back(box.x, box.y, box.width, box.height);
    }
    std::vector<OUString> readings;
    if (viewOf(doubt.Text) != stored.word.text) {
        readings.push_back(toOffice(proof::withoutSoftHyphens(stored.word.text)));
    }
    for (const std::u16string& reading : proof::otherReadingsOf(stored, mostReadings)) {
        readings.push_back(toOffice(reading));
    }
    doubt.Boxes = sequenceOf(boxes);
    doubt.Readings = sequenceOf(readings);
    doubt.Confidence = static_cast<sal_Int16>(stored.confidence);
}

} // namespace

std::vector<Doubt> listDoubts(const Target& target) {
    if (!hasMarkStyle(target)) {
        return {};
    }
    const auto pages = std::make_shared<const std::vector<record::PageRecord>>(loadRecords(target));
    std::set<std::u16string> texts;
    for (const record::PageRecord& page : *pages) {
        for (const record::Doubt& doubt : page.doubts) {
            texts.insert(doubt.word.text);
        }
    }
    std::vector<std::vector<Mark>> marks; // of each paragraph
    const Alignment alignment(target, pages, [&](const ParagraphText& paragraph) {
        marks.push_back(marksIn(paragraph, texts));
    });
    std::vector<Doubt> doubts;
    std::vector<edits::MarkedWord> words;
    for (std::size_t paragraph = 0; paragraph < marks.size(); ++paragraph) {
        for (const Mark& each : marks[paragraph]) {
            words.push_back({each.text, alignment.originAt(paragraph, each.start)});
            doubts.emplace_back().Range = each.range;
            doubts.back().Text = toOffice(each.text);
        }
    }
    const std::vector<edits::StoredDoubt> stored = edits::doubtsOf(words, *pages);
    for (std::size_t at = 0; at < doubts.size(); ++at) {
        if (stored[at].doubt != nullptr) {
            doubts[at].Page = static_cast<sal_Int32>(stored[at].page) + 1;
            describe(doubts[at], *stored[at].doubt);
        }
    }
    return doubts;
}

} // namespace cuneiform::review
