#include "layout/evidence/evidence.hpp"

#include "layout/evidence/collecting.hpp"
#include "layout/evidence/figures/ink_account.hpp"
#include "layout/evidence/figures/pictures.hpp"
#include "layout/evidence/initials.hpp"
#include "layout/evidence/ink/misread_dots.hpp"
#include "layout/evidence/ink/rules.hpp"
#include "layout/evidence/ink/stroke_weight.hpp"
#include "layout/evidence/ink/unread_marks.hpp"
#include "layout/evidence/leaders.hpp"
#include "layout/evidence/letter_spacing.hpp"
#include "layout/evidence/line_finding.hpp"
#include "layout/evidence/obeying.hpp"
#include "layout/evidence/ruled_text.hpp"
#include "layout/evidence/second_readings.hpp"
#include "layout/evidence/specks.hpp"
#include "layout/evidence/straightening.hpp"
#include "layout/geometry/rect_index.hpp"
#include "model/text.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

/// The usual step from a line of body text to the one under it.
double pitchOf(const TextLines& lines, double em) {
    constexpr double usualPitch = 1.2;
    constexpr Span pitches{0.7, 3};
    constexpr double sameSize = 1.2;
    const RectIndex index(boxesOf(lines, &TextLine::core));
    std::vector<double> steps;
    for (const TextLine& line : lines) {
        Span below;
        for (const std::size_t other :
             index.meeting({line.box.x, {line.baseline, line.baseline + pitches.to * em}})) {
            if (const double step = lines[other].baseline - line.baseline;
                step > pitches.from * em) {
                below.include({step, step});
            }
        }
        if (!below.empty() && ratioOf(line.size, em) < sameSize) {
            steps.insert(steps.end(), line.words.size(), below.from);
        }
    }
    return median(std::move(steps), usualPitch * em);
}

/// The engine gives no place for its rules, and takes the paper's edge for one. The scan knows
/// better.
void dropUnplacedRules(Evidence& evidence) {
    const auto isRule = [](const Block& block) {
        const auto* paragraph = block.as<Paragraph>();
        return paragraph != nullptr && isEmpty(*paragraph) && paragraph->ruleBox.empty();
    };
    std::erase_if(evidence.figures, [&](const Figure& figure) { return isRule(figure.block); });
    std::erase_if(evidence.unplacedFrames,
                  [&](const Frame& frame) { return std::ranges::all_of(frame.blocks, isRule); });
}

/// Tesseract takes the strokes of Chinese signs for rules, but no rule runs through words.
void addStatedRules(const Page& page, const Upright& upright, Evidence& evidence) {
    std::vector<Rect> words;
    for (const TextLine& line : evidence.lines) {
        for (const Word& word : line.words) {
            words.insert(words.end(), isUnspaced(word.letters.front().printed()) ? 1 : 0, word.box);
        }
    }
    const RectIndex index(words);
    for (const PixelBox& box : page.recognition.statedRules) {
        const Rule rule{upright(box)};
        const auto along = rule.level() ? &Rect::x : &Rect::y;
        double inWords = 0;
        for (const std::size_t each : index.meeting(rule.box)) {
            inWords += (words[each].*along).overlap(rule.box.*along);
        }
        if (inWords < (rule.box.*along).length() / 3) {
            evidence.rules.push_back(rule);
        }
    }
}

/// A page of no known size, or of a huge one, has no scan in its own pixels.
bool belongsTo(const images::Bitmap& image, const Scan& scan) {
    constexpr int padding = 32; // the engine rounds widths up
    return image.width() > 0 && std::max(image.width(), image.height()) <= 0xFFFF &&
           std::abs(image.width() - scan.width) <= padding &&
           std::abs(image.height() - scan.height) <= padding;
}

} // namespace

std::optional<int> Figure::picture() const {
    const auto* paragraph = block.as<Paragraph>();
    return paragraph != nullptr ? solePicture(*paragraph) : std::nullopt;
}

