// The rows of a TimingPanel, and what each does to a timing.

#include "core/base/limits.h"
#include "core/time/tempo.h"
#include "widgets/timing/time_field.h"
#include "widgets/timing/timing_panel.h"

#include <QAction>

namespace selebi {
namespace {

constexpr double longestTypedSeconds = 100 * 3600 - 1;
constexpr double highestTypedRate = 99999;

Timing withSourceTempo(Timing timing, double bpm) {
    timing.grid.bpm = tempoAfter(bpm, timing.factor);
    return timing;
}

} // namespace

Timing TimingPanel::withDuration(const Timing& timing, double seconds) const {
    if (!timing.trim || timing.markers.empty()) {
        const Range whole{0, subject_.sourceLength};
        const Position length = timing.trim.value_or(whole).within(whole).length();
        return withFactor(timing, factorFromDuration(seconds, length, subject_.sampleRateHz));
    }
    // The trimmed part changes in proportion, but its ends are rounded one by one.
    const double wanted = std::round(seconds * subject_.sampleRateHz);
    const double perFrame = timing.factor / static_cast<double>(heardLength(timing));
    for (int step = 0; step <= 40; ++step) {
        const double nudge = (step % 2 == 0 ? step : -step) / 20.0;
        Timing nudged = withFactor(timing, (wanted + nudge) * perFrame);
        if (heardLength(nudged) == std::llround(wanted)) {
            return nudged;
        }
    }
    return withFactor(timing, wanted * perFrame);
}

void TimingPanel::addLength(QAction* suggestTempo) {
    addHeading(tr("Length"), {suggestTempo});
    const QString help = tr("The length of the result beside that of the source.");
    addRow(tr("Stretch"),
           makeField({"times", tr("Factor"), help, limits::minFactor, limits::maxFactor, 4, "×"},
                     withFactor),
           "=",
           makeField({"percent", tr("Percent"), help, 100 * limits::minFactor,
                      100 * limits::maxFactor, 3, "%"},
                     [](Timing timing, double percent) {
                         return withFactor(std::move(timing), factorFromPercent(percent));
                     }));
    const auto setDuration = [this](const Timing& timing, double seconds) {
        return withDuration(timing, seconds);
    };
    addRow(tr("Duration"), nullptr, {},
           makeField({"duration", tr("Duration"), tr("Of the result, as 90.5, 1:30.5 or 250 ms."),
                      0, longestTypedSeconds},
                     setDuration, new TimeField));
}

void TimingPanel::addTempo() {
    NumberField* from =
        makeField({"tempo-from", tr("Source Tempo"),
                   tr("In beats per minute. It gives the beat grid; 0 removes that."), 0,
                   highestTypedRate, 3},
                  withSourceTempo);
    NumberField* to =
        makeField({"tempo-to", tr("Result Tempo"),
                   tr("In beats per minute. Enter the source's tempo first."), 0, maxBpm, 3},
                  [](Timing timing, double bpm) {
                      const double factor = factorFromTempo(timing.grid.bpm * timing.factor, bpm);
                      timing = withFactor(std::move(timing), factor);
                      timing.grid.bpm = bpm;
                      return timing;
                  });
    from->setSpecialValueText("–");
    to->setSpecialValueText("–");
    addRow(tr("Tempo (BPM)"), from, "→", to);

    const QString help = tr("For film that is shown at another rate, such as 25 to 23.976.");
    NumberField* shot = makeField({"fps-from", tr("Source Frame Rate"), help, 1, 1000, 3});
    shot->setValue(25);
    connect(shot, &NumberField::valueChanged, this, [this] { setSubject(subject_); });
    addRow(tr("Frame rate"), shot, "→",
           makeField({"fps-to", tr("Result Frame Rate"), help, 0, highestTypedRate, 3},
                     [shot](Timing timing, double fps) {
                         return withFactor(std::move(timing),
                                           factorFromFrameRates(shot->value(), fps));
                     }));
}

void TimingPanel::enterSourceTempo(double bpm) {
    emit edited(tr("Change %1").arg(tr("Source Tempo")),
                [bpm](Timing timing) { return withSourceTempo(std::move(timing), bpm); });
}

void TimingPanel::addPitch() {
    const auto setPitch = [this](Timing timing, double /*entered*/) {
        timing.pitchSemitones = field("semitones").value() + field("cents").value() / 100;
        return timing;
    };
    const QString help = tr("Shifts the pitch and keeps the length. A semitone has 100 cents.");
    addHeading(tr("Pitch"));
    addRow(tr("Shift"),
           makeField({"semitones", tr("Semitones"), help, -maxPitchSemitones, maxPitchSemitones, 2,
                      tr("st", "semitones")},
                     setPitch),
           "+", makeField({"cents", tr("Cents"), help, -100, 100, 1, tr("ct", "cents")}, setPitch));
    formants_ =
        addSwitch("formants", tr("Keep formants"),
                  tr("A shifted voice or instrument keeps its character."), &Timing::keepFormants);
}

void TimingPanel::addGrid(QAction* quantise) {
    const auto countIn = [](int BeatGrid::*member) {
        return [member](Timing timing, double count) {
            timing.grid.*member = qRound(count);
            return timing;
        };
    };
    addHeading(tr("Beat grid"), {quantise});
    //: Beats per bar, and grid lines per beat. This and the next labels have room for 14 letters.
    addRow(tr("Beats, lines"),
           makeField({"beats", tr("Beats per Bar"), tr("3 for a waltz."), 1, maxGridDivision},
                     countIn(&BeatGrid::beatsPerBar)),
           "×",
           makeField({"lines", tr("Lines per Beat"), tr("4 gives sixteenth notes, and 3 triplets."),
                      1, maxGridDivision},
                     countIn(&BeatGrid::linesPerBeat)));
    addRow(tr("First bar"), nullptr, {},
           makeField(
               {"origin", tr("First Bar"), tr("Where the grid starts, in the time of the result."),
                0, longestTypedSeconds},
               [this](Timing timing, double seconds) {
                   timing.grid.origin = std::llround(seconds * subject_.sampleRateHz);
                   return timing;
               },
               new TimeField));
    NumberField* strength =
        makeField({"strength", tr("Strength"),
                   tr("How far Quantise moves an event toward its line."), 0, 100, 0, "%"});
    strength->setValue(100);
    addRow(
        tr("Strength, swing"), strength, {},
        makeField({"swing", tr("Swing"),
                   tr("Quantise delays every second line. 100% gives triplets."), 0, 100, 0, "%"}));
}

void TimingPanel::addSelection() {
    const auto factorField = [this](const char* key, const QString& name, const QString& help,
                                    const Setter& setter) {
        return makeField({key, name, help, limits::minFactor, limits::maxFactor, 3, "×"}, setter);
    };
    ramp_ = new QAction(tr("Apply Ramp"), this);
    ramp_->setObjectName("apply-ramp");
    connect(ramp_, &QAction::triggered, this, [this] {
        field("ramp-from").interpretText();
        field("ramp-to").interpretText();
        emit edited(ramp_->text(), [this](Timing timing) {
            return withRamp(std::move(timing), subject_.selection, field("ramp-from").value(),
                            field("ramp-to").value(), subject_.sourceLength, subject_.sampleRateHz);
        });
    });
    addHeading(tr("Selection"), {ramp_});
    addRow(tr("Stretch"), nullptr, {},
           factorField("selection-factor", tr("Selection's Stretch"),
                       tr("Stretches only the selection. What follows it moves along."),
                       [this](Timing timing, double factor) {
                           return withRangeStretched(std::move(timing), subject_.selection, factor,
                                                     subject_.sourceLength);
                       }));
    const QString help = tr("Over the selection, the tempo moves evenly between two factors.");
    addRow(tr("Tempo ramp"), factorField("ramp-from", tr("Ramp's First Factor"), help, {}), "→",
           factorField("ramp-to", tr("Ramp's Last Factor"), help, {}));
    field("ramp-to").setValue(2);
}

void TimingPanel::addLoop(QAction* trim, QAction* untrim) {
    addHeading(tr("Loop"), {trim, untrim});
    seamless_ = addSwitch("seamless", tr("Seamless loop"),
                          tr("The end of the result leads into its start without a click."),
                          &Timing::seamlessLoop);
}

} // namespace selebi
