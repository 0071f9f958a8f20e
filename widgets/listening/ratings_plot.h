#pragma once

#include "core/listening/results.h"

#include <QWidget>

namespace selebi {

/// Mean scores with their 95% intervals: a panel for each criterion, and in it a line for each
/// candidate at each factor.
class RatingsPlot : public QWidget {
    Q_OBJECT

public:
    explicit RatingsPlot(QWidget* parent = nullptr);

    void setSummaries(std::vector<RatingSummary> summaries);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void paintPanel(QPainter& painter, const QRectF& panel, int criterion) const;
    [[nodiscard]] double yOf(int row, const QRectF& panel) const;

    std::vector<RatingSummary> summaries_;
    std::vector<int> groups_; ///< of each summary: how many other factors come before its own
};

} // namespace selebi
