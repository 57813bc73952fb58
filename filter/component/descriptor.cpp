#include "component/descriptor.hpp"

#include "model/problem.hpp"
#include "pipeline/formats.hpp"

#include <com/sun/star/io/XInputStream.hpp>
#include <com/sun/star/io/XSeekable.hpp>
#include <osl/file.hxx>

namespace cuneiform::component {

using namespace writer;

std::vector<std::uint8_t> Descriptor::read(std::size_t most) const {
    constexpr std::size_t chunkBytes = std::size_t{1} << 16;
    const auto stream = get<Reference<css::io::XInputStream>>("InputStream");
    if (!stream.is()) {
        throw model::ReadError(0, "the file cannot be opened");
    }
    const Reference<css::io::XSeekable> seekable(stream, uno::UNO_QUERY);
    const auto rewind = [&] {
        if (seekable.is()) {
            seekable->seek(0);
        }
    };
    rewind();
    std::vector<std::uint8_t> bytes;
    if (seekable.is()) {
        most = std::min(most, static_cast<std::size_t>(seekable->getLength()));
        bytes.reserve(most);
    }
    uno::Sequence<sal_Int8> chunk;
    while (bytes.size() < most) {
        const auto wanted = static_cast<sal_Int32>(std::min(chunkBytes, most - bytes.size()));
        const sal_Int32 count = stream->readBytes(chunk, wanted);
        if (count <= 0) {
            break;
        }
        const auto* const first = reinterpret_cast<const std::uint8_t*>(chunk.getConstArray());
        bytes.insert(bytes.end(), first, first + count);
    }
    rewind();
    return bytes;
}

std::vector<std::uint8_t> Descriptor::readWhole() const {
    // Only a stream that can seek may be read twice.
    const bool seeks = Reference<css::io::XSeekable>(
                           get<Reference<css::io::XInputStream>>("InputStream"), uno::UNO_QUERY)
                           .is();
    return read(pipeline::mostToRead(
        [&](std::size_t most) { return seeks ? read(most) : std::vector<std::uint8_t>(); }));
}

std::string Descriptor::fileName() const {
    const auto url = get<OUString>("URL");
    OUString path;
    return fromOffice(
        osl::FileBase::getSystemPathFromFileURL(url, path) == osl::FileBase::E_None ? path : url);
}

} // namespace cuneiform::component