Evidence gatherEvidence(const Page& page, const images::Image* image, const FontMetrics& metrics) {
    const Upright upright(page.scan);
    Evidence evidence = collect(page, metrics);
    evidence.typeSource = page.recognition.typeSource;
    evidence.writing = page.writing;
    evidence.bodySize = bodySizeOf(evidence.lines);
    static const images::Bitmap none;
    const images::Bitmap& pixels = image != nullptr ? image->pixels : none;
    std::optional<Ink> ink;
    std::vector<Rule> printed;
    if (belongsTo(pixels, page.scan)) {
        dropUnplacedRules(evidence);
        // CuneiForm reads in two colours, and has looked for pictures itself.
        const Grounds grounds =
            page.recognition.boxesMayBeLoose && page.writing != Writing::downwards
                ? findGrounds(pixels, evidence.lines,
                              static_cast<int>(
                                  std::clamp(upright.pixelsDown(evidence.bodySize), 8.0, 1000.0)))
                : Grounds{};
        evidence.clean = grounds.clean;
        if (grounds.clean) {
            removeGiants(evidence);
        }
        for (const Grounds::Fill& fill : grounds.fills) {
            evidence.tints.push_back({upright(fill.box), fill.colour});
        }
        printed = takeRules(ink.emplace(pixels, grounds), evidence, upright);
        colourRules(printed, pixels, grounds, upright);
        evidence.rules = withoutStated(printed, evidence);
        evidence.tones = Tones(pixels, page.scan);
    } else {
        addStatedRules(page, upright, evidence);
    }
    evidence.zones = zonesOf(page, upright);
    dropMisreadRules(evidence, metrics);
    if (ink && page.recognition.boxesMayBeLoose &&
        page.recognition.typeSource != TypeSource::fonts) {
        dropGhostsOfRules(evidence, *ink, upright, metrics);
        // A file's words for a worn scan stand as they are, since faint print may pass for dots.
        if (evidence.clean || !page.scan.reading.empty()) {
            dropMisreadDots(evidence, *ink, upright, metrics);
        }
    }
    const double em = evidence.bodySize;
    straighten(evidence.lines, em);
    dropSecondReadings(evidence);
    for (TextLine& line : evidence.lines) {
        joinSpacedLetters(line, metrics);
    }
    attachInitials(evidence.lines, em, metrics);
    evidence.lines = findLines(std::move(evidence.lines), evidence.rules, em);

    dropGrazedWords(evidence);
    findUnderlines(evidence);
    findLeaders(evidence, ink ? &*ink : nullptr, upright, metrics);
    clearZones(evidence, ink.has_value());
    std::optional<InkAccount> account;
    if (ink) {
        if (page.recognition.typeSource == TypeSource::engine) {
            weighStrokes(evidence.lines, *ink, upright, em);
        }
        findUnreadMarks(evidence.lines, *ink, upright);
        dropDarkCorners(evidence, *ink, upright);
        account.emplace(std::move(*ink), pixels, evidence, upright)
            .findPictures(page.recognition.boxesMayBeLoose);
    }
    removeSpecks(evidence, account ? account->pictures() : std::vector<Rect>());
    if (page.recognition.wordsAreSifted && !account) {
        const auto signs =
            std::stable_partition(evidence.specks.begin(), evidence.specks.end(),
                                  [](const TextLine& line) { return line.weight > 0; });
        std::move(evidence.specks.begin(), signs, std::back_inserter(evidence.lines));
        evidence.specks.erase(evidence.specks.begin(), signs);
    }
    restoreSpecks(evidence);
    if (account) {
        account->balance();
    }
    evidence.unreadTables = std::ranges::count_if(evidence.figures, [&](const Figure& figure) {
        return figure.picture() && formGridIn(printed, figure.box);
    });
    evidence.pitch = pitchOf(evidence.lines, em);
    return evidence;
}

} // namespace cuneiform::layout
