#include "core/audio/levels.h"
#include "core/audio/mixing.h"
#include "core/files/atomic_file.h"
#include "core/methods/method_table.h"
#include "core/render/batch.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"

#include <QTest>

namespace selebi::test {

class StemsTest : public QObject {
    Q_OBJECT

    static constexpr Position length = 30000;
    static constexpr double wantedErrorDb = -80;

    TestFolder folder_;
    std::vector<std::string> paths_;
    Piece piece_;

    static AudioBuffer partOf(const std::string& name, Position frames, int channels) {
        AudioBuffer part;
        sourceOf(recording(name))->read({20000, 20000 + frames}, part);
        return channelsOf(part, 0, channels);
    }

    static Project projectWith(std::string_view methodId, const Timing& timing) {
        Project project{.timing = timing};
        project.selectedId = project.addMethod(methodId);
        return project;
    }

    std::vector<BatchResult> run(const Piece& piece, const Project& project, BatchOptions options,
                                 const Progress& progress = {}) {
        options.folder = options.folder.empty() ? folder_.path("out") : options.folder;
        options.replaceExisting = true;
        return runLinkedBatch(
            piece, [&](const AudioFile& /*sum*/) { return project; }, options, progress);
    }

    static AudioBuffer summed(const std::vector<BatchResult>& results) {
        std::vector<std::string> paths;
        std::ranges::transform(results, std::back_inserter(paths), &BatchResult::outputPath);
        return samplesOf(*openPiece(paths).sum());
    }

    double errorOfSumDb(const Project& project) {
        return errorDb(Rendition::selected(piece_.sum(), project).render(),
                       summed(run(piece_, project, {})));
    }

private slots:
    void initTestCase() {
        paths_ = {folder_.path("drums.wav"), folder_.path("guitar.wav"), folder_.path("tabla.wav")};
        saveAudio(paths_[0], partOf("loop_amen_full", length - 7000, 1));
        saveAudio(paths_[1], partOf("guit_em9", length, 2));
        saveAudio(paths_[2], partOf("loop_tabla", length, 2));
        piece_ = openPiece(paths_);
    }

    void aMonoStemCountsInEveryChannelAndAShortOneEndsInSilence() {
        saveAudio(folder_.path("a.wav"), clicks(10, {3}));
        saveAudio(folder_.path("b.wav"), AudioBuffer(2, 20));
        const Piece piece = openPiece(std::vector{folder_.path("a.wav"), folder_.path("b.wav")});
        AudioBuffer expected(2, 20);
        mixInto(expected, clicks(10, {3}));
        QVERIFY(samplesOf(*piece.sum()) == expected);
        QVERIFY(samplesOf(*piece.stem(0)) == clicks(20, {3}));
    }

    void stemsThatEachFillOneChannelAddUp() {
        std::vector<AudioFile> stems;
        for (const int channel : {0, 1}) {
            AudioBuffer sound(2, 50000);
            std::ranges::copy(partOf(channel == 0 ? "guit_em9" : "loop_tabla", 50000, 1).channel(0),
                              sound.channel(channel).begin());
            stems.push_back({.source = sourceOf(sound)});
        }
        const Piece piece(stems);
        const Rendition whole =
            Rendition::selected(piece.sum(), projectWith("selebi-plus", {.factor = 1.5}));
        const SharedSource added = mixOf({sourceOf(whole.ofStem(piece.stem(0)).render()),
                                          sourceOf(whole.ofStem(piece.stem(1)).render())},
                                         {testRateHz, 2, whole.frameCount()});
        VERIFY_BELOW(errorDb(whole.render(), samplesOf(*added)), wantedErrorDb);
    }

    void anUnstretchedSumOverFullScaleIsLoweredAndNotClipped() {
        const AudioFormat format{Container::Wav, Encoding::Int16};
        const AudioFile stem{.source = sourceOf(tone(440, 2000, testRateHz, 0.9)),
                             .format = format};
        const AudioFile sum = Piece({stem, stem}).asFile();
        const WriteReport report = exportRendition(Rendition::original(sum.source), sum,
                                                   folder_.path("sum.wav"), {.format = format});
        QCOMPARE(report.clippedSampleCount, 0);
        VERIFY_BELOW(report.gainDb, -5);
    }

    void everyMethodAddsUpAndKeepsEachStemsLevel() {
        for (const Method& method : allMethods()) {
            const Project project = projectWith(method.id, {.factor = 1.7});
            const auto results = run(piece_, project, {});
            const AudioBuffer wanted = Rendition::selected(piece_.sum(), project).render();
            QVERIFY2(errorDb(wanted, summed(results)) < wantedErrorDb, method.name);
            for (std::size_t index = 0; index < results.size(); ++index) {
                const AudioBuffer before = samplesOf(*piece_.stem(index));
                const AudioBuffer after = loadAudio(results[index].outputPath);
                QCOMPARE(after.channelCount(), before.channelCount());
                VERIFY_BELOW(std::abs(levelDb(after.channel(0)) - levelDb(before.channel(0))), 3.5);
            }
        }
    }

