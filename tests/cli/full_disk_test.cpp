#include "support/command.hpp"
#include "support/press.hpp"

namespace cuneiform::test {
namespace {

/// Once the office has started, this leaves so many kilobytes of its temporary disk free.
const std::string onSmallDisk = R"(
mount -t tmpfs -o size=40m none tmp
edconvert --jobs 1 --to "$1" --out-dir out --report "$1.json" first.ed long.ed >log 2>&1 &
until [ -e "out/first.$1" ] || ! kill -0 $!; do sleep 0.01; done
head -c "$(($(df -k --output=avail tmp | tail -1) - $2))k" /dev/zero >tmp/filler
wait $!
)";

TEST(aResultThatTheTemporaryDiskCannotHoldFails) {
    const Desk desk("full-disk");
    if (desk.run("unshare -rm mount -t tmpfs none tmp") != "exit 0\n") {
        skip("this user may not mount a small disk");
        return;
    }
    Press page;
    page.paragraph(prose(600), {.points = 9, .justifyTo = 10400});
    Packed volume;
    for (int pages = 0; pages < 150; ++pages) {
        volume.raw(Packed{page.file.bytes()});
    }
    desk.put("first.ed", EdFile().paragraph("a"));
    desk.put("long.ed", volume.bytes);
    desk.put("small-disk", {onSmallDisk.begin(), onSmallDisk.end()});
    for (const std::string format : {"txt", "html", "doc"}) {
        CHECK_CONTAINS(desk.run("unshare -rm sh small-disk " + format + " 400"), "exit 1");
        CHECK_CONTAINS(desk.read("log"), "long.ed: failed: disk full");
        CHECK(!exists(desk.folder / ("out/long." + format)));
    }
}

} // namespace
} // namespace cuneiform::test
