#pragma once

#include "widgets/plots/lane_stack.h"

namespace selebi {

/// The ruler and the shown lanes laid out afresh for an export, with titles on their axes. For as
/// long as it lives, the lanes are supplied with data for its pixels and not the screen's.
class PlotSheet {
public:
    /// At least one lane must be shown.
    PlotSheet(LaneStack& stack, const ViewState& view);
    ~PlotSheet();
    PlotSheet(const PlotSheet&) = delete;
    PlotSheet& operator=(const PlotSheet&) = delete;

    /// In the screen's pixels: the size that leaves each lane as it is in the window.
    [[nodiscard]] QSize naturalSize() const;
    /// Likewise, the height at which the lanes are easy to read.
    [[nodiscard]] int comfortableHeight() const;
    /// `scale` is how many of the pixels stand for one on screen, and so sets the size of the text.
    /// It is lowered if the lanes would not fit otherwise, and is given back as it is used.
    double setSize(QSize pixels, double scale);
    /// Whether the lanes have all their data for that size.
    [[nodiscard]] bool isReady() const;

    /// Within a size, which is quicker than making the whole and shrinking it.
    [[nodiscard]] QImage preview(QSize room) const;
    // The bytes of a file.
    [[nodiscard]] QByteArray asPng(int pixelsInInch) const;
    [[nodiscard]] QByteArray asPdf(int pixelsInInch) const;

private:
    /// Around the lanes and between them: all that does not grow with the sheet.
    [[nodiscard]] QSize frameSize() const;
    [[nodiscard]] QImage image(double scale, QSize pixels) const;
    void paint(QPaintDevice& device, double scale) const;
    void paintTitles(QPainter& painter) const;

    const ViewState& view_;
    Lane& ruler_;
    std::vector<Lane*> lanes_;
    QSize pixels_;
    double scale_ = 1;
    QRect rulerArea_;
    std::vector<QRect> areas_; ///< of the lanes
};

} // namespace selebi
