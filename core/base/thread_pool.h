#pragma once

#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace selebi {

/// Shares a loop among a few threads, the caller's among them. One caller at a time.
class ThreadPool {
public:
    /// Gets the index of the task, and of the thread that runs it (for per-thread scratch).
    using Task = std::function<void(int index, int thread)>;

    explicit ThreadPool(int threadCount);
    ~ThreadPool();
    ThreadPool(const ThreadPool&) = delete;
    ThreadPool& operator=(const ThreadPool&) = delete;

    [[nodiscard]] int threadCount() const { return static_cast<int>(helpers_.size()) + 1; }

    /// Runs tasks 0 to count - 1, starting them in that order, and waits for all of them.
    /// Denormal numbers count as zero meanwhile. Rethrows the first exception.
    void forEach(int count, const Task& task);

    /// The two halves of forEach(). In between, the other threads work and the caller is free.
    /// `task` must last until finish() returns.
    void start(int count, const Task& task);
    void finish();

private:
    void help(int thread);
    void runTasks(std::unique_lock<std::mutex>& lock, int thread);

    std::mutex mutex_;
    std::condition_variable hasWork_;
    std::condition_variable isDone_;
    const Task* task_ = nullptr;
    int count_ = 0;
    int started_ = 0;
    int finished_ = 0;
    bool closing_ = false;
    std::exception_ptr failure_;
    std::vector<std::thread> helpers_;
};

} // namespace selebi
