#include "app/workbench/shell/panel_sizes.h"

#include <QDockWidget>
#include <QEvent>

namespace selebi {
namespace {

constexpr int dockWidthInLetters = 40;
/// SELEBI's settings need this many lines, but must leave the events some room.
constexpr int upperDockLines = 34;
constexpr double largestUpperShare = 0.66;

} // namespace

PanelSizes::PanelSizes(Workspace& workspace, QList<QDockWidget*> docks)
    : QObject(&workspace), workspace_(workspace), docks_(std::move(docks)) {
    workspace.installEventFilter(this);
}

QList<QDockWidget*> PanelSizes::atTheSide() const {
    QList<QDockWidget*> docks = docks_;
    docks.removeIf([this](QDockWidget* dock) {
        return dock->isHidden() || dock->isFloating() ||
               (workspace_.dockWidgetArea(dock) &
                (Qt::LeftDockWidgetArea | Qt::RightDockWidgetArea)) == 0;
    });
    return docks;
}

QVariantMap PanelSizes::measured() const {
    QVariantMap sizes;
    for (const QDockWidget* dock : atTheSide()) {
        sizes[dock->objectName() + "/width"] = dock->width();
        sizes[dock->objectName() + "/share"] =
            1.0 * dock->height() / std::max(workspace_.centralWidget()->height(), 1);
    }
    return sizes;
}

void PanelSizes::apply() {
    const QFontMetrics letters = workspace_.fontMetrics();
    const int room = std::max(workspace_.centralWidget()->height(), 1);
    const double upper =
        std::min(largestUpperShare, 1.0 * upperDockLines * letters.height() / room);
    const QList<QDockWidget*> docks = atTheSide();
    QList<int> widths;
    QList<int> heights;
    for (const QDockWidget* dock : docks) {
        const QVariant width = chosen_.value(dock->objectName() + "/width",
                                             dockWidthInLetters * letters.horizontalAdvance('n'));
        const QVariant share = chosen_.value(dock->objectName() + "/share",
                                             dock == docks_.first() ? upper : 1 - upper);
        widths.append(std::max(1, std::min(width.toInt(), workspace_.width() / 2)));
        heights.append(std::max(1, qRound(share.toDouble() * room)));
    }
    workspace_.resizeDocks(docks, widths, Qt::Horizontal);
    workspace_.resizeDocks(docks, heights, Qt::Vertical);
}

void PanelSizes::setState(const QVariantMap& state) {
    chosen_ = state;
    apply();
}

bool PanelSizes::eventFilter(QObject* /*watched*/, QEvent* event) {
    // The window itself gets the mouse events of the gaps between its docks.
    if (event->type() == QEvent::MouseButtonPress) {
        beforeDrag_ = measured();
    } else if (event->type() == QEvent::MouseButtonRelease && beforeDrag_) {
        QTimer::singleShot(0, this, [this, before = *std::exchange(beforeDrag_, {})] {
            if (measured() != before) {
                chosen_.insert(measured());
            }
        });
    } else if (event->type() == QEvent::Resize) {
        apply();
    }
    return false;
}

} // namespace selebi
