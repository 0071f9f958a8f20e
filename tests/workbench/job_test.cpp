#include "app/workbench/jobs/job.h"
#include "tests/support/suite.h"
#include "tests/workbench/driver.h"

#include <QSemaphore>
#include <QSignalSpy>
#include <QThread>

namespace selebi::test {

class JobTest : public QObject {
    Q_OBJECT

private slots:
    void dropsTheResultOfAbandonedWork() {
        Job job;
        QSemaphore started;
        QSemaphore released;
        QList<int> results;
        job.start([&](const Job::Context& context) {
            started.release();
            released.acquire();
            context.deliver([&] { results.append(1); });
        });
        await([&] { return started.tryAcquire(); });
        for (const int number : {2, 3}) {
            job.start([&, number](const Job::Context& context) {
                context.deliver([&, number] { results.append(number); });
            });
        }
        released.release();
        await([&] { return !job.isBusy(); });
        QCOMPARE(results, QList{3});
    }

    void aFollowingRequestEndsSlowWorkAndComesLast() {
        Job job;
        bool isDone = false;
        job.follow([](const Job::Context& context) {
            while (true) {
                context.check();
                QThread::msleep(1);
            }
        });
        job.follow([&](const Job::Context& context) { context.deliver([&] { isDone = true; }); });
        await([&] { return !job.isBusy(); });
        QVERIFY(isDone);
    }

    void reportsAFailure() {
        Job job;
        const QSignalSpy failures(&job, &Job::failed);
        job.start([](const Job::Context&) { throw Error("No %1.", {"luck"}); });
        await([&] { return !job.isBusy(); });
        QCOMPARE(failures.value(0).value(0).toString(), "No luck.");
    }
};

SELEBI_SUITE(JobTest)

} // namespace selebi::test

#include "job_test.moc"
