#pragma once

#include "programs/scratch.hpp"

#include <nlohmann/json.hpp>

#include <string>
#include <vector>

namespace cuneiform::exports {

using Json = nlohmann::json;

/// Objects for a PDF, in qpdf's JSON form: a name starts with "/", and a string with "u:". It is
/// qpdf that writes the file.
class PdfObjects {
public:
    /// @param lastNumber the highest in the file that these will be added to
    explicit PdfObjects(const programs::Scratch& scratch, int lastNumber = 0)
        : scratch_(scratch), last_(lastNumber) {}

    /// Each of these gives a reference, such as "3 0 R".
    std::string reserve() { return std::to_string(++last_) + " 0 R"; }
    std::string set(const std::string& reference, Json value);
    /// The data waits on disk, and is packed unless the dictionary names a filter.
    std::string setStream(const std::string& reference, Json dictionary, std::string_view data);
    std::string add(Json value) { return set(reserve(), std::move(value)); }
    std::string addStream(Json dictionary, std::string_view data) {
        return setStream(reserve(), std::move(dictionary), data);
    }

    /// Writes a new file.
    void writeTo(const std::string& path, const std::string& catalogue);
    /// Writes a copy of a file, with these objects in place of its own.
    void update(const std::string& input, const std::string& output,
                std::vector<std::string> flags = {}) const;

private:
    std::string save() const;

    const programs::Scratch& scratch_;
    int last_;
    Json objects_ = Json::object();
};

/// Runs qpdf, and gives what it prints.
/// @throws programs::Failure
std::string qpdf(const std::vector<std::string>& arguments, const programs::Scratch& scratch);

/// A file's pages, and its objects without their data.
struct PdfListing {
    PdfListing(const std::string& path, const programs::Scratch& scratch);

    /// What a reference leads to, and for a stream its dictionary. Anything else is given as it is.
    const Json& resolve(const Json& value) const;

    Json pages;
    Json objects;
    int lastNumber = 0;
};

} // namespace cuneiform::exports
