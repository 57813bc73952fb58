#include "pipeline/scan_supply.hpp"

#include "model/text.hpp"
#include "scan/finding.hpp"

namespace cuneiform::pipeline {

scan::Found scanOf(const model::Page& page, const std::string& url, const Options& options,
                   const scan::Decoder& decode) {
    if (page.scan.name == page.source) {
        return scan::open(url, page.scan, decode,
                          page.recognition.typeSource == model::TypeSource::fonts
                              ? scan::Holder::typeset
                              : scan::Holder::source);
    }
    return scan::find({scan::foldersFor(files::Folder::of(url), options.scans), page.scan,
                       page.source, [&] { return scan::wordBoxesOf(page); }},
                      decode);
}

bool ScanSupply::servesAnyThread(const model::Page& page, std::size_t index) const {
    return page.scan.name == page.source && scan::isDrawn(urls_.at(index));
}

std::shared_ptr<const images::Image> ScanSupply::of(const model::Page& page, std::size_t index) {
    std::unique_lock lock(mutex_);
    const auto ready = ready_.extract(index);
    lock.unlock();
    const scan::Found found =
        ready ? ready.mapped() : scanOf(page, urls_.at(index), options_, decode_);
    lock.lock();
    // With no suffix it is a stand-in for a name, such as Tesseract's "stdin".
    const std::string name = model::lastPartOf(page.scan.name);
    if (!found.fault.empty()) {
        faults_[index] = found.fault;
    } else if (!found.image && name.find('.') != std::string::npos) {
        missing_[index] = name;
    }
    return found.image;
}

std::vector<std::string> ScanSupply::warnings(const model::Document& document) const {
    std::vector<std::string> all;
    all.reserve(faults_.size());
    for (const auto& [index, fault] : faults_) {
        all.push_back(model::leadFor(document, index) + fault);
    }
    const std::string& named = options_.scans;
    for (auto first = missing_.begin(); first != missing_.end();) {
        const auto end = std::find_if(first, missing_.end(), [&](const auto& each) {
            return document.pages[each.first].source != document.pages[first->first].source;
        });
        std::string& warning = all.emplace_back(model::leadFor(document, first->first));
        warning.append("the scan ").append(first->second).append(" was not found");
        if (const auto more = std::distance(first, end) - 1; more > 0) {
            warning.append(", nor those of ").append(std::to_string(more)).append(" later pages");
        }
        const std::vector<files::Folder> folders =
            scan::foldersFor(files::Folder::of(urls_.at(first->first)), named);
        const bool exists =
            std::ranges::any_of(std::span(folders).subspan(1), &files::Folder::exists);
        warning.append(", so rules and pictures may be missing; ")
            .append(named.empty() ? "the option scans names another folder to look in"
                                  : (exists ? "it is not in " : "there is no folder ") + named);
        first = end;
    }
    return all;
}

} // namespace cuneiform::pipeline
