#include "widgets/warping/loop_strip.h"

#include "widgets/plots/lane.h"
#include "widgets/style/theme.h"

#include <QMouseEvent>
#include <QPainter>

#include <numeric>

namespace selebi {
namespace {

constexpr double bandHeightPixels = 4;
constexpr double narrowestBandPixels = 4;

} // namespace

LoopStrip::LoopStrip(const ViewState& view, QWidget* parent) : QWidget(parent), view_(view) {
    setFixedHeight(QFontMetrics(smallFont()).height() + 8);
    setAccessibleName(tr("Loops"));
    setCursor(Qt::PointingHandCursor);
    hide();
}

void LoopStrip::setBands(std::vector<Band> bands, int current) {
    bands_ = std::move(bands);
    current_ = current;
    setVisible(!bands_.empty());
    update();
}

QRectF LoopStrip::rectOf(int index) const {
    const double right = width() - Lane::rightMargin;
    const double scale =
        (right - Lane::leftMargin) / std::max(static_cast<double>(view_.whole().end), 1.0);
    const ExactRange range = bands_[index].range;
    return {Lane::leftMargin + scale * range.begin, 0,
            std::max(scale * range.length(), narrowestBandPixels), 1.0 * height()};
}

std::vector<int> LoopStrip::paintingOrder() const {
    std::vector<int> order(bands_.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [this](int first, int second) {
        return bands_[first].range.length() > bands_[second].range.length();
    });
    return order;
}

void LoopStrip::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(smallFont());
    for (const int index : paintingOrder()) {
        const QRectF band = rectOf(index);
        // A short loop of a long song is a few pixels wide, so its name may run on to the next.
        double labelEnd = width();
        for (int other = 0; other < std::ssize(bands_); ++other) {
            const double left = rectOf(other).left();
            if (left > band.left() || (left == band.left() && other < index)) {
                labelEnd = std::min(labelEnd, left - 4);
            }
        }
        const QColor colour = index == current_ ? theme().accent : theme().dimText;
        painter.setPen(theme().window);
        painter.setBrush(colour);
        painter.drawRoundedRect(band.adjusted(0, height() - bandHeightPixels - 1, 0, 0), 2, 2);
        painter.setPen(index == current_ ? theme().accent : theme().text);
        const QRectF label(band.left(), 2, labelEnd - band.left(), height() - bandHeightPixels - 3);
        painter.drawText(label, Qt::AlignVCenter | Qt::TextSingleLine,
                         painter.fontMetrics().elidedText(bands_[index].name, Qt::ElideRight,
                                                          qRound(label.width())));
    }
}

void LoopStrip::mousePressEvent(QMouseEvent* event) {
    const double x = event->position().x();
    std::optional<int> picked;
    for (const int index : paintingOrder()) {
        const QRectF band = rectOf(index);
        const int nameWidth = QFontMetrics(smallFont()).horizontalAdvance(bands_[index].name);
        const bool isOnName = !picked && x < band.left() + nameWidth;
        picked = x >= band.left() - 2 && (x <= band.right() + 2 || isOnName) ? index : picked;
    }
    if (picked && event->button() == Qt::LeftButton) {
        emit chosen(*picked);
    }
}

} // namespace selebi
