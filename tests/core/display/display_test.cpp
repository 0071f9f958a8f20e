#include "core/display/colour_map.h"
#include "core/display/column_cache.h"
#include "core/display/peak_cache.h"
#include "core/display/percussive_frames.h"
#include "core/display/pieces.h"
#include "core/display/spectrogram.h"
#include "core/methods/method_table.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class DisplayTest : public QObject {
    Q_OBJECT

    static PictureGrid gridOver(Range range, int width, bool logarithmic = true) {
        return {Columns::over(range, width), 120, {testRateHz / 2.0, logarithmic}};
    }

    static Picture dgtOf(const AudioSource& source, const PictureGrid& grid) {
        PictureBuilder builder(grid, Picture::Unit::Decibels);
        drawDgt(builder, source, source.frameCount(), 4096, allChannels);
        return builder.picture();
    }

private slots:
    void aToneHasItsLevelAtAnyZoomAndOnEitherAxis() {
        const SharedSource source = sourceOf(tone(5000, 400000, testRateHz, 0.1));
        for (const bool logarithmic : {false, true}) {
            for (const Range range : {source->whole(), Range{199950, 200050}}) {
                const Picture picture = dgtOf(*source, gridOver(range, 60, logarithmic));
                VERIFY_BELOW(std::abs(picture.valueAt(200000, 5000) + 20), 1.5);
                VERIFY_BELOW(picture.valueAt(200000, 9000), -100);
                QVERIFY(std::none_of(picture.values.begin(), picture.values.end(),
                                     [](float value) { return std::isnan(value); }));
            }
        }
    }

    void zoomedInAPartialHasItsOwnFrequencyAndLevelWhereverItFallsBetweenBins() {
        for (const bool logarithmic : {false, true}) {
            for (const double hz : {430.66, 433.0, 436.05, 440.0}) {
                const SharedSource source = sourceOf(tone(hz, 20000, testRateHz, 0.1));
                const Picture picture =
                    dgtOf(*source, {Columns::over({9000, 11000}, 1), 400, {500, logarithmic, 380}});
                const auto top = std::ranges::max_element(picture.values);
                const double height =
                    1 - (static_cast<double>(top - picture.values.begin()) + 0.5) / 400;
                VERIFY_BELOW(std::abs(picture.axis.hzAt(height) - hz), 1.6); // a bin is 10.8 Hz
                VERIFY_BELOW(std::abs(*top + 20), 0.15);
            }
        }
    }

    void aClickStaysVisibleInAColumnWiderThanTheWindow() {
        const SharedSource source = sourceOf(clicks(400000, {123456}));
        const Picture near = dgtOf(*source, gridOver({120000, 127000}, 100));
        const Picture far = dgtOf(*source, gridOver(source->whole(), 100));
        VERIFY_BELOW(near.valueAt(123456, 3000) - far.valueAt(123456, 3000), 3);
    }

    void aFrameFillsItsOwnHopAndItsOwnBand() {
        const SharedSource source = sourceOf(clicks(20000, {10000}));
        const std::vector<Frame> frames{
            {9000, 0, 256}, {10000, 0, 256}, {10200, 0, 256}, {12000, 0, 256}};
        PictureBuilder builder(gridOver({9000, 12000}, 300), Picture::Unit::Decibels);
        drawNsdgt(builder, *source, {{{.lowHz = 2000, .frames = frames}}, {}}, allChannels);
        const Picture picture = builder.picture();
        for (const auto& [position, isLit] :
             {std::pair{9480, false}, {9520, true}, {10080, true}, {10120, false}}) {
            QCOMPARE(picture.valueAt(position, 5000) > -60, isLit);
        }
        VERIFY_BELOW(picture.valueAt(10000, 500), -150);
    }

    void theMasksTellAClickFromATone() {
        AudioBuffer audio = tone(1000, 88200, testRateHz, 0.05);
        mixInto(audio, clicks(88200, {44100}));
        const SharedSource source = sourceOf(audio);
        const PictureGrid grid = gridOver(source->whole(), 200);
        const PercussiveFrames frames(*source, 4096, grid.columns);
        const auto at = [&](PercussiveView view, double position, double hz) {
            return frames.picture(grid, view, {}).valueAt(position, hz);
        };
        QCOMPARE(at(PercussiveView::BothMasks, 44100, 8000), 1);
        QCOMPARE(at(PercussiveView::BothMasks, 20000, 1000), 0);
        QVERIFY(at(PercussiveView::MagnitudeMask, 20000, 1000) > 0.9);
        VERIFY_BELOW(std::abs(at(PercussiveView::Mpd, 44100, 8000) - 1), 0.05);
        VERIFY_BELOW(std::abs(at(PercussiveView::Masked, 44100, 8000) -
                              dgtOf(*source, grid).valueAt(44100, 8000)),
                     1);
    }

    void aSummaryFindsThePeakThatAGlanceMisses() {
        PeakCache peaks(sourceOf(clicks(1000000, {555555})));
        const Columns columns = Columns::over(peaks.audio()->whole(), 10);
        QCOMPARE(peaks.waveform(columns, allChannels, 1000000).peak(), 0);
        while (peaks.extend(1000000)) {
        }
        const Waveform waveform = peaks.waveform(columns, allChannels, 1000000);
        QVERIFY(waveform.columns[5].highest > 0.4);
        QCOMPARE(waveform.columns[4].highest, 0);
        QVERIFY(peaks.waveform(columns, allChannels, 300000).columns[3].empty());
    }

    void piecesGiveWhatTheWholeRangeGives() {
        const Position length = 600000;
        const SharedSource source = sourceOf(clicks(length, {20000, 524000, 526000, 580000}));
        QVERIFY(pieceLength(*source) < length);
        const CompressionRate whole = findCompressionRate(*source, {}, source->whole());
        const CompressionRate joined = compressionRateInPieces(*source, {}, source->whole());
        QVERIFY(joined.ratio == whole.ratio && joined.events == whole.events);
        const Method& method = methodById("selebi");
        const StretchJob job{source, TimeMap::constant(length, 2)};
        QVERIFY(planInPieces(method, job, source->whole()).bands[0].frames ==
                method.plan(job, source->whole()).bands[0].frames);
    }

    void cachedColumnsGiveTheSameCurveWhereverTheViewGoes() {
        const SharedSource source = sourceOf(recording("loop_compus"));
        ColumnCache cache(source, 4096);
        DetectionSettings settings;
        for (const Range range : {Range{50000, 90000},
                                  {70000, 120000},
                                  {0, 60000},
                                  {250000, 280000},
                                  {251000, 252000}}) {
            settings.thresholds.phaseLow -= 0.05;
            const CompressionRate plain = findCompressionRate(*source, settings, range);
            const CompressionRate cached =
                compressionRateInPieces(*source, settings, range, {}, &cache);
            QVERIFY(cached.ratio == plain.ratio && cached.events == plain.events);
        }
    }

    void coloursGrowLighterAndNothingIsTransparent() {
        const std::vector<float> values{-200, -75, -50, -25, 10, std::nanf("")};
        std::vector<std::uint32_t> pixels(values.size());
        colourise(values, -100, 0, magma(), pixels);
        QCOMPARE(pixels.back(), 0U);
        QCOMPARE(pixels.front(), magma().front());
        for (std::size_t index = 1; index + 1 < pixels.size(); ++index) {
            QVERIFY((pixels[index] >> 8 & 0xff) > (pixels[index - 1] >> 8 & 0xff));
        }
    }
};

SELEBI_SUITE(DisplayTest)

} // namespace selebi::test

#include "display_test.moc"
