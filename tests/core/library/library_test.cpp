#include "core/audio/interleave.h"
#include "core/render/rendition.h"
#include "tests/support/pitch_meter.h"
#include "tests/support/stream_rig.h"
#include "tests/support/stretching.h"
#include "tests/support/suite.h"
#include "tests/support/vowel.h"

#include <QTest>

#include <future>

namespace selebi::test {

class LibraryTest : public QObject {
    Q_OBJECT

    /// The status and the message of what a call throws.
    static QString refusalOf(const std::function<void()>& call) {
        try {
            call();
        } catch (const libselebi::Error& error) {
            return QString("%1 %2").arg(error.status()).arg(error.what());
        }
        return {};
    }

private slots:
    void everyMethodAndParameterIsListedAndCanBeSet() {
        QCOMPARE(selebi_version(), SELEBI_VERSION);
        QCOMPARE(selebi_method_count(), std::ssize(allMethods()));
        for (int index = 0; index < selebi_method_count(); ++index) {
            const selebi_method* listed = selebi_method_at(index);
            const Method& method = methodById(listed->id);
            QCOMPARE(listed->parameter_count, std::ssize(method.parameters));
            libselebi::Settings settings(testRateHz, 1, listed->id);
            QCOMPARE(refusalOf([&] { static_cast<void>(settings.findEvents({})); }).isEmpty(),
                     listed->finds_events == 1);
            QCOMPARE(refusalOf([&] {
                         libselebi::Stream(settings, {256, 1, 1, 0, 0});
                     }).isEmpty(),
                     listed->can_stream == 1);
            for (int at = 0; at < listed->parameter_count; ++at) {
                const selebi_parameter& parameter = *selebi_parameter_at(listed, at);
                settings.set(parameter.key, parameter.minimum)
                    .set(parameter.key, parameter.maximum);
                QVERIFY(refusalOf([&] {
                            settings.set(parameter.key, parameter.maximum + 1);
                        }).contains(parameter.key));
                QCOMPARE(parameter.default_value, method.parameters[at].defaultValue);
                QCOMPARE(parameter.choice_count, std::ssize(method.parameters[at].choices));
            }
            QVERIFY(selebi_parameter_at(listed, listed->parameter_count) == nullptr);
        }
        QVERIFY(selebi_method_at(-1) == nullptr &&
                selebi_method_at(selebi_method_count()) == nullptr);
        QVERIFY(selebi_parameter_at(nullptr, 0) == nullptr);
    }

    void everyMethodGivesTheWorkbenchsSamples() {
        AudioBuffer input = noise(20000, 2);
        mixInto(input, vowel(140, 20000));
        for (const Method& method : allMethods()) {
            const std::string id(method.id);
            libselebi::Settings settings(testRateHz, 2, id.c_str());
            settings.setFactor(1.3).setPitch(-2).setKeepFormants(true).setThreads(2);
            Project project;
            project.timing = {.factor = 1.3, .pitchSemitones = -2, .keepFormants = true};
            QVERIFY2(stretchedBy(settings, input) ==
                         Rendition(sourceOf(input), project, {.methodId = id}).render(),
                     id.c_str());
        }
    }

    void aTimeMapPlacesHitsAndTheFactorGoesOnAfterIt() {
        libselebi::Settings settings(testRateHz, 1);
        settings.setTimeMap({{0, 0}, {10000, 30000}, {30000, 42000}}).setFactor(2);
        const AudioBuffer result = stretchedBy(settings, clicks(50000, {10000, 20000, 40000}));
        QCOMPARE(result.frameCount(), 82000);
        for (const Position at : {30000, 36000, 62000}) {
            VERIFY_BELOW(0.9, result.channel(0)[at]);
        }
        QCOMPARE(stretchedBy(settings, noise(30000)).frameCount(), 42000);
        QCOMPARE(stretchedBy(settings.setTimeMap({}), noise(30000)).frameCount(), 60000);
    }

    void pitchMovesAndTheLengthStays() {
        const AudioBuffer result =
            stretchedBy(libselebi::Settings(testRateHz, 1).setPitch(7), tone(440, 30000));
        QCOMPARE(result.frameCount(), 30000);
        VERIFY_BELOW(std::abs(semitonesAround(result, 15000, 440) - 7), 0.01);
    }

    void separateChannelsGiveWhatInterleavedOnesGive() {
        const AudioBuffer input = noise(9000, 2);
        libselebi::Settings settings(testRateHz, 2);
        AudioBuffer result(2, 13500);
        const std::array from{input.channel(0).data(), input.channel(1).data()};
        const std::array to{result.channel(0).data(), result.channel(1).data()};
        const selebi_input in{nullptr, from.data(), 9000};
        const selebi_output out{nullptr, to.data(), 13500};
        QCOMPARE(selebi_stretch(settings.setFactor(1.5).get(), &in, &out, nullptr), SELEBI_OK);
        QVERIFY(result == stretchedBy(settings, input));
    }

