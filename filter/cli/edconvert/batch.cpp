#include "cli/edconvert/batch.hpp"

#include "cli/edconvert/worker.hpp"

#include <atomic>
#include <csignal>
#include <deque>
#include <future>
#include <iostream>
#include <list>

namespace cuneiform::cli {
namespace {

using namespace std::chrono_literals;

/// Indices of inputs that become one output.
using Lot = std::vector<std::size_t>;

/// Time is counted in these and not read from a clock, which would run on while we are suspended.
constexpr auto tick = 50ms;

std::atomic<int> stopSignal = 0;

std::vector<Lot> lotsOf(const Arguments& arguments, const std::vector<Input>& inputs,
                        Results& results) {
    std::vector<Lot> lots;
    for (std::size_t i = 0; i < inputs.size(); ++i) {
        std::error_code ignored;
        if (!inputs[i].fault.empty()) {
            results.add(i, {.error = inputs[i].fault});
        } else if (arguments.skipExisting && exists(inputs[i].output, ignored)) {
            results.skip(i);
        } else {
            (arguments.task == Arguments::Task::bind && !lots.empty() ? lots.back()
                                                                      : lots.emplace_back())
                .push_back(i);
        }
    }
    return lots;
}

/// @param lots the one to convert, and those that the worker will do next
void work(Worker& worker, const std::deque<const Lot*>& lots, const std::vector<Input>& inputs,
          Results& results) {
    const Lot& lot = *lots.front();
    Job job{.output = inputs[lot.front()].output,
            .onProgress = [&](double done) { results.reach(done); }};
    for (const std::size_t index : lot) {
        job.files.push_back(inputs[index].path);
    }
    std::transform(lots.begin() + 1, lots.end(), std::back_inserter(job.next),
                   [&](const Lot* later) { return inputs[later->front()].path; });
    const std::vector<pipeline::Outcome> outcomes = worker.run(job);
    for (std::size_t i = 0; i < lot.size(); ++i) {
        // A file that was interrupted is not at fault.
        if (outcomes.at(i).pages > 0 || stopSignal == 0) {
            results.add(lot[i], outcomes[i]);
        }
    }
}

/// Takes lots until there are no more.
/// @param ahead how many it claims before their turn
void workShift(Worker& worker, const std::vector<Lot>& lots, std::atomic<std::size_t>& next,
               std::size_t ahead, const std::vector<Input>& inputs, Results& results) {
    for (std::deque<const Lot*> own; stopSignal == 0; own.pop_front()) {
        for (std::size_t lot = 0; own.size() <= ahead && (lot = next++) < lots.size();) {
            own.push_back(&lots[lot]);
        }
        if (own.empty()) {
            break;
        }
        work(worker, own, inputs, results);
    }
    worker.rest();
}

} // namespace

int runBatch(const Arguments& arguments, const std::vector<Input>& inputs, Results& results) {
    const std::vector<Lot> lots = lotsOf(arguments, inputs, results);
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        // What was ignored at the start, as under nohup, stays ignored.
        if (std::signal(number, SIG_IGN) != SIG_IGN) {
            std::signal(number, [](int caught) { stopSignal = caught; });
        }
    }
    std::signal(SIGPIPE, SIG_IGN);
    const Workshop workshop;
    std::atomic<std::size_t> next = 0;
    // A lone office leaves a core free to read the next files.
    const std::size_t ahead =
        arguments.jobs == 1 && std::thread::hardware_concurrency() > 1 ? 2 : 0;
    std::list<Worker> workers;
    std::vector<std::future<void>> shifts;
    while (workers.size() < std::min<std::size_t>(arguments.jobs, lots.size())) {
        Worker& worker =
            workers.emplace_back(arguments, workshop.folder() / std::to_string(workers.size()));
        shifts.push_back(std::async(
            std::launch::async, [&] { workShift(worker, lots, next, ahead, inputs, results); }));
    }
    // After a signal, a page that is nearly done gets a moment to finish.
    int graceTicks = 20;
    for (std::future<void>& shift : shifts) {
        while (shift.wait_for(tick) != std::future_status::ready) {
            const bool abandon = stopSignal != 0 && --graceTicks < 0;
            for (Worker& worker : workers) {
                worker.watch(tick, abandon);
            }
        }
    }
    for (std::future<void>& shift : shifts) {
        try {
            shift.get();
        } catch (const std::exception& error) {
            // Its files stay pending, and the report is still written.
            std::cerr << "edconvert: " << error.what() << '\n';
        }
    }
    return stopSignal;
}

} // namespace cuneiform::cli
