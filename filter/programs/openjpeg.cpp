#include "programs/openjpeg.hpp"

#include "programs/running.hpp"
#include "programs/scratch.hpp"

#include <boost/endian/conversion.hpp>

namespace cuneiform::programs {

std::vector<std::uint8_t> netpbmOfJpeg2000(files::Bytes file, std::int64_t mostPixels) {
    // The stream opens with its size: four bytes of markers, four others, then width and height.
    constexpr std::array<std::uint8_t, 4> opening{0xFF, 0x4F, 0xFF, 0x51};
    constexpr std::ptrdiff_t componentsAt = 40;
    const auto stream = std::search(file.begin(), file.end(), opening.begin(), opening.end());
    if (file.end() - stream < componentsAt + 2) {
        throw Failure("the file ends before its pixels begin");
    }
    if (std::uint64_t{boost::endian::load_big_u32(&stream[8])} *
            boost::endian::load_big_u32(&stream[12]) >
        static_cast<std::uint64_t>(mostPixels)) {
        throw Failure("it exceeds the limit of " + std::to_string(mostPixels) + " pixels");
    }
    const Scratch scratch;
    std::vector<std::string> arguments{
        "-quiet", "-i", scratch.write(stream == file.begin() ? "in.j2k" : "in.jp2", file), "-o",
        scratch.pathOf("out.pnm")};
    // With transparency it would write a PAM file.
    if (const int components = boost::endian::load_big_u16(&stream[componentsAt]);
        components % 2 == 0) {
        arguments.insert(arguments.end(), {"-c", components == 2 ? "0" : "0,1,2"});
    }
    require({"opj_decompress", "libopenjp2-tools"}, arguments);
    return scratch.read("out.pnm");
}

} // namespace cuneiform::programs
