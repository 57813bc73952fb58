#include "component/scan_supply.hpp"

#include "model/text.hpp"
#include "review/origin.hpp"

namespace cuneiform::component {

std::shared_ptr<const model::ScanImage> ScanSupply::of(const model::Page& page, std::size_t index) {
    const std::vector<files::Folder> folders =
        review::scanFoldersFor(binder_.folders().at(index), binder_.options().scans);
    namedFolderExists_ = namedFolderExists_ ||
                         std::ranges::any_of(std::span(folders).subspan(1), &files::Folder::exists);
    const review::DecodedScan found = review::findScan(
        {folders, page.scan, page.source, [&] { return scan::wordBoxesOf(page); }}, context_);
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
    for (const auto& [index, fault] : faults_) {
        all.push_back(model::leadFor(document, index) + fault);
    }
    const std::string& named = binder_.options().scans;
    const std::string advice =
        named.empty() ? "; the option scans names another folder to look in"
                      : (namedFolderExists_ ? "; it is not in " : "; there is no folder ") + named;
    for (auto first = missing_.begin(); first != missing_.end();) {
        const auto end = std::find_if(first, missing_.end(), [&](const auto& each) {
            return document.pages[each.first].source != document.pages[first->first].source;
        });
        std::string& warning = all.emplace_back(model::leadFor(document, first->first));
        warning.append("the scan ").append(first->second).append(" was not found");
        if (const auto more = std::distance(first, end) - 1; more > 0) {
            warning.append(", nor those of ").append(std::to_string(more)).append(" later pages");
        }
        warning.append(", so rules and pictures may be missing").append(advice);
        first = end;
    }
    return all;
}

} // namespace cuneiform::component
