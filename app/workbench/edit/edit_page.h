#pragma once

#include "app/workbench/shell/workspace.h"

class QBoxLayout;

namespace selebi {

class BarRuler;
class BeatLane;
class EditorFeed;
class LoopStrip;
class LoopTools;
class MarkerTools;
class Overview;
class RareTimingPanel;
class ResultTimeline;
class SelectionPanel;
class SourceView;
class SpeedLane;
class TempoTools;
class TimingPanel;
class TimingTools;
class TransportTools;
class WarpEditor;
class WarpEvents;

/// The Edit layout: one large plot in the time of the result, beside a panel in a musician's terms.
class EditPage : public QObject {
    Q_OBJECT

public:
    /// The features that it has buttons for, or draws on.
    struct Parts {
        const SourceView& sourceView;
        WarpEvents& events;
        TempoTools& tempo;
        const TimingTools& timing;
        TransportTools& transport;
        QList<QAction*> viewActions; ///< for its right-click menu
    };

    EditPage(Workspace& workspace, const Parts& parts);

    /// The zoom, selection and playhead in the time of the result.
    [[nodiscard]] ViewState& resultView() const;
    /// Puts a plot under the others.
    void addLane(QWidget* lane);
    /// Puts a part into the side panel, above the loops.
    void addSection(QWidget* section);

private:
    [[nodiscard]] QWidget* makePlots();
    [[nodiscard]] QWidget* makePanel(const Parts& parts, const LoopTools& loops);
    [[nodiscard]] QWidget* makeBeatPanel();
    void showTiming();
    void showHits();

    Workspace& workspace_;
    WarpEvents& events_;
    ResultTimeline* timeline_;
    LoopStrip* loopStrip_;
    Overview* overview_;
    BarRuler* bars_;
    WarpEditor* editor_;
    BeatLane* beats_;
    SpeedLane* speed_;
    MarkerTools* markers_;
    EditorFeed* feed_;
    QBoxLayout* lanes_ = nullptr;
    QBoxLayout* sections_ = nullptr;
    TimingPanel* timingPanel_ = nullptr;
    SelectionPanel* selectionPanel_ = nullptr;
    RareTimingPanel* rarePanel_ = nullptr;
    bool prefersBars_;
};

} // namespace selebi
