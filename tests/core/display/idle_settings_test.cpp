#include "core/display/idle_settings.h"
#include "core/methods/method_table.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class IdleSettingsTest : public QObject {
    Q_OBJECT

    using Kind = Idleness::Kind;

    static SharedSource drums() {
        AudioBuffer part(1, 20000);
        mixInto(part, recording("loop_amen"));
        return sourceOf(part);
    }

    static Rendition renditionOf(const SharedSource& source, std::string_view methodId,
                                 const Timing& timing, const Settings& settings = {}) {
        return {source, Project{.timing = timing},
                Candidate{.methodId = std::string(methodId), .settings = settings}};
    }

    static double farFromDefault(const Parameter& parameter) {
        if (parameter.scale == Parameter::Scale::Choice) {
            return parameter.defaultValue == 0 ? 1 : 0;
        }
        return parameter.maximum;
    }

private slots:
    void aSettingIsCalledIdleExactlyIfItChangesNoSample() {
        const SharedSource source = drums();
        for (const Method& method : allMethods()) {
            for (const Timing& timing : {Timing{.factor = 1}, Timing{.factor = 0.8},
                                         Timing{.factor = 1.2, .pitchSemitones = -5}}) {
                const Rendition plain = renditionOf(source, method.id, timing);
                const Idleness idleness = idlenessOf(plain);
                QCOMPARE(idleness.kind, timing.factor == 1         ? Kind::Untouched
                                        : idleness.needsStretching ? Kind::Plain
                                                                   : Kind::None);
                if (idleness.kind == Kind::None) {
                    continue;
                }
                const AudioBuffer before = plain.render();
                for (const Parameter& parameter : method.parameters) {
                    Settings settings;
                    settings.set(parameter, farFromDefault(parameter));
                    const bool isSame =
                        renditionOf(source, method.id, timing, settings).render() == before;
                    QVERIFY2(isSame == (std::ranges::count(idleness.idleKeys, parameter.key) > 0),
                             qPrintable(QString("%1 %2 at %3")
                                            .arg(method.name, QString::fromUtf8(parameter.key))
                                            .arg(timing.factor)));
                }
            }
        }
    }

    void pitchMarkersAndTrimDecideWhatTheMethodMeets() {
        const SharedSource source = drums();
        const auto at = [&](const Timing& timing) {
            return idlenessOf(renditionOf(source, "selebi", timing));
        };
        QCOMPARE(at({.factor = 0.9, .pitchSemitones = 4}).kind, Kind::None);
        QCOMPARE(at({.factor = 2, .pitchSemitones = -12}).kind, Kind::Untouched);
        Timing warped{.factor = 1, .markers = {{5000, 10000}}};
        QCOMPARE(at(warped).kind, Kind::PartlyPlain);
        QCOMPARE(at(warped).shortenedShare, 0.75);
        QVERIFY(at(warped).idleKeys.empty());
        warped.trim = Range{6000, 20000};
        QCOMPARE(at(warped).kind, Kind::Plain);
        warped.trim = Range{0, 5000};
        QCOMPARE(at(warped).kind, Kind::None);
    }
};

SELEBI_SUITE(IdleSettingsTest)

} // namespace selebi::test

#include "idle_settings_test.moc"
