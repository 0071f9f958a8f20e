#include "core/audio/streams.h"
#include "core/files/atomic_file.h"
#include "core/render/batch.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"

#include <QTest>

#include <sndfile.h>

namespace selebi::test {
namespace {

Project doubledWithPv() {
    Project project{.timing = {.factor = 2}};
    project.selectedId = project.addMethod("pv");
    return project;
}

} // namespace

class ExportTest : public QObject {
    Q_OBJECT

private slots:
    void movesCuesAndLoopsAndExportsARangeOfTheWhole() {
        const TestFolder folder;
        saveAudio(folder.path("in.wav"), noise(9000), {},
                  {.cues = {{100, "a"}, {4000, "b"}}, .loops = {{{3000, 5000}}}});
        const AudioFile source = openAudioFile(folder.path("in.wav"));
        const Rendition rendition = Rendition::selected(source.source, doubledWithPv());
        exportRendition(rendition, source, folder.path("out.wav"), {.range = Range{5000, 15000}});
        const AudioFile result = openAudioFile(folder.path("out.wav"));
        QCOMPARE(result.metadata.cues, (std::vector<Cue>{{3000, "b"}}));
        QCOMPARE(result.metadata.loops, (std::vector<SamplerLoop>{{{1000, 5000}}}));
        // The loop is mended; a range without one is not.
        exportRendition(rendition, source, folder.path("out.wav"), {.range = Range{7000, 15000}});
        QVERIFY(loadAudio(folder.path("out.wav")) ==
                samplesOf(*excerptOf(sourceOf(rendition.render()), {7000, 15000})));
    }

    void keepsEveryBitAtFactorOne() {
        const TestFolder folder;
        for (const int encoding : {SF_FORMAT_PCM_32, SF_FORMAT_DOUBLE}) {
            const std::vector<int> samples{0x7FFFFFFF, 0x12345679, -0x7FFFFFFF - 1, -1};
            SF_INFO info{
                .samplerate = testRateHz, .channels = 1, .format = SF_FORMAT_WAV | encoding};
            SNDFILE* file = sf_open(folder.path("in.wav").c_str(), SFM_WRITE, &info);
            sf_write_int(file, samples.data(), 4);
            sf_close(file);
            const AudioFile source = openAudioFile(folder.path("in.wav"));
            Project project = doubledWithPv();
            project.timing.factor = 1;
            exportRendition(Rendition::selected(source.source, project), source,
                            folder.path("out.wav"), {source.format});
            const std::string bytes = bytesOf(folder.path("in.wav"));
            QVERIFY(bytesOf(folder.path("out.wav")).ends_with(bytes.substr(bytes.find("data"))));
        }
    }

    void refusesTheSourceUnderAnyName() {
        SKIP_ON_WINDOWS("Needs symbolic links; windows_test tries the names of Windows");
        const TestFolder folder;
        saveAudio(folder.path("in.wav"), noise(100));
        QVERIFY(QFile::link("in.wav", QString::fromStdString(folder.path("link.wav"))));
        const AudioFile source = openAudioFile(folder.path("in.wav"));
        for (const char* name : {"in.wav", "./in.wav", "link.wav"}) {
            VERIFY_CONTAINS(failureOf([&] {
                                exportRendition(Rendition::original(source.source), source,
                                                folder.path(name), {});
                            }),
                            "would overwrite the source");
        }
    }

    void carriesOnPastABadFileAndKeepsNamesApart() {
        const TestFolder folder;
        const TestFolder output;
        const std::vector inputs{folder.path("a.wav"), folder.path("bad.wav"),
                                 folder.path("a.flac")};
        saveAudio(inputs[0], noise(100));
        writeFile(inputs[1], "text");
        saveAudio(inputs[2], noise(300), {Container::Flac, Encoding::Int16});
        const auto results =
            runBatch(inputs, sameSettingsAs(doubledWithPv()), {output.path(), {Container::Aiff}});
        QCOMPARE(results.size(), 3);
        VERIFY_CONTAINS(results[1].error.value_or(Message()).text(), "is a text file");
        QCOMPARE(output.names(), QStringList({"a 2.aiff", "a.aiff"}));
        QCOMPARE(loadAudio(results[2].outputPath).frameCount(), 600);
    }

    void neverReplacesAnInputOfTheBatch() {
        const TestFolder folder;
        const std::vector inputs{folder.path("a.flac"), folder.path("a.wav")};
        saveAudio(inputs[0], noise(300), {Container::Flac, Encoding::Int16});
        saveAudio(inputs[1], noise(100));
        const auto results = runBatch(
            inputs, sameSettingsAs(doubledWithPv()),
            {.folder = folder.path(), .format = {Container::Wav}, .replaceExisting = true});
        VERIFY_CONTAINS(results[0].error.value_or(Message()).text(), "would overwrite the source");
        QVERIFY(loadAudio(inputs[1]) == noise(100));
    }

    void exportsEachCandidateUntilCancelled() {
        const TestFolder folder;
        saveAudio(folder.path("loop.wav"), noise(100));
        Project project = doubledWithPv();
        project.add({.name = "../β: 2", .methodId = "selebi"});
        project.addMethod("pvdr");
        const auto results = exportCandidates(openAudioFile(folder.path("loop.wav")), project,
                                              {folder.path()}, [](double share) {
                                                  if (share > 0.9) {
                                                      throw Cancelled();
                                                  }
                                              });
        QCOMPARE(results.size(), 2);
        QCOMPARE(folder.names(), QStringList({"loop - .._β_ 2.wav", "loop - PV.wav", "loop.wav"}));
    }
};

SELEBI_SUITE(ExportTest)

} // namespace selebi::test

#include "export_test.moc"
