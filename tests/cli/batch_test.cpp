#include "support/command.hpp"

#include <nlohmann/json.hpp>

namespace cuneiform::test {
namespace {

using Json = nlohmann::json;

EdFile pageSaying(const std::string& text) {
    return EdFile().paragraph(text);
}

Desk deskOfPages(const std::string& name, int count) {
    Desk desk(name);
    for (int i = 1; i <= count; ++i) {
        desk.put("in/p" + std::to_string(i) + ".ed", bytesOf(sampleFile("two-columns")));
    }
    return desk;
}

/// Starts a run as $run, and waits for its first result. Its office is then $office.
const std::string started =
    "edconvert --jobs 1 --timeout 5 --out-dir out in >log 2>&1 & run=$!; "
    "while kill -0 $run && ! test -f out/p1.odt; do sleep 0.01; done; office=$(pgrep -P $run); ";

TEST(foldersAreMirroredAndNothingIsOverwritten) {
    const Desk desk("mirror");
    desk.put("in/a.ed", pageSaying("first"));
    desk.put("in/a.fed", pageSaying("second"));
    desk.put("in/том 1/no suffix", pageSaying("third"));
    desk.put("in/100%\xE4.ed", pageSaying("fourth"));
    desk.put("in/main.cf", std::vector<std::uint8_t>{'#', '\n'});
    CHECK_CONTAINS(desk.run("LC_ALL=C edconvert --to txt --out-dir out in"), "4 converted\nexit 0");
    CHECK_EQUAL(desk.list("out"), "100%\xE4.txt a-2.txt a.txt том 1/no suffix.txt ");
    CHECK_CONTAINS(desk.read("out/a-2.txt"), "second");
    CHECK_EQUAL(desk.list("in"), "100%\xE4.ed a.ed a.fed main.cf том 1/no suffix ");
    CHECK_EQUAL(desk.list("tmp"), "");
}

TEST(badFilesFailAloneAndTheReportSaysWhy) {
    const Desk desk("report");
    const std::vector<std::uint8_t> worn = bytesOf(sampleFile("worn-copy"));
    desk.put("bad.ed", {worn.begin(), worn.begin() + 50});
    desk.put("cut.ed", {worn.begin(), worn.begin() + 9000});
    desk.put("good.ed", worn);
    desk.put("good.png", bytesOf(sampleFile("worn-copy").replace_extension("png")));
    const std::string output =
        desk.run("edconvert --report r.json --out-dir out bad.ed cut.ed good.ed none.ed");
    CHECK_CONTAINS(output, "bad.ed: failed: byte 38: the file ends inside");
    CHECK_CONTAINS(output, "cut.ed: partly read: byte ");
    CHECK_CONTAINS(output, "1 converted, 1 partial, 2 failed\nexit 1");
    CHECK_EQUAL(desk.list("out"), "cut.odt good.odt ");
    const Json files = Json::parse(desk.read("r.json"))["files"];
    CHECK_EQUAL(files[1]["status"].get<std::string>(), "partial");
    CHECK_EQUAL(
        files[2].dump(),
        R"({"corrected_words":0,"doubtful_words":12,"error":null,"input":"good.ed","language":"en-US",)"
        R"("layout_confidence":0.99,"left_out":[],"output":"out/good.odt","status":"converted",)"
        R"("tables":0,"warnings":[],"words":333})");
    const std::string resumed =
        desk.run("edconvert --skip-existing --report r.json --out-dir out cut.ed good.ed");
    CHECK_CONTAINS(resumed, "cut.ed: partly read: ");
    CHECK_CONTAINS(resumed, "1 partial, 1 skipped\nexit 1");
    CHECK_EQUAL(Json::parse(desk.read("r.json"))["files"][1]["words"].get<int>(), 333);
    CHECK_CONTAINS(desk.run("edconvert --report cut.ed good.ed"), "would be overwritten");
}

TEST(aRegionsFileBesideASourceOfTwoSuffixesIsObeyedAndKept) {
    const Desk desk("two-suffixes");
    const std::string given = R"({"version":1,"regions":[{"kind":"noise","box":[0,0,2400,3400]}]})";
    desk.put("p.hocr.html", bytesOf(SOURCE_DIR "/samples/two-columns.hocr"));
    desk.put("p.regions.json", std::vector<std::uint8_t>(given.begin(), given.end()));
    CHECK_CONTAINS(desk.run("edconvert --write-regions --to txt p.hocr.html"), "exit 0");
    CHECK_EQUAL(desk.read("p.regions.json"), given);
    CHECK(desk.read("p.txt").find("the") == std::string::npos);
}

TEST(wrongUsageExitsWith2) {
    const Desk desk("usage");
    for (const std::string arguments :
         {"", "--to gif a", "--jobs 0 a", "--options layout=wide a", "--colour a", "--dump a b"}) {
        CHECK_CONTAINS(desk.run("edconvert " + arguments + " </dev/null"), "--help.\nexit 2");
    }
    CHECK_CONTAINS(desk.run("edconvert --help"), "--skip-existing");
    CHECK(desk.run("edconvert --version").starts_with("edconvert 0."));
}

TEST(aWorkerThatDiesIsReplaced) {
    const Desk desk = deskOfPages("dies", 30);
    CHECK_CONTAINS(desk.run(started + "kill -KILL $office; wait $run"), "exit 0");
    CHECK_CONTAINS(desk.read("log"), "30 converted");
    CHECK_CONTAINS(desk.read("log"), "warning: LibreOffice died while converting it, so a new one");
}

/// Converts a page with an office that aborts at its first starts, and counts them in "starts".
std::string runWithFalseStarts(const Desk& desk, int count) {
    const std::string script = "#!/bin/sh\nprintf . >>starts\n[ $(wc -c <starts) -gt " +
                               std::to_string(count) +
                               " ] || kill -ABRT $$\nexec \"$REAL_OFFICE/soffice.bin\" \"$@\"\n";
    desk.put("shaky/program/soffice.bin", {script.begin(), script.end()});
    return desk.run("chmod +x shaky/program/*; ulimit -c 0; "
                    "REAL_OFFICE=$(dirname \"$(realpath \"$(command -v soffice)\")\") "
                    "CUNEIFORM_OFFICE=shaky edconvert --out-dir out in");
}

TEST(anOfficeThatDiesAsItStartsIsStartedAgain) {
    const Desk desk = deskOfPages("false-start", 1);
    CHECK_CONTAINS(runWithFalseStarts(desk, 2), "1 converted\nexit 0");
    CHECK_EQUAL(desk.list("out"), "p1.odt ");
}

TEST(anOfficeThatNeverStartsIsGivenUpWithTheCause) {
    const Desk desk = deskOfPages("no-start", 1);
    const std::string output = runWithFalseStarts(desk, 1000);
    CHECK_CONTAINS(output, "/profile: it was ended by signal 6\n");
    CHECK_CONTAINS(output, "1 pending\nexit 1");
    CHECK_EQUAL(desk.read("starts"), "....");
}

TEST(anExtensionThatCannotBeInstalledStillLeavesAReport) {
    const Desk desk = deskOfPages("no-extension", 1);
    desk.put("cuneiform-ed.oxt", std::vector<std::uint8_t>{'P', 'K'});
    CHECK_CONTAINS(desk.run("cp \"$(command -v edconvert)\" .; ./edconvert --report r.json in"),
                   "1 pending\nexit 1");
    CHECK_EQUAL(Json::parse(desk.read("r.json"))["files"][0]["status"].get<std::string>(),
                "pending");
}

TEST(aWorkerThatHangsCostsOneFile) {
    const Desk desk = deskOfPages("hangs", 30);
    CHECK_CONTAINS(desk.run(started + "kill -STOP $office; wait $run"), "exit 1");
    CHECK_CONTAINS(desk.read("log"), "did not finish in time");
    CHECK_CONTAINS(desk.read("log"), "--timeout allows more");
    CHECK_CONTAINS(desk.read("log"), "29 converted, 1 failed");
}

TEST(aStoppedRunLeavesNoOfficeAndResumes) {
    for (const auto& [signal, status] : {std::pair{"INT", "130"}, {"KILL", "137"}}) {
        const Desk desk = deskOfPages(signal, 30);
        const std::string output =
            desk.run("env --default-signal=INT " + started + "kill -" + signal +
                     " $run; wait $run; echo status $?; "
                     "for i in $(seq 100); do ps -o stat= -p $office | grep -qv Z && sleep 0.1; "
                     "done; ps -o stat= -p $office | grep -cv Z");
        CHECK_CONTAINS(output, std::string("status ") + status + "\n0\n");
        CHECK_CONTAINS(desk.run("edconvert --skip-existing --out-dir out in"), " skipped\nexit 0");
        CHECK_CONTAINS(desk.run("ls -A out | wc -l"), "30\n");
    }
}

TEST(aTerminalGetsABarWithTheTimeLeft) {
    CHECK_CONTAINS(
        deskOfPages("bar", 2).run("script -qec 'edconvert --jobs 1 in' /dev/null </dev/null"),
        "#---------------] 1/2, 0:");
}

/// The command of docs/batch.md, with small jobs.
std::string documentedRecipe() {
    const std::vector<std::uint8_t> bytes = bytesOf(SOURCE_DIR "/docs/batch.md");
    const std::string manual(bytes.begin(), bytes.end());
    const std::size_t start = manual.find("parallel --sshloginfile");
    std::string recipe = manual.substr(start, manual.find("\n\n", start) - start);
    return "HOME=$PWD " + recipe.replace(recipe.find("-N 500"), 6, "-N 20");
}

TEST(gnuParallelRunsAKilledJobAgain) {
    const Desk desk = deskOfPages("parallel", 45);
    const std::string killFirstJob =
        " >log 2>&1 & run=$!; while kill -0 $run && ! test -f out/in/p1.odt; do sleep 0.01; done; "
        "job=$run; while test $(ps -o comm= -p $job) != edconvert; do job=$(pgrep -n -P $job); "
        "done; "
        "kill -KILL $job; wait $run";
    CHECK(!desk.run("echo 1/: >hosts; find in -name '*.ed' | sort >pages.list; " +
                    documentedRecipe() + killFirstJob)
               .ends_with("exit 0\n"));
    CHECK(std::stoi(desk.run("ls out/in | wc -l")) < 45);
    CHECK_CONTAINS(desk.run(documentedRecipe()), "exit 0");
    CHECK_EQUAL(desk.run("ls -A out/in | wc -l"), "45\nexit 0\n");
    CHECK_EQUAL(desk.run(documentedRecipe()), "exit 0\n");
}

TEST(aHangUpThatWasIgnoredStaysIgnored) {
    const Desk desk = deskOfPages("nohup", 30);
    CHECK_CONTAINS(desk.run("nohup " + started + "kill -HUP $run; wait $run"), "exit 0");
    CHECK_CONTAINS(desk.read("log"), "30 converted");
}

TEST(timeSpentSuspendedDoesNotCount) {
    const Desk desk = deskOfPages("suspended", 30);
    CHECK_CONTAINS(desk.run(started + "kill -STOP $office $run; sleep 6; kill -CONT $run; sleep "
                                      "0.3; kill -CONT $office; wait $run"),
                   "exit 0");
    CHECK_CONTAINS(desk.read("log"), "30 converted");
}

TEST(theLongestNameIsConverted) {
    const Desk desk("long");
    const std::string stem = joined(Strings(125, "я"), "");
    desk.put(stem + ".ed", pageSaying("long"));
    CHECK_CONTAINS(desk.run("edconvert --out-dir out *.ed"), "exit 0");
    CHECK_EQUAL(desk.list("out"), stem + ".odt ");
}

TEST(picturesAndScansAreFoundUnderNamesThatAreNotUtf8) {
    const Desk desk("latin");
    const std::filesystem::path old = SOURCE_DIR "/tests/data/old/magazine";
    for (const std::string stem : {"in/\xE4/plain", "in/\xF6"}) {
        desk.put(stem + "-a.ed", bytesOf(sampleFile("letter")));
        desk.put(stem + "-a.png", bytesOf(sampleFile("letter").replace_extension("png")));
        desk.put(stem + "-b.ed", bytesOf(dataFile("old/magazine")));
        for (const std::filesystem::path& picture : std::filesystem::directory_iterator(old)) {
            desk.put(stem + "-b/" + picture.filename().string(), bytesOf(picture));
        }
    }
    const std::string output = desk.run("edconvert --options scan=behind --out-dir out in");
    CHECK_CONTAINS(output, "4 converted");
    CPPUNIT_ASSERT_MESSAGE(output, output.find("-a.ed: warning") == std::string::npos);
    CPPUNIT_ASSERT_MESSAGE(output, output.find("picture") == std::string::npos);
}

TEST(dumpPrintsTheModel) {
    const Desk desk("dump");
    desk.put("a.ed",
             EdFile().open({.left = 700}).line().box(1, 2, 3, 4).glyph({{'"', 90}, {'h', 80}}));
    CHECK_EQUAL(desk.run("edconvert --dump a.ed >a.json"), "exit 0\n");
    const Json paragraph =
        Json::parse(desk.read("a.json"))["pages"][0]["sections"][0]["flows"][0][0];
    CHECK_EQUAL(paragraph["format"]["leftIndent"].get<int>(), 700);
    CHECK_EQUAL(paragraph["lines"][0]["runs"][0]["glyphs"][0].dump(),
                R"({"box":[1,2,3,4],"readings":[["\"",90],["h",80]]})");
}

} // namespace
} // namespace cuneiform::test
