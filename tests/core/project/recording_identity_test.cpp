#include "core/project/recording_identity.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"

#include <QTest>

namespace selebi::test {

class RecordingIdentityTest : public QObject {
    Q_OBJECT

    static std::string doubtText(const AudioBuffer& known, const SharedSource& found) {
        const Project project{.recording = identityOf(*sourceOf(known))};
        return doubtAbout(*found, "any.wav", project).value_or(Message()).text();
    }

    static AudioBuffer firstFrames(const AudioBuffer& audio, Position count) {
        AudioBuffer part(audio.channelCount(), count);
        part.copy(audio, {0, count}, 0);
        return part;
    }

private slots:
    void aCopyPassesAtAnyLevelAndInAnyFormat() {
        const TestFolder folder;
        const AudioBuffer known = recording("loop_amen");
        for (const float gain : {1.0F, 0.1F}) {
            AudioBuffer copy = known;
            for (int channel = 0; channel < copy.channelCount(); ++channel) {
                for (float& sample : copy.channel(channel)) {
                    sample *= gain;
                }
            }
            for (const Container container : {Container::Flac, Container::Vorbis, Container::Mp3}) {
                const std::string path = folder.path("copy");
                saveAudio(path, copy, nearestFormat(container, Encoding::Int16));
                QCOMPARE(doubtText(known, openAudioFile(path).source), "");
            }
        }
        for (const Position length : {0, 1, 5000}) {
            QCOMPARE(doubtText(AudioBuffer(1, length), sourceOf(AudioBuffer(1, length))), "");
        }
    }

    void anotherRecordingIsToldByWhatDiffers() {
        const AudioBuffer known = firstFrames(recording("loop_compus"), 66150);
        VERIFY_CONTAINS(doubtText(known, sourceOf(known, 48000)), "48000 Hz");
        VERIFY_CONTAINS(doubtText(known, sourceOf(firstFrames(known, 44100))), "1.00 s");
        VERIFY_CONTAINS(doubtText(known, sourceOf(noise(66150, 3))), "channels is 3");
        for (const char* other : {"loop_amen", "loop_tabla", "loop_garzul"}) {
            VERIFY_CONTAINS(doubtText(known, sourceOf(firstFrames(recording(other), 66150))),
                            "sounds different");
        }
        VERIFY_CONTAINS(doubtText(tone(220, 66150), sourceOf(tone(440, 66150))),
                        "sounds different");
    }

    void aProjectWithoutAnIdentityIsJudgedByItsEditsAndTheName() {
        const SharedSource found = sourceOf(noise(44100));
        Project project{.audioPath = "/gone/Take.wav"};
        QVERIFY(!doubtAbout(*found, "/here/take.flac", project));
        VERIFY_CONTAINS(doubtAbout(*found, "/here/other.wav", project)->text(), "\"Take\"");
        project.edits.push_back({88200, {88200}});
        VERIFY_CONTAINS(doubtAbout(*found, "/here/Take.wav", project)->text(), "2.00 s");
    }
};

SELEBI_SUITE(RecordingIdentityTest)

} // namespace selebi::test

#include "recording_identity_test.moc"
