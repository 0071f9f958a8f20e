#pragma once

#include "widgets/controls/number_field.h"

namespace selebi {

/// Seconds, shown as "1:30.500" and typed in any way that parseSeconds() reads.
class TimeField : public NumberField {
public:
    explicit TimeField(QWidget* parent = nullptr);

    QValidator::State validate(QString& text, int& position) const override;
    [[nodiscard]] QString textFromValue(double value) const override;
    [[nodiscard]] double valueFromText(const QString& text) const override;

protected:
    bool event(QEvent* event) override;
};

} // namespace selebi
