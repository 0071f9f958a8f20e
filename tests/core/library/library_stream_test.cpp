#include "tests/support/manual_output.h"
#include "tests/support/pitch_meter.h"
#include "tests/support/player_rig.h"
#include "tests/support/stream_rig.h"
#include "tests/support/suite.h"
#include "tests/support/vowel.h"

#include <QTest>

#include <random>

namespace selebi::test {

class LibraryStreamTest : public QObject {
    Q_OBJECT

    static constexpr selebi_stream_limits wide{2048, 0.25, 8, -12, 12};

    static AudioBuffer streamed(libselebi::Stream& stream, const AudioBuffer& input,
                                Position length, const std::vector<StreamChange>& changes = {},
                                const std::vector<Position>& blocks = {256}) {
        StreamRig rig(stream, input, length, changes);
        if (!rig.run(blocks)) {
            throw std::runtime_error(stream.message());
        }
        return rig.output();
    }

    static AudioBuffer streamed(const libselebi::Settings& settings, const AudioBuffer& input,
                                Position length, const std::vector<StreamChange>& changes = {},
                                const std::vector<Position>& blocks = {256}) {
        libselebi::Stream stream(settings, wide);
        return streamed(stream, input, length, changes, blocks);
    }

    /// Drums and then a voice, with silence at both ends, where a stream knows no more than that.
    static AudioBuffer drumsAndVoice() {
        AudioBuffer music(2, 130000);
        mixInto(music, partOf(recording("loop_amen"), {0, 70000}), 6000);
        mixInto(music, vowel(130, 40000), 78000);
        return music;
    }

private slots:
    void aSteadyFactorGivesTheSamplesOfTheWholeBuffer() {
        const AudioBuffer music = drumsAndVoice();
        for (const auto& [factor, rateHz] : {std::pair{0.25, 44100},
                                             {0.6, 44100},
                                             {0.9, 96000},
                                             {1.3, 8000},
                                             {2.0, 44100},
                                             {3.5, 48000}}) {
            libselebi::Settings settings(rateHz, 2);
            const AudioBuffer whole = stretchedBy(settings.setFactor(factor), music);
            VERIFY_BELOW(errorDb(whole, streamed(settings, music, whole.frameCount())), -120);
        }
    }

    void aFactorOfOneIsAllButTransparent() {
        const AudioBuffer music = drumsAndVoice();
        VERIFY_BELOW(errorDb(music, streamed(libselebi::Settings(testRateHz, 2), music, 130000)),
                     -40);
    }

    void blocksAndAResetChangeNoSample() {
        std::mt19937 random(1);
        std::vector<StreamChange> changes;
        for (Position at = 0; at < 130000; at += 64 + static_cast<Position>(random() % 9000)) {
            changes.push_back({at, std::exp2(static_cast<double>(random() % 41) / 10 - 2),
                               static_cast<double>(random() % 25) - 12});
        }
        const AudioBuffer music = drumsAndVoice();
        libselebi::Stream stream(libselebi::Settings(testRateHz, 2), wide);
        const AudioBuffer first = streamed(stream, music, 150000, changes);
        VERIFY_BELOW(-30, levelDb(first.channel(0)));
        stream.reset();
        VERIFY_BELOW(
            errorDb(first, streamed(stream, music, 150000, changes, {1, 2048, 0, 37, 700})), -120);
    }

    void hitsFallWhereTheChangesPutThem() {
        std::vector<StreamChange> changes;
        std::vector<Position> hits;
        std::vector<double> wanted;
        double output = 0;
        for (Position at = 0; at < 200000; at += 100) { // a fader that never rests
            const auto turn = static_cast<double>(at) / 20000;
            changes.push_back({at, std::exp2(std::sin(turn)), 5 * std::sin(1.7 * turn)});
            if (at % 17000 == 9000) {
                hits.push_back(at);
                wanted.push_back(output);
            }
            output += 100 * changes.back().factor;
        }
        const AudioBuffer result = streamed(libselebi::Settings(testRateHz, 1),
                                            clicks(200000, hits), std::llround(output), changes);
        for (const double place : wanted) {
            const auto near = result.channel(0).subspan(std::llround(place) - 1000, 2000);
            VERIFY_BELOW(std::abs(std::ranges::max_element(near) - near.begin() - 1000), 3);
            VERIFY_BELOW(0.4, std::ranges::max(near));
        }
    }

