#pragma once

#include "core/analysis/compression_rate.h"
#include "core/analysis/sharp_onsets.h"
#include "widgets/plots/event_lane.h"

namespace selebi {

/// SELEBI's Fig. 5 (d) to (f): the ratio and its peaks, with each event as high as its rate.
class RateLane : public EventLane {
    Q_OBJECT

public:
    using EventLane::EventLane;

    /// Empty for a method that has no such curve.
    void setRate(CompressionRate rate, double prominence);
    [[nodiscard]] const CompressionRate& rate() const { return rate_; }
    /// Shown in place of the ratio unless it is empty.
    void setOnsetCurve(OnsetCurve curve);
    [[nodiscard]] const OnsetCurve& onsetCurve() const { return onsets_; }
    /// The two sums that the ratio is the quotient of, in its place.
    void setShowsSums(bool showsSums);
    [[nodiscard]] QPointF handleOf(const Event& event) const override;

protected:
    [[nodiscard]] std::optional<double> rateAt(double y) const override;
    [[nodiscard]] Axis leftAxis() const override;
    [[nodiscard]] std::vector<Curve> curves() const override;
    [[nodiscard]] std::vector<LegendEntry> legend() const override;
    void paintMarks(QPainter& painter) override;
    [[nodiscard]] QString describe(QPointF point) const override;

private:
    void paintPeaks(QPainter& painter) const;

    CompressionRate rate_;
    OnsetCurve onsets_;
    double prominence_ = 0;
    bool showsSums_ = false;
};

} // namespace selebi
