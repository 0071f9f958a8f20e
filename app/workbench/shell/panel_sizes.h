#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

/// Holds the docks to the sizes that the user gave them. Left to itself, a window that shrinks
/// crushes its docks, and gives all the room to the plots when it grows again.
class PanelSizes : public QObject {
    Q_OBJECT

public:
    PanelSizes(Workspace& workspace, QList<QDockWidget*> docks);

    /// As far as there is room.
    void apply();

    [[nodiscard]] const QVariantMap& state() const { return chosen_; }
    /// Docks that it does not name get their defaults.
    void setState(const QVariantMap& state);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] QList<QDockWidget*> atTheSide() const;
    [[nodiscard]] QVariantMap measured() const;

    Workspace& workspace_;
    QList<QDockWidget*> docks_;
    QVariantMap chosen_; ///< widths in pixels, and heights as shares of the centre's
    std::optional<QVariantMap> beforeDrag_;
};

} // namespace selebi
