#include "pipeline/formats.hpp"

#include "ed/limits.hpp"
#include "ed/sheet_header.hpp"
#include "files/folder.hpp"
#include "markup/reader.hpp"
#include "medley/reader.hpp"
#include "medley/wrappers.hpp"

namespace cuneiform::pipeline {

std::optional<std::string>
filterFor(const std::function<std::vector<std::uint8_t>(std::size_t)>& start) {
    constexpr std::size_t signatureBytes = 32;
    constexpr std::size_t wrapperBytes = std::size_t{16} << 20;
    const std::vector<std::uint8_t> head = start(signatureBytes);
    if (medley::startsDocument(head)) {
        return medleyFilter;
    }
    if (medley::isWrapped(head)) {
        try {
            medley::unwrap(start(wrapperBytes));
            return medleyFilter;
        } catch (const model::ReadError&) {
            return std::nullopt;
        }
    }
    if (ed::startsSheet(head)) {
        return edFilter;
    }
    if (const auto format = markup::mayBeMarkup(head) ? markup::formatOf(start(markup::secondLook))
                                                      : std::nullopt) {
        return format == markup::Format::hocr ? hocrFilter : altoFilter;
    }
    return std::nullopt;
}

model::Document read(ed::Bytes file, const std::string& url, const Options& options) {
    ed::ReadOptions reading = options.reading;
    std::optional<files::Listing> pictures;
    std::size_t allowance = ed::limits::fileBytes; // for all its pictures together
    reading.pictureFile = [&](const std::string& name) {
        const std::string own = files::fileNameOf(url);
        if (!pictures) {
            pictures = files::Folder::of(url).inner(own.substr(0, own.rfind('.'))).files();
        }
        const std::string found = files::urlIn(*pictures, name);
        if (files::sizeOf(found) > allowance) {
            throw ed::PictureRefused("exceeds the limit of " +
                                     std::to_string(ed::limits::fileBytes >> 20U) +
                                     " MB for all picture files");
        }
        auto bytes = files::readFile(found, allowance).value_or(std::vector<std::uint8_t>());
        allowance -= bytes.size();
        return bytes;
    };
    const bool isMedley =
        medley::startsDocument(file) || medley::isWrapped(file) || medley::isShrinkIt(file);
    const bool unknown = !isMedley && !ed::startsSheet(file);
    model::Document document;
    if (unknown && (options.filter == hocrFilter || options.filter == altoFilter ||
                    (markup::mayBeMarkup(file) && markup::formatOf(file)))) {
        document = markup::read(file);
    } else if (isMedley || (unknown && options.filter == medleyFilter)) {
        document = medley::read(file);
    } else {
        document = ed::read(file, reading);
    }
    for (model::Page& page : document.pages) {
        page.source = files::fileNameOf(url);
    }
    return document;
}

std::vector<std::uint8_t> bytesAt(const std::string& url) {
    std::optional<std::vector<std::uint8_t>> bytes =
        files::readFile(url, ed::limits::fileBytes + 1);
    if (!bytes) {
        throw model::ReadError(0, "the file cannot be opened");
    }
    return std::move(*bytes);
}

} // namespace cuneiform::pipeline
