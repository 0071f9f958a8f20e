#include "core/audio/levels.h"
#include "core/playback/headroom.h"
#include "core/playback/output_gain.h"
#include "tests/support/player_rig.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>
#include <QTest>

namespace selebi::test {

class HeadroomTest : public QObject {
    Q_OBJECT

    static AudioBuffer changed(AudioBuffer samples, const std::function<double(double)>& change) {
        for (int channel = 0; channel < samples.channelCount(); ++channel) {
            for (float& sample : samples.channel(channel)) {
                sample = static_cast<float>(change(sample));
            }
        }
        return samples;
    }
    static AudioBuffer louder(const AudioBuffer& samples, double decibels) {
        return changed(samples,
                       [&](double sample) { return sample * std::pow(10, decibels / 20); });
    }

    const AudioBuffer master_ = changed(partOf(recording("loop_mika"), {0, 30000}),
                                        [](double sample) { return std::tanh(3 * sample); });
    const SharedSource source_ = sourceOf(master_);

    static AudioBuffer fromTheStart(PlayerRig& rig, TrackId track, Position frames) {
        rig.player.pause();
        rig.record(1024);
        rig.player.select(track);
        rig.player.seek(0);
        rig.player.play();
        return rig.record(frames, 2048);
    }

private slots:
    void turnsEveryTrackDownAlikeAndChangesNothingElse() {
        for (const double factor : {0.5, 1.05, 2.0}) {
            PlayerRig rig;
            rig.player.setLoudnessMatching(true);
            const std::vector<Track> tracks{{1, renditionOf(source_, factor)},
                                            {2, renditionOf(source_, factor, "selebi")}};
            rig.player.setTracks(source_, tracks);
            QVERIFY(waitForRenders(rig.player));
            const double headroomDb = rig.player.status().headroomDb;
            VERIFY_BELOW(errorDb(louder(master_, -headroomDb),
                                 fromTheStart(rig, originalTrack, master_.frameCount())),
                         -120);
            for (const TrackStatus& track : rig.player.tracks()) {
                const AudioBuffer exported = tracks[track.id - 1].rendition->render();
                QCOMPARE(track.peak, peakIn(exported));
                QVERIFY(track.peak > 1);
                const AudioBuffer heard = fromTheStart(rig, track.id, exported.frameCount());
                VERIFY_BELOW(peakIn(heard), 1);
                VERIFY_BELOW(errorDb(louder(exported, track.matchingGainDb - headroomDb), heard),
                             -120);
                QCOMPARE(rig.player.status().headroomDb, headroomDb);
            }
        }
    }

    void staysPutWhileRendersComeAndGo() {
        PlayerRig rig;
        rig.player.setLoudnessMatching(true);
        rig.player.setTracks(source_, {{1, renditionOf(source_, 1)}});
        rig.player.play();
        Position done = 0;
        for (const double factor : {2.0, 0.7, 4.0, 1.0}) {
            const AudioBuffer heard = rig.record(5000);
            VERIFY_BELOW(errorDb(louder(partOf(master_, {done, done + 5000}),
                                        -rig.player.status().headroomDb),
                                 heard),
                         -120);
            done += 5000;
            rig.player.setTracks(source_, {{1, renditionOf(source_, factor, "selebi")}});
            QVERIFY(waitForRenders(rig.player));
        }
    }

    void noSettingClips_data() {
        QTest::addColumn<int>("rateHz");
        QTest::addColumn<int>("channels");
        QTest::addColumn<bool>("live");
        QTest::newRow("rendered") << 44100 << 2 << false;
        QTest::newRow("resampled to mono") << 48000 << 1 << false;
        QTest::newRow("live") << 44100 << 2 << true;
    }
    void noSettingClips() {
        QFETCH(int, rateHz);
        QFETCH(int, channels);
        QFETCH(bool, live);
        const QTemporaryDir folder;
        const std::string path = folder.filePath("hot.wav").toStdString();
        saveWav(louder(master_, 20), path);
        Project project;
        project.timing = {.factor = 1.3, .grid = {.bpm = 500}, .pitchSemitones = 5};
        const auto renditionFor = [&](const Candidate& candidate) {
            return std::make_shared<Rendition>(source_, project, candidate);
        };
        PlayerRig rig({rateHz, channels}, live ? CacheLimits{0, 0} : CacheLimits{});
        Player& player = rig.player;
        player.setTracks(source_, {{1, renditionFor({.id = 1, .methodId = "pvdr"})},
                                   {2, renditionFor({.id = 2, .filePath = path})}});
        player.setMetronome(
            Metronome{project.timing.timeMap(master_.frameCount()), project.timing.grid});
        player.setLoop({1000, 25000});
        player.play();
        const std::vector<std::function<void()>> changes{[&] { player.select(1); },
                                                         [&] { player.setMetronomeOn(true); },
                                                         [&] { player.select(2); },
                                                         [&] { player.setVolume(16); },
                                                         [&] { player.select(1); },
                                                         [&] { player.setLoudnessMatching(true); },
                                                         [&] { player.select(originalTrack); }};
        for (const auto& change : changes) {
            change();
            const AudioBuffer heard = rig.record(12000);
            QVERIFY(peakIn(heard) <= 1 && peakIn(heard) > 0.01F);
            // Clipping would leave many samples at the top.
            const auto isFull = [](float sample) { return std::abs(sample) > 0.9999F; };
            VERIFY_BELOW(std::ranges::count_if(heard.channel(0), isFull), 8);
        }
        QVERIFY(player.status().headroomDb > 24);
    }

    void takesNoneWhereNoneIsNeeded() {
        PlayerRig rig;
        rig.player.setTracks(source_, {});
        QCOMPARE(fromTheStart(rig, originalTrack, master_.frameCount()), master_);
        rig.player.setLoudnessMatching(true);
        const SharedSource quiet = sourceOf(louder(master_, -12));
        rig.player.setTracks(quiet, {{1, renditionOf(quiet, 2)}});
        QVERIFY(waitForRenders(rig.player));
        QCOMPARE(rig.player.status().headroomDb, 0.0);
    }

    void returnsDuringPlayOnlyWhatIsWorthIt() {
        const auto survey = std::make_shared<PeakSurvey>();
        survey->take(*sourceOf(clicks(10, {5})));
        Headroom headroom;
        const auto withPeak = [&](float peak, bool playing) {
            const auto level = std::make_shared<TrackLevel>();
            level->rendered.raiseTo(peak);
            level->complete = true;
            headroom.setLevels({survey, std::make_shared<TrackLevel>(), {level}});
            return headroom.update({.matching = false, .playing = playing});
        };
        QCOMPARE(withPeak(10.1F, true), 20.5);
        QCOMPARE(withPeak(3, true), 10.0);
        QCOMPARE(withPeak(2.5F, true), 10.0);
        QCOMPARE(withPeak(2.5F, false), 8.0);
    }

    void glidesAtTwoDecibelsASecond() {
        OutputGain gain({1000, 1});
        gain.setHeadroomDb(1);
        std::vector<float> samples(1000, 1);
        gain.apply(samples, 1);
        VERIFY_BELOW(std::abs(20 * std::log10(samples[249]) + 0.5), 0.001);
        VERIFY_BELOW(std::abs(20 * std::log10(samples[999]) + 1), 0.001);
    }
};

SELEBI_SUITE(HeadroomTest)

} // namespace selebi::test

#include "headroom_test.moc"
