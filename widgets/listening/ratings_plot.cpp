#include "widgets/listening/ratings_plot.h"

#include "widgets/listening/labels.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QLocale>
#include <QPainter>

namespace selebi {

namespace {

constexpr double panelGap = 20;
constexpr double factorGapRows = 0.5;
constexpr int linesAbovePanels = 3;
constexpr double linesBelowPanels = 1.5;

} // namespace

RatingsPlot::RatingsPlot(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Mean scores with their 95% confidence intervals"));
}

void RatingsPlot::setSummaries(std::vector<RatingSummary> summaries) {
    summaries_ = std::move(summaries);
    groups_.assign(summaries_.size(), 0);
    for (std::size_t row = 1; row < summaries_.size(); ++row) {
        groups_[row] = groups_[row - 1] + (summaries_[row].factor != summaries_[row - 1].factor);
    }
    const int gaps = groups_.empty() ? 0 : groups_.back();
    const double lines = linesAbovePanels + linesBelowPanels + gaps * factorGapRows +
                         static_cast<double>(summaries_.size()) * 1.1;
    setMinimumSize(720, qRound(lines * fontMetrics().height()));
    update();
}

double RatingsPlot::yOf(int row, const QRectF& panel) const {
    const double rows = static_cast<double>(groups_.size()) + groups_.back() * factorGapRows;
    return panel.top() + (row + 0.5 + groups_[row] * factorGapRows) / rows * panel.height();
}

void RatingsPlot::paintEvent(QPaintEvent* /*event*/) {
    if (summaries_.empty()) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QFontMetrics metrics = fontMetrics();
    int factorWidth = 0;
    int nameWidth = 0;
    for (const RatingSummary& summary : summaries_) {
        factorWidth =
            std::max(factorWidth, metrics.horizontalAdvance(timesText(summary.factor)) + 12);
        nameWidth =
            std::clamp(metrics.horizontalAdvance(QString::fromStdString(summary.candidate)) + 2,
                       std::min(nameWidth, width() / 5), width() / 5);
    }
    const double line = metrics.height();
    const double left = factorWidth + nameWidth + 12;
    const double pitch = (width() - left + panelGap / 2) / criterionCount;
    const QRectF first(left, linesAbovePanels * line, pitch - panelGap,
                       height() - (linesAbovePanels + linesBelowPanels) * line);
    for (int row = 0; row < std::ssize(summaries_); ++row) {
        const QRectF label(0, yOf(row, first) - line / 2, factorWidth + nameWidth, line);
        if (row == 0 || groups_[row] != groups_[row - 1]) {
            painter.setPen(theme().dimText);
            painter.drawText(label, Qt::AlignVCenter, timesText(summaries_[row].factor));
        }
        painter.setPen(theme().text);
        painter.drawText(label, Qt::AlignVCenter | Qt::AlignRight,
                         metrics.elidedText(QString::fromStdString(summaries_[row].candidate),
                                            Qt::ElideMiddle, nameWidth));
    }
    for (int criterion = 0; criterion < criterionCount; ++criterion) {
        paintPanel(painter, first.translated(criterion * pitch, 0), criterion);
    }
}

void RatingsPlot::paintPanel(QPainter& painter, const QRectF& panel, int criterion) const {
    const double line = fontMetrics().height();
    const auto xOf = [&](double score) {
        return panel.left() + std::clamp(score / bestScore, 0.0, 1.0) * panel.width();
    };
    painter.fillRect(panel, theme().plot);
    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    painter.setFont(bold);
    painter.setPen(theme().text);
    painter.drawText(QRectF(panel.left(), 0, panel.width(), 1.7 * line), Qt::AlignCenter,
                     coreText(criteria[criterion].label));

    painter.setFont(smallFont());
    painter.setPen(theme().dimText);
    const double gradeWidth = panel.width() / gradeCount;
    for (int edge = 0; edge <= gradeCount; ++edge) {
        const int score = edge * bestScore / gradeCount;
        const double x = std::round(xOf(score));
        painter.fillRect(QRectF(x, panel.top(), 1, panel.height()), theme().border);
        painter.drawText(QRectF(x - 20, panel.bottom(), 40, linesBelowPanels * line),
                         Qt::AlignCenter, locale().toString(score));
        if (edge < gradeCount) {
            painter.drawText(QRectF(x, panel.top() - 1.3 * line, gradeWidth, 1.3 * line),
                             Qt::AlignCenter,
                             painter.fontMetrics().elidedText(coreText(gradeLabels[edge]),
                                                              Qt::ElideRight, qRound(gradeWidth)));
        }
    }

    for (int row = 0; row < std::ssize(summaries_); ++row) {
        const auto& [count, mean, margin] = summaries_[row].estimates[criterion];
        const QColor colour = groups_[row] % 2 == 0 ? theme().accent : theme().event;
        const double y = yOf(row, panel);
        painter.setPen(QPen(colour, 1.5));
        painter.setBrush(colour);
        if (margin) {
            painter.drawLine(QLineF(xOf(mean - *margin), y, xOf(mean + *margin), y));
            for (const double end : {mean - *margin, mean + *margin}) {
                if (end >= 0 && end <= bestScore) { // one that runs off the scale stays open
                    painter.drawLine(QLineF(xOf(end), y - 4, xOf(end), y + 4));
                }
            }
        }
        if (count > 0) {
            painter.drawEllipse(QPointF(xOf(mean), y), 3.5, 3.5);
        }
    }
}

} // namespace selebi
