#include "widgets/controls/level_meter.h"

#include "widgets/style/theme.h"

#include <QPainter>

namespace selebi {
namespace {

constexpr double meterFloorDb = -54;
constexpr double fallDbPerMs = 0.04;
constexpr int overHoldMs = 1500;

} // namespace

LevelMeter::LevelMeter(QWidget* parent) : QWidget(parent), levelsDb_(2, meterFloorDb) {
    setFixedSize(76, 10);
    setAccessibleName(tr("Peak meter"));
    setToolTip(tr("Peak level of what is played. Red is over full scale."));
    sinceLast_.start();
}

void LevelMeter::addPeaks(std::span<const float> peaks) {
    const std::vector<double> before = levelsDb_;
    const double fall = fallDbPerMs * static_cast<double>(sinceLast_.restart());
    levelsDb_.resize(peaks.empty() ? levelsDb_.size() : peaks.size(), meterFloorDb);
    for (std::size_t channel = 0; channel < levelsDb_.size(); ++channel) {
        const double peak = peaks.empty() ? 0 : peaks[channel];
        levelsDb_[channel] =
            std::max({levelsDb_[channel] - fall, 20 * std::log10(peak), meterFloorDb});
        if (peak > 1) {
            sinceOver_.start();
        }
    }
    const bool isOver = sinceOver_.isValid() && !sinceOver_.hasExpired(overHoldMs);
    if (std::exchange(isOver_, isOver) != isOver || levelsDb_ != before) {
        update();
    }
}

void LevelMeter::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const double pitch = height() / static_cast<double>(levelsDb_.size());
    for (std::size_t channel = 0; channel < levelsDb_.size(); ++channel) {
        QRectF bar(0, pitch * static_cast<double>(channel), width(), pitch > 2 ? pitch - 1 : pitch);
        painter.fillRect(bar, theme().border);
        bar.setWidth(width() * std::min(1 - levelsDb_[channel] / meterFloorDb, 1.0));
        painter.fillRect(bar, theme().series[isOver_ ? 0 : 1]);
    }
}

} // namespace selebi
