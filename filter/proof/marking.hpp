#pragma once

#include "proof/proofreader.hpp"
#include "record/record.hpp"

namespace cuneiform::proof {

/// The words of a laid-out document, in the languages that it states.
Vocabulary vocabularyOf(const model::Document& document, model::SpellingCheck check);

/// Whether a word is marked, given the confidence of its worst glyph. A word that is vouched for
/// needs 100 points less than the threshold, so that each step of the threshold still counts.
bool isDoubtful(Standing standing, int confidence, int threshold);

/// Flags the glyphs of each doubtful word of a laid-out page, and describes those words.
/// Confidences that are all the same are no real ones, and do not count.
/// @param offset characters before the page; advanced past it
/// @param proofreader null to go by the engine alone
std::vector<record::Doubt> markDoubts(model::Page& page, int threshold, std::size_t& offset,
                                      const Proofreader* proofreader = nullptr);

} // namespace cuneiform::proof
