#pragma once

#include <algorithm>
#include <deque>
#include <functional>
#include <future>
#include <stop_token>
#include <thread>

namespace cuneiform::model {

/// Threads for long tasks of uneven length: with one to spare, no core waits while the oldest is
/// finished or the next prepared.
inline unsigned coresAndOne() {
    return std::thread::hardware_concurrency() + 1;
}

/// Gives the results of numbered tasks in their order, while the next few run on other cores.
template <class Result>
class Lookahead {
public:
    using Task = std::function<Result()>;

    /// @param threads 0 for one a core
    /// @param prepare makes each task, on the caller's thread
    Lookahead(std::size_t count, unsigned threads, std::function<Task(std::size_t)> prepare)
        : count_(count), prepare_(std::move(prepare)),
          depth_(std::clamp(threads > 0 ? threads : std::thread::hardware_concurrency(), 1U,
                            mostAtOnce)) {}

    Lookahead(const Lookahead&) = delete;
    Lookahead& operator=(const Lookahead&) = delete;
    ~Lookahead() { stop_.request_stop(); }

    /// Tells the tasks in hand that they are no longer wanted, or they would be waited for.
    std::stop_token stopToken() const { return stop_.get_token(); }

    /// @param meanwhile is called several times a second while it waits, and may throw. Tasks are
    /// then taken to be long and their results small, so a slow one does not hold up later ones.
    Result next(const std::function<void()>& meanwhile = {}) {
        startMore(static_cast<bool>(meanwhile));
        while (meanwhile && running_.front().wait_for(std::chrono::milliseconds(100)) ==
                                std::future_status::timeout) {
            meanwhile();
            startMore(true);
        }
        std::future<Result> first = std::move(running_.front());
        running_.pop_front();
        return first.get();
    }

private:
    static constexpr unsigned mostAtOnce = 8; // each may hold a scan
    static constexpr std::size_t mostWaiting = 32;

    void startMore(bool overtaking) {
        const auto isBusy = [&](const std::future<Result>& task) {
            return !overtaking ||
                   task.wait_for(std::chrono::seconds(0)) != std::future_status::ready;
        };
        for (; started_ < count_ && running_.size() < mostWaiting &&
               std::ranges::count_if(running_, isBusy) < depth_;
             ++started_) {
            running_.push_back(std::async(overtaking || (depth_ > 1 && count_ > 1)
                                              ? std::launch::async
                                              : std::launch::deferred,
                                          prepare_(started_)));
        }
    }

    std::size_t count_;
    std::function<Task(std::size_t)> prepare_;
    unsigned depth_;
    std::size_t started_ = 0;
    std::stop_source stop_;
    std::deque<std::future<Result>> running_;
};

} // namespace cuneiform::model
