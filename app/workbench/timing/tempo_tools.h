#pragma once

#include "app/workbench/timing/tap_tempo.h"
#include "app/workbench/timing/warp_events.h"
#include "core/beats/tempo_suggestion.h"
#include "core/time/warp.h"

#include <QElapsedTimer>

namespace selebi {

/// Finding the recording's tempo, placing the grid, and quantising to it.
class TempoTools : public QObject {
    Q_OBJECT

public:
    TempoTools(Workspace& workspace, WarpEvents& events);

    /// Those that belong beside the tempo's fields.
    [[nodiscard]] const QList<QAction*>& buttons() const { return buttons_; }
    [[nodiscard]] QAction* startGrid() const { return startGrid_; }
    [[nodiscard]] QAction* quantise() const { return quantise_; }
    void setQuantising(Quantising amount) { amount_ = amount; }

    /// Runs `use` now if there is a tempo, or else once one has been suggested.
    void whenTempoIsKnown(const std::function<void()>& use);

private:
    /// The selection, or else all that is heard.
    [[nodiscard]] Range workingRange() const;
    /// In the background. `use` runs if it gave a tempo.
    void suggest(Range range, const std::function<void()>& use = {});
    bool adopt(const std::optional<TempoSuggestion>& suggestion);
    void multiply(const QString& name, double by);
    void tap();
    void quantiseIn(Range range, Quantising amount);

    Workspace& workspace_;
    Document& document_;
    ViewState& view_;
    WarpEvents& events_;
    QList<QAction*> buttons_;
    QAction* startGrid_ = nullptr;
    QAction* quantise_ = nullptr;
    Quantising amount_;
    TapTempo taps_;
    QElapsedTimer tapClock_;
    bool tappedAlong_ = false;
    Job suggesting_;
};

} // namespace selebi
