#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

/// Lists the plots and docks in the View menu, and remembers how they were arranged. Make it
/// after every feature that adds one.
class LayoutMemory : public QObject {
    Q_OBJECT

public:
    explicit LayoutMemory(Workspace& workspace);

    void save();

private:
    [[nodiscard]] QVariantMap current() const;
    /// A write waits for the disk, which may be busy with renders; this spares quitting the wait.
    void saveInBackground();
    void sizeDocks();
    /// The docks have nothing to show while nothing is open.
    void fitDocksToDocument();

    Workspace& workspace_;
    QByteArray firstDocks_;
    QByteArray hiddenDocks_; ///< their arrangement, while nothing is open
    QVariantMap saved_;
    Job saving_{Job::Pace::Patient};
};

} // namespace selebi
