#include "cli/edconvert/arguments.hpp"

#include "files/formats.hpp"
#include "pipeline/options.hpp"

#include <boost/algorithm/string/case_conv.hpp>
#include <boost/program_options.hpp>
#include <unistd.h>

#include <sstream>
#include <thread>

namespace cuneiform::cli {
namespace {

namespace po = boost::program_options;

OutputFormat outputFormatNamed(const std::string& name) {
    const std::vector<OutputFormat> known{{"odt", "writer8", "", false},
                                          {"fodt", "OpenDocument Text Flat XML"},
                                          {"docx", "MS Word 2007 XML"},
                                          {"doc", "MS Word 97"},
                                          {"rtf", "Rich Text Format"},
                                          {"pdf", "writer_pdf_Export"},
                                          {"txt", "Text (encoded)", "UTF8", false},
                                          {"html", "HTML (StarWriter)", "EmbedImages"}};
    std::string names;
    for (const OutputFormat& format : known) {
        if (format.suffix == boost::to_lower_copy(name)) {
            return format;
        }
        names += (names.empty() ? "" : ", ") + format.suffix;
    }
    for (const files::Export& format : files::exportFormats) {
        if (format.name == boost::to_lower_copy(name)) {
            return {std::string(format.suffix), std::string(format.filter), "", false, true};
        }
        names.append(", ").append(format.name);
    }
    throw UsageError("\"" + name + "\" is not an output format; use one of " + names);
}

po::options_description flags() {
    const auto text = [](const char* name) { return po::value<std::string>()->value_name(name); };
    po::options_description all("Options", 90);
    po::options_description_easy_init add = all.add_options();
    add("to", text("FORMAT"),
        "odt (the default), fodt, docx, doc, rtf, pdf, txt, html, searchable-pdf, hocr, alto, "
        "epub, md, xlsx");
    add("out-dir", text("DIR"), "where the results go; by default the current folder");
    add("options", text("K=V,..."),
        "the filter's options: recognise, engine, second, languages, layout, pages, doubts, "
        "threshold, "
        "correct, scan, scans, codepage, "
        "pixels");
    add("jobs", po::value<int>()->value_name("N"),
        "how many offices work at once; by default one a core");
    add("report", text("FILE.json"), "write each file's status, warnings and counts of words");
    add("skip-existing", "leave out files whose result exists, to resume a run");
    add("timeout", po::value<int>()->value_name("SECONDS"),
        "give up on a file after this long, and as long again for every 20 pages or 20 MB; by "
        "default 120");
    add("book", text("BOOK"), "bind all pages into one document; its suffix gives the format");
    add("write-regions", "also write each page's regions as JSON, and a picture of them");
    add("all", "in folders, also take PDFs, DjVu files and images that are no other input's scan");
    add("dump", "print a file's decoded content as JSON");
    add("help,h", "print this help");
    add("version", "print the version");
    return all;
}

po::variables_map parse(int count, const char* const* words) {
    po::options_description all = flags();
    all.add_options()("path", po::value<std::vector<std::string>>());
    po::variables_map given;
    po::store(
        po::command_line_parser(count, words)
            .options(all)
            .positional(po::positional_options_description().add("path", -1))
            .style(po::command_line_style::default_style & ~po::command_line_style::allow_guessing)
            .run(),
        given);
    return given;
}

template <class Value>
Value valueOf(const po::variables_map& given, const char* name, const Value& otherwise = {}) {
    return given.contains(name) ? given[name].as<Value>() : otherwise;
}

void refuseWith(const po::variables_map& given, const std::string& task,
                std::initializer_list<const char*> others) {
    for (const char* other : others) {
        if (given.contains(other)) {
            throw UsageError("--" + task + " does not go with --" + other);
        }
    }
}

Arguments interpret(const po::variables_map& given) {
    using Task = Arguments::Task;
    if (given.contains("help") || given.contains("version")) {
        return {given.contains("help") ? Task::help : Task::version};
    }
    Arguments arguments{
        .paths = valueOf<std::vector<std::string>>(given, "path"),
        .format = outputFormatNamed(valueOf<std::string>(given, "to", "odt")),
        .outDir = valueOf<std::string>(given, "out-dir", "."),
        .book = valueOf<std::string>(given, "book"),
        .report = valueOf<std::string>(given, "report"),
        .options = valueOf<std::string>(given, "options"),
        .jobs = valueOf(given, "jobs",
                        std::max(static_cast<int>(std::thread::hardware_concurrency()), 1)),
        .timeout = std::chrono::seconds(valueOf(given, "timeout", 120)),
        .skipExisting = given.contains("skip-existing"),
        .writeRegions = given.contains("write-regions"),
        .all = given.contains("all")};
    pipeline::parseOptions(arguments.options);
    if (arguments.jobs < 1 || arguments.timeout.count() < 1) {
        throw UsageError("--jobs and --timeout must be at least 1");
    }
    if (given.contains("dump")) {
        refuseWith(given, "dump",
                   {"to", "out-dir", "report", "book", "skip-existing", "write-regions"});
        if (arguments.paths.size() != 1) {
            throw UsageError("--dump takes one file");
        }
        arguments.task = Task::dump;
    } else if (given.contains("book")) {
        refuseWith(given, "book", {"write-regions"});
        arguments.task = Task::bind;
        const std::string suffix = arguments.book.extension().string();
        arguments.format = given.contains("to")
                               ? arguments.format
                               : outputFormatNamed(suffix.empty() ? "odt" : suffix.substr(1));
        arguments.book = (arguments.outDir / arguments.book).lexically_normal();
    }
    if (arguments.paths.empty() && isatty(STDIN_FILENO) == 0) {
        arguments.paths = {"-"};
    }
    return arguments;
}

} // namespace

Arguments parseArguments(int count, const char* const* words) {
    try {
        return interpret(parse(count, words));
    } catch (const po::error& error) {
        throw UsageError(error.what());
    } catch (const pipeline::OptionError& error) {
        throw UsageError(error.what());
    }
}

std::string helpText() {
    std::ostringstream text;
    text << "Converts CuneiForm ED, hOCR, ALTO, PAGE, ABBYY, PDF, DjVu, image and Medley files "
            "with LibreOffice.\n\n"
            "usage: edconvert [OPTION...] FILE_OR_FOLDER...\n"
            "       edconvert --book BOOK.odt FILE_OR_FOLDER...\n"
            "       edconvert --dump FILE\n\n"
            "Folders are searched recursively. \"-\" reads a list of paths from standard input.\n\n"
         << flags()
         << "\nExit status: 0 if every file was converted whole, 1 if any failed or was only "
            "partly\nreadable, 2 for wrong usage.\n";
    return text.str();
}

} // namespace cuneiform::cli
