#pragma once

#include "files/folder.hpp"
#include "pipeline/outcome.hpp"
#include "pipeline/prepare.hpp"

namespace cuneiform::pipeline {

/// No file gave a page. The message is the first file's fault.
struct NothingRead : std::runtime_error {
    explicit NothingRead(const std::vector<Outcome>& each)
        : std::runtime_error(each.at(0).error), outcomes(each) {}
    std::vector<Outcome> outcomes;
};

/// Gathers files into one document.
class Binder {
public:
    explicit Binder(const Options& options) : options_(options) {}

    /// A file that cannot be read adds no page, and says why in its outcome.
    void add(const std::string& url, const std::function<std::vector<std::uint8_t>()>& bytes);

    /// @throws NothingRead
    Prepared bind(const layout::Host& host, const Earlier* earlier = nullptr);

    const Options& options() const { return options_; }

    const std::vector<Outcome>& outcomes() const { return outcomes_; }

    /// Where each page came from.
    const std::vector<files::Folder>& folders() const { return folders_; }

private:
    Options options_;
    model::Document book_;
    std::vector<Outcome> outcomes_;
    std::vector<files::Folder> folders_;
};

} // namespace cuneiform::pipeline
