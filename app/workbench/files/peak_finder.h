#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

/// Finds the highest sample in a part of the selected candidate, as its render arrives.
class PeakFinder : public QObject {
    Q_OBJECT

public:
    enum class State { Searching, Found, Unknown };

    /// `part` is in the candidate's rendition.
    PeakFinder(Workspace& workspace, Range part, QObject* parent);

    /// Unknown if the render has stopped short of the part's end.
    [[nodiscard]] State state() const { return state_; }
    /// So far. Full scale is 1.
    [[nodiscard]] double peak() const { return peak_; }

signals:
    void changed();

private:
    void advance();
    void search(const SharedSource& audio, Position offset, Position end);

    Workspace& workspace_;
    int id_;
    Range part_;
    Position searchedTo_;
    double peak_ = 0;
    State state_ = State::Searching;
    Job job_;
};

} // namespace selebi
