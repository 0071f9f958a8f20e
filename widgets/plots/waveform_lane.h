#pragma once

#include "core/display/peak_cache.h"
#include "widgets/plots/event_lane.h"

namespace selebi {

/// The source's waveform, with a marker at each event.
class WaveformLane : public EventLane {
    Q_OBJECT

public:
    using EventLane::EventLane;

    void setWaveform(Waveform waveform);
    [[nodiscard]] const Waveform& waveform() const { return waveform_; }
    /// Of the whole recording, which sets the scale.
    void setPeak(double peak);
    [[nodiscard]] QPointF handleOf(const Event& event) const override;

protected:
    [[nodiscard]] Axis leftAxis() const override;
    [[nodiscard]] std::vector<LegendEntry> legend() const override;
    void paintData(QPainter& painter) override;
    [[nodiscard]] QString describe(QPointF point) const override;

private:
    Waveform waveform_;
    double peak_ = 1;
};

} // namespace selebi
