#pragma once

#include "core/planning/method_plan.h"
#include "widgets/plots/lane.h"

namespace selebi {

/// A method's window length and hop over time (SELEBI's Fig. 8) and its pins. Zoomed in, it draws
/// the windows themselves (Fig. 9), each as high as it is long.
class WindowsLane : public Lane {
    Q_OBJECT

public:
    using Lane::Lane;

    /// Null for none.
    void setPlan(std::shared_ptr<const MethodPlan> plan);
    [[nodiscard]] const MethodPlan* plan() const { return plan_.get(); }
    [[nodiscard]] bool showsShapes() const;

protected:
    [[nodiscard]] Axis leftAxis() const override;
    [[nodiscard]] Axis rightAxis() const override;
    [[nodiscard]] std::vector<Curve> curves() const override;
    [[nodiscard]] std::vector<LegendEntry> legend() const override;
    void paintData(QPainter& painter) override;
    [[nodiscard]] QString describe(QPointF point) const override;

private:
    [[nodiscard]] double milliseconds(Position frames) const;
    [[nodiscard]] QColor bandColour(std::size_t band) const;
    void paintShapes(QPainter& painter, std::size_t band) const;

    std::shared_ptr<const MethodPlan> plan_;
    Position longestWindow_ = 0;
    Position longestHop_ = 0;
};

} // namespace selebi
