#include "benchmark/inputs.hpp"
#include "benchmark/measuring.hpp"
#include "support/command.hpp"

#include <cstdio>

namespace cuneiform::test {

void benchmarkBatch() {
    const Desk desk("batch");
    for (unsigned page = 0; page < 1000; ++page) {
        const Twins twins = scannedPage(page);
        const std::string name = std::to_string(1000 + page);
        desk.put("ed/" + name + ".ed", twins.ed);
        desk.put("rtf/" + name + ".rtf",
                 std::vector<std::uint8_t>(twins.rtf.begin(), twins.rtf.end()));
    }
    const auto measure = [&](const char* name, const std::string& command) {
        std::printf("%-28s%s", name,
                    desk.run("rm -rf out; /usr/bin/time -f '%e s, largest process %M kB' " +
                             command +
                             " 2>&1 >/dev/null | tail -n 1 | tr '\\n' ' '; echo \"$(ls out | wc "
                             "-l) written\" | tr '\\n' ' '")
                        .c_str());
    };
    // The launcher `soffice` would pass on only about 250 arguments.
    measure("soffice, 1000 RTF",
            headlessOffice("soffice.bin") + "--convert-to odt --outdir out rtf/*");
    measure("edconvert, 100", "edconvert --jobs 2 --out-dir out ed/10??.ed");
    measure("edconvert, 1000", "edconvert --jobs 2 --out-dir out ed");
    measure("book of 50", "edconvert --book out/book.odt ed/10[0-4]?.ed");
    measure("book of 500", "edconvert --book out/book.odt ed/1[0-4]??.ed");
}

} // namespace cuneiform::test
