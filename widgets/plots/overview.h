#pragma once

#include "core/display/peak_cache.h"
#include "widgets/plots/view_state.h"

#include <QPixmap>
#include <QWidget>

namespace selebi {

/// The whole recording, with the visible range as a frame to drag and resize.
class Overview : public QWidget {
    Q_OBJECT

public:
    explicit Overview(ViewState& view, QWidget* parent = nullptr);

    void setWaveform(Waveform waveform);
    [[nodiscard]] const Waveform& waveform() const { return waveform_; }
    [[nodiscard]] int columnCount() const;

signals:
    void reshaped();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    enum class Part { Begin, Middle, End };

    [[nodiscard]] QRect strip() const;
    [[nodiscard]] QRectF rectOf(Range range) const;
    [[nodiscard]] Position frameAt(double x) const;
    [[nodiscard]] Part partAt(double x) const;

    ViewState& view_;
    Waveform waveform_;
    QPixmap drawn_; ///< null until it is painted
    Part held_ = Part::Middle;
    Position heldOffset_ = 0;
};

} // namespace selebi
