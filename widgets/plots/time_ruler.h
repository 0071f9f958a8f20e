#pragma once

#include "widgets/plots/lane.h"

namespace selebi {

/// The source's time, above the plots.
class TimeRuler : public Lane {
    Q_OBJECT

public:
    explicit TimeRuler(ViewState& view, QWidget* parent = nullptr);

protected:
    void paintMargins(QPainter& painter) override;
};

/// Ticks along the bottom of `strip`, labelled to their right. `xOfSeconds` places them.
void paintTimeTicks(QPainter& painter, const QRect& strip, const Axis& seconds,
                    const std::function<double(double)>& xOfSeconds, const QColor& colour);

} // namespace selebi
