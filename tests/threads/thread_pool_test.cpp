#include "core/base/progress.h"
#include "core/base/thread_pool.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class ThreadPoolTest : public QObject {
    Q_OBJECT

private slots:
    void runsEveryTaskOnce() {
        ThreadPool pool(3);
        std::vector<int> runs(100);
        for (int round = 0; round < 50; ++round) {
            pool.forEach(100, [&](int index, int /*thread*/) { ++runs[index]; });
        }
        QCOMPARE(runs, std::vector<int>(100, 50));
    }

    void passesOnAnExceptionAndStaysUsable() {
        ThreadPool pool(2);
        QVERIFY_THROWS_EXCEPTION(Cancelled, pool.forEach(8, [](int, int) { throw Cancelled(); }));
        int runs = 0;
        pool.forEach(1, [&](int, int) { ++runs; });
        QCOMPARE(runs, 1);
    }
};

SELEBI_SUITE(ThreadPoolTest)

} // namespace selebi::test

#include "thread_pool_test.moc"
