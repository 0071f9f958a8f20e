#include "widgets/plots/plot_canvas.h"

#include "widgets/style/theme.h"

#include <qcustomplot.h>

namespace selebi {
namespace {

class PaintedLayerable final : public QCPLayerable {
public:
    PaintedLayerable(QCustomPlot* plot, const QString& layer, PlotCanvas::Painting painting,
                     bool isClipped)
        : QCPLayerable(plot, layer), painting_(std::move(painting)), isClipped_(isClipped) {}

protected:
    [[nodiscard]] QRect clipRect() const override {
        // QCustomPlot moves every clip up by one pixel.
        return (isClipped_ ? mParentPlot->axisRect()->rect() : mParentPlot->viewport())
            .translated(0, 1);
    }
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override {
        painter->setAntialiasing(false);
    }
    void draw(QCPPainter* painter) override { painting_(*painter); }

private:
    PlotCanvas::Painting painting_;
    bool isClipped_;
};

void setUpAxis(QCPAxis& target, const Axis& axis) {
    target.setRange(axis.lower, axis.upper);
    target.ticker().staticCast<QCPAxisTickerText>()->setTicks(axis.ticks);
    target.setTickLabelFont(smallFont());
    target.setTickLabelColor(theme().dimText);
    target.grid()->setPen(QPen(theme().grid, 1));
}

} // namespace

class PlotCanvas::Plot final : public QCustomPlot {
public:
    using QCustomPlot::draw;
};

PlotCanvas::PlotCanvas(Painting under, Painting over, Painting around)
    : plot_(std::make_unique<Plot>()) {
    plot_->setPlottingHint(QCP::phFastPolylines);
    plot_->axisRect()->setAutoMargins(QCP::msNone);
    plot_->axisRect()->setMinimumMargins({});
    plot_->axisRect()->setMinimumSize(1, 1);
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis, plot_->yAxis2}) {
        axis->setVisible(true);
        axis->setTicker(QSharedPointer<QCPAxisTickerText>::create());
        axis->setBasePen(Qt::NoPen);
        axis->setTickPen(Qt::NoPen);
        axis->setSubTicks(false);
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    plot_->xAxis->setTickLabels(false);
    new PaintedLayerable(plot_.get(), "main", std::move(under), true);
    new PaintedLayerable(plot_.get(), "axes", std::move(over), true);
    new PaintedLayerable(plot_.get(), "legend", std::move(around), false);
}

PlotCanvas::~PlotCanvas() = default;

void PlotCanvas::setAxes(const QMargins& margins, const Axis& time, const Axis& left,
                         const Axis& right) {
    plot_->axisRect()->setMargins(margins);
    plot_->axisRect()->setBackground(QBrush(theme().plot));
    setUpAxis(*plot_->xAxis, time);
    setUpAxis(*plot_->yAxis, left);
    setUpAxis(*plot_->yAxis2, right);
}

void PlotCanvas::setCurves(const std::vector<Curve>& curves) {
    plot_->clearGraphs();
    for (const Curve& curve : curves) {
        QCPGraph* graph =
            plot_->addGraph(plot_->xAxis, curve.onRightAxis ? plot_->yAxis2 : plot_->yAxis);
        graph->setData(curve.positions, curve.values, true);
        graph->setPen(curve.line.isValid() ? QPen(curve.line, 1) : QPen(Qt::NoPen));
        graph->setBrush(curve.fill.isValid() ? QBrush(curve.fill) : QBrush());
        graph->setAntialiasedFill(false); // ten times as fast, and hidden under the line
    }
}

void PlotCanvas::paint(QPaintDevice& device, const std::vector<Placed>& canvases,
                       const Painting& last, double scale) {
    QCPPainter painter(&device);
    if (!painter.isActive()) {
        return;
    }
    const bool isVector = painter.paintEngine()->type() == QPaintEngine::Pdf;
    painter.setMode(QCPPainter::pmVectorized, isVector);
    // Cached labels have the screen's pixels.
    painter.setMode(QCPPainter::pmNoCaching, dynamic_cast<QPixmap*>(&device) == nullptr);
    painter.fillRect(0, 0, device.width(), device.height(), theme().window);
    painter.scale(scale, scale);
    for (const auto& [canvas, area] : canvases) {
        Plot& plot = *canvas->plot_;
        painter.save();

        painter.translate(area.topLeft());
        plot.setBufferDevicePixelRatio(device.devicePixelRatio());
        plot.setViewport({QPoint(), area.size()});
        // QCustomPlot draws a pen of exactly 1 as one pixel of the device, however fine those are.
        for (int index = 0; index < plot.graphCount(); ++index) {
            QPen pen = plot.graph(index)->pen();
            pen.setWidthF(device.devicePixelRatio() > 1 ? 1.01 : 1);
            plot.graph(index)->setPen(pen);
        }
        plot.draw(&painter);
        painter.restore();
    }
    if (last) {
        last(painter);
    }
}

} // namespace selebi
