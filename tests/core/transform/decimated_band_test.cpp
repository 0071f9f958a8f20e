#include "core/transform/band_transform.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class DecimatedBandTest : public QObject {
    Q_OBJECT

    static BandLayout layout() {
        return {4096, std::vector<UpperBand>{{500, 2048}, {6500, 1024}}, testRateHz};
    }

private slots:
    void theLowerBandsRunAtLowerRates() {
        QCOMPARE(decimatorFor(layout(), 0)->factor(), 16);
        QCOMPARE(decimatorFor(layout(), 1)->factor(), 2);
        QVERIFY(!decimatorFor(layout(), 2));
    }

    void theCellsAreThoseOfTheFullRateWhereverTheCentreFalls() {
        const BandLayout bands = layout();
        const AudioBuffer audio = noise(8000, 2);
        BandTransform full(bands);
        BandTransform decimated(bands, true);
        decimated.load(audio, 0, {1900, 6100});
        for (Position centre = 4000; centre < 4017; ++centre) {
            const Frame frame{centre, centre};
            const std::vector frames{frame.withHalves(2048, 602), frame.withHalves(330, 1024),
                                     frame.withHalves(512, 512)};
            Spectra wanted;
            Spectra got;
            full.analyse(audio, 0, frames, wanted);
            decimated.analyse(audio, 0, frames, got);
            for (int cell = 0; cell < bands.cellCount(); ++cell) {
                VERIFY_BELOW(std::abs(wanted[1][cell] - got[1][cell]), 0.005); // they are about 3
            }
        }
    }

    void aToneComesBackAndAHigherOneLeavesNoAlias() {
        for (const auto& [hz, isPassed] :
             {std::pair{600.0, true}, {2300.0, false}, {9000.0, false}}) {
            Decimator decimator = *decimatorFor(layout(), 0);
            const AudioBuffer audio = tone(hz, 4000);
            const Range range{1003, 2990};
            AudioBuffer low;
            decimator.down(audio, 0, decimator.lowRangeFor(range), low);
            AudioBuffer back(1, range.length());
            decimator.addUp(low, range.begin, back);
            for (Position at = range.begin; at < range.end; ++at) {
                VERIFY_BELOW(std::abs(back.channel(0)[at - range.begin] -
                                      (isPassed ? audio.channel(0)[at] : 0)),
                             3e-5);
            }
        }
    }
};

SELEBI_SUITE(DecimatedBandTest)

} // namespace selebi::test

#include "decimated_band_test.moc"
