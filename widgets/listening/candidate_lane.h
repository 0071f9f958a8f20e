#pragma once

#include "core/display/peak_cache.h"
#include "widgets/plots/picture_lane.h"

#include <QAbstractButton>

namespace selebi {

/// One sound among many in a stack: a waveform or a picture with no header, so that it can be low.
class CandidateLane : public PictureLane {
    Q_OBJECT

public:
    CandidateLane(ViewState& view, bool isOriginal, QWidget* parent = nullptr);

    /// Shown while there is no picture.
    void setWaveform(Waveform waveform);
    [[nodiscard]] const Waveform& waveform() const { return waveform_; }
    /// `peak` sets the scale, which all lanes of a stack share.
    void setLook(double peak, bool isHeard);
    /// In a lower lane the bar's labels have no room, and the right margin is best cut off.
    [[nodiscard]] static bool hasColourBar(int height) { return height >= 64; }

protected:
    [[nodiscard]] Axis leftAxis() const override;
    void paintData(QPainter& painter) override;
    void paintMargins(QPainter& painter) override;
    [[nodiscard]] QString describe(QPointF point) const override;

private:
    bool isOriginal_;
    Waveform waveform_;
    double peak_ = 1;
    bool isHeard_ = false;
};

/// The name beside such a lane. It is checked while its sound is the one heard, not by a click.
class LaneName : public QAbstractButton {
    Q_OBJECT

public:
    explicit LaneName(QWidget* parent = nullptr);

    void setName(const QString& name);
    [[nodiscard]] static int widthFor(const QString& name);

protected:
    void nextCheckState() override {}
    void paintEvent(QPaintEvent* event) override;
};

} // namespace selebi
