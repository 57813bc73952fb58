#pragma once

#include "model/document.hpp"
#include "readers/ed/extensions.hpp"
#include "readers/ed/fields.hpp"
#include "readers/ed/records.hpp"

#include <map>
#include <vector>

namespace cuneiform::ed {

/// What the page's header says about its text.
struct TextContext {
    std::map<int, FontEntry> fonts;
    int language = 0;
    std::optional<int> chosenCodePage; ///< the user's, for fonts that name none
    std::uint8_t unrecognisedMark = '~';
    int verticalDpi = 0;
    const CodePage* alphabet = nullptr; ///< of an old page, for all its text

    int fallbackCodePage() const;
};

struct NumberedLine {
    int fragment = -1;
    std::size_t offset = 0;
    model::Line line;
    std::optional<model::Twips> emptySize; ///< from the line-end record, if there was one
};

/// Gathers the records of a page's body into lines of formatted runs.
class LineBuilder {
public:
    /// `context` may change until the first glyph. Other readings are added to `alternatives`.
    LineBuilder(const TextContext& context, std::vector<model::Reading>& alternatives)
        : context_(context), alternatives_(alternatives) {}

    void beginLine(int fragment, std::size_t offset);
    void setCharacterParameters(Bytes body);
    void add(const Record& record);
    std::vector<NumberedLine> finish();

    /// Adds a character that is no record of its own, such as an accent.
    void add(char16_t character, std::size_t offset);
    /// The format as the file holds it, which lasts until changed.
    struct State {
        int font = -1;
        int halfPoints = 0;
        std::uint16_t style = 0;
        int shift = 0;
        int language = -1;
        std::int32_t colour = -1;
        std::int32_t background = -1;
        bool latin = false; ///< of a page that mixes a Cyrillic language with English
        friend bool operator==(const State&, const State&) = default;
    };

    State& state() { return state_; }

private:
    void addControl(const Record& record);
    void addGlyph(const Record& record);
    char16_t characterOf(std::uint8_t byte) const;
    bool completesDash();
    void addPicture();

    void useCurrentState() {
        if (runState_ != state_) {
            changeState();
        }
    }
    void changeState();
    void flushRun();
    void closeLine();
    void ensureLine(std::size_t offset);
    model::CharFormat currentFormat() const;
    int currentCodePage() const;

    const TextContext& context_;
    std::vector<model::Reading>& alternatives_;
    State state_;
    std::optional<State> runState_;
    model::CharFormat runFormat_;
    const CodePage* codePage_ = nullptr;
    bool mixedLanguages_ = false;
    std::vector<model::Glyph> runGlyphs_;
    model::PixelBox box_;
    std::uint32_t lastBytes_ = 0; ///< the run's latest first readings, newest lowest
    std::vector<NumberedLine> lines_;
};

} // namespace cuneiform::ed