    void aChangeOfPitchIsHeardOnTimeAndMakesNoClick() {
        const AudioBuffer result =
            streamed(libselebi::Settings(testRateHz, 1), tone(300, 150000), 150000,
                     {{30000, 2, 0}, {40000, 2, 7}, {60000, 0.5, -5}, {100000, 1, 0}});
        for (const auto& [at, semitones] :
             {std::pair{49500, 0}, {50500, 7}, {89500, 7}, {90500, -5}, {111000, 0}}) {
            VERIFY_BELOW(std::abs(semitonesAround(result, at, 300) - semitones), 0.6);
        }
        for (const auto& [at, semitones] :
             {std::pair{40000, 0}, {70000, 7}, {100000, -5}, {130000, 0}}) {
            VERIFY_BELOW(std::abs(semitonesAround(result, at, 300) - semitones), 0.01);
        }
        const double steepest = 0.5 * 2 * std::numbers::pi * 450 / testRateHz;
        VERIFY_BELOW(largestStep(result.channel(0).subspan(5000, 140000)), 1.1 * steepest);
    }

    void aPlugInReadsWhatItWritesAfterItsLatency() {
        libselebi::Stream stream(libselebi::Settings(testRateHz, 1), {512, 1, 1, -12, 12});
        const Position latency = stream.latency();
        const Position mostRoom = stream.room();
        QCOMPARE(stream.writeSilence(latency), SELEBI_OK);
        AudioBuffer audio = clicks(102400, {30000});
        for (Position at = 0; at < audio.frameCount(); at += 512) {
            QCOMPARE(stream.setPitch(at % 4096 < 2048 && at > 40000 ? -12 : 12), SELEBI_OK);
            QCOMPARE(stream.pendingOutput(), latency);
            QVERIFY(stream.room() <= mostRoom);
            QCOMPARE(stream.write({&audio.channel(0)[at], nullptr, 512}), SELEBI_OK);
            QCOMPARE(stream.available(), 512);
            QCOMPARE(stream.read({&audio.channel(0)[at], nullptr, 512}), SELEBI_OK);
        }
        QCOMPARE(std::ranges::max_element(audio.channel(0)) - audio.channel(0).begin(),
                 30000 + latency);
    }

    void aHurriedChangeWaitsAndIsNotLost() {
        libselebi::Stream stream(libselebi::Settings(testRateHz, 1), wide);
        QCOMPARE(stream.writeSilence(10), SELEBI_OK);
        QCOMPARE(stream.setFactor(2), SELEBI_OK);
        QCOMPARE(streamed(stream, {1, 0}, 256).frameCount(), 256);
        const Position before = stream.pendingOutput();
        QCOMPARE(stream.writeSilence(100), SELEBI_OK);
        QCOMPARE(stream.pendingOutput(), before + 200);
    }

    void whatItCannotDoIsRefusedAndDoesNoHarm() {
        libselebi::Settings settings(testRateHz, 1);
        libselebi::Stream stream(settings, {256, 0.5, 2, 0, 0});
        std::vector<float> samples(300);
        QCOMPARE(stream.read({samples.data(), nullptr, 256}), SELEBI_NEEDS_INPUT);
        QCOMPARE(stream.available(), 0);
        QCOMPARE(stream.writeSilence(stream.room() + 1), SELEBI_NO_ROOM);
        QCOMPARE(stream.writeSilence(-1), SELEBI_INVALID_ARGUMENT);
        QCOMPARE(stream.write({nullptr, nullptr, 1}), SELEBI_INVALID_ARGUMENT);
        QCOMPARE(stream.setFactor(2.1), SELEBI_INVALID_ARGUMENT);
        QCOMPARE(stream.setPitch(NAN), SELEBI_INVALID_ARGUMENT);
        QCOMPARE(stream.read({samples.data(), nullptr, 257}), SELEBI_INVALID_ARGUMENT);
        QVERIFY(QString(stream.message()).contains("longest block"));
        QCOMPARE(stream.inputNeeded(257), -1);
        QCOMPARE(selebi_stream_read(nullptr, nullptr, nullptr), SELEBI_INVALID_ARGUMENT);
        QCOMPARE(selebi_stream_latency(nullptr), -1);
        QVERIFY(streamed(stream, noise(9000), 9000) == streamed(settings, noise(9000), 9000));

        for (const selebi_stream_limits limits : {selebi_stream_limits{0, 1, 1, 0, 0},
                                                  {256, 2, 4, 0, 0},
                                                  {256, 1, 0.5, 0, 0},
                                                  {256, NAN, 1, 0, 0},
                                                  {256, 0.15, 1, -12, 0},
                                                  {256, 1, 32, 0, 1}}) {
            QVERIFY_THROWS_EXCEPTION(libselebi::Error, libselebi::Stream(settings, limits));
        }
        QVERIFY_THROWS_EXCEPTION(libselebi::Error,
                                 libselebi::Stream(settings.setKeepFormants(true), wide));
    }
};

SELEBI_SUITE(LibraryStreamTest)

} // namespace selebi::test

#include "library_stream_test.moc"
