#include "widgets/timing/pitch_panel.h"

#include "core/time/pitch_curve.h"
#include "widgets/controls/number_field.h"

#include <QCheckBox>

namespace selebi {

PitchPanel::PitchPanel(QAction* showCurve, QWidget* parent)
    : FieldGrid(parent),
      selectionShift_(makeField({"selection-shift", tr("Selection's Pitch"),
                                 tr("Shifts only the selection, by setting the pitch curve there."),
                                 -maxPitchSemitones, maxPitchSemitones, 2, tr("st", "semitones")},
                                [this](Timing timing, double semitones) {
                                    return withRangeShifted(std::move(timing), selection_,
                                                            semitones, sourceLength_);
                                })),
      formantShift_(makeField({"formant-shift", tr("Formants"),
                               tr("Makes a voice sound smaller or larger, and keeps its pitch."),
                               -maxFormantSemitones, maxFormantSemitones, 2, tr("st", "semitones")},
                              [](Timing timing, double semitones) {
                                  timing.formantSemitones = semitones;
                                  return timing;
                              })),
      varispeed_(makeSwitch("varispeed", tr("Varispeed"),
                            tr("The pitch follows the speed, as on tape."), &Timing::varispeed)) {
    addHeading(tr("More pitch"), {showCurve});
    addRow(tr("Shift the selection"), nullptr, {}, selectionShift_);
    addRow(tr("Shift the formants"), nullptr, {}, formantShift_);
    addWide(varispeed_);
}

void PitchPanel::setSubject(const TimingSubject& subject) {
    selection_ = subject.selection.rounded();
    sourceLength_ = subject.map.sourceLength();
    const double middle = (subject.selection.begin + subject.selection.end) / 2;
    selectionShift_->setEnabled(!selection_.empty());
    showValue(selectionShift_,
              selection_.empty() ? 0 : semitonesAt(subject.timing.pitchCurve, middle));
    showValue(formantShift_, subject.timing.formantSemitones);
    varispeed_->setChecked(subject.timing.varispeed);
}

void PitchPanel::focusSelectionShift() {
    selectionShift_->setFocus(Qt::TabFocusReason);
}

void PitchPanel::focusFormantShift() {
    formantShift_->setFocus(Qt::TabFocusReason);
}

} // namespace selebi
