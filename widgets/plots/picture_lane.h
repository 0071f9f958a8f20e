#pragma once

#include "core/display/picture.h"
#include "widgets/plots/lane.h"

#include <QImage>

namespace selebi {

using SharedPicture = std::shared_ptr<const Picture>;

/// A time-frequency picture with its colour bar, and a mask over it. While the view moves, the
/// last picture is stretched into place until the next one comes. Its frequencies zoom and scroll
/// with Ctrl and the wheel, and by the wheel or a drag on their axis.
class PictureLane : public Lane {
    Q_OBJECT

public:
    explicit PictureLane(ViewState& view, QWidget* parent = nullptr);

    /// Null for none.
    void setPicture(SharedPicture picture);
    void setOverlay(SharedPicture mask);
    [[nodiscard]] const Picture* picture() const { return picture_.get(); }
    [[nodiscard]] const Picture* overlay() const { return overlay_.get(); }

    /// The pixels that it shows now.
    [[nodiscard]] PictureGrid grid(const std::function<double(double)>& toAudio = {}) const;

protected:
    [[nodiscard]] Axis leftAxis() const override;
    [[nodiscard]] Axis rightAxis() const override;
    void paintData(QPainter& painter) override;
    void paintMargins(QPainter& painter) override;
    [[nodiscard]] QString describe(QPointF point) const override;

    bool event(QEvent* event) override;

private:
    /// Not while there is a note, or a subclass shows a waveform.
    [[nodiscard]] bool showsFrequencies() const { return picture_ != nullptr; }
    [[nodiscard]] bool isOnFrequencyAxis(QPointF point) const;
    /// These give whether the event was about frequency.
    bool followWheel(const QWheelEvent& event);
    bool followMouse(const QMouseEvent& event);
    void offerWayBack();
    void paintColourBar(QPainter& painter) const;
    void paintImage(QPainter& painter, const Picture& picture, const QImage& image) const;

    SharedPicture picture_;
    SharedPicture overlay_;
    QImage pictureImage_; ///< null until it is painted
    QImage overlayImage_;
    QToolButton* allFrequencies_;
    std::optional<double> draggedY_; ///< while the frequency axis is dragged
};

} // namespace selebi
