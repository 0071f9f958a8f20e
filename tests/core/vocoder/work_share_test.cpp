#include "core/vocoder/work_share.h"
#include "tests/support/stretching.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class WorkShareTest : public QObject {
    Q_OBJECT

private slots:
    void anOrdinaryMachineUsesAllItsCores() {
        for (const int threads : {1, 2, 4, 8, 12}) {
            QCOMPARE(shareWork(16384, 2, threads).threadCount, threads);
        }
        QCOMPARE(shareWork(4096, 2, 16).threadCount, 16);
        QCOMPARE(shareWork(1 << 20, 32, 2).threadCount, 2);
    }

    void theSpectraInHandDoNotGrowWithTheMachine() {
        for (const int fftSize : {1024, 4096, 16384, 65536}) {
            const WorkShare share = shareWork(fftSize, 2, 256);
            const int spectrumBytes = fftSize * 4;
            VERIFY_BELOW(share.threadCount * (share.runLength + 1) * 2 * spectrumBytes, 16e6);
        }
    }

    void shorterRunsGiveTheSameSamples() {
        QVERIFY(shareWork(8192, 2, 64).runLength < shareWork(8192, 2, 1).runLength);
        StretchJob job = jobFor(noise(30000, 2), 2);
        const AudioBuffer expected = stretch(methodById("pvdr"), job);
        job.threadCount = 64;
        QVERIFY(stretch(methodById("pvdr"), job) == expected);
    }
};

SELEBI_SUITE(WorkShareTest)

} // namespace selebi::test

#include "work_share_test.moc"
