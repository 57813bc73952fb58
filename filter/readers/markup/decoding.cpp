#include "readers/markup/decoding.hpp"

#include "model/text.hpp"
#include "readers/markup/tree.hpp"

#include <boost/locale/utf.hpp>
#include <rtl/tencinfo.h>
#include <rtl/ustring.hxx>

#include <algorithm>

namespace cuneiform::markup {

namespace {

std::string fromUtf16(std::string_view bytes, bool bigEndian) {
    std::u16string text(bytes.size() / 2, 0);
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto byte = [&](bool second) {
            return static_cast<unsigned char>(bytes[2 * at + (second ? 1 : 0)]);
        };
        text[at] = static_cast<char16_t>(byte(!bigEndian) << 8U | byte(bigEndian));
    }
    return model::toUtf8(text);
}

/// By the XML declaration or a meta element.
rtl_TextEncoding declaredIn(std::string_view bytes) {
    constexpr std::size_t head = 2048;
    const std::string start = lowerCase(bytes.substr(0, head));
    for (const std::string_view key : {"encoding", "charset"}) {
        const std::size_t at = start.find(key);
        const std::size_t first =
            at == std::string::npos ? at : start.find_first_not_of(" \t\r\n=\"'", at + key.size());
        if (first != std::string::npos) {
            const std::string name =
                start.substr(first, start.find_first_of(" \t\r\n\"';>?/", first) - first);
            const rtl_TextEncoding encoding = rtl_getTextEncodingFromMimeCharset(
                name.starts_with("cp12") ? ("windows-" + name.substr(2)).c_str() : name.c_str());
            if (rtl_isOctetTextEncoding(encoding) != 0) {
                return encoding;
            }
        }
    }
    return RTL_TEXTENCODING_DONTKNOW;
}

struct Utf8Count {
    std::size_t good = 0; ///< bytes beyond ASCII
    std::size_t bad = 0;
};

Utf8Count countUtf8(std::string_view bytes) {
    using Utf8 = boost::locale::utf::utf_traits<char>;
    const auto isHigh = [](unsigned char byte) { return byte > 0x7F; };
    Utf8Count count;
    for (const auto* at = bytes.begin();
         (at = std::find_if(at, bytes.end(), isHigh)) != bytes.end();) {
        const auto* const first = at;
        const bool valid = boost::locale::utf::is_valid_codepoint(Utf8::decode(at, bytes.end()));
        (valid ? count.good : count.bad) += at - first;
    }
    return count;
}

/// Some lines at a time, since the office's strings hold no more than 2 GB.
std::string fromLegacy(std::string_view bytes, rtl_TextEncoding encoding) {
    constexpr std::size_t atOnce = std::size_t{16} << 20;
    std::string text;
    while (!bytes.empty()) {
        const std::size_t end = bytes.substr(0, 2 * atOnce).find('\n', atOnce);
        const std::string_view part = bytes.substr(0, std::min(end, 2 * atOnce));
        const rtl::OString utf8 = rtl::OUStringToOString(
            rtl::OUString(part.data(), static_cast<sal_Int32>(part.size()), encoding),
            RTL_TEXTENCODING_UTF8);
        text.append(utf8.getStr(), utf8.getLength());
        bytes.remove_prefix(part.size());
    }
    return text;
}

} // namespace

Decoded::Decoded(files::Bytes file) {
    const std::string_view bytes(reinterpret_cast<const char*>(file.data()), file.size());
    const bool marked16 = bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF");
    if (marked16 || (bytes.size() > 1 && (bytes[0] == 0) != (bytes[1] == 0))) {
        mark_ = marked16 ? 2 : 0;
        unit_ = 2;
        text_ = converted_ = fromUtf16(bytes.substr(mark_), bytes[0] == 0 || bytes[0] == '\xFE');
        return;
    }
    mark_ = bytes.starts_with("\xEF\xBB\xBF") ? 3 : 0;
    text_ = bytes.substr(mark_);
    const auto [good, bad] = countUtf8(text_);
    rtl_TextEncoding encoding = declaredIn(bytes);
    // A few bad bytes do not outweigh many good sequences, which no other encoding gives by chance.
    if (mark_ > 0 || good > 4 * bad || (bad == 0 && encoding != RTL_TEXTENCODING_ISO_2022_JP)) {
        if (bad > 0) {
            text_ = converted_ = model::toUtf8(model::fromUtf8(text_));
        }
        return;
    }
    // Files that call themselves Latin-1 use Windows' quotes and dashes too.
    for (const rtl_TextEncoding unfit : {RTL_TEXTENCODING_DONTKNOW, RTL_TEXTENCODING_UTF8,
                                         RTL_TEXTENCODING_ISO_8859_1, RTL_TEXTENCODING_ASCII_US}) {
        encoding = encoding == unfit ? RTL_TEXTENCODING_MS_1252 : encoding;
    }
    text_ = converted_ = fromLegacy(bytes, encoding);
    unit_ = 1;
}

std::size_t Decoded::offsetInFile(std::size_t offset) const {
    return mark_ + (unit_ == 0 ? offset : unit_ * model::fromUtf8(text_.substr(0, offset)).size());
}

std::string Decoded::placeOf(std::size_t offset) const {
    const std::string_view before = text_.substr(0, offset);
    return "line " + std::to_string(std::ranges::count(before, '\n') + 1) + ", column " +
           std::to_string(model::fromUtf8(before.substr(before.rfind('\n') + 1)).size() + 1);
}

} // namespace cuneiform::markup
