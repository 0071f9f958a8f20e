#pragma once

#include "core/base/exact_range.h"
#include "core/display/frequency_axis.h"

#include <QObject>

#include <functional>
#include <optional>

namespace selebi {

struct DisplayOptions {
    bool logFrequency = true;
    int floorDb = -100;
    int ceilingDb = -10;
    int channel = -1;     ///< negative for all
    double lowestHz = 0;  ///< of the spectrograms
    double highestHz = 0; ///< 0 while they show all frequencies
    bool noteNames = false;

    bool operator==(const DisplayOptions&) const = default;
};

/// What plots along one time axis share. Positions are frames of the source, but in the Edit
/// layout's own state, where they are frames of the result.
class ViewState : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Shows all of another recording, with nothing selected.
    void reset(Position length, int sampleRateHz);

    /// Keeps what is visible, as far as it fits.
    void setLength(Position length);

    [[nodiscard]] Range whole() const { return {0, length_}; }
    [[nodiscard]] int sampleRateHz() const { return sampleRateHz_; }
    [[nodiscard]] double secondsAt(double position) const { return position / sampleRateHz_; }
    [[nodiscard]] Position framesIn(double seconds) const;

    /// Never empty.
    [[nodiscard]] Range visible() const { return visible_; }
    /// Is moved and cut to lie within the recording.
    void setVisible(Range range);
    /// A factor above 1 zooms in. `anchor` stays where it is on screen.
    void zoom(double factor, double anchor);
    void scroll(Position frames);
    /// Scrolls only if the position is out of sight.
    void reveal(Position position);

    /// Empty for none.
    [[nodiscard]] Range selection() const { return selection_.rounded(); }
    [[nodiscard]] ExactRange exactSelection() const { return selection_; }
    void setSelection(Range range) { setExactSelection(ExactRange::of(range)); }
    void setExactSelection(ExactRange range);

    /// Gives what is worth landing on within `reach` of a position, such as an event, or nothing.
    using Snapper = std::function<std::optional<double>(double position, double reach)>;
    void setSnapper(Snapper snapper) { snapper_ = std::move(snapper); }
    [[nodiscard]] std::optional<double> snapped(double position, double reach) const;

    /// The part that is used, if that is not all. The rest is dimmed.
    [[nodiscard]] std::optional<Range> trim() const { return trim_; }
    void setTrim(std::optional<Range> range);

    [[nodiscard]] Position playhead() const { return playhead_; }
    void setPlayhead(Position position);
    /// Moves the playhead on the user's behalf.
    void seek(Position position);

    /// An event is known by its position.
    [[nodiscard]] std::optional<Position> selectedEvent() const { return selectedEvent_; }
    void selectEvent(std::optional<Position> position);

    [[nodiscard]] std::optional<double> pointer() const { return pointer_; }
    /// Where the mouse is over a plot, and what lies under it.
    void setPointer(std::optional<double> position, const QString& readout = {});

    [[nodiscard]] const DisplayOptions& display() const { return display_; }
    void setDisplay(const DisplayOptions& options);
    [[nodiscard]] FrequencyAxis frequencyAxis() const;
    /// Is moved and cut to lie within the frequencies that the recording has.
    void setFrequencies(double lowestHz, double highestHz);
    /// A factor above 1 zooms in. The height `anchor`, from 0 to 1, keeps its frequency.
    void zoomFrequencies(double factor, double anchor);
    /// Upward, by a share of what is shown.
    void scrollFrequencies(double share);
    void showAllFrequencies();
    [[nodiscard]] bool showsAllFrequencies() const { return display_.highestHz == 0; }

signals:
    void visibleChanged();
    void selectionChanged();
    void trimChanged();
    void playheadChanged();
    void seekRequested(selebi::Position position);
    void selectedEventChanged();
    void pointerMoved(const QString& readout);
    void displayChanged();

private:
    [[nodiscard]] FrequencyAxis wholeFrequencyAxis() const;

    Position length_ = 0;
    int sampleRateHz_ = 44100;
    Range visible_{0, 1};
    ExactRange selection_;
    Snapper snapper_;
    std::optional<Range> trim_;
    Position playhead_ = 0;
    std::optional<Position> selectedEvent_;
    std::optional<double> pointer_;
    DisplayOptions display_;
};

} // namespace selebi
