#include "tests/support/stretching.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class UntouchedSpansTest : public QObject {
    Q_OBJECT

    /// Stretches only the second from 1 s to 2 s, by half.
    static AudioBuffer stretchMiddle(const Method& method, const AudioBuffer& input) {
        const std::vector<TimePoint> points{{44100, 44100}, {88200, 110250}, {132300, 154350}};
        return stretch(method, {sourceOf(input), TimeMap::through(points)});
    }

private slots:
    void theRestIsCopiedExactly() {
        const AudioBuffer input = noise(132300);
        const auto source = input.channel(0);
        for (const Method& method : allMethods()) {
            const AudioBuffer result = stretchMiddle(method, input);
            QVERIFY(std::ranges::equal(result.channel(0).first(40500), source.first(40500)));
            QVERIFY(std::ranges::equal(result.channel(0).last(37400), source.last(37400)));
        }
    }

    void aToneCrossesTheJoinsWithoutADip() {
        for (const auto* id : {"pv", "pvdr", "selebi"}) {
            for (const double hz : {441.0, 447.0, 882.0}) {
                const AudioBuffer result = stretchMiddle(methodById(id), tone(hz, 132300));
                for (Position at = 0; at < 150000; at += 200) {
                    VERIFY_BELOW(std::abs(levelDb(result.channel(0).subspan(at, 400)) + 9.03), 1);
                }
            }
        }
    }
};

SELEBI_SUITE(UntouchedSpansTest)

} // namespace selebi::test

#include "untouched_spans_test.moc"
