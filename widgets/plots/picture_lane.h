#pragma once

#include "core/display/picture.h"
#include "widgets/plots/lane.h"

#include <QImage>

namespace selebi {

using SharedPicture = std::shared_ptr<const Picture>;

/// A time-frequency picture with its colour bar, and a mask over it. While the view moves, the
/// last picture is stretched into place until the next one comes.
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
    void paintData(QPainter& painter) override;
    void paintMargins(QPainter& painter) override;
    [[nodiscard]] QString describe(QPointF point) const override;

private:
    void paintImage(QPainter& painter, const Picture& picture, const QImage& image) const;

    SharedPicture picture_;
    SharedPicture overlay_;
    QImage pictureImage_; ///< null until it is painted
    QImage overlayImage_;
};

} // namespace selebi
