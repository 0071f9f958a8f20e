#include "widgets/timing/timing_panel.h"

#include "core/time/tempo.h"
#include "widgets/controls/buttons.h"
#include "widgets/controls/number_field.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QAction>
#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>

namespace selebi {

TimingPanel::TimingPanel(const Actions& actions, QWidget* parent)
    : QScrollArea(parent), rows_(new QGridLayout(new QWidget)) {
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::NoFocus);
    setWidget(rows_->parentWidget());
    rows_->setContentsMargins(10, 0, 8, 2);
    rows_->setHorizontalSpacing(4);
    rows_->setVerticalSpacing(2);
    rows_->setColumnStretch(0, 1);
    addLength(actions.suggestTempo);
    addTempo();
    addPitch();
    addGrid(actions.quantise);
    addSelection();
    addLoop(actions.trim, actions.untrim);
    rows_->setRowStretch(rows_->rowCount(), 1);
}

void TimingPanel::addHeading(const QString& title, const QList<QAction*>& actions) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(0, 3, 0, 0);
    rows_->addLayout(row, rows_->rowCount(), 0, 1, -1);
    row->addWidget(makeLabel(title, "heading"), 1);
    for (QAction* action : actions) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setFont(smallFont());
        button->setStyleSheet("padding: 0 3px; border: 1px solid palette(button);");
        row->addWidget(button);
    }
}

void TimingPanel::addRow(const QString& label, QWidget* first, const QString& link,
                         QWidget* second) {
    const int row = rows_->rowCount();
    QLabel* name = makeLabel(label);
    name->setWordWrap(true);
    rows_->addWidget(name, row, 0);
    if (first) {
        rows_->addWidget(first, row, 1);
    }
    rows_->addWidget(makeLabel(link, "dim"), row, 2, Qt::AlignCenter);
    rows_->addWidget(second, row, 3);
}

NumberField* TimingPanel::makeField(const Field& field, const Setter& setter,
                                    NumberField* control) {
    if (!control) {
        control = new NumberField;
        control->setDecimals(field.decimals);
    }
    control->setObjectName(field.key);
    control->setAccessibleName(field.name);
    control->setAccessibleDescription(field.help);
    control->setToolTip(plainToolTip(field.name + '\n' + field.help));
    control->setRange(field.minimum, field.maximum);
    control->setFixedWidth(fontMetrics().horizontalAdvance("000.000 %") + 10);
    control->setFewestDecimals(field.unit == "×" ? 2 : 0);
    if (field.unit == "×") {
        control->setPrefix(field.unit);
        control->setSingleStep(0.01);
        control->setValue(1);
    } else if (!field.unit.isEmpty()) {
        control->setSuffix(' ' + field.unit);
    }
    connect(control, &NumberField::refused, this, &TimingPanel::refused);
    if (setter) {
        connect(control, &NumberField::valueChanged, this, [=, this](double value) {
            emit edited(tr("Change %1").arg(field.name),
                        [&](Timing timing) { return setter(std::move(timing), value); });
        });
    }
    return control;
}

QCheckBox* TimingPanel::addSwitch(const char* key, const QString& text, const QString& help,
                                  bool Timing::*member) {
    auto* box = new QCheckBox(text);
    box->setObjectName(key);
    box->setToolTip(plainToolTip(help));
    rows_->addWidget(box, rows_->rowCount(), 0, 1, -1);
    connect(box, &QCheckBox::clicked, this, [=, this](bool on) {
        emit edited(text, [&](Timing timing) {
            timing.*member = on;
            return timing;
        });
    });
    return box;
}

NumberField& TimingPanel::field(const char* key) const {
    return *findChild<NumberField*>(key);
}

void TimingPanel::showValue(const char* key, double value) {
    NumberField& control = field(key);
    const QSignalBlocker quiet(control);
    control.setValue(value);
}

Position TimingPanel::heardLength(const Timing& timing) const {
    const TimeMap map = timing.timeMap(subject_.sourceLength);
    return (timing.trim ? partOfMap(map, timing.trim->within({0, map.sourceLength()})) : map)
        .outputLength();
}

Quantising TimingPanel::quantising() const {
    return {field("strength").value() / 100, field("swing").value() / 100};
}

void TimingPanel::setSubject(Subject subject) {
    subject_ = std::move(subject);
    const Timing& timing = subject_.timing;
    const double rateHz = subject_.sampleRateHz;
    showValue("times", timing.factor);
    showValue("percent", 100 * timing.factor);
    showValue("duration", static_cast<double>(heardLength(timing)) / rateHz);
    showValue("tempo-from", timing.grid.bpm * timing.factor);
    showValue("tempo-to", timing.grid.bpm);
    showValue("fps-to", tempoAfter(field("fps-from").value(), timing.factor));

    // 3 semitones and 70 cents stay as they were typed.
    const double shown = field("semitones").value() + field("cents").value() / 100;
    if (std::abs(shown - timing.pitchSemitones) > 1e-9) {
        showValue("semitones", std::round(timing.pitchSemitones));
        showValue("cents", 100 * (timing.pitchSemitones - std::round(timing.pitchSemitones)));
    }
    formants_->setChecked(timing.keepFormants);
    seamless_->setChecked(timing.seamlessLoop);

    showValue("beats", timing.grid.beatsPerBar);
    showValue("lines", timing.grid.linesPerBeat);
    showValue("origin", static_cast<double>(timing.grid.origin) / rateHz);
    for (const char* key : {"tempo-to", "beats", "lines", "origin"}) {
        field(key).setEnabled(timing.grid.bpm > 0);
    }

    const Range selection = subject_.selection;
    for (const char* key : {"selection-factor", "ramp-from", "ramp-to"}) {
        field(key).setEnabled(!selection.empty());
    }
    ramp_->setEnabled(!selection.empty());
    if (!selection.empty()) {
        const TimeMap map = timing.timeMap(subject_.sourceLength);
        showValue("selection-factor",
                  factorBetween({selection.begin, map.outputPosition(selection.begin)},
                                {selection.end, map.outputPosition(selection.end)}));
    }
}

} // namespace selebi
