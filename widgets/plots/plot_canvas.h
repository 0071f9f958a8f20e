#pragma once

#include "widgets/plots/axis.h"

#include <QColor>
#include <QMargins>
#include <QRect>

#include <functional>
#include <memory>
#include <vector>

class QPaintDevice;
class QPainter;

namespace selebi {

struct Curve {
    QList<double> positions; ///< rising
    QList<double> values;
    QColor line;
    QColor fill; ///< down to zero; none if invalid
    bool onRightAxis = false;
};

/// A QCustomPlot that draws wherever it is told to: on screen, into an image or into a PDF. It
/// keeps the library's large header out of every other file.
class PlotCanvas {
public:
    using Painting = std::function<void(QPainter&)>;
    struct Placed {
        PlotCanvas* canvas = nullptr;
        QRect area;
    };

    /// `under` paints below the curves and `over` above them, both clipped to the axes; `around`
    /// paints last, anywhere.
    PlotCanvas(Painting under, Painting over, Painting around);
    ~PlotCanvas();

    void setAxes(const QMargins& margins, const Axis& time, const Axis& left, const Axis& right);
    void setCurves(const std::vector<Curve>& curves);

    /// Covers the whole device. `last` paints over all of them, and `scale` enlarges everything.
    static void paint(QPaintDevice& device, const std::vector<Placed>& canvases,
                      const Painting& last = {}, double scale = 1);

private:
    class Plot;
    std::unique_ptr<Plot> plot_;
};

} // namespace selebi
