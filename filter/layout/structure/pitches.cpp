#include "layout/structure/pitches.hpp"

#include "layout/geometry/tidy.hpp"

#include <map>
#include <numeric>

namespace cuneiform::layout {
namespace {

using namespace model;

constexpr double samePitch = 0.04;
/// In ems.
constexpr double tightest = 0.7;
constexpr double usual = 1.15;
constexpr double ofBanner = 1.6;

double ownPitchOf(const TextParagraph& paragraph) {
    return (paragraph.lines.back().baseline - paragraph.lines.front().baseline) /
           static_cast<double>(paragraph.lines.size() - 1);
}

/// The mean pitch of the paragraphs that are near the median, or 0 if none has two lines.
double commonPitchOf(const std::vector<TextParagraph*>& group) {
    std::vector<double> pitches;
    for (const TextParagraph* paragraph : group) {
        if (paragraph->lines.size() > 1) {
            pitches.insert(pitches.end(), paragraph->lines.size() - 1, ownPitchOf(*paragraph));
        }
    }
    const double middle = median(pitches);
    std::erase_if(pitches,
                  [&](double pitch) { return std::abs(pitch - middle) > samePitch * middle; });
    return pitches.empty()
               ? 0
               : std::reduce(pitches.begin(), pitches.end()) / static_cast<double>(pitches.size());
}

/// A wide face is matched by a larger size of ours, whose lines would touch. It gets a smaller one,
/// widened.
void keepLinesApart(CharFormat& type, double pitch) {
    constexpr double halfPoint = 10;
    constexpr double mostChange = 1.3;
    if (pitch > 0 && type.size.real() > pitch && type.size.real() < mostChange * pitch &&
        pitch > (4_pt).real()) {
        const double size = std::floor(pitch / halfPoint) * halfPoint;
        type.widthPercent =
            static_cast<int>(std::lround(type.widthPercent * type.size.real() / size));
        type.size = Twips::nearest(size);
    }
}

} // namespace

void findPitches(const std::vector<TextParagraph*>& paragraphs) {
    std::map<Twips, std::vector<TextParagraph*>> bySize;
    for (TextParagraph* paragraph : paragraphs) {
        bySize[paragraph->type.size].push_back(paragraph);
    }
    for (const auto& [size, group] : bySize) {
        const double common = commonPitchOf(group);
        Tidy tidy(3, 1);
        for (TextParagraph* paragraph : group) {
            double pitch = common;
            if (paragraph->lines.size() > 1 &&
                std::abs(ownPitchOf(*paragraph) - common) > samePitch * common) {
                pitch = ownPitchOf(*paragraph);
            } else if (common == 0) {
                const bool banner = paragraph->form.format.shading.black > 0;
                pitch = std::ceil(size.points() * (banner ? ofBanner : usual)) * twipsPerPoint;
            }
            paragraph->pitch = tidy(std::max(pitch, tightest * size.real())).real();
            keepLinesApart(paragraph->type, common);
        }
    }
}

} // namespace cuneiform::layout
