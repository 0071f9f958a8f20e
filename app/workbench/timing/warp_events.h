#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

/// The events that markers snap to and that are quantised: the analysed method's, or SELEBI's for a
/// method that follows none. Those are looked for only once they are wanted.
class WarpEvents : public QObject {
    Q_OBJECT

public:
    WarpEvents(Workspace& workspace, QObject* parent);

    /// As far as they are found.
    [[nodiscard]] std::vector<Event> events() const;
    /// The positions of those that are switched on.
    [[nodiscard]] std::vector<Position> hits() const;
    void want();
    /// Runs `use` once all are found, unless another request or recording comes first.
    void whenFound(std::function<void()> use);

signals:
    void changed();

private:
    void passOn();

    Workspace& workspace_;
    std::optional<std::vector<Event>> detected_;
    std::function<void()> waiting_;
    Job job_{Job::Pace::Patient};
};

} // namespace selebi
