#include "widgets/plots/plot_sheet.h"

#include "widgets/style/theme.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>

namespace selebi {
namespace {

constexpr int sheetMargin = 6;
constexpr int gapBetweenLanes = 3;
/// With less, the labels of an axis crowd each other.
constexpr int narrowestLane = Lane::leftMargin + Lane::rightMargin + 180;
constexpr int leastRoomOverMinimum = 14;
constexpr int comfortableLane = 110;
constexpr double pointsInInch = 72;
constexpr double metresInInch = 0.0254;

int titleLineHeight() {
    return QFontMetrics(smallFont()).height();
}

/// For a title of two lines, which reach a little into the lane's own margin.
int gutterWidth() {
    return sheetMargin + 2 * titleLineHeight() - 4;
}

int roomBelow(const Lane& lane) {
    return gapBetweenLanes + (lane.axisTitles().bottom.isEmpty() ? 0 : titleLineHeight() + 2);
}

/// Reading upward, and smaller if it is longer than `room`.
void paintUpright(QPainter& painter, QPointF centre, double room, const QString& title) {
    const QSizeF size = painter.fontMetrics().size(0, title);
    const double shrink = std::min(room / std::max(size.width(), 1.0), 1.0);
    painter.save();
    painter.translate(centre);
    painter.rotate(-90);
    painter.scale(shrink, shrink);
    painter.drawText(QRectF(), Qt::AlignCenter | Qt::TextDontClip, title);
    painter.restore();
}

} // namespace

PlotSheet::PlotSheet(LaneStack& stack, const ViewState& view)
    : view_(view), ruler_(stack.ruler()), lanes_(stack.shownLanes()) {}

PlotSheet::~PlotSheet() {
    for (Lane* lane : lanes_) {
        lane->setSheetSize({});
        lane->redraw();
    }
}

QSize PlotSheet::frameSize() const {
    int height = 2 * sheetMargin + titleLineHeight() + ruler_.height() + gapBetweenLanes;
    for (const Lane* lane : lanes_) {
        height += roomBelow(*lane);
    }
    return {2 * gutterWidth(), height};
}

QSize PlotSheet::naturalSize() const {
    QSize size = frameSize() + QSize(lanes_.front()->width(), 0);
    for (const Lane* lane : lanes_) {
        size.rheight() += lane->height();
    }
    return size;
}

int PlotSheet::comfortableHeight() const {
    const int forLanes = comfortableLane * static_cast<int>(lanes_.size());
    return frameSize().height() + std::max(forLanes, 2 * comfortableLane);
}

double PlotSheet::setSize(QSize pixels, double scale) {
    // Each lane gets the least that it needs, and its share of the rest.
    const auto leastOf = [](const Lane* lane) {
        return lane->minimumHeight() + leastRoomOverMinimum;
    };
    const auto weightOf = [&](const Lane* lane) {
        return std::max(lane->height() - leastOf(lane), 1);
    };
    QSize least = frameSize() + QSize(narrowestLane, 0);
    int weights = 0;
    for (const Lane* lane : lanes_) {
        least.rheight() += leastOf(lane);
        weights += weightOf(lane);
    }
    pixels_ = pixels;
    scale_ = std::min(
        {scale, 1.0 * pixels.width() / least.width(), 1.0 * pixels.height() / least.height()});
    const QSize size = pixels / scale_;

    rulerArea_ = {gutterWidth(), sheetMargin + titleLineHeight(),
                  size.width() - frameSize().width(), ruler_.height()};
    areas_.clear();
    int top = rulerArea_.bottom() + 1 + gapBetweenLanes;
    for (Lane* lane : lanes_) {
        const int height = leastOf(lane) + (size - least).height() * weightOf(lane) / weights;
        areas_.emplace_back(rulerArea_.left(), top, rulerArea_.width(), height);
        lane->setSheetSize(areas_.back().size(), scale_);
        top += height + roomBelow(*lane);
    }
    return scale_;
}

bool PlotSheet::isReady() const {
    return std::ranges::none_of(lanes_, &Lane::awaitsData);
}

void PlotSheet::paintTitles(QPainter& painter) const {
    painter.setFont(smallFont());
    painter.setPen(theme().text);
    const auto paintAcross = [&](int top, const QString& title) {
        painter.drawText(QRect(rulerArea_.left(), top, rulerArea_.width(), titleLineHeight()),
                         Qt::AlignCenter, title);
    };
    paintAcross(sheetMargin,
                QCoreApplication::translate("Axis", "Time in the source (%1)")
                    .arg(timeUnit(view_.secondsAt(static_cast<double>(view_.visible().end)))));
    for (std::size_t index = 0; index < lanes_.size(); ++index) {
        const Lane::AxisTitles titles = lanes_[index]->axisTitles();
        const QRect& area = areas_[index];
        const QRectF plot = lanes_[index]->plotArea().translated(area.topLeft());
        const double inset = sheetMargin + titleLineHeight();
        const double room = plot.height() + titleLineHeight();
        paintUpright(painter, {inset, plot.center().y()}, room, titles.left);
        paintUpright(painter, {area.right() + gutterWidth() - inset, plot.center().y()}, room,
                     titles.right);
        paintAcross(area.bottom() + 2, titles.bottom);
    }
}

void PlotSheet::paint(QPaintDevice& device, double scale) const {
    // A lane paints by its own size. It has its old one back before the window is next painted.
    std::vector<std::pair<Lane*, QSize>> resized;
    std::vector<PlotCanvas::Placed> placed;
    const auto place = [&](Lane& lane, const QRect& area) {
        resized.emplace_back(&lane, lane.size());
        lane.resize(area.size());
        placed.push_back({&lane.canvas(), area});
    };
    place(ruler_, rulerArea_);
    for (std::size_t index = 0; index < lanes_.size(); ++index) {
        place(*lanes_[index], areas_[index]);
    }
    PlotCanvas::paint(
        device, placed, [this](QPainter& painter) { paintTitles(painter); }, scale);
    for (const auto& [lane, size] : resized) {
        lane->resize(size);
        lane->redraw();
    }
}

QImage PlotSheet::image(double scale, QSize pixels) const {
    // A ratio of pixels gives the sharpest text, but Qt ignores one under 1.
    const double ratio = std::max(scale, 1.0);
    QImage painted(pixels, QImage::Format_RGB32);
    painted.setDevicePixelRatio(ratio);
    paint(painted, scale / ratio);
    painted.setDevicePixelRatio(1);
    return painted;
}

QImage PlotSheet::preview(QSize room) const {
    constexpr int oversampling = 2;
    const QSize size = pixels_.scaled(room, Qt::KeepAspectRatio).expandedTo({1, 1});
    return image(scale_ * oversampling * size.width() / pixels_.width(), oversampling * size)
        .scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

QByteArray PlotSheet::asPng(int pixelsInInch) const {
    QImage whole = image(scale_, pixels_);
    whole.setDotsPerMeterX(qRound(pixelsInInch / metresInInch));
    whole.setDotsPerMeterY(whole.dotsPerMeterX());
    QBuffer file;
    whole.save(&file, "PNG");
    return file.data();
}

QByteArray PlotSheet::asPdf(int pixelsInInch) const {
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    QPdfWriter writer(&file);
    writer.setCreator("Selebi");
    writer.setResolution(pixelsInInch);
    const QSize points = pixels_ * (pointsInInch / pixelsInInch);
    writer.setPageLayout(
        {QPageSize(points, {}, QPageSize::ExactMatch), QPageLayout::Portrait, QMarginsF()});
    paint(writer, scale_);
    return file.data();
}

} // namespace selebi
