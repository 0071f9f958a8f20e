#include "widgets/timing/rare_timing_panel.h"

#include "core/base/limits.h"
#include "core/time/tempo.h"
#include "core/time/warp.h"
#include "widgets/controls/buttons.h"
#include "widgets/controls/number_field.h"

#include <QAction>

namespace selebi {
namespace {

constexpr double highestFrameRate = 1000;

} // namespace

RareTimingPanel::RareTimingPanel(QWidget* parent) : FieldGrid(parent) {
    addSelection();
    addFrameRates();
}

void RareTimingPanel::addSelection() {
    const auto factorField = [this](const char* key, const QString& name, const QString& help,
                                    const Setter& setter) {
        return makeField({key, name, help, limits::minFactor, limits::maxFactor, 3, "×"}, setter);
    };
    selectionFactor_ =
        factorField("selection-factor", tr("Selection's Stretch"),
                    tr("Stretches only the selection. What follows it moves along."),
                    [this](Timing timing, double factor) {
                        return withRangeStretched(std::move(timing), subject_.selection.rounded(),
                                                  factor, subject_.map.sourceLength());
                    });
    const QString help = tr("Over the selection, the tempo moves evenly between two factors.");
    rampFrom_ = factorField("ramp-from", tr("Ramp's First Factor"), help, {});
    rampTo_ = factorField("ramp-to", tr("Ramp's Last Factor"), help, {});
    rampTo_->setValue(2);
    ramp_ = new QAction(tr("Apply Ramp"), this);
    ramp_->setObjectName("apply-ramp");
    connect(ramp_, &QAction::triggered, this, [this] {
        rampFrom_->interpretText();
        rampTo_->interpretText();
        emit edited(ramp_->text(), [this](Timing timing) {
            return withRamp(std::move(timing), subject_.selection.rounded(), rampFrom_->value(),
                            rampTo_->value(), subject_.map.sourceLength(),
                            subject_.time.sampleRateHz);
        });
    });
    addHeading(tr("Only the selection"), {ramp_});
    addRow(tr("Stretch"), nullptr, {}, selectionFactor_);
    addRow(tr("Tempo ramp"), rampFrom_, "→", rampTo_);
}

void RareTimingPanel::addFrameRates() {
    const QString help = tr("For film that is shown at another rate, such as 25 to 23.976.");
    shotAt_ = makeField({"fps-from", tr("Source Frame Rate"), help, 1, highestFrameRate, 3});
    shotAt_->setValue(25);
    connect(shotAt_, &NumberField::valueChanged, this, &RareTimingPanel::showFrameRate);
    shownAt_ = makeField(
        {"fps-to", tr("Result Frame Rate"), help, 0, highestFrameRate / limits::minFactor, 3},
        [this](Timing timing, double fps) {
            return withFactor(std::move(timing), factorFromFrameRates(shotAt_->value(), fps));
        });
    addHeading(tr("Film"));
    addRow(tr("Frame rate"), shotAt_, "→", shownAt_);
}

void RareTimingPanel::showFrameRate() {
    showValue(shownAt_, tempoAfter(shotAt_->value(), subject_.timing.factor));
}

void RareTimingPanel::setSubject(const TimingSubject& subject) {
    subject_ = subject;
    showFrameRate();
    const ExactRange selection = subject.selection;
    for (NumberField* field : {selectionFactor_, rampFrom_, rampTo_}) {
        field->setEnabled(!selection.empty());
    }
    ramp_->setEnabled(!selection.empty());
    if (!selection.empty()) {
        showValue(selectionFactor_,
                  (subject.map.toOutput(selection.end) - subject.map.toOutput(selection.begin)) /
                      selection.length());
    }
}

} // namespace selebi
