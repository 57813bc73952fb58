#include "pipeline/formats.hpp"

#include "files/folder.hpp"
#include "files/gzip.hpp"
#include "images/image_type.hpp"
#include "programs/djvulibre.hpp"
#include "programs/poppler.hpp"
#include "readers/ed/limits.hpp"
#include "readers/ed/sheet_header.hpp"
#include "readers/foreign.hpp"
#include "readers/markup/limits.hpp"
#include "readers/markup/reader.hpp"
#include "readers/medley/reader.hpp"
#include "readers/medley/wrappers.hpp"
#include "readers/scans/scans.hpp"

namespace cuneiform::pipeline {

namespace {

using Id = files::Format::Id;

std::optional<Id> idOf(ed::Bytes file) {
    if (medley::startsDocument(file) || medley::isWrapped(file) || medley::isShrinkIt(file)) {
        return Id::medley;
    }
    if (ed::startsSheet(file)) {
        return Id::ed;
    }
    if (programs::isPdf(file) || programs::isDjvu(file)) {
        return programs::isPdf(file) ? Id::pdf : Id::djvu;
    }
    if (markup::mayBeMarkup(file)) {
        return markup::formatOf(file);
    }
    // A damaged ED file starts as a PCX image does.
    const std::optional<images::ImageType> image = images::imageTypeOf(file);
    return image && image != images::ImageType::pcx ? std::optional(Id::image) : std::nullopt;
}

/// For a file of no known format. The filter that was asked explains what is wrong with it, unless
/// it is plainly something else.
Id fallbackFor(ed::Bytes file, const Options& options) {
    const auto* asked = std::ranges::find(files::formats, options.filter, &files::Format::filter);
    const Id id = asked == files::formats.end() || file.empty() ? Id::ed : asked->id;
    if (id == Id::image && images::imageTypeOf(file)) {
        return id;
    }
    // HTML may have its hOCR further on than detection looks. ED's reader knows two kinds of text.
    const bool asMarkup = id >= Id::hocr && id <= Id::abbyy && markup::mayBeMarkup(file);
    const readers::Foreign foreign = readers::foreignFormOf(file);
    if (!foreign.name.empty() && !(asMarkup && !foreign.mayBeAPage) &&
        ed::otherCauseOf(file).empty()) {
        throw model::ReadError(0, "this is " + foreign.name + ", which is not read");
    }
    if (files::formatWith(id).isScan()) {
        throw model::ReadError(0, "this is no PDF, DjVu or image file");
    }
    return id;
}

model::Document readEd(ed::Bytes file, const std::string& url, ed::ReadOptions reading) {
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
    return ed::read(file, reading);
}

model::Document readAs(Id id, ed::Bytes file, const std::string& url, const Options& options) {
    switch (id) {
    case Id::ed:
        return readEd(file, url, options.reading);
    case Id::medley:
        return medley::read(file);
    case Id::pdf:
        return readers::readPdf(url);
    case Id::djvu:
        return readers::readDjvu(url);
    case Id::image:
        return readers::readImage(file, url);
    default:
        return markup::read(file);
    }
}

model::Document readUnpacked(ed::Bytes file, const std::string& url, const Options& options) {
    const std::optional<Id> id = idOf(file);
    try {
        model::Document document =
            readAs(id ? *id : fallbackFor(file, options), file, url, options);
        for (model::Page& page : document.pages) {
            page.source = files::fileNameOf(url);
        }
        return document;
    } catch (const programs::PasswordNeeded&) {
        throw;
    } catch (const programs::Failure& error) {
        throw model::ReadError(0, error.what());
    }
}

} // namespace

Start unpacked(const Start& start) {
    return [start](std::size_t most) {
        constexpr std::size_t headerRoom = 4096; // for a name and a comment
        std::vector<std::uint8_t> bytes = start(most);
        return files::isGzip(bytes) ? files::gunzip(start(2 * most + headerRoom), most).bytes
                                    : bytes;
    };
}

std::size_t mostToRead(const Start& file) {
    const std::vector<std::uint8_t> head = unpacked(file)(programs::Pdf::headerRoom);
    if (programs::isPdf(head) || programs::isDjvu(head)) {
        return head.size(); // a program reads the rest
    }
    return (markup::mayBeMarkup(head) || images::imageTypeOf(head) ? markup::limits::fileBytes
                                                                   : ed::limits::fileBytes) +
           1;
}

const files::Format* formatOf(const Start& file) {
    constexpr std::size_t wrapperBytes = std::size_t{16} << 20;
    const Start start = unpacked(file);
    const std::vector<std::uint8_t> head = start(programs::Pdf::headerRoom);
    if (medley::isWrapped(head) && !medley::startsDocument(head)) {
        try {
            medley::unwrap(start(wrapperBytes));
        } catch (const model::ReadError&) {
            return nullptr;
        }
    }
    const std::optional<Id> id =
        medley::isShrinkIt(head)
            ? std::nullopt
            : idOf(markup::mayBeMarkup(head) ? start(markup::secondLook) : head);
    return id ? &files::formatWith(*id) : nullptr;
}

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
    if (const std::optional<Id> id = idOf(bytes); id && files::formatWith(*id).isScan()) {
        throw model::ReadError(
            0, "a PDF, DjVu or image file must be unpacked from gzip before it is opened");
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
