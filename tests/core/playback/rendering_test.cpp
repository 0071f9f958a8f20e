#include "core/playback/render_cache.h"
#include "core/playback/track_reader.h"
#include "tests/support/player_rig.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>
#include <QTest>

#include <thread>

namespace selebi::test {

/// A recording that cannot be read while it is broken, and is waited for while it is held.
class UnreliableSource final : public DerivedSource {
public:
    using DerivedSource::DerivedSource;

    void read(Range range, AudioBuffer& block) const override {
        while (held) { // MinGW's atomic wait can miss its notice
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        }
        if (broken) {
            throw Error("The disk is gone.");
        }
        original().read(range, block);
    }
    void letGo() { held = false; }

    std::atomic<bool> broken = false;
    std::atomic<bool> held = false;
};

class RenderingTest : public QObject {
    Q_OBJECT

    const SharedSource source_ = sourceOf(noise(30000, 2));

    static AudioBuffer samplesOf(const TrackStatus& track) {
        AudioBuffer samples;
        track.audio->read(track.audio->whole(), samples);
        return samples;
    }

private slots:
    void keepsWhatIsUnchangedAndSharesWhatIsTheSame() {
        PlayerRig rig;
        rig.player.setTracks(source_, {{1, renditionOf(source_, 2)}, {2, renditionOf(source_, 3)}});
        QVERIFY(waitForRenders(rig.player));
        const auto before = rig.player.tracks();
        rig.player.setTracks(source_, {{1, renditionOf(source_, 2)},
                                       {2, renditionOf(source_, 0.5)},
                                       {3, renditionOf(source_, 2)}});
        QVERIFY(waitForRenders(rig.player));
        const auto after = rig.player.tracks();
        QVERIFY(after[0].audio == before[0].audio);
        QVERIFY(after[2].audio == before[0].audio);
        QCOMPARE(samplesOf(after[1]), renditionOf(source_, 0.5)->render());
        QCOMPARE(after[1].progress, 1.0);
        QVERIFY(after[1].renderSeconds > 0);
    }

    void spillsToNamelessFilesAndGivesTheRoomToTheSelected() {
        const QTemporaryDir folder;
        const auto isEmpty = [&] {
            return QDir(folder.path()).isEmpty(QDir::Files | QDir::Hidden);
        };
        {
            PlayerRig rig(
                {},
                {.memoryBytes = 0, .diskBytes = 900'000, .folder = folder.path().toStdString()});
            const std::vector<Track> tracks{{1, renditionOf(source_, 2)},
                                            {2, renditionOf(source_, 3)}};
            rig.player.setTracks(source_, tracks);
            QVERIFY(waitForRenders(rig.player));
            for (const int selected : {0, 1}) {
                rig.player.select(tracks[selected].id);
                QVERIFY(waitForRenders(rig.player));
                const auto statuses = rig.player.tracks();
                QCOMPARE(statuses[selected].state, RenderState::Done);
                QCOMPARE(samplesOf(statuses[selected]), tracks[selected].rendition->render());
                QCOMPARE(statuses[1 - selected].state, RenderState::NoRoom);
            }
            QVERIFY(isEmpty() ||
                    QSysInfo::kernelType() == "winnt"); // which shows an open file's name
        }
        QTRY_VERIFY(isEmpty());
    }

    void playsWhatThereIsNoRoomFor() {
        PlayerRig rig({}, {.memoryBytes = 0, .diskBytes = 0});
        const auto rendition = renditionOf(source_, 2);
        rig.player.setTracks(source_, {{1, rendition}});
        rig.player.select(1);
        rig.player.play();
        QCOMPARE(rig.record(20000), partOf(rendition->render(), {0, 20000}));
        QVERIFY(rig.player.status().previewing);
    }

    void cancelsAndResumesWhereItWas() {
        const auto source = std::make_shared<UnreliableSource>(source_);
        const auto rendition = renditionOf(source, 2);
        PlayerRig rig;
        source->held = true;
        rig.player.setTracks(source, {{1, rendition}});
        const bool started = waitUntil([&] { return rig.player.tracks()[0].audio != nullptr; });
        rig.player.cancelRendering();
        source->letGo();
        QVERIFY(started);
        QVERIFY(waitUntil([&] { return rig.player.tracks()[0].progress > 0; }));
        QCOMPARE(rig.player.tracks()[0].state, RenderState::Cancelled);
        rig.player.resumeRendering();
        QVERIFY(waitForRenders(rig.player));
        QCOMPARE(samplesOf(rig.player.tracks()[0]), rendition->render());
    }

    void reportsAFailureAndCanRetry() {
        const auto source = std::make_shared<UnreliableSource>(source_);
        source->broken = true;
        PlayerRig rig;
        rig.player.setTracks(source, {{1, renditionOf(source, 2)}});
        rig.player.play();
        QVERIFY(waitForRenders(rig.player));
        QCOMPARE(rig.player.tracks()[0].problem.text(), "The disk is gone.");
        QVERIFY(waitUntil([&] { return !rig.player.status().playing; }));
        QCOMPARE(rig.player.status().problem.value_or(Message{}).text(), "The disk is gone.");
        source->broken = false;
        rig.player.resumeRendering();
        QVERIFY(waitForRenders(rig.player));
        QCOMPARE(rig.player.tracks()[0].state, RenderState::Done);
    }

    void rendersAnEmptyRecording() {
        const SharedSource empty = sourceOf(AudioBuffer(1, 0));
        PlayerRig rig;
        rig.player.setTracks(empty, {{1, renditionOf(empty, 2)}});
        QVERIFY(waitForRenders(rig.player));
        QCOMPARE(rig.player.tracks()[0].state, RenderState::Done);
        rig.player.select(1);
        rig.player.play();
        QCOMPARE(rig.record(1024), AudioBuffer(2, 1024));
        QVERIFY(waitUntil([&] { return !rig.player.status().playing; }));
    }

    void handsOverBetweenPreviewAndRenderWithoutAClick() {
        const SharedSource source = sourceOf(tone(220, 150000));
        const auto rendition = renditionOf(source, 2);
        const AudioBuffer exported = rendition->render();
        const auto track = std::make_shared<Playable>(source, rendition);
        const auto cache = std::make_shared<RenderCache>(*source, 300000, std::nullopt);
        track->setRendered(cache);
        TrackReader reader(track);
        AudioBuffer heard(1, 200000);
        AudioBuffer block;
        constexpr Position start = 30123;
        for (Position done = 0; done < heard.frameCount(); done += 500) {
            if (done == 20000) { // the render overtakes the playhead, and then stalls
                QVERIFY(reader.previewing());
                cache->append(partOf(exported, {0, 150000}));
            }
            reader.read({start + done, start + done + 500}, block);
            heard.copy(block, {0, 500}, done);
        }
        QVERIFY(reader.previewing());
        QCOMPARE(partOf(heard, {25000, 110000}), partOf(exported, {start + 25000, start + 110000}));
        QVERIFY(errorDb(partOf(exported, {start, start + 20000}), partOf(heard, {0, 20000})) > -20);
        VERIFY_BELOW(largestStep(heard.channel(0)), 0.018);
        VERIFY_BELOW(std::abs(levelDb(heard.channel(0).last(50000)) + 9.03), 0.5);
    }
};

SELEBI_SUITE(RenderingTest)

} // namespace selebi::test

#include "rendering_test.moc"
