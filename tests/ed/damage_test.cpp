#include "readers/ed/reader.hpp"
#include "readers/ed/sheet_header.hpp"
#include "support/ed_file.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

std::string errorOf(const std::vector<std::uint8_t>& bytes) {
    try {
        ed::read(bytes);
    } catch (const ReadError& error) {
        return error.what();
    }
    return "no error";
}

TEST(unreadableFilesNameTheCauseAndOffset) {
    std::vector<std::uint8_t> bytes = EdFile().paragraph("a").bytes();
    CHECK_EQUAL(errorOf({}), "byte 0: the file is empty");
    CHECK_EQUAL(errorOf({'h', 'i'}), "byte 0: this is not the header of a CuneiForm ED page");
    CHECK_EQUAL(errorOf({bytes.begin(), bytes.begin() + 30}),
                "byte 30: the file ends inside the page header");
    CHECK_EQUAL(errorOf({bytes.begin(), bytes.begin() + 50}),
                "byte 38: the file ends inside an extension (31 bytes needed, 12 left)");
    bytes[41] = 2;
    CHECK_EQUAL(errorOf(bytes), "byte 38: an extension claims 2 bytes, fewer than its own header");
}

TEST(undefinedTagKeepsWhatCameBefore) {
    EdFile file;
    file.open().line().text("kept");
    const std::size_t offset = file.bytes().size();
    file.body.u8({0x13, 0});
    const Document document = file.text("lost").read();
    CHECK_EQUAL(textsOf(document), {"kept"});
    CHECK_EQUAL(document.damage.value().offset, offset);
    CHECK_EQUAL(document.damage.value().cause, "the record tag 0x13 is not defined");
}

TEST(fileCutAtAnyByteGivesAPrefixAndAWarningOrAnError) {
    EdFile file;
    file.paragraph("first").table().row().cell(900).paragraph("cell").endTable().paragraph("last");
    const std::vector<std::uint8_t> bytes = file.bytes();
    for (std::size_t size = 0; size < bytes.size(); ++size) {
        try {
            const Document document = ed::read(std::span(bytes).first(size));
            CHECK(std::string("firstcelllast").starts_with(joined(textsOf(document), "")));
            CPPUNIT_ASSERT_MESSAGE("silent at " + show(size), !document.warnings.empty());
        } catch (const ReadError& error) {
            CHECK(error.problem().offset <= size);
        }
    }
}

TEST(paddingIsNoDamage) {
    for (const int filler : {0x00, 0x1A}) {
        std::vector<std::uint8_t> bytes = EdFile().paragraph("a").bytes();
        bytes.insert(bytes.end(), 77, filler);
        CHECK_EQUAL(textsOf(ed::read(bytes)), {"a"});
        CHECK(ed::read(bytes).warnings.empty());
    }
}

TEST(limitsAreNamed) {
    EdFile deep;
    EdFile wide;
    for (int i = 0; i < 300; ++i) {
        deep.frame();
        wide.cell(i);
    }
    CHECK_CONTAINS(errorOf(deep.bytes()), "limit of 16 nested tables and frames");
    CHECK_CONTAINS(errorOf(wide.bytes()), "limit of 256 cells in a row");
}

TEST(brokenPicturesAreWarnedOf) {
    const auto warningFor = [](int type, const Packed& data) {
        return joined(EdFile().open().line().picture(type, data).read().warnings);
    };
    CHECK_CONTAINS(warningFor(1, dibHeader(8, 8, 24, 0, {})), "picture 0 is cut short");
    CHECK_CONTAINS(warningFor(1, dibHeader(8, 8, 7, 0, {})), "broken bitmap header");
    CHECK_CONTAINS(warningFor(1, dibHeader(60000, 60000, 8, 1, {0})), "limit of 200000000 pixels");
    CHECK_CONTAINS(warningFor(2, Packed().text("<svg/>")), "broken metafile header");
    CHECK_CONTAINS(warningFor(9, {}), "unknown type 9");
}

TEST(signatureIsStrict) {
    std::vector<std::uint8_t> bytes = EdFile().bytes();
    CHECK(ed::startsSheet(std::span(bytes).first(25)));
    for (const std::size_t at : {0, 1, 4, 5, 24}) {
        std::vector<std::uint8_t> other = bytes;
        ++other[at];
        CHECK(!ed::startsSheet(other));
    }
}

TEST(filesThatAreSomethingElseSayWhat) {
    std::vector<std::uint8_t> mangled;
    for (const std::uint8_t byte : EdFile().paragraph("a").bytes()) {
        if (byte == '\n') {
            mangled.push_back('\r');
        }
        mangled.push_back(byte);
    }
    CHECK_CONTAINS(errorOf(mangled), "byte 0: the file was damaged by a transfer in text mode");
    CHECK_CONTAINS(errorOf(Packed().text("22 serialization::archive 9 0 1").bytes),
                   "archive of Quneiform");
}

TEST(paddedFilesCanBeJoined) {
    for (const int fill : {0x00, 0x1A}) {
        Packed joinedFiles{EdFile().paragraph("one").bytes()};
        joinedFiles.bytes.resize(1024, fill);
        const model::Document document =
            ed::read(joinedFiles.raw({EdFile().paragraph("two").bytes()}).bytes);
        CHECK_EQUAL(textsOf(document), {"one", "two"});
        CHECK_EQUAL(document.warnings, {});
    }
}

} // namespace
} // namespace cuneiform::test
