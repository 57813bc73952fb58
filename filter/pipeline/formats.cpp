#include "pipeline/formats.hpp"

#include "ed/limits.hpp"
#include "ed/sheet_header.hpp"
#include "files/folder.hpp"
#include "files/gzip.hpp"
#include "markup/limits.hpp"
#include "markup/reader.hpp"
#include "medley/reader.hpp"
#include "medley/wrappers.hpp"
#include "pipeline/foreign.hpp"

namespace cuneiform::pipeline {

Start unpacked(const Start& start) {
    return [start](std::size_t most) {
        constexpr std::size_t headerRoom = 4096; // for a name and a comment
        std::vector<std::uint8_t> bytes = start(most);
        return files::isGzip(bytes) ? files::gunzip(start(2 * most + headerRoom), most).bytes
                                    : bytes;
    };
}

std::size_t mostToRead(const Start& file) {
    constexpr std::size_t signatureBytes = 32;
    return (markup::mayBeMarkup(unpacked(file)(signatureBytes)) ? markup::limits::fileBytes
                                                                : ed::limits::fileBytes) +
           1;
}

std::optional<std::string> filterFor(const Start& file) {
    const Start start = unpacked(file);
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

namespace {

/// A file of another format is called what it is, whichever filter was asked.
void refuseForeign(ed::Bytes file, const Options& options) {
    // HTML may have its hOCR further on than detection looks. ED's reader knows two kinds of text.
    const bool forced = options.filter == hocrFilter || options.filter == altoFilter;
    const Foreign foreign = foreignFormOf(file);
    if (!foreign.name.empty() && !(forced && markup::mayBeMarkup(file) && !foreign.mayBeAPage) &&
        ed::otherCauseOf(file).empty()) {
        throw model::ReadError(0, "this is " + foreign.name +
                                      "; only ED, hOCR, ALTO and Medley are read");
    }
}

model::Document readUnpacked(ed::Bytes file, const std::string& url, const Options& options) {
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
    const bool isMarkup = unknown && markup::mayBeMarkup(file) && markup::formatOf(file);
    if (unknown && !isMarkup) {
        refuseForeign(file, options);
    }
    model::Document document;
    if (isMarkup || (unknown && !file.empty() &&
                     (options.filter == hocrFilter || options.filter == altoFilter))) {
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

} // namespace

model::Document read(ed::Bytes file, const std::string& url, const Options& options) {
    if (!files::isGzip(file)) {
        return readUnpacked(file, url, options);
    }
    const auto [bytes, damage] = files::gunzip(file, mostToRead([&](std::size_t most) {
                                                   const ed::Bytes start =
                                                       file.first(std::min(most, file.size()));
                                                   return std::vector(start.begin(), start.end());
                                               }));
    if (damage && bytes.empty()) {
        throw model::ReadError(damage->offset, damage->cause);
    }
    model::Document document = readUnpacked(bytes, url, options);
    if (damage) {
        document.damage = damage;
        document.reportDamage(true);
    }
    return document;
}

std::vector<std::uint8_t> bytesAt(const std::string& url) {
    std::optional<std::vector<std::uint8_t>> bytes =
        files::readFile(url, mostToRead([&](std::size_t most) {
                            return files::readFile(url, most).value_or(std::vector<std::uint8_t>());
                        }));
    if (!bytes) {
        throw model::ReadError(0, "the file cannot be opened");
    }
    return std::move(*bytes);
}

} // namespace cuneiform::pipeline
