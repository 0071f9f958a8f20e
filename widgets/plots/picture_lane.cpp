#include "widgets/plots/picture_lane.h"

#include "core/display/colour_map.h"
#include "widgets/controls/buttons.h"
#include "widgets/plots/notes.h"
#include "widgets/plots/waveform_painting.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QPainter>

namespace selebi {
namespace {

constexpr int keyStripPixels = 5;

struct ColourScale {
    const ColourMap& map;
    double lowest = 0;
    double highest = 1;
};

ColourScale scaleOf(Picture::Unit unit, const DisplayOptions& display) {
    static const ColourMap grey = blendThrough(std::array{0xff000000U, 0xffffffffU});
    if (unit == Picture::Unit::Decibels) {
        return {magma(), 1.0 * display.floorDb, 1.0 * display.ceilingDb};
    }
    return unit == Picture::Unit::Mpd ? ColourScale{viridis(), -0.25, 1.5} : ColourScale{grey};
}

/// Cyan, which magma does not hold.
ColourScale overlayScale() {
    static const ColourMap tint = blendThrough(std::array{0U, 0x30092c2eU, 0xa82d9a9eU});
    return {tint};
}

QImage imageOf(std::span<const float> values, QSize size, const ColourScale& scale) {
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    colourise(values, static_cast<float>(scale.lowest), static_cast<float>(scale.highest),
              scale.map, {reinterpret_cast<std::uint32_t*>(image.bits()), values.size()});
    return image;
}

} // namespace

PictureLane::PictureLane(ViewState& view, QWidget* parent)
    : Lane(view, parent), allFrequencies_(makeQuietButton("reset", tr("Show all frequencies"))) {
    allFrequencies_->setObjectName("all-frequencies");
    allFrequencies_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    addControl(allFrequencies_);
    connect(allFrequencies_, &QToolButton::clicked, &view, &ViewState::showAllFrequencies);
    connect(&view, &ViewState::displayChanged, this, [this] {
        pictureImage_ = {};
        offerWayBack();
    });
    offerWayBack();
}

void PictureLane::offerWayBack() {
    const FrequencyAxis axis = view().frequencyAxis();
    allFrequencies_->setText(frequencyText(axis.bottomHz()) + " – " +
                             frequencyText(axis.highestHz));
    allFrequencies_->setVisible(picture_ && !view().showsAllFrequencies());
}

void PictureLane::setPicture(SharedPicture picture) {
    picture_ = std::move(picture);
    pictureImage_ = {};
    offerWayBack();
    redraw();
}

void PictureLane::setOverlay(SharedPicture mask) {
    overlay_ = std::move(mask);
    overlayImage_ = {};
    redraw();
}

PictureGrid PictureLane::grid(const std::function<double(double)>& toAudio) const {
    return {Columns::over(view().visible(), pixelSize().width(), toAudio), pixelSize().height(),
            view().frequencyAxis()};
}

Axis PictureLane::leftAxis() const {
    const auto labelled = view().display().noteNames ? noteAxis : hertzAxis;
    return note().isEmpty() ? labelled(view().frequencyAxis(), plotArea().height()) : Axis();
}

Axis PictureLane::rightAxis() const {
    if (!picture_) {
        return {};
    }
    return {.title = picture_->unit == Picture::Unit::Decibels ? tr("Level\n(dB)")
                     : picture_->unit == Picture::Unit::Mpd    ? tr("MPD\n(click = 1)")
                                                               : tr("Share\n(0 to 1)")};
}

void PictureLane::paintImage(QPainter& painter, const Picture& picture, const QImage& image) const {
    const Range seen = picture.range.within(view().visible());
    const FrequencyAxis axis = view().frequencyAxis();
    const double topHz = std::min(axis.highestHz, picture.axis.highestHz);
    const double bottomHz = std::max(axis.bottomHz(), picture.axis.bottomHz());
    if (seen.empty() || topHz <= bottomHz || picture.axis.logarithmic != axis.logarithmic) {
        return;
    }
    const auto bandOf = [&](const QRectF& whole, const FrequencyAxis& along) {
        return whole.adjusted(0, whole.height() * (1 - along.heightOf(topHz)), 0,
                              -whole.height() * along.heightOf(bottomHz));
    };
    const double scale = picture.width / static_cast<double>(picture.range.length());
    painter.drawImage(bandOf(areaOf(*this, seen), axis), image,
                      bandOf(QRectF(scale * static_cast<double>(seen.begin - picture.range.begin),
                                    0, scale * static_cast<double>(seen.length()), picture.height),
                             picture.axis));
}

void PictureLane::paintData(QPainter& painter) {
    if (picture_) {
        if (pictureImage_.isNull()) {
            pictureImage_ = imageOf(picture_->values, {picture_->width, picture_->height},
                                    scaleOf(picture_->unit, view().display()));
        }
        paintImage(painter, *picture_, pictureImage_);
    }
    if (overlay_) {
        if (overlayImage_.isNull()) {
            overlayImage_ =
                imageOf(overlay_->values, {overlay_->width, overlay_->height}, overlayScale());
        }
        paintImage(painter, *overlay_, overlayImage_);
    }
    if (picture_ && view().display().noteNames) {
        // Lines from the labels, without which a note far to the right could not be read off.
        const Axis notes = PictureLane::leftAxis();
        for (auto height = notes.ticks.keyBegin(); height != notes.ticks.keyEnd(); ++height) {
            painter.fillRect(plotArea().left(), qRound(yOf(*height)), plotArea().width(), 1,
                             QColor(255, 255, 255, 30));
        }
    }
}

void PictureLane::paintMargins(QPainter& painter) {
    if (!picture_) {
        return;
    }
    paintColourBar(painter);
    if (view().display().noteNames) {
        const QRect area = plotArea();
        paintKeys(painter, {area.left(), area.top(), keyStripPixels, area.height()},
                  view().frequencyAxis());
    }
}

void PictureLane::paintColourBar(QPainter& painter) const {
    const ColourScale scale = scaleOf(picture_->unit, view().display());
    const QRect bar(plotArea().right() + 6, plotArea().top(), 6, plotArea().height());
    std::vector<float> ramp(bar.height());
    for (int row = 0; row < bar.height(); ++row) {
        ramp[row] =
            static_cast<float>(std::lerp(scale.highest, scale.lowest, 1.0 * row / bar.height()));
    }
    painter.drawImage(bar, imageOf(ramp, {1, bar.height()}, scale));
    painter.setFont(smallFont());
    painter.setPen(theme().dimText);
    const int textHeight = painter.fontMetrics().height();
    const Axis axis = numberAxis(scale.lowest, scale.highest, bar.height());
    QString unit = picture_->unit == Picture::Unit::Decibels ? "dB" : "";
    for (auto tick = axis.ticks.end(); tick != axis.ticks.begin();) {
        --tick;
        const double down = (scale.highest - tick.key()) / (scale.highest - scale.lowest);
        const int top = std::max(
            std::min(qRound(down * bar.height()) - textHeight / 2, bar.height() - textHeight), 0);
        painter.drawText(QRect(bar.right() + 4, bar.top() + top, rightMargin, textHeight),
                         Qt::AlignVCenter, tick.value() + u'\u200a' + std::exchange(unit, {}));
    }
}

QString PictureLane::describe(QPointF point) const {
    if (!picture_) {
        return {};
    }
    const double hz = view().frequencyAxis().hzAt(valueAt(point.y()));
    const double value = picture_->valueAt(positionAt(point.x()), hz);
    QString text = frequencyText(hz);
    if (view().display().noteNames) {
        text += "   " + pitchText(hz);
    }
    if (!std::isnan(value)) {
        text += "   ";
        text += picture_->unit == Picture::Unit::Decibels ? decimalText(value, 1) + " dB"
                                                          : decimalText(value, 2);
    }
    return text;
}

} // namespace selebi
