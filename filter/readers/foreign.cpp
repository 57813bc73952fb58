#include "readers/foreign.hpp"

#include "images/image_type.hpp"
#include "readers/markup/decoding.hpp"
#include "readers/markup/reader.hpp"
#include "readers/markup/tags.hpp"
#include "readers/markup/tree.hpp"

#include <algorithm>

namespace cuneiform::readers {
namespace {

Foreign markupFormOf(files::Bytes start) {
    const markup::Decoded decoded(start);
    const std::optional<markup::Tag> root = markup::nextTag(decoded.text(), 0);
    if (!root || (!root->whole.ends_with('>') && start.size() < foreignLook)) {
        return start.size() < foreignLook ? Foreign{"XML that ends before its first element does"}
                                          : Foreign{"an XML file", false};
    }
    const std::string name = markup::plainNameOf(root->name);

    constexpr std::size_t longestName = 40;
    return {name == "html" ? "an HTML page with no hOCR in it"
                           : "an XML file whose root is <" +
                                 std::string(root->name.substr(0, longestName)) + ">",
            false};
}

} // namespace

Foreign foreignFormOf(files::Bytes file) {
    using namespace std::string_view_literals;
    const files::Bytes start = file.first(std::min(file.size(), foreignLook));
    const std::string_view text(reinterpret_cast<const char*>(start.data()), start.size());
    if (const std::optional<std::string> image = images::imageNameOf(start)) {
        return {*image, false};
    }
    constexpr std::array others{
        std::pair{"PK\3\4"sv, "a ZIP archive, such as an ODT, DOCX or EPUB document"},
        std::pair{"\xD0\xCF\x11\xE0"sv, "a Microsoft Office document"},
        std::pair{R"({\rtf)"sv, "an RTF document"},
        std::pair{"%!PS"sv, "a PostScript document"},
        std::pair{"BZh"sv, "a bzip2 archive"},
        std::pair{"\3757zXZ"sv, "an xz archive"},
        std::pair{"7z\xBC\xAF"sv, "a 7-Zip archive"},
        std::pair{"Rar!"sv, "a RAR archive"},
        std::pair{"\x28\xB5\x2F\xFD"sv, "a Zstandard archive"}};
    for (const auto& [signature, name] : others) {
        if (text.starts_with(signature)) {
            return {name, false};
        }
    }
    if (text.starts_with("\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"sv)) {
        return {"a file whose start is all zeros, as after a failed copy"};
    }
    if (markup::mayBeMarkup(start)) {
        return markupFormOf(start);
    }
    const auto isText = [](unsigned char byte) {
        return byte >= ' ' || (byte >= '\t' && byte <= '\r');
    };
    return !text.empty() && std::ranges::all_of(text, isText) ? Foreign{"plain text", false}
                                                              : Foreign{};
}

} // namespace cuneiform::readers
