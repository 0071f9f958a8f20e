#include "core/base/thread_pool.h"

#include "core/base/denormals.h"

#include <utility>

namespace selebi {

ThreadPool::ThreadPool(int threadCount) {
    for (int thread = 1; thread < threadCount; ++thread) {
        helpers_.emplace_back([this, thread] { help(thread); });
    }
}

ThreadPool::~ThreadPool() {
    {
        const std::lock_guard lock(mutex_);
        closing_ = true;
    }
    hasWork_.notify_all();
    for (std::thread& helper : helpers_) {
        helper.join();
    }
}

void ThreadPool::forEach(int count, const Task& task) {
    start(count, task);
    finish();
}

void ThreadPool::start(int count, const Task& task) {
    const std::lock_guard lock(mutex_);
    task_ = &task;
    count_ = count;
    started_ = 0;
    finished_ = 0;
    if (count > 1) {
        hasWork_.notify_all();
    }
}

void ThreadPool::finish() {
    std::unique_lock lock(mutex_);
    runTasks(lock, 0);
    isDone_.wait(lock, [this] { return finished_ == count_; });
    if (failure_) {
        std::rethrow_exception(std::exchange(failure_, nullptr));
    }
}

void ThreadPool::help(int thread) {
    std::unique_lock lock(mutex_);
    while (!closing_) {
        runTasks(lock, thread);
        hasWork_.wait(lock, [this] { return closing_ || started_ < count_; });
    }
}

void ThreadPool::runTasks(std::unique_lock<std::mutex>& lock, int thread) {
    const DenormalsAsZero fastFades;
    while (started_ < count_) {
        const int index = started_++;
        const Task& task = *task_;
        std::exception_ptr failure;
        lock.unlock();
        try {
            task(index, thread);
        } catch (...) {
            failure = std::current_exception();
        }
        lock.lock();
        failure_ = failure_ ? failure_ : failure;
        if (++finished_ == count_) {
            isDone_.notify_one();
        }
    }
}

} // namespace selebi
