#include "widgets/timing/timing_panel.h"

#include "core/base/limits.h"
#include "core/time/exact_length.h"
#include "core/time/tempo.h"
#include "widgets/controls/entry_field.h"
#include "widgets/controls/number_field.h"

#include <QBoxLayout>
#include <QCheckBox>

namespace selebi {

Timing withSourceTempo(Timing timing, double bpm) {
    timing.grid.bpm = tempoAfter(bpm, timing.factor);
    return timing;
}

TimingPanel::TimingPanel(const QList<QAction*>& tempoActions, QAction* quantise, QWidget* parent)
    : FieldGrid(parent) {
    addSpeed();
    addTempo(tempoActions);
    addPitch();
    addGrid(quantise);
}

void TimingPanel::addSpeed() {
    speed_ = makeField({"speed", tr("Speed"), tr("Under 100% is slower, and over 100% is faster."),
                        100 / limits::maxFactor, 100 / limits::minFactor, 2, "%"},
                       [](Timing timing, double percent) {
                           return withFactor(std::move(timing),
                                             std::min(100 / percent, limits::maxFactor));
                       });
    factor_ = makeField({"times", tr("Stretch"), tr("How many times as long the result is."),
                         limits::minFactor, limits::maxFactor, 4, "×"},
                        withFactor);
    duration_ =
        makeEntry({"duration", tr("Duration"), tr("Of the result, as 90.5, 1:30.5 or 250 ms.")},
                  [this](const QString& text) {
                      const double seconds = clock_.readLength(text) / clock_.sampleRateHz;
                      emit edited(tr("Change %1").arg(tr("Duration")), [&](const Timing& timing) {
                          return withDuration(timing, seconds, sourceLength_, clock_.sampleRateHz);
                      });
                  });
    addRow(tr("Speed"), speed_, "=", factor_);
    addRow(tr("Duration"), nullptr, {}, duration_);
}

void TimingPanel::addTempo(const QList<QAction*>& actions) {
    sourceTempo_ = makeField({"tempo-from", tr("Source Tempo"),
                              tr("In beats per minute. It gives the beat grid; 0 removes that."), 0,
                              maxBpm * limits::maxFactor, 3},
                             withSourceTempo);
    resultTempo_ = makeField(
        {"tempo-to", tr("Result Tempo"), tr("In beats per minute. Enter the source's tempo first."),
         0, maxBpm, 3},
        [this](Timing timing, double bpm) {
            return withResultTempo(std::move(timing), bpm, sourceLength_, clock_.sampleRateHz);
        });
    sourceTempo_->setSpecialValueText("–");
    resultTempo_->setSpecialValueText("–");
    addHeading(tr("Tempo"), actions);
    addRow(tr("BPM"), sourceTempo_, "→", resultTempo_);
}

void TimingPanel::addPitch() {
    const auto setPitch = [this](Timing timing, double /*entered*/) {
        timing.pitchSemitones = semitones_->value() + cents_->value() / 100;
        return timing;
    };
    const QString help = tr("Shifts the pitch and keeps the length. A semitone has 100 cents.");
    semitones_ = makeField({"semitones", tr("Semitones"), help, -maxPitchSemitones,
                            maxPitchSemitones, 2, tr("st", "semitones")},
                           setPitch);
    cents_ = makeField({"cents", tr("Cents"), help, -100, 100, 1, tr("ct", "cents")}, setPitch);
    formants_ =
        makeSwitch("formants", tr("Keep formants"),
                   tr("A shifted voice or instrument keeps its character."), &Timing::keepFormants);
    addHeading(tr("Pitch"))->addWidget(formants_);
    addRow(tr("Transpose"), semitones_, "+", cents_);
}

void TimingPanel::addGrid(QAction* quantise) {
    const auto setCount = [](int BeatGrid::*member) {
        return [member](Timing timing, double count) {
            timing.grid.*member = qRound(count);
            return timing;
        };
    };
    beats_ = makeField({"beats", tr("Beats per Bar"), tr("3 for a waltz."), 1, maxGridDivision},
                       setCount(&BeatGrid::beatsPerBar));
    lines_ = makeField({"lines", tr("Lines per Beat"),
                        tr("4 gives sixteenth notes, and 3 triplets."), 1, maxGridDivision},
                       setCount(&BeatGrid::linesPerBeat));
    const auto moveGrid = [this](double origin) {
        emit edited(tr("Change %1").arg(tr("First Bar")), [&](Timing timing) {
            timing.grid.origin = std::llround(origin);
            return timing;
        });
    };
    origin_ = makeEntry(
        {"origin", tr("First Bar"), tr("Where the grid starts, in the time of the result.")},
        [=, this](const QString& text) { moveGrid(clock_.readPosition(text)); });
    connect(origin_, &EntryField::stepped, this, [=, this](int steps) {
        moveGrid(
            std::max(static_cast<double>(clock_.grid.origin) + steps * clock_.stepFrames(), 0.0));
    });
    NumberField* strength =
        makeField({"strength", tr("Strength"),
                   tr("How far Quantise moves an event toward its line."), 0, 100, 0, "%"});
    NumberField* swing =
        makeField({"swing", tr("Swing"),
                   tr("Quantise delays every second line. 100% gives triplets."), 0, 100, 0, "%"});
    strength->setValue(100);
    for (const NumberField* field : {strength, swing}) {
        connect(field, &NumberField::valueChanged, this, [=, this] {
            emit quantisingChanged({strength->value() / 100, swing->value() / 100});
        });
    }
    addHeading(tr("Grid"), {quantise});
    //: Beats per bar, and grid lines per beat. This and the next labels have room for 14 letters.
    addRow(tr("Beats, lines"), beats_, "×", lines_);
    addRow(tr("First bar"), nullptr, {}, origin_);
    addRow(tr("Strength, swing"), strength, {}, swing);
}

void TimingPanel::setSubject(const TimingSubject& subject) {
    const Timing& timing = subject.timing;
    sourceLength_ = subject.map.sourceLength();
    clock_ = {timing.grid, subject.time.sampleRateHz, false};
    showValue(speed_, 100 / timing.factor);
    showValue(factor_, timing.factor);
    duration_->showValue(
        clock_.lengthText(static_cast<double>(heardLength(timing, sourceLength_))));
    showValue(sourceTempo_, timing.grid.bpm * timing.factor);
    showValue(resultTempo_, timing.grid.bpm);

    // 3 semitones and 70 cents stay as they were typed.
    if (std::abs(semitones_->value() + cents_->value() / 100 - timing.pitchSemitones) > 1e-9) {
        showValue(semitones_, std::round(timing.pitchSemitones));
        showValue(cents_, 100 * (timing.pitchSemitones - std::round(timing.pitchSemitones)));
    }
    formants_->setChecked(timing.keepFormants);

    showValue(beats_, timing.grid.beatsPerBar);
    showValue(lines_, timing.grid.linesPerBeat);
    origin_->showValue(clock_.positionText(static_cast<double>(timing.grid.origin)));
    for (QWidget* field : QWidgetList{resultTempo_, beats_, lines_, origin_}) {
        field->setEnabled(clock_.hasGrid());
    }
}

void TimingPanel::focusTempo() {
    sourceTempo_->setFocus(Qt::TabFocusReason);
}

} // namespace selebi
