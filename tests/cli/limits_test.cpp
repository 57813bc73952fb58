#include "support/command.hpp"
#include "support/medley_file.hpp"
#include "support/old_file.hpp"

namespace cuneiform::test {
namespace {

using File = std::vector<std::uint8_t>;

/// Reads the page under a cap on memory and on the processor's time.
const std::string cappedDump = "ulimit -v 800000 && ulimit -t 20 && edconvert --dump page.ed";

std::string limitNamedIn(const Desk& desk) {
    const std::string output = desk.run(
        cappedDump + " >log 2>&1; test $? -le 1 && grep -a -m 1 -o 'the limit of [^\",]*' log");
    return output.substr(0, output.find('\n'));
}

void checkLimit(const File& file, const std::string& limit) {
    const Desk desk("limits");
    desk.put("page.ed", file);
    CHECK_EQUAL(limitNamedIn(desk), "the limit of " + limit);
}

template <class Builder, class Step>
Builder repeated(Builder builder, int times, Step step) {
    for (int i = 0; i < times; ++i) {
        step(builder);
    }
    return builder;
}

TEST(sizesOfFiles) {
    const Desk desk("sizes");
    desk.put("page.ed", EdFile().paragraph("a"));
    desk.run("truncate -s 20G page.ed");
    CHECK_EQUAL(limitNamedIn(desk), "the limit of 256 MB");
    desk.put("page.ed", medley::document({}).bytes());
    desk.run("truncate -s 17M page.ed");
    CHECK_EQUAL(limitNamedIn(desk), "the limit of 16 MB");
    const Packed header = Packed().i32({0}).u16({300, 600, 2, 2, 300, 6}).u8({8, 1}).text("p.raw");
    desk.put("page.ed", oneLine().text("a").extension(0x201, header).bytes());
    desk.run("mkdir page; truncate -s 20G page/p.raw");
    CHECK_EQUAL(limitNamedIn(desk), "the limit of 256 MB for all picture files");
}

TEST(aLengthInTheFileIsNotTrusted) {
    const Desk desk("length");
    desk.put(
        "page.ed",
        Packed{EdFile().paragraph("a").bytes()}.u8({0x1C}).u16({0x8306}).i32({0x7FFFFFFF}).bytes);
    CHECK_CONTAINS(desk.run(cappedDump), "2147483647 bytes needed, 7 left");
}

TEST(ed2000) {
    const auto file = [](int times, auto step) { return repeated(EdFile(), times, step).bytes(); };
    checkLimit(file(5000, [](EdFile& each) { each.frame(); }), "16 nested tables and frames");
    checkLimit(file(257, [](EdFile& each) { each.cell(100); }), "256 cells in a row");
    checkLimit(file(65537, [](EdFile& each) { each.open(); }), "65536 fragments");
    checkLimit(EdFile()
                   .open()
                   .line()
                   .text("a")
                   .picture(1, dibHeader(60000, 60000, 8, 1, {0}).u16({0x0100}))
                   .bytes(),
               "200000000 pixels");
    const Packed page{EdFile().bytes()};
    checkLimit(repeated(Packed(), 10001, [&](Packed& each) { each.raw(page); }).bytes,
               "10000 pages");
}

TEST(ed96) {
    constexpr int table = 0xC000;
    constexpr int nextColumn = 0xA000;
    constexpr int nextRow = 0xD000;
    const auto file = [](const OldFile& start, int times, auto step) {
        return repeated(start, times, step).line(0).text("a").bytes();
    };
    const OldFile plain = OldFile().fragment();
    const OldFile opened = OldFile().fragment().bracket(table);
    checkLimit(file(plain, 65537, [](OldFile& each) { each.fragment(); }), "65536 fragments");
    checkLimit(file(plain, 65537, [](OldFile& each) { each.line(0).text("a"); }), "65536 lines");
    checkLimit(file(plain, 1025,
                    [](OldFile& each) {
                        each.record({0x16, 8, 9, 0, 9, 0, 9, 0});
                    }),
               "1024 rules");
    checkLimit(file(plain, 65,
                    [](OldFile& each) {
                        each.record({0x18, 1, 6, 0, 9, 0});
                    }),
               "64 tables on a page");
    checkLimit(file(opened, 256, [](OldFile& each) { each.bracket(nextColumn); }),
               "256 cells in a row");
    checkLimit(file(opened, 8192, [](OldFile& each) { each.bracket(nextRow); }),
               "8192 cells on a page");
}

TEST(medleyDocuments) {
    using namespace medley;
    const auto with = [](Node parent, int times, const Node& child) {
        parent.children.insert(parent.children.end(), times, child);
        return parent;
    };
    const Node text = document({paragraph("a")});
    const Node square = area(rectangle, forArt, {0, 0, 9, 9});
    const Node nest =
        repeated(square, 20, [](Node& each) { each = area(group, forArt, {}).add(each); });
    const Node vast = area(rectangle, forArt, {0, 0, 700, 1200}).add(art({0, 0, 1, 4}, {0}));
    checkLimit(with(text, 256, page(2)).bytes(), "256 pages");
    checkLimit(with(text, 2, with(Node(99, 13), 60000, Node(99, 13))).bytes(), "100000 objects");
    checkLimit(with(text, 1, page(2).add(nest)).bytes(), "16 objects inside each other");
    checkLimit(with(text, 1, with(page(2), 1025, square)).bytes(), "1024 areas");
    checkLimit(with(text, 1, with(page(2), 300, vast)).bytes(), "200000000 pixels of art");
}

} // namespace
} // namespace cuneiform::test
