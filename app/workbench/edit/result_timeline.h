#pragma once

#include "app/workbench/document/document.h"
#include "widgets/plots/view_state.h"

namespace selebi {

/// The window's zoom, selection and playhead once more, in the time of the result, kept in step
/// with those in the source's time. When the timing changes, the grid stands still on screen.
class ResultTimeline : public QObject {
    Q_OBJECT

public:
    ResultTimeline(const Document& document, ViewState& source, QObject* parent);

    [[nodiscard]] ViewState& view() { return result_; }
    /// While a pin is dragged the view must not move under the pointer, even if the length changes.
    void setHeld(bool isHeld);

private:
    void followTiming();
    void fitLength(double scale);
    void takeVisible();
    void giveVisible();
    void takeSelection();
    void giveSelection();
    void takePlayhead();
    /// The line of the grid that only rounding keeps a position from, if there is one.
    [[nodiscard]] std::optional<double> lineAt(double output) const;

    const Document& document_;
    ViewState& source_;
    ViewState result_;
    SharedSource recording_;
    Timing timing_; ///< that result_ stands for
    TimeMap map_;
    bool isHeld_ = false;
    bool showedAll_ = false;
    bool isPassingVisible_ = false;
    bool isPassingSelection_ = false;
};

/// The index of the named loop that a selection of the source is, or -1.
[[nodiscard]] int loopIndexOf(const Project& project, ExactRange selection);

} // namespace selebi
