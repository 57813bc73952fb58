#include "benchmark/inputs.hpp"
#include "benchmark/measuring.hpp"
#include "pipeline/formats.hpp"
#include "pipeline/prepare.hpp"

#include <com/sun/star/document/XExtendedFilterDetection.hpp>
#include <com/sun/star/io/SequenceInputStream.hpp>
#include <com/sun/star/util/XCloseable.hpp>

#include <array>
#include <cmath>
#include <cstdio>
#include <set>

namespace cuneiform::test {
namespace {

double openingTime(const rtl::OUString& url, const char* options = "") {
    uno::Reference<css::lang::XComponent> document;
    Properties arguments;
    arguments.set("Hidden", true).set("FilterOptions", writer::toOffice(options));
    const double time = millisecondsOf([&] {
        document = office().desktop()->loadComponentFromURL(url, "_blank", 0, arguments.sequence());
    });
    query<css::util::XCloseable>(document)->close(true);
    return time;
}

double fastestOpening(const rtl::OUString& url, int runs = 5) {
    return fastestOf(runs, [&] { return openingTime(url); });
}

void timeStages(const std::string& name, const Twins& twins, double blank) {
    const double read =
        fastestOf(5, [&] { return millisecondsOf([&] { pipeline::read(twins.ed, {}, {}); }); });
    const double layout = fastestOf(5, [&] {
        model::Document document = pipeline::read(twins.ed, {}, {});
        return millisecondsOf([&] { pipeline::prepare(std::move(document), {}); });
    });
    const rtl::OUString url = cli::urlOf(writeFile("input.ed", twins.ed));
    const double whole = fastestOpening(url);
    const double rtf = twins.rtf.empty() ? NAN
                                         : fastestOpening(cli::urlOf(writeFile(
                                               "input.rtf", {twins.rtf.begin(), twins.rtf.end()})));
    const cli::Office fresh(copyOfProfile("spare"));
    const auto open = [&](const rtl::OUString& each) {
        fresh.desktop()->loadComponentFromURL(each, "_blank", 0,
                                              Properties().set("Hidden", true).sequence());
        return megabytesOf(fresh.processId(), "VmHWM");
    };
    const double before = open(cli::urlOf(writeFile("small.ed", EdFile().paragraph("a").bytes())));
    std::printf("%-14s%8.1f%8.0f%8.1f%8.1f%8.1f%8.1f%8.1f\n", name.c_str(), read,
                static_cast<double>(twins.ed.size()) / read / 1000, layout,
                whole - blank - read - layout, whole, rtf, open(url) - before);
}

} // namespace

bool benchmarkPages(const std::filesystem::path& folder) {
    constexpr int runs = 5;
    std::set<std::filesystem::path> pages;
    for (std::filesystem::path path : std::filesystem::directory_iterator(folder)) {
        if (path.extension() == ".rtf" && exists(path.replace_extension("ed"))) {
            pages.insert(path);
        }
    }
    std::printf("%-24s%8s%8s%8s\n", "ms", "empty", "RTF", "ED");
    std::array<double, 3> means{1, 1, 1};
    for (std::filesystem::path page : pages) {
        const std::array<rtl::OUString, 3> urls{"private:factory/swriter",
                                                cli::urlOf(page.replace_extension("rtf")),
                                                cli::urlOf(page.replace_extension("ed"))};
        std::array<double, 3> fastest{INFINITY, INFINITY, INFINITY};
        // In turn, so that a busy moment does not fall on one of them alone.
        for (int run = 0; run < runs; ++run) {
            for (std::size_t i = 0; i < urls.size(); ++i) {
                fastest.at(i) = std::min(fastest.at(i), openingTime(urls.at(i)));
            }
        }
        std::printf("%-24s%8.1f%8.1f%8.1f\n", page.stem().c_str(), fastest[0], fastest[1],
                    fastest[2]);
        for (std::size_t i = 0; i < means.size(); ++i) {
            means.at(i) *= std::pow(fastest.at(i), 1.0 / static_cast<double>(pages.size()));
        }
    }
    if (pages.empty()) {
        std::puts("No ED file there has an RTF file beside it.");
        return false;
    }
    std::printf("%-24s%8.1f%8.1f%8.1f\n", "geometric mean", means[0], means[1], means[2]);
    return true;
}

void benchmarkStages() {
    const double blank = fastestOpening("private:factory/swriter", 20);
    std::printf("An empty document opens in %.1f ms.\n%-14s%8s%8s%8s%8s%8s%8s%8s\n", blank, "ms",
                "read", "MB/s", "layout", "emit", "all", "RTF", "MB");
    timeStages("scanned page", scannedPage(1), blank);
    for (const Kind& kind : kindsOfInput()) {
        for (const int scale : {1, 10}) {
            timeStages(kind.name + (" x" + std::to_string(scale)), kind.make(scale), blank);
        }
    }

    const rtl::OUString worn = cli::urlOf(writeFile("worn.ed", bytesOf(sampleFile("worn-copy"))));
    double marked = INFINITY;
    double unmarked = INFINITY;
    for (int run = 0; run < 60; ++run) {
        marked = std::min(marked, openingTime(worn, "doubts=hide"));
        unmarked = std::min(unmarked, openingTime(worn, "doubts=off"));
    }
    std::printf("worn-copy opens in %.1f ms with marks, %.1f without.\n", marked, unmarked);

    const auto detector = query<css::document::XExtendedFilterDetection>(
        office().context()->getServiceManager()->createInstanceWithContext("org.cuneiformed.Filter",
                                                                           office().context()));
    auto foreign =
        Properties()
            .set("InputStream", query<css::io::XInputStream>(
                                    css::io::SequenceInputStream::createStreamFromSequence(
                                        office().context(), uno::Sequence<sal_Int8>(1 << 22))))
            .sequence();
    std::printf("Detection declines a foreign file in %.2f ms, with the call between processes.\n",
                fastestOf(20, [&] { return millisecondsOf([&] { detector->detect(foreign); }); }));
}

void benchmarkMemory() {
    const std::array urls{cli::urlOf(writeFile("a.ed", bytesOf(sampleFile("magazine")))),
                          cli::urlOf(writeFile("b.ed", bytesOf(sampleFile("worn-copy"))))};
    for (int opened = 1; opened <= 1000; ++opened) {
        openingTime(urls.at(opened % 2));
        if (opened == 100 || opened % 500 == 0) {
            std::printf("After %d files the office holds %.0f MB.\n", opened,
                        megabytesOf(office().processId(), "VmRSS"));
        }
    }
}

} // namespace cuneiform::test
