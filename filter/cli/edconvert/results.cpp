#include "cli/edconvert/results.hpp"

#include <unistd.h>

#include <array>

#include <iomanip>
#include <iostream>

namespace cuneiform::cli {
namespace {

/// A name must not be able to steer the terminal.
std::string shown(std::string text) {
    std::ranges::replace_if(
        text, [](unsigned char byte) { return byte < ' ' || byte == 0x7F; }, '?');
    return text;
}

} // namespace

Results::Results(const std::vector<Input>& inputs, const std::filesystem::path& earlierReport)
    : inputs_(inputs), statuses_(inputs.size()), outcomes_(inputs.size()),
      earlier_(readReport(earlierReport)), terminal_(isatty(STDERR_FILENO) != 0) {
    drawBar(0);
}

void Results::skip(std::size_t index) {
    const std::lock_guard lock(mutex_);
    outcomes_[index] = earlier_[reportedNameOf(inputs_[index].path)];
    statuses_[index] = outcomes_[index].error.empty() ? Status::skipped : Status::partial;
    ++skipped_;
    if (statuses_[index] == Status::partial) {
        tellFault(index, outcomes_[index]);
    }
}

void Results::tellFault(std::size_t index, const pipeline::Outcome& outcome) const {
    clearBar();
    std::cerr << "edconvert: " + shown(inputs_[index].path.string()) +
                     (outcome.pages == 0 ? ": failed: " : ": partly read: ") +
                     shown(outcome.error) + "\n";
}

void Results::add(std::size_t index, pipeline::Outcome outcome) {
    const std::lock_guard lock(mutex_);
    const Status readable = outcome.error.empty() ? Status::converted : Status::partial;
    statuses_[index] = outcome.pages == 0 ? Status::failed : readable;
    const std::string name = shown(inputs_[index].path.string());
    clearBar();
    if (!outcome.error.empty()) {
        tellFault(index, outcome);
    }
    for (const std::string& warning : outcome.warnings) {
        if (warning != outcome.error) {
            std::cerr << "edconvert: " + name + ": warning: " + shown(warning) + "\n";
        }
    }
    ++finished_;
    if (outcome.pages > 0 && (!terminal_ || isatty(STDOUT_FILENO) == 0)) {
        std::cout << '[' << finished_ + skipped_ << '/' << inputs_.size() << "] " << name << " -> "
                  << shown(inputs_[index].output.string()) << '\n'
                  << std::flush;
    }
    outcomes_[index] = std::move(outcome);
    drawBar(static_cast<double>(finished_) / static_cast<double>(inputs_.size() - skipped_));
}

void Results::reach(double done) {
    const std::lock_guard lock(mutex_);
    drawBar(done);
}

bool Results::finish() {
    const std::lock_guard lock(mutex_);
    clearBar();
    std::string summary;
    for (const Status status :
         {Status::converted, Status::partial, Status::failed, Status::skipped, Status::pending}) {
        if (const auto count = std::ranges::count(statuses_, status); count > 0) {
            summary += (summary.empty() ? "" : ", ") + std::to_string(count) + " " + nameOf(status);
        }
    }
    std::cout << summary << '\n' << std::flush;
    return std::ranges::all_of(statuses_, [](Status status) {
        return status == Status::converted || status == Status::skipped;
    });
}

void Results::writeReport(const std::filesystem::path& path) const {
    cli::writeReport(path, inputs_, statuses_, outcomes_);
}

void Results::drawBar(double done) const {
    constexpr std::size_t width = 30;
    if (!terminal_) {
        return;
    }
    const auto filled = static_cast<std::size_t>(std::clamp(done, 0.0, 1.0) * width);
    std::ostringstream line;
    line << "\r[" << std::string(filled, '#') << std::string(width - filled, '-') << "] "
         << finished_ + skipped_ << '/' << inputs_.size();
    if (done > 0) {
        const auto left = std::lround(
            std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count() *
            (1 - done) / done);
        line << ", " << left / 60 << ':' << std::setw(2) << std::setfill('0') << left % 60
             << " left";
    }
    std::cerr << line.str() + "\x1B[K";
}

void Results::clearBar() const {
    if (terminal_) {
        std::cerr << "\r\x1B[K";
    }
}

} // namespace cuneiform::cli
