#pragma once

#include "app/workbench/shell/workspace.h"

#include <QPointer>

namespace selebi {

/// Selecting, zooming, and how the plots look.
class ViewCommands : public QObject {
    Q_OBJECT

public:
    explicit ViewCommands(Workspace& workspace);

    /// For the plots' right-click menu. Null stands for a separator.
    [[nodiscard]] const QList<QAction*>& plotMenuActions() const { return plotMenuActions_; }

private:
    void addSelecting();
    void addZooming();
    void addFilling();
    void addFrequencyZooming();
    void addDisplay();
    void offerChannels(QMenu& menu);
    void showLevelRange();
    void changeDisplay(const std::function<void(DisplayOptions&)>& change);

    Workspace& workspace_;
    ViewState& view_;
    QList<QAction*> plotMenuActions_;
    QPointer<QWidget> levelRange_;
};

} // namespace selebi
