#include "widgets/timing/field_grid.h"

#include "widgets/controls/buttons.h"
#include "widgets/controls/entry_field.h"
#include "widgets/controls/number_field.h"
#include "widgets/style/text.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>

namespace selebi {

FieldGrid::FieldGrid(QWidget* parent) : QWidget(parent), rows_(new QGridLayout(this)) {
    rows_->setContentsMargins({});
    rows_->setHorizontalSpacing(3);
    rows_->setVerticalSpacing(3);
    rows_->setColumnStretch(0, 1);
    rows_->setColumnMinimumWidth(2, fontMetrics().horizontalAdvance("→") + 2);
}

QHBoxLayout* FieldGrid::addHeading(const QString& title, const QList<QAction*>& actions) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(0, 10, 0, 1);
    rows_->addLayout(row, rows_->rowCount(), 0, 1, -1);
    row->addWidget(makeLabel(title, "heading"), 1);
    for (QAction* action : actions) {
        row->addWidget(makeFramedButton(action));
    }
    return row;
}

void FieldGrid::addRow(const QString& label, QWidget* first, const QString& link, QWidget* second) {
    const int row = rows_->rowCount();
    rows_->addWidget(makeLabel(label), row, 0, 1, first ? 1 : 2);
    if (first) {
        rows_->addWidget(first, row, 1);
    }
    rows_->addWidget(makeLabel(link, "dim"), row, 2, Qt::AlignCenter);
    rows_->addWidget(second, row, 3);
}

void FieldGrid::setLastRowsVisible(int count, bool visible) {
    for (int row = rows_->rowCount() - count; row < rows_->rowCount(); ++row) {
        for (int column = 0; column < rows_->columnCount(); ++column) {
            if (const QLayoutItem* item = rows_->itemAtPosition(row, column)) {
                item->widget()->setVisible(visible);
            }
        }
    }
}

void FieldGrid::addWide(QWidget* widget) {
    rows_->addWidget(widget, rows_->rowCount(), 0, 1, 4);
}

void FieldGrid::describe(QWidget& control, const Field& field) const {
    control.setObjectName(field.key);
    control.setAccessibleName(field.name);
    control.setAccessibleDescription(field.help);
    control.setToolTip(plainToolTip(field.name + '\n' + field.help));
    control.setFixedSize(fontMetrics().horizontalAdvance("00:00.000") + 16,
                         fontMetrics().height() + 6);
}

NumberField* FieldGrid::makeField(const Field& field, const Setter& setter) {
    auto* control = new NumberField;
    describe(*control, field);
    control->setDecimals(field.decimals);
    control->setRange(field.minimum, field.maximum);
    control->setFewestDecimals(field.unit == "×" ? 2 : 0);
    if (field.unit == "×") {
        control->setPrefix(field.unit);
        control->setSingleStep(0.01);
        control->setValue(1);
    } else if (!field.unit.isEmpty()) {
        control->setSuffix(' ' + field.unit);
    }
    connect(control, &NumberField::refused, this, &FieldGrid::refused);
    if (setter) {
        connect(control, &NumberField::valueChanged, this, [=, this](double value) {
            emit edited(tr("Change %1").arg(field.name),
                        [&](Timing timing) { return setter(std::move(timing), value); });
        });
    }
    return control;
}

EntryField* FieldGrid::makeEntry(const Field& field,
                                 const std::function<void(const QString&)>& enter) {
    auto* control = new EntryField;
    describe(*control, field);
    connect(control, &EntryField::entered, this, [this, enter](const QString& text) {
        try {
            enter(text);
        } catch (const Error& error) {
            emit refused(errorText(error));
        }
    });
    return control;
}

QCheckBox* FieldGrid::makeSwitch(const char* key, const QString& text, const QString& help,
                                 bool Timing::*member) {
    auto* box = new QCheckBox(text);
    box->setObjectName(key);
    box->setToolTip(plainToolTip(help));
    connect(box, &QCheckBox::clicked, this, [=, this](bool on) {
        emit edited(text, [&](Timing timing) {
            timing.*member = on;
            return timing;
        });
    });
    return box;
}

void FieldGrid::showValue(NumberField* field, double value) {
    // Setting it anew would wipe what is being typed, as at each repeat of a rising loop.
    if (std::abs(field->value() - value) > 0.49 * std::pow(10, -field->decimals())) {
        const QSignalBlocker quiet(field);
        field->setValue(value);
    }
}

} // namespace selebi
