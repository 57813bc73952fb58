#include "cli/edconvert/batch.hpp"
#include "cli/edconvert/reachable.hpp"
#include "cli/edconvert/worker.hpp"
#include "cli/office.hpp"

#include "pipeline/dump.hpp"
#include "pipeline/formats.hpp"

#include <iostream>

namespace cuneiform::cli {
namespace {

int dump(const Arguments& arguments) {
    const std::string& path = arguments.paths.front();
    if (const std::string fault = faultOf(path); !fault.empty()) {
        throw std::runtime_error(path + ": failed: " + fault);
    }
    const Workshop workshop;
    const std::string url =
        writer::fromOffice(urlOf(reachablePathOf(path, workshop.folder() / "link")));
    try {
        const model::Document document =
            pipeline::read(contentsOf(path), url, pipeline::parseOptions(arguments.options));
        std::cout << pipeline::dump(document) << '\n';
        if (!document.damage) {
            return 0;
        }
        std::cerr << "edconvert: " << path << ": partly read: " << document.damage->message()
                  << '\n';
    } catch (const model::ReadError& error) {
        std::cerr << "edconvert: " << path << ": failed: " << error.what() << '\n';
    }
    return 1;
}

int convert(const Arguments& arguments) {
    std::vector<Input> inputs = findInputs(arguments, std::cin);
    if (inputs.empty() && std::ranges::count(arguments.paths, "-") == std::ssize(arguments.paths)) {
        throw UsageError("no file or folder was given");
    }
    if (inputs.empty()) {
        throw std::runtime_error("found no file to convert");
    }
    for (const std::filesystem::path& target : {arguments.report, arguments.book}) {
        // A PDF may be an earlier result.
        const auto isTarget = [&](const Input& input) {
            std::error_code ignored;
            return equivalent(input.path, target, ignored);
        };
        if (const files::Format* format = formatOf(target);
            format != nullptr &&
            (format->id != files::Format::Id::pdf || std::ranges::any_of(inputs, isTarget))) {
            throw UsageError(target.string() + " is a source file, and would be overwritten");
        }
    }
    for (Input& input : inputs) {
        input.output = arguments.task == Arguments::Task::bind ? arguments.book : input.output;
    }
    Results results(inputs, arguments.report);
    const int signal = runBatch(arguments, inputs, results);
    const bool whole = results.finish();
    if (!arguments.report.empty()) {
        results.writeReport(arguments.report);
    }
    if (signal != 0) {
        return 128 + signal;
    }
    return whole ? 0 : 1;
}

int run(const Arguments& arguments) {
    switch (arguments.task) {
    case Arguments::Task::help:
        std::cout << helpText();
        return 0;
    case Arguments::Task::version:
        std::cout << "edconvert " VERSION "\n";
        return 0;
    case Arguments::Task::dump:
        return dump(arguments);
    default:
        return convert(arguments);
    }
}

} // namespace
} // namespace cuneiform::cli

int main(int argc, char** argv) {
    using namespace cuneiform;
    setenv("LC_ALL", "C.UTF-8", 1); // for names that we look up ourselves
    try {
        return cli::run(cli::parseArguments(argc, argv));
    } catch (const cli::UsageError& error) {
        std::cerr << "edconvert: " << error.what() << "\nTry edconvert --help.\n";
        return 2;
    } catch (const std::exception& error) {
        std::cerr << "edconvert: " << error.what() << '\n';
    } catch (const css::uno::Exception& error) {
        std::cerr << "edconvert: " << writer::fromOffice(error.Message) << '\n';
    }
    return 1;
}
