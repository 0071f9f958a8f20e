#include "tests/support/drum_pattern.h"
#include "tests/support/stretching.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class RivalThreadsTest : public QObject {
    Q_OBJECT

private slots:
    /// Long enough for the caches of parts and events to start working ahead.
    void sharedCachesGiveTheSamplesOfOneThread() {
        for (const char* id : {"selebi-plus", "hpss", "dialga", "nspv", "fuzzy", "stn"}) {
            AudioBuffer drums(1, 50000);
            mixInto(drums, dryHits().audio);
            StretchJob job = jobFor(drums, 1.3, 8000);
            const AudioBuffer alone = stretch(methodById(id), job);
            job.threadCount = 3;
            QVERIFY2(stretch(methodById(id), job) == alone, id);
        }
    }
};

SELEBI_SUITE(RivalThreadsTest)

} // namespace selebi::test

#include "rival_threads_test.moc"