    void eventsAreCountedEvenWhereTheyDoNotFit() {
        std::vector<float> samples;
        interleave(clicks(50000, {10000, 20000, 40000}), samples);
        const libselebi::Settings settings(testRateHz, 1);
        const std::vector<selebi_event> events = settings.findEvents(samples);
        QCOMPARE(std::ssize(events), 3);
        QCOMPARE(events[2].frame, 40000);
        VERIFY_BELOW(0.9, events[2].strength);

        const selebi_input input{samples.data(), nullptr, 50000};
        std::array<selebi_event, 2> few{};
        int64_t count = 0;
        QCOMPARE(selebi_find_events(settings.get(), &input, few.data(), 1, &count, nullptr),
                 SELEBI_OK);
        QVERIFY(count == 3 && few[0].frame == 10000 && few[1].frame == 0);
    }

    void samplesThatAreNoSoundCountAsSilence() {
        AudioBuffer clean = noise(9000);
        AudioBuffer damaged = clean;
        Position at = 1000;
        for (const float sample : {NAN, INFINITY, -1e30F}) {
            clean.channel(0)[at] = 0;
            damaged.channel(0)[at] = sample;
            at += 2000;
        }
        libselebi::Settings settings(testRateHz, 1);
        settings.setFactor(2);
        QVERIFY(stretchedBy(settings, damaged) == stretchedBy(settings, clean));
    }

    void aRefusalNamesItsCauseAndChangesNothing() {
        libselebi::Settings settings(testRateHz, 2);
        settings.setFactor(2);
        QCOMPARE(refusalOf([&] { settings.setFactor(NAN); }),
                 "1 The stretch factor must be from 0.1 to 32, not nan.");
        QCOMPARE(refusalOf([&] { settings.set("beta", 4); }),
                 R"(1 SELEBI+ has no parameter "beta".)");
        QCOMPARE(refusalOf([&] { settings.set(nullptr, 4); }), R"(1 The argument "key" is NULL.)");
        QVERIFY(refusalOf([&] { settings.setPitch(37); }).contains("-36 to 36"));
        QVERIFY(refusalOf([&] { settings.setThreads(0); }).contains("threads"));
        QVERIFY(refusalOf([&] {
                    settings.setTimeMap({{500, 500}, {400, 900}});
                }).contains("frame 400"));
        QVERIFY(!refusalOf([&] { settings.setTimeMap({{INT64_MIN, INT64_MAX}}); }).isEmpty());
        QVERIFY(refusalOf([&] {
                    static_cast<void>(settings.stretch({1, 2, 3}));
                }).contains("channel"));
        QCOMPARE(stretchedBy(settings, noise(1000, 2)).frameCount(), 2000);
        QCOMPARE(stretchedBy(settings, noise(0, 2)).frameCount(), 0);

        QVERIFY(refusalOf([] { libselebi::Settings(999, 2); }).contains("sample rate"));
        QVERIFY(refusalOf([] { libselebi::Settings(48000, -1); }).contains("channels"));
        QVERIFY(refusalOf([] { libselebi::Settings(48000, 2, "best"); }).contains("selebi-plus"));
        const std::string endless = QString(400, u'é').toStdString();
        QVERIFY(refusalOf([&] { libselebi::Settings(48000, 2, endless.c_str()); }).endsWith(u'é'));
        QVERIFY(refusalOf([&] {
                    static_cast<void>(
                        stretchedBy(settings.setPitch(36).setFactor(8), noise(99, 2)));
                }).contains("32"));
        settings.setPitch(0).setTimeMap({{5000, 5000}});
        QVERIFY(refusalOf([&] {
                    static_cast<void>(stretchedBy(settings, noise(99, 2)));
                }).contains("5000"));
    }

    void wrongBuffersAreRefused() {
        const libselebi::Settings settings(testRateHz, 2);
        std::vector<float> samples(200);
        const std::array<const float*, 2> oneMissing{samples.data(), nullptr};
        const selebi_input good{samples.data(), nullptr, 100};
        selebi_output output{samples.data(), nullptr, 100};
        selebi_error error{};
        for (const selebi_input input : {selebi_input{nullptr, nullptr, 100},
                                         {samples.data(), nullptr, -1},
                                         {samples.data(), oneMissing.data(), 100},
                                         {nullptr, oneMissing.data(), 100}}) {
            QCOMPARE(selebi_stretch(settings.get(), &input, &output, &error),
                     SELEBI_INVALID_ARGUMENT);
        }
        QCOMPARE(selebi_stretch(nullptr, &good, &output, &error), SELEBI_INVALID_ARGUMENT);
        QCOMPARE(selebi_stretch(settings.get(), nullptr, &output, nullptr),
                 SELEBI_INVALID_ARGUMENT);
        output.frame_count = 99;
        QCOMPARE(selebi_stretch(settings.get(), &good, &output, &error), SELEBI_INVALID_ARGUMENT);
        QCOMPARE(error.message, "The output must have 100 frames, not 99.");
    }

    void threadsMayShareSettings() {
        libselebi::Settings settings(22050, 1);
        settings.setFactor(1.7);
        const AudioBuffer input = noise(20000);
        auto other = std::async(std::launch::async, [&] { return stretchedBy(settings, input); });
        QVERIFY(stretchedBy(settings, input) == other.get());
    }
};

SELEBI_SUITE(LibraryTest)

} // namespace selebi::test

#include "library_test.moc"
