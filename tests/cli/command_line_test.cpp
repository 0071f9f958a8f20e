#include "core/audio/levels.h"
#include "core/files/atomic_file.h"
#include "core/files/event_files.h"
#include "core/methods/method_table.h"
#include "core/project/project_file.h"
#include "core/render/export.h"
#include "tests/cli/program.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class CommandLineTest : public QObject {
    Q_OBJECT

    Program cli_;

    std::string path(const std::string& name) { return cli_.folder.path(name); }

private slots:
    void initTestCase() {
        saveAudio(path("in.wav"), noise(8000, 2), {}, {}, 8000);
        saveAudio(path("clicks.wav"), clicks(120000, {30000, 60000, 90000}));
    }

    void keepsRateChannelsAndFormat() {
        saveAudio(path("-deep.flac"), noise(1001, 3), {Container::Flac, Encoding::Int24}, {},
                  96000);
        const Outcome outcome = cli_.run("-t 1.5 -- -deep.flac deep.WAV");
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.output + outcome.errors, "");
        const AudioFile file = openAudioFile(path("deep.WAV"));
        QCOMPARE(file.format, (AudioFormat{Container::Wav, Encoding::Int24}));
        QCOMPARE(file.source->sampleRateHz(), 96000);
        QCOMPARE(file.source->channelCount(), 3);
        QCOMPARE(file.source->frameCount(), 1502);
    }

    void takesEveryWayOfGivingTheLength() {
        const AudioBuffer expected = cli_.result("-t 2 in.wav");
        QCOMPARE(expected.frameCount(), 16000);
        for (const char* options :
             {"-t2", "-qt2,0", "--time=2", "-T 0.5", "--tempo 120:60", "-D2", "--duration 0:02",
              "--frame-rate 50:25", "-t2 --threads 1", "-t2 --threads=3", "--ramp 2:2", "-t3 -T1.5",
              "-T 100:200 -t4", "-t4 -t0.5"}) {
            QVERIFY2(cli_.result(options + QString(" in.wav")) == expected, options);
        }
        QCOMPARE(cli_.result("-t3 --only 0.25-0.5 in.wav").frameCount(), 12000);
        QCOMPARE(cli_.result("-D1.5 --trim 0.5- --loop in.wav").frameCount(), 12000);
        QCOMPARE(cli_.result("-p -12 -F in.wav").frameCount(), 8000);
        QVERIFY(cli_.result("-f 0.5 in.wav") == cli_.result("-p-12 in.wav"));
    }

    void putsEveryPitchOptionIntoTheProject() {
        writeFile(path("pitch.txt"), "4000 12\n");
        writeFile(path("ratio.txt"), "4000 2\n");
        const auto timingOf = [&](const QString& options) {
            const Outcome outcome = cli_.run(options + " --save-project pitch.selebi in.wav");
            return outcome.status == 0 ? loadProject(path("pitch.selebi")).timing : Timing{0};
        };
        const Timing stepped{.pitchSemitones = -1, .pitchCurve = {{3999, 0}, {4000, 12}}};
        QCOMPARE(timingOf("-p -1 --pitchmap pitch.txt"), stepped);
        QCOMPARE(timingOf("-p -1 --freqmap ratio.txt"), stepped);
        QCOMPARE(timingOf("--only 0.5- -p 12"), Timing{.pitchCurve = stepped.pitchCurve});
        QCOMPARE(timingOf("-t2 --varispeed --formant-shift -3"),
                 (Timing{.factor = 2, .formantSemitones = -3, .varispeed = true}));
        QVERIFY(cli_.result("--project pitch.selebi") ==
                cli_.result("-t2 --varispeed --formant-shift -3 in.wav"));
    }

    void offersEveryMethodAndParameter() {
        const std::string list = cli_.run("--list-methods").output;
        const std::string help = cli_.run("--help").output;
        for (const Method& method : allMethods()) {
            const std::string id(method.id);
            VERIFY_CONTAINS(list, id + " ");
            std::string options = "-t1.3 in.wav -m " + id;
            Project project{.timing = {1.3}};
            Settings settings;
            for (const Parameter& parameter : method.parameters) {
                const std::string option = "--" + std::string(parameter.key);
                VERIFY_CONTAINS(help, option);
                // The help's own options come before the methods'; none may share a name with one.
                QVERIFY2(help.find(option + " ") > help.find("Methods and their options"),
                         option.c_str());
                const bool isChoice = parameter.scale == Parameter::Scale::Choice;
                settings.set(parameter, isChoice ? 0 : parameter.minimum);
                options.append(" ").append(option).append(" ").append(
                    isChoice ? std::string(parameter.choices[0].key)
                             : numberText(parameter.minimum));
            }
            project.selectedId = project.addMethod(id, settings);
            QVERIFY2(
                cli_.result(QString::fromStdString(options)) ==
                    Rendition::selected(openAudioFile(path("in.wav")).source, project).render(),
                options.c_str());
        }
        VERIFY_CONTAINS(cli_.run("-H").output, "--beta X");
        QCOMPARE(cli_.run("-V").output, "selebi-cli " SELEBI_VERSION "\n");
    }

    void refusesInOneLine_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* arguments, int status, const char* message) {
            QTest::newRow(arguments) << status << message;
        };
        for (const char* value : {"0", "-1", "nan", "inf", "2x", "33", "1e999"}) {
            QTest::addRow("-t %s in.wav no.wav", value) << 2 << "from 0.1 to 32";
        }
        row("in.wav", 2, "an input and an output");
        row("in.wav no.wav third.wav", 2, "Too many files");
        row("in.wav no.wav -t", 2, "-t needs a value");
        row("--tiem 2 in.wav no.wav", 2, "Unknown option --tiem");
        row("-t2 -D2 in.wav no.wav", 2, "both set the length");
        row("--ramp 1:2 -T2 in.wav no.wav", 2, "both set the length");
        row("-t20 -T0.5 in.wav no.wav", 2, "from 0.1 to 32, not 40");
        row("-T 120:0 in.wav no.wav", 2, "FROM:TO");
        row("-p 37 in.wav no.wav", 2, "from -36 to 36");
        row("-m best in.wav no.wav", 2, "selebi");
        row("-m pv --beta 4 in.wav no.wav", 2, "pv has no option --beta");
        row("-m selebi --beta 99 in.wav no.wav", 2, "--beta must be a number from");
        row("-m selebi --phase x in.wav no.wav", 2, "pv|pvdr");
        row("--preset x in.wav no.wav", 2, "--preset must be one of");
        row("--threads 0 in.wav no.wav", 2, "from 1 to 256");
        row("--pitchmap x in.wav no.wav", 1, "\"x\": No such file");
        row("--pitchmap x --freqmap x in.wav no.wav", 2, "only one --pitchmap or --freqmap");
        row("--freqmap no.wav in.wav no.wav", 1, "would overwrite");
        row("--formant-shift 19 in.wav no.wav", 2, "from -18 to 18");
        row("--only 0-1 in.wav no.wav", 2, "a stretch or a pitch shift");
        row("--only 0-1 -p1 --formant-shift 1 in.wav no.wav", 2, "--only cannot be combined");
        row("in.wav no.m4a", 2, "Cannot tell a format");
        row("--events no.wav in.wav no.wav", 2, "named for two outputs");
        row("none.wav no.wav", 1, "\"none.wav\": No such file");
        row("\"two\nlines\" no.wav", 1, "two?lines");
        row("in.wav nowhere/no.wav", 1, "Cannot write \"nowhere/no.wav\"");
        row("--events nowhere/e.csv in.wav no.wav", 1, "Cannot write");
        row("in.wav ./in.wav", 1, "would overwrite the source");
        row("--events in.wav in.wav no.wav", 1, "would overwrite the source");
        row("-D 1000 in.wav no.wav", 1, "from 0.1 to 32 s");
        row("--project in.wav no.wav", 1, "is not a Selebi project");
    }

    void refusesInOneLine() {
        QFETCH(int, status);
        QFETCH(QString, message);
        const QStringList before = cli_.folder.names();
        const Outcome outcome = cli_.run(QTest::currentDataTag());
        VERIFY_CONTAINS(outcome.errors, message.toStdString());
        QCOMPARE(outcome.status, status);
        QCOMPARE(std::ranges::count(outcome.errors, '\n'), 1);
        QCOMPARE(cli_.folder.names(), before);
    }

    void acceptsRubberBandsEngineFlagsWithANote() {
        const Outcome outcome = cli_.run("-2 -3 --fast --fine -c 5 --crisp 6 -R --realtime "
                                         "--no-threads --threads --no-transients "
                                         "--bl-transients --no-lamination --smoothing "
                                         "--detector-perc --detector-soft --window-long "
                                         "--window-short --pitch-hq --centre-focus -L --loose -P "
                                         "--precise -d0 --debug 1 -t2 in.wav flags.wav");
        QCOMPARE(outcome.status, 0);
        VERIFY_CONTAINS(outcome.errors, "have no effect here: -2, -3, --fast");
        QVERIFY(loadAudio(path("flags.wav")) == cli_.result("-t2 in.wav"));
    }

    void followsATimeMapWithOrWithoutItsOrigin() {
        const std::string lines = "30000 50000\n60000 70000\n90000 140000\n";
        for (const char* first : {"", "0 0\n"}) {
            writeFile(path("map.txt"), first + lines);
            const AudioBuffer result =
                cli_.result("-M map.txt -t 1.5 --save-timemap saved.txt clicks.wav");
            QCOMPARE(result.frameCount(), 180000);
            for (const Position target : {50000, 70000, 140000}) {
                VERIFY_BELOW(std::abs(loudestIn(result, {target - 9000, target + 9000}) - target),
                             44);
            }
            QCOMPARE(bytesOf(path("saved.txt")), lines + "120000 180000\n");
        }
    }

    void followsATimeMapThatStartsLateOrSkipsTheStart() {
        saveAudio(path("early.wav"), clicks(120000, {0, 2000, 30000, 60000}));
        const auto follows = [&](const std::string& lines, std::vector<Position> targets) {
            writeFile(path("map.txt"), lines);
            const AudioBuffer result =
                cli_.result("-M map.txt -t 1.5 --save-timemap saved.txt early.wav");
            QCOMPARE(result.frameCount(), 180000);
            QCOMPARE(peakIn(result.channel(0).first(targets.front() - 1)) < 0.01F, true);
            for (const Position target : targets) {
                VERIFY_BELOW(std::abs(loudestIn(result, {target - 900, target + 900}) - target), 3);
            }
            QCOMPARE(bytesOf(path("saved.txt")), lines + "120000 180000\n");
            QCOMPARE(cli_.run("-M map.txt -t 1.5 --output-dir mapped early.wav").status, 0);
            QVERIFY(loadAudio(path("mapped/early.wav")) == result);
        };
        follows("0 2205\n60000 92205\n", {2205, 5205, 47205, 92205});
        follows("4410 0\n60000 111180\n", {51180, 111180});
    }

    void writesAddsAndQuantisesEvents() {
        writeFile(path("added.txt"), "0.25\t0.25\tmine\n");
        QCOMPARE(cli_.run("--add-events added.txt --events found.csv clicks.wav").status, 0);
        const auto found = loadLabels(path("found.csv"), testRateHz, 120000);
        const std::vector<Position> expected{11025, 30000, 60000, 90000};
        QCOMPARE(found.size(), expected.size());
        for (std::size_t index = 0; index < found.size(); ++index) {
            VERIFY_BELOW(std::abs(found[index].range.begin - expected[index]), 44);
        }
        const AudioBuffer result = cli_.result("--quantise 120 --grid 2 clicks.wav");
        VERIFY_BELOW(std::abs(loudestIn(result, {0, 45000}) - 33075), 44);
        VERIFY_CONTAINS(cli_.run("--info clicks.wav").output, "tempo: 88.20 BPM");
    }

    void rendersAProjectAsExportDoes() {
        QCOMPARE(
            cli_.run("-m selebi --beta 3 -t1.7 -p2 --loop --save-project p.selebi in.wav").status,
            0);
        Project project = loadProject(path("p.selebi"));
        QCOMPARE(project.selected()->settings.values.at("beta"), 3);
        project.edits.push_back({4000, {4000, 1, true, true}});
        project.addMethod("pv");
        saveProject(project, path("p.selebi"));

        const AudioFile source = openAudioFile(project.audioPath);
        exportRendition(Rendition::selected(source.source, project), source, path("export.wav"),
                        {{Container::Wav, Encoding::Int16}});
        QCOMPARE(cli_.run("--project p.selebi --bits 16 out.wav").status, 0);
        QVERIFY(bytesOf(path("out.wav")) == bytesOf(path("export.wav")));
        QCOMPARE(cli_.run("--project p.selebi --all-candidates --output-dir all").status, 0);
        QVERIFY(loadAudio(path("all/in - PV.wav")) ==
                cli_.result("--project p.selebi --candidate pv"));
    }

    void finishesABatchDespiteABadFile() {
        const Outcome outcome =
            cli_.run("-t0.5 --format flac --output-dir new/batch none.wav in.wav");
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.errors, "\"none.wav\": No such file");
        QCOMPARE(loadAudio(path("new/batch/in.flac")).frameCount(), 4000);
    }

    void worksThroughPipes() {
        cli_.start("-t2 - -");
        cli_.process.write(QByteArray::fromStdString(bytesOf(path("in.wav"))));
        const Outcome outcome = cli_.finish();
        QCOMPARE(outcome.errors, "");
        QCOMPARE(cli_.result("-t2 in.wav").frameCount(), 16000);
        QVERIFY(outcome.output == bytesOf(path("out.wav")));
    }

    void readsAStreamedCafFromAPipe() {
        saveAudio(path("in.caf"), noise(500), {Container::Caf});
        std::string bytes = bytesOf(path("in.caf"));
        bytes.replace(bytes.find("data") + 4, 8, 8, '\xFF');
        cli_.start("- out.wav");
        cli_.process.write(QByteArray::fromStdString(bytes));
        QCOMPARE(cli_.finish().status, 0);
        QVERIFY(loadAudio(path("out.wav")) == noise(500));
    }

    void decodesThroughFfmpegOrSaysWhatToInstall() {
        SKIP_ON_WINDOWS("Needs a shell; windows_test has its own stand-in");
        writeFile(path("-a;b.m4a"), std::string("\0\0\0\x18"
                                                "ftypM4A ",
                                                12) +
                                        std::string(99, '\0'));
        VERIFY_CONTAINS(cli_.run("'./-a;b.m4a' out.wav", "PATH=\"$PWD\"").errors,
                        "Install the package ffmpeg");
        // A stand-in, which notes its arguments and decodes everything to the same sound.
        writeFile(path("ffmpeg"), "#!/bin/sh\nprintf '%s\\n' \"$@\" > arguments\ncat in.wav\n");
        QCOMPARE(cli_.run("'./-a;b.m4a' out.wav", "chmod +x ffmpeg; PATH=\"$PWD:$PATH\"").status,
                 0);
        QVERIFY(loadAudio(path("out.wav")) == loadAudio(path("in.wav")));
        VERIFY_CONTAINS(bytesOf(path("arguments")), "\n-i\nfile:" + path("-a;b.m4a") + "\n");
        VERIFY_CONTAINS(bytesOf(path("arguments")), "-protocol_whitelist\nfile\n");

        const auto again = [&] {
            return cli_.run("-q './-a;b.m4a' out.wav", "PATH=\"$PWD:$PATH\"");
        };
        QCOMPARE(again().errors, "");
        writeFile(path("ffmpeg"), "#!/bin/sh\necho '[aac @ 0x55] Input ran out' >&2\ncat in.wav\n");
        VERIFY_CONTAINS(again().errors, "is damaged or cut short (Input ran out)");
    }
};

SELEBI_SUITE(CommandLineTest)

} // namespace selebi::test

#include "command_line_test.moc"
