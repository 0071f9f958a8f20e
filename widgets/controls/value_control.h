#pragma once

#include "core/methods/parameter.h"

#include <QWidget>

class QComboBox;
class QToolButton;

namespace selebi {

class JumpSlider;
class NumberField;

/// The control for one Parameter: a slider and a field with its unit, or a list, and a reset.
class ValueControl : public QWidget {
    Q_OBJECT

public:
    explicit ValueControl(Parameter parameter, QWidget* parent = nullptr);

    [[nodiscard]] const Parameter& parameter() const { return parameter_; }
    [[nodiscard]] double value() const { return value_; }
    /// Emits nothing.
    void setValue(double value);
    /// Dims a control that cannot change the sound just now. It can still be set.
    void setIdle(bool isIdle);
    [[nodiscard]] bool isIdle() const { return graphicsEffect() != nullptr; }
    /// Null for a choice.
    [[nodiscard]] NumberField* field() const { return field_; }

signals:
    void edited(double value);
    void dragStarted();
    void dragFinished();
    void refused(const QString& message);

private:
    void makeList();
    void makeNumber();
    void setHelp(const QString& help);
    void enter(double value);
    [[nodiscard]] double valueAtStep(int step) const;
    [[nodiscard]] int stepOf(double value) const;

    Parameter parameter_;
    double value_;
    JumpSlider* slider_ = nullptr;
    NumberField* field_ = nullptr;
    QComboBox* list_ = nullptr;
    QToolButton* reset_;
};

} // namespace selebi
