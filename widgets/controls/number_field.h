#pragma once

#include <QDoubleSpinBox>
#include <QSlider>

namespace selebi {

/// A number that takes a decimal point or a comma in any locale. It reports a value once it is
/// entered, and leaves Space to the transport.
class NumberField : public QDoubleSpinBox {
    Q_OBJECT

public:
    explicit NumberField(QWidget* parent = nullptr);

    /// Shows at least this many decimals, and more of decimals() only where they are not zeros.
    void setFewestDecimals(int count) { fewestDecimals_ = count; }

    QValidator::State validate(QString& text, int& position) const override;
    [[nodiscard]] QString textFromValue(double value) const override;

signals:
    /// What was typed lies outside the range, and the value has not changed.
    void refused(const QString& message);

protected:
    bool event(QEvent* event) override;

private:
    void reportIfOutOfRange();

    int fewestDecimals_ = 2;
};

/// A slider that jumps to where it is clicked, and lets the wheel scroll the panel it is in.
class JumpSlider : public QSlider {
    Q_OBJECT

public:
    explicit JumpSlider(QWidget* parent = nullptr);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
};

} // namespace selebi
