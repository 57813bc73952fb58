#pragma once

#include "files/folder.hpp"
#include "pipeline/outcome.hpp"
#include "pipeline/prepare.hpp"
#include "pipeline/services.hpp"

namespace cuneiform::pipeline {

/// No file gave a page. The message is the first file's fault.
struct NothingRead : std::runtime_error {
    explicit NothingRead(const std::vector<Outcome>& each)
        : std::runtime_error(each.at(0).error), outcomes(each) {}
    std::vector<Outcome> outcomes;
};

/// The one way from files to a document that is ready for Writer.
class Binder {
public:
    explicit Binder(Options options, Services services = {})
        : options_(std::move(options)), services_(std::move(services)) {}

    /// A file that cannot be read adds no page, and says why in its outcome.
    void add(const std::string& url, const std::function<std::vector<std::uint8_t>()>& bytes);

    /// @param host needs no `scanOf`
    /// @throws NothingRead
    Prepared bind(layout::Host host, const Earlier* earlier = nullptr);

    const Options& options() const { return options_; }

    const std::vector<Outcome>& outcomes() const { return outcomes_; }

    std::size_t pageCount() const { return urls_.size(); }

    /// Where each page came from.
    std::vector<files::Folder> folders() const;

private:
    model::Document readUnlocked(const std::vector<std::uint8_t>& file, const std::string& url);
    /// Gives the book the warnings and remarks of its files.
    void gatherMessages();

    Options options_;
    Services services_;
    model::Document book_;
    std::vector<Outcome> outcomes_;
    std::map<std::size_t, scan::Found> drawnAhead_;            ///< by page
    std::vector<std::string> urls_;                            ///< of each page's file
    std::vector<std::pair<std::string, std::string>> remarks_; ///< each after its file's URL
};

} // namespace cuneiform::pipeline
