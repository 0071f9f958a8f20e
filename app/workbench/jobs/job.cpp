#include "app/workbench/jobs/job.h"

#include "core/base/denormals.h"
#include "core/platform/thread_priority.h"
#include "widgets/style/text.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QPointer>
#include <QSet>
#include <QThreadPool>

#include <array>
#include <atomic>

namespace selebi {
namespace {

constexpr int graceMs = 250;
constexpr int progressIntervalMs = 50;
/// More than there are jobs, so that none queues behind a long one.
constexpr int mostThreads = 32;

QSet<const Job*>& allJobs() {
    static QSet<const Job*> jobs;
    return jobs;
}

/// Belongs to the application, which so waits for the threads before it ends.
QThreadPool* jobThreads(Job::Pace pace) {
    // Two pools, since a thread cannot get its priority back.
    static std::array<QPointer<QThreadPool>, 2> pools;
    QPointer<QThreadPool>& pool = pools[pace == Job::Pace::Urgent ? 0 : 1];
    if (!pool) {
        pool = new QThreadPool(QCoreApplication::instance());
        pool->setMaxThreadCount(mostThreads);
    }
    return pool;
}

} // namespace

struct Job::Run {
    Job* owner = nullptr;       ///< for the UI thread only; null once it is gone
    QObject* mailbox = nullptr; ///< outlives the thread
    QElapsedTimer age;
    qint64 lastProgressMs = 0;
    std::atomic<bool> cancelled = false;
    std::atomic<bool> superseded = false;
};

void Job::Context::check() const {
    if (run_->cancelled || (run_->superseded && run_->age.hasExpired(graceMs))) {
        throw Cancelled();
    }
}

Progress Job::Context::progress() const {
    return [context = *this](double share) {
        context.check();
        Run& run = *context.run_;
        if (run.age.hasExpired(run.lastProgressMs + progressIntervalMs)) {
            run.lastProgressMs = run.age.elapsed();
            context.deliver([&run, share] { emit run.owner->progressed(share); });
        }
    };
}

void Job::Context::deliver(std::function<void()> result) const {
    QMetaObject::invokeMethod(
        run_->mailbox,
        [run = run_, result = std::move(result)] {
            if (!run->cancelled) {
                result();
            }
        },
        Qt::QueuedConnection);
}

Job::Job(QObject* parent) : QObject(parent) {
    delay_.setSingleShot(true);
    connect(&delay_, &QTimer::timeout, this, &Job::launch);
    allJobs().insert(this);
}

Job::~Job() {
    allJobs().remove(this);
    if (running_) {
        running_->cancelled = true;
        running_->owner = nullptr;
    }
}

void Job::start(Work work, int delayMs) {
    if (running_) {
        running_->cancelled = true;
    }
    waiting_ = std::move(work);
    delay_.start(delayMs);
}

void Job::follow(Work work) {
    if (running_) {
        running_->superseded = true;
    }
    waiting_ = std::move(work);
    delay_.stop();
    launch();
}

void Job::cancel() {
    const bool wasBusy = isBusy();
    waiting_ = {};
    if (running_) {
        running_->cancelled = true;
    }
    if (wasBusy) {
        emit idle();
    }
}

bool Job::isBusy() const {
    return waiting_ || (running_ && !running_->cancelled);
}

bool Job::anyBusy() {
    return std::any_of(allJobs().cbegin(), allJobs().cend(), std::mem_fn(&Job::isBusy));
}

void Job::launch() {
    if (running_ || !waiting_ || delay_.isActive()) {
        return;
    }
    running_ = std::make_shared<Run>();
    running_->owner = this;
    running_->mailbox = jobThreads(pace_);
    running_->age.start();
    jobThreads(pace_)->start([run = running_, pace = pace_, work = std::exchange(waiting_, {})] {
        thread_local bool isLowered = false;
        if (!std::exchange(isLowered, true)) {
            lowerThreadPriority(pace == Pace::Patient ? Urgency::Background : Urgency::Awaited);
        }
        const Context context(run);
        try {
            const DenormalsAsZero denormals;
            work(context);
        } catch (const Cancelled&) {
            // Nobody is waiting for it.
        } catch (const std::exception& error) {
            context.deliver([run, text = errorText(error)] { emit run->owner->failed(text); });
        }
        QMetaObject::invokeMethod(
            run->mailbox,
            [run] {
                if (run->owner) {
                    run->owner->finish();
                }
            },
            Qt::QueuedConnection);
    });
}

void Job::finish() {
    const bool wasWanted = !running_->cancelled;
    running_.reset();
    if (waiting_) {
        launch();
    } else if (wasWanted) {
        emit idle();
    }
}

} // namespace selebi
