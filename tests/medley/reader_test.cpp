#include "images/bmp.hpp"
#include "pipeline/formats.hpp"
#include "readers/medley/reader.hpp"
#include "support/medley_file.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

using namespace medley;
using File = std::vector<std::uint8_t>;

model::Document read(const File& file) {
    return cuneiform::medley::read(file);
}

std::string faultOf(const File& file) {
    try {
        return read(file).damage.value_or(model::Problem{}).message();
    } catch (const model::ReadError& error) {
        return error.what();
    }
}

std::string filterOf(const File& file) {
    const files::Format* format = pipeline::formatOf([&](std::size_t most) {
        return File(file.begin(),
                    file.begin() + static_cast<std::ptrdiff_t>(std::min(most, file.size())));
    });
    return format == nullptr ? "" : std::string(format->filter);
}

File appleSingle(const File& data) {
    Packed file = Packed()
                      .u8({0, 5, 0x16, 0, 0, 2, 0, 0})
                      .i32({0, 0, 0, 0})
                      .u8({0, 2})
                      .u8({0, 0, 0, 3, 0, 0, 0, 50, 0, 0, 0, 4});
    file.u8({0, 0, 0, 1, 0, 0, 4, 0, 0, 0, static_cast<int>(data.size() / 256),
             static_cast<int>(data.size() % 256)})
        .bytes.resize(1024);
    return file.raw({data}).bytes;
}

File binary2(const std::vector<File>& members) {
    Packed file;
    for (const File& data : members) {
        Packed header = Packed().u8({0x0A, 0x47, 0x4C, 0xE3, 0x54, 0x3E, 0xDD});
        header.bytes.resize(0x12);
        header.u8({2, 0}).i32({static_cast<int>(data.size())}).bytes.resize(128);
        file.raw(header).raw({data});
        file.bytes.resize((file.bytes.size() + 127) / 128 * 128);
    }
    return file.bytes;
}

TEST(bothVersionsAreFoundInEachWrapper) {
    for (const int version : {1, 2}) {
        const File bare = file(version).add(page(0)).add(page(1)).add(paragraph("hello")).bytes();
        for (const File& each :
             {bare, appleSingle(bare), binary2({bare}), binary2({File(200, 'x'), bare})}) {
            CHECK_EQUAL(filterOf(each), "Medley Document");
            CHECK_EQUAL(textsOf(read(each)), {"hello"});
        }
    }
}

TEST(otherContentOfWrappersIsNotClaimed) {
    const File shrinkIt{0x4E, 0xF5, 0x46, 0xE9, 0x6C, 0xE5, 1, 0};
    for (const File& each :
         {appleSingle(File(900, 'x')), binary2({File(900, 'x')}), shrinkIt, binary2({shrinkIt})}) {
        CHECK_EQUAL(filterOf(each), "");
    }
    CHECK_CONTAINS(faultOf(shrinkIt), "byte 0: this is a ShrinkIt archive; unpack it first");
    CHECK_CONTAINS(faultOf(binary2({shrinkIt})), "byte 128: this is a ShrinkIt archive");
}

TEST(aCutFileKeepsItsText) {
    File bytes = document({paragraph("first"), paragraph("second and more")}).bytes();
    bytes.resize(bytes.size() - 10);
    CHECK_EQUAL(textsOf(read(bytes)), {"first", "second"});
    CHECK_CONTAINS(faultOf(bytes), "byte 855: the file ends inside an object");
    bytes.resize(300);
    CHECK_CONTAINS(faultOf(bytes),
                   "byte 0: the file ends inside an object (708 bytes needed, 296 left)");
}

TEST(limitsAreNamed) {
    Node nest = area(rectangle, forArt, {0, 0, 9, 9});
    Node crowded = page(1);
    for (int i = 0; i < 1100; ++i) {
        crowded.add(nest);
    }
    for (int i = 0; i < 20; ++i) {
        nest = area(group, forArt, {}).add(nest);
    }
    CHECK_CONTAINS(faultOf(document({}, page(1).add(nest)).bytes()),
                   "limit of 16 objects inside each other");
    CHECK_CONTAINS(faultOf(document({paragraph("a")}, crowded).bytes()), "limit of 1024 areas");
}

TEST(impossiblePaperBecomesLetter) {
    const model::Document read =
        test::read(document({paragraph("a")}).put(211, Packed().i32({0})).bytes());
    CHECK(read.pages[0].sections[0].setup.paper == model::usLetter);
    CHECK_EQUAL(read.warnings, {"byte 0: the paper's size was out of range (1 to 200 inches a "
                                "side), so US Letter is used"});
}

TEST(artIsBlendedAndClippedToItsArea) {
    // Red and yellow, in rows padded from 10 bytes to 16.
    const Node drawn = area(oval, forArt, {10, 20, 30, 60})
                           .add(art({10, 20, 30, 60}, File(std::size_t{16} * 20, 0x66)));
    const model::Picture picture =
        read(document({}, page(1).add(drawn)).bytes()).pages[0].pictures.at(0);
    const images::Bitmap pixels = images::decodeBmp(picture.file);
    CHECK_EQUAL(images::colourOf(pixels.at(10, 10)).rgb, 0xFF8000);
    CHECK_EQUAL(images::colourOf(pixels.at(0, 0)).rgb, 0xFFFFFF);
    CHECK(pixels.holds(0, 0));
}

} // namespace
} // namespace cuneiform::test
