#pragma once

#include <condition_variable>
#include <mutex>

namespace selebi {

/// Lets the tasks of a ThreadPool through one part of their work in the order of their indices.
class Turnstile {
public:
    /// Waits for the turn of task `index`, and runs `section` unless the turnstile is broken.
    template <typename Section>
    void pass(int index, const Section& section) {
        {
            std::unique_lock lock(mutex_);
            changed_.wait(lock, [&] { return broken_ || turn_ == index; });
            if (broken_) {
                return;
            }
            section();
            ++turn_;
        }
        changed_.notify_all();
    }

    /// For a task that has failed, so that those behind it do not wait for ever.
    void breakDown() {
        {
            const std::lock_guard lock(mutex_);
            broken_ = true;
        }
        changed_.notify_all();
    }

private:
    std::mutex mutex_;
    std::condition_variable changed_;
    int turn_ = 0;
    bool broken_ = false;
};

} // namespace selebi
