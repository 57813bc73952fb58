#include "engines/tesseract_crew.hpp"

#include "engines/tesseract.hpp"
#include "files/ascii.hpp"
#include "model/lookahead.hpp"

#include <algorithm>
#include <thread>

namespace cuneiform::engines {

std::vector<std::string> languagesOfTesseract() {
    const programs::Output output = programs::require(tesseract, {"--list-langs"});
    std::vector<std::string> codes;
    for (const std::string_view line : files::tokensOf(output.text(), "\r\n")) {
        // The first line is a sentence, and these two are no languages.
        if (line.find(' ') == std::string_view::npos && line != "osd" && line != "equ") {
            codes.emplace_back(line);
        }
    }
    return codes;
}

std::vector<std::string> TesseractCrew::languages() {
    const std::lock_guard lock(mutex_);
    return languages_ ? *languages_ : languages_.emplace(languagesOfTesseract());
}

std::string TesseractCrew::read(const std::string& path, const std::vector<std::string>& flags,
                                const programs::Patience& patience) {
    constexpr std::string_view pageStart = "  <div class='ocr_page'";
    constexpr std::string_view pageEnd = "\n  </div>\n"; // all within it stands further in
    Hand hand{flags};
    std::unique_lock lock(mutex_);
    if (const auto waiting = std::ranges::find(idle_, flags, &Hand::flags);
        waiting != idle_.end()) {
        hand = std::move(*waiting);
        idle_.erase(waiting);
    }
    lock.unlock();
    if (!hand.program) {
        std::vector<std::string> arguments{"stdin", "stdout"};
        arguments.insert(arguments.end(), flags.begin(), flags.end());
        arguments.insert(arguments.end(),
                         {"-c", "stream_filelist=1", "-c", "tessedit_create_hocr=1"});
        hand.program = std::make_unique<programs::Conversation>(tesseract, arguments);
    }
    std::string page = hand.head + hand.program->ask(path, pageEnd, patience);
    hand.head = page.substr(0, page.find(pageStart));
    lock.lock();
    idle_.push_front(std::move(hand));
    idle_.resize(std::min<std::size_t>(idle_.size(), model::coresAndOne()));
    return page.append(" </body>\n</html>\n");
}

} // namespace cuneiform::engines
