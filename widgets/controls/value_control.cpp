#include "widgets/controls/value_control.h"

#include "widgets/controls/buttons.h"
#include "widgets/controls/number_field.h"
#include "widgets/style/text.h"

#include <QComboBox>
#include <QGraphicsOpacityEffect>
#include <QGridLayout>
#include <QLabel>

namespace selebi {
namespace {

using Scale = Parameter::Scale;

constexpr int sliderSteps = 400;
constexpr double idleOpacity = 0.45;

/// Three digits, so that a drag gives values that a person would type.
double tidy(double value, double scale) {
    const double perUnit = std::pow(10, 2 - std::floor(std::log10(scale)));
    return std::round(value * perUnit) / perUnit;
}

} // namespace

ValueControl::ValueControl(Parameter parameter, QWidget* parent)
    : QWidget(parent), parameter_(std::move(parameter)), value_(parameter_.defaultValue),
      reset_(makeQuietButton("reset", tr("Reset %1").arg(coreText(parameter_.label)))) {
    const QString name = coreText(parameter_.label);
    setObjectName(QString::fromUtf8(parameter_.key));
    if (parameter_.scale == Scale::Choice) {
        makeList();
    } else {
        makeNumber();
    }
    QWidget* entry = list_ ? static_cast<QWidget*>(list_) : field_;
    QLabel* label = makeLabel(name);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setHorizontalSpacing(4);
    layout->setVerticalSpacing(0);
    layout->addWidget(label, 0, 0);
    layout->addWidget(entry, 0, 1);
    layout->addWidget(reset_, 0, 2);
    label->setWordWrap(true);
    layout->setColumnStretch(0, 1);
    if (slider_) {
        layout->addWidget(slider_, 1, 0, 1, 2);
    }
    setHelp(coreText(parameter_.help));
    connect(reset_, &QToolButton::clicked, this, [this] { enter(parameter_.defaultValue); });
    setValue(value_);
}

void ValueControl::makeList() {
    list_ = new QComboBox(this);
    for (const Parameter::Choice& choice : parameter_.choices) {
        list_->addItem(coreText(choice.label));
    }
    list_->setFocusPolicy(Qt::StrongFocus);
    list_->setMinimumWidth(fontMetrics().horizontalAdvance("0000 frames") + 12);
    connect(list_, &QComboBox::currentIndexChanged, this, &ValueControl::enter);
}

void ValueControl::makeNumber() {
    const bool isInteger = parameter_.scale == Scale::Integer;
    const double span = parameter_.maximum - parameter_.minimum;
    field_ = new NumberField(this);
    field_->setDecimals(isInteger ? 0 : 6);
    field_->setFewestDecimals(span >= 50 ? 0 : 2);
    field_->setRange(parameter_.minimum, parameter_.maximum);
    field_->setSingleStep(isInteger ? 1 : std::pow(10, std::round(std::log10(span)) - 2));
    if (parameter_.scale == Scale::Logarithmic) {
        field_->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    }
    if (const QString unit = coreText(parameter_.unit); !unit.isEmpty()) {
        field_->setSuffix(' ' + unit);
    }
    const QString widest = "0000" + field_->suffix();
    field_->setFixedWidth(12 + std::max(fontMetrics().horizontalAdvance("0000 frames"),
                                        fontMetrics().horizontalAdvance(widest)));
    connect(field_, &NumberField::valueChanged, this, &ValueControl::enter);
    connect(field_, &NumberField::refused, this, &ValueControl::refused);

    slider_ = new JumpSlider(this);
    slider_->setRange(0, isInteger ? static_cast<int>(span) : sliderSteps);
    slider_->setSingleStep(isInteger ? 1 : sliderSteps / 100);
    slider_->setPageStep(std::max(slider_->maximum() / 10, 1));
    connect(slider_, &QSlider::valueChanged, this, [this](int step) { enter(valueAtStep(step)); });
    connect(slider_, &QSlider::sliderPressed, this, &ValueControl::dragStarted);
    connect(slider_, &QSlider::sliderReleased, this, &ValueControl::dragFinished);
}

double ValueControl::valueAtStep(int step) const {
    const double lowest = parameter_.minimum;
    const double highest = parameter_.maximum;
    const double share = 1.0 * step / std::max(slider_->maximum(), 1);
    double value = lowest + step;
    if (parameter_.scale == Scale::Logarithmic) {
        value = lowest * std::pow(highest / lowest, share);
        value = tidy(value, value);
    } else if (parameter_.scale == Scale::Linear) {
        value = tidy(std::lerp(lowest, highest, share), 2 * (highest - lowest));
    }
    return std::clamp(value, lowest, highest);
}

int ValueControl::stepOf(double value) const {
    const double lowest = parameter_.minimum;
    const double share = parameter_.scale == Scale::Logarithmic
                             ? std::log(value / lowest) / std::log(parameter_.maximum / lowest)
                             : (value - lowest) / (parameter_.maximum - lowest);
    return qRound(share * slider_->maximum());
}

void ValueControl::enter(double value) {
    if (value != value_) {
        setValue(value);
        emit edited(value);
    }
}

void ValueControl::setIdle(bool isIdle) {
    if (isIdle == this->isIdle()) {
        return;
    }
    QString help = coreText(parameter_.help);
    QGraphicsOpacityEffect* dimming = nullptr;
    if (isIdle) {
        help.prepend(tr("At the present factor this does not change the sound.") + "\n");
        dimming = new QGraphicsOpacityEffect(this);
        dimming->setOpacity(idleOpacity);
    }
    setGraphicsEffect(dimming);
    setHelp(help);
}

void ValueControl::setHelp(const QString& help) {
    setToolTip(plainToolTip(help));
    for (QWidget* control : std::initializer_list<QWidget*>{list_, field_, slider_}) {
        if (control) {
            control->setAccessibleName(coreText(parameter_.label));
            control->setAccessibleDescription(help);
        }
    }
}

void ValueControl::setValue(double value) {
    value_ = value;
    reset_->setEnabled(value != parameter_.defaultValue);
    const QSignalBlocker blockers[] = {QSignalBlocker(list_), QSignalBlocker(field_),
                                       QSignalBlocker(slider_)};
    if (list_) {
        list_->setCurrentIndex(qRound(value));
        return;
    }
    if (field_->value() != value) {
        field_->setValue(value);
    }
    if (valueAtStep(slider_->value()) != value) {
        slider_->setValue(stepOf(value));
    }
}

} // namespace selebi
