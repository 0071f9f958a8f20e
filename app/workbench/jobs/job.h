#pragma once

#include "core/base/progress.h"

#include <QObject>
#include <QTimer>

#include <memory>

namespace selebi {

/// Background work of which only the latest request matters. At most one request runs at a time,
/// results arrive on the UI thread in order, and none arrives after cancel() or destruction. So
/// the work must capture by value, but what it delivers may use the job's owner.
class Job : public QObject {
    Q_OBJECT
    struct Run;

public:
    /// What running work talks to, from its own thread.
    class Context {
    public:
        explicit Context(std::shared_ptr<Run> run) : run_(std::move(run)) {}

        /// Throws Cancelled if the work is no longer wanted.
        void check() const;
        /// Checks on every call, and passes the share on to progressed().
        [[nodiscard]] Progress progress() const;
        /// Runs `result` on the UI thread, unless it is stale by then.
        void deliver(std::function<void()> result) const;

    private:
        std::shared_ptr<Run> run_;
    };
    using Work = std::function<void(const Context&)>;

    /// All jobs give way to the UI thread, and patient ones to other jobs too, as rendering does.
    enum class Pace { Urgent, Patient };

    explicit Job(QObject* parent = nullptr);
    explicit Job(Pace pace) : Job() { pace_ = pace; }
    ~Job() override;

    /// Abandons earlier work. A delay leaves the cores to more urgent jobs during a drag.
    void start(Work work, int delayMs = 0);
    /// Like start(), but work that is running may still finish if it is quick. Views so keep
    /// moving under a stream of requests, each of which would cancel the one before.
    void follow(Work work);
    void cancel();

    [[nodiscard]] bool isBusy() const;
    /// Whether any job of the program is.
    [[nodiscard]] static bool anyBusy();

signals:
    void progressed(double share);
    void failed(const QString& message);
    /// The latest request has ended, in whatever way.
    void idle();

private:
    void launch();
    void finish();

    Pace pace_ = Pace::Urgent;
    std::shared_ptr<Run> running_;
    Work waiting_;
    QTimer delay_;
};

} // namespace selebi
