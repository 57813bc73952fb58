#pragma once

#include "proof/proofreader.hpp"
#include "review/service/alignment.hpp"
#include "review/service/engine_choice.hpp"
#include "review/service/scans.hpp"

#include <org/cuneiformed/SecondReading.hpp>

/// A second reading of a document that is open, and may have been worked on.
namespace cuneiform::review {

struct SecondPages {
    std::vector<std::vector<model::WordReading>> words; ///< of each page
    int unread = 0;
    OUString fault; ///< of the first that is unread
};

/// On all cores.
/// @throws css::io::IOException if no page can be read
SecondPages readScansAgain(const Target& target, Scans& scans, const EngineChoice& choice,
                           const Meanwhile& meanwhile);

/// Changes the marks, and the text if `correctSure`, in one step of undo.
org::cuneiformed::SecondReading weighSecondReading(const Target& target, const SecondPages& second,
                                                   const Alignment& alignment,
                                                   const proof::Proofreader& proofreader,
                                                   bool correctSure);

} // namespace cuneiform::review
