#pragma once

#include "support/loaded.hpp"

#include <org/cuneiformed/Review.hpp>
#include <org/cuneiformed/XProofreading.hpp>
#include <org/cuneiformed/XRegionTools.hpp>
#include <org/cuneiformed/XRegions.hpp>
#include <org/cuneiformed/XScanProofreading.hpp>

namespace cuneiform::test {

using org::cuneiformed::Doubt;

/// A loaded document with its scripting service.
struct Reviewed : Loaded {
    using Loaded::Loaded;

    uno::Reference<org::cuneiformed::XReview> review =
        org::cuneiformed::Review::create(office().context(), document());

    uno::Reference<org::cuneiformed::XProofreading> proofreading{review, uno::UNO_QUERY_THROW};

    uno::Reference<org::cuneiformed::XRegions> regions{review, uno::UNO_QUERY_THROW};

    uno::Reference<org::cuneiformed::XScanProofreading> scans{review, uno::UNO_QUERY_THROW};
    uno::Reference<org::cuneiformed::XRegionTools> tools{review, uno::UNO_QUERY_THROW};

    std::vector<Doubt> doubts() const {
        const uno::Sequence<Doubt> all = review->getDoubts();
        return {writer::itemsOf(all).begin(), writer::itemsOf(all).end()};
    }

    Strings words() const {
        Strings texts;
        for (const Doubt& doubt : doubts()) {
            texts.push_back(writer::fromOffice(doubt.Text));
        }
        return texts;
    }
};

/// A copy of a sample, and one of its scan.
inline std::filesystem::path besideItsScan(const std::string& sample) {
    writeFile(sample + ".png", bytesOf(sampleFile(sample).replace_extension("png")));
    return writeFile(sample + ".ed", bytesOf(sampleFile(sample)));
}

inline Strings stringsOf(const uno::Sequence<rtl::OUString>& texts) {
    Strings strings;
    std::ranges::transform(writer::itemsOf(texts), std::back_inserter(strings), writer::fromOffice);
    return strings;
}

} // namespace cuneiform::test