    void theyAddUpWithAnyTiming() {
        for (const Timing& timing :
             std::vector<Timing>{{.factor = 0.6},
                                 {.factor = 1.2, .markers = {{9000, 9000}, {20000, 25000}}},
                                 {.factor = 1.3, .trim = Range{3000, 27000}, .seamlessLoop = true},
                                 {.factor = 1.1, .seamlessLoop = true, .pitchSemitones = -5},
                                 {.pitchCurve = {{5000, 0}, {20000, 4}}, .formantSemitones = 2},
                                 {.factor = 1.2, .varispeed = true}}) {
            VERIFY_BELOW(errorOfSumDb(projectWith("selebi-plus", timing)), wantedErrorDb);
        }
    }

    void aSamplerLoopOfOneStemIsClosedInAll() {
        const AudioMetadata looped{.loops = {{{4000, 21000}}}};
        saveAudio(folder_.path("looped.wav"), loadAudio(paths_[1]), {}, looped);
        const Piece piece = openPiece(std::vector{folder_.path("looped.wav"), paths_[0]});
        const Project project = projectWith("pv", {.factor = 1.4});
        exportRendition(Rendition::selected(piece.sum(), project), piece.asFile(),
                        folder_.path("whole.wav"), {});
        VERIFY_BELOW(errorDb(loadAudio(folder_.path("whole.wav")), summed(run(piece, project, {}))),
                     wantedErrorDb);
    }

    void aQuietStemIsTurnedDownWithALoudOne() {
        AudioBuffer loud = tone(200, length, testRateHz, 0.3);
        mixInto(loud, tone(200, 3000, testRateHz, 1.5), 11025);
        saveAudio(folder_.path("loud.wav"), loud);
        saveAudio(folder_.path("quiet.wav"), tone(3000, length, testRateHz, 0.1));
        const Piece piece =
            openPiece(std::vector{folder_.path("loud.wav"), folder_.path("quiet.wav")});
        const Project project = projectWith("pv", {.factor = 1.2});
        const AudioBuffer untouched = loadAudio(run(piece, project, {})[1].outputPath);
        for (const PeakHandling peaks : {PeakHandling::Lower, PeakHandling::Limit}) {
            const auto results =
                run(piece, project, {.format = {.encoding = Encoding::Int24}, .peaks = peaks});
            exportRendition(Rendition::selected(piece.sum(), project), piece.asFile(),
                            folder_.path("whole.wav"),
                            {.format = {Container::Wav, Encoding::Int24}, .peaks = peaks});
            VERIFY_BELOW(errorDb(loadAudio(folder_.path("whole.wav")), summed(results)), -60);
            const AudioBuffer quiet = loadAudio(results[1].outputPath);
            const auto lossDb = [&](Position at) {
                return levelDb(untouched.channel(0).subspan(at, 500)) -
                       levelDb(quiet.channel(0).subspan(at, 500));
            };
            VERIFY_BELOW(4, lossDb(15000));
            QCOMPARE(lossDb(30000) > 0.01, peaks == PeakHandling::Lower);
            QCOMPARE(textOf(results[1].notes), textOf(results[0].notes));
        }
    }

    void anUnchangedPieceIsCopied() {
        const auto results = run(piece_, projectWith("selebi-plus", {}), {});
        QVERIFY(loadAudio(results[1].outputPath) == loadAudio(paths_[1]));
    }

    void aCancelAtAnyPointChangesNoFile() {
        const TestFolder out;
        writeFile(out.path("drums.wav"), "earlier");
        for (const double last : {0.1, 0.8, 0.97}) {
            const Progress cancelling = [last](double share) {
                if (share > last) {
                    throw Cancelled();
                }
            };
            QVERIFY_THROWS_EXCEPTION(Cancelled, run(piece_, projectWith("pv", {.factor = 1.2}),
                                                    {.folder = out.path()}, cancelling));
            QCOMPARE(out.names(), QStringList{"drums.wav"});
            QCOMPARE(bytesOf(out.path("drums.wav")), "earlier");
        }
    }

    void anotherRateAndAnOverwrittenInputAreRefused() {
        saveAudio(folder_.path("video.wav"), tone(440, 100), {}, {}, 48000);
        VERIFY_CONTAINS(
            failureOf([&] {
                std::ignore = openPiece(std::vector{paths_[0], folder_.path("video.wav")});
            }),
            "video.wav\" has a sample rate of 48000 Hz");
        VERIFY_CONTAINS(failureOf([&] {
                            run(piece_, projectWith("pv", {.factor = 2}),
                                {.folder = folder_.path()});
                        }),
                        "drums.wav");
    }

    void aLongerPieceKeepsTheTimingOfWhatWasThere() {
        const Project project{.timing = {.factor = 1.5, .markers = {{1000, 1000}}}};
        const Project longer = withPieceLength(project, 2000, 3000);
        QCOMPARE(longer.timing.timeMap(3000).outputPosition(2000), 3000);
        QCOMPARE(withPieceLength(longer, 3000, 2000).timing, project.timing);
        QCOMPARE(withPieceLength(project, 2000, 500).timing, Timing());
    }
};

SELEBI_SUITE(StemsTest)

} // namespace selebi::test

#include "stems_test.moc"
