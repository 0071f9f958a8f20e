#pragma once

#include "core/display/peak_cache.h"
#include "core/render/rendition.h"
#include "widgets/plots/picture_lane.h"

namespace selebi {

/// A result as a waveform or a picture, lined up under its source with its own time below it.
class ResultLane : public PictureLane {
    Q_OBJECT

public:
    explicit ResultLane(ViewState& view, QWidget* parent = nullptr);

    /// Gives the mapping between the two times. Null for none.
    void setRendition(std::shared_ptr<const Rendition> rendition);
    /// Shown while there is no picture.
    void setWaveform(Waveform waveform);
    [[nodiscard]] const Waveform& waveform() const { return waveform_; }
    /// The source's, so that both waveforms have one scale.
    void setPeak(double peak);

protected:
    [[nodiscard]] Axis leftAxis() const override;
    [[nodiscard]] QString footerTitle() const override;
    void paintData(QPainter& painter) override;
    void paintMargins(QPainter& painter) override;
    [[nodiscard]] QString describe(QPointF point) const override;

private:
    [[nodiscard]] double outputSecondsAt(double x) const;

    std::shared_ptr<const Rendition> rendition_;
    Waveform waveform_;
    double peak_ = 1;
};

} // namespace selebi
