#include "widgets/plots/view_state.h"

namespace selebi {
namespace {

constexpr Position shortestView = 64;
/// Four semitones on a logarithmic axis, and the main lobes of two partials on a linear one.
constexpr double narrowestRatio = 1.26;
constexpr double narrowestHz = 100;

} // namespace

void ViewState::reset(Position length, int sampleRateHz) {
    length_ = length;
    sampleRateHz_ = sampleRateHz;
    visible_ = {0, std::max(length, shortestView)};
    display_.channel = -1;
    display_.lowestHz = display_.highestHz = 0;
    setSelection({});
    setPlayhead(0);
    selectEvent({});
    emit displayChanged();
    emit visibleChanged();
}

void ViewState::setLength(Position length) {
    length_ = length;
    setVisible(visible_);
}

Position ViewState::framesIn(double seconds) const {
    return std::llround(seconds * sampleRateHz_);
}

void ViewState::setVisible(Range range) {
    const Position length = std::max(std::min(range.length(), length_), shortestView);
    const Position begin = std::max<Position>(std::min(range.begin, length_ - length), 0);
    if (const Range fitted{begin, begin + length}; std::exchange(visible_, fitted) != fitted) {
        emit visibleChanged();
    }
}

void ViewState::zoom(double factor, double anchor) {
    const auto before = static_cast<double>(visible_.length());
    const double after = std::max(before / factor, static_cast<double>(shortestView));
    const Position begin =
        std::llround(anchor - (anchor - static_cast<double>(visible_.begin)) * after / before);
    setVisible({begin, begin + std::llround(after)});
}

void ViewState::scroll(Position frames) {
    setVisible({visible_.begin + frames, visible_.end + frames});
}

void ViewState::reveal(Position position) {
    if (!visible_.contains(position)) {
        scroll(position - visible_.begin - visible_.length() / 2);
    }
}

void ViewState::setExactSelection(ExactRange range) {
    range = {std::max(range.begin, 0.0), std::min(range.end, static_cast<double>(length_))};
    range = range.rounded().empty() ? ExactRange{} : range;
    if (std::exchange(selection_, range) != range) {
        emit selectionChanged();
    }
}

std::optional<double> ViewState::snapped(double position, double reach) const {
    return snapper_ ? snapper_(position, reach) : std::nullopt;
}

void ViewState::setTrim(std::optional<Range> range) {
    if (std::exchange(trim_, range) != range) {
        emit trimChanged();
    }
}

void ViewState::setPlayhead(Position position) {
    if (std::exchange(playhead_, position) != position) {
        emit playheadChanged();
    }
}

void ViewState::seek(Position position) {
    setPlayhead(std::clamp<Position>(position, 0, length_));
    emit seekRequested(playhead_);
}

void ViewState::selectEvent(std::optional<Position> position) {
    if (std::exchange(selectedEvent_, position) != position) {
        emit selectedEventChanged();
    }
}

void ViewState::setPointer(std::optional<double> position, const QString& readout) {
    pointer_ = position;
    emit pointerMoved(readout);
}

void ViewState::setDisplay(const DisplayOptions& options) {
    if (std::exchange(display_, options) != options) {
        emit displayChanged();
    }
}

FrequencyAxis ViewState::wholeFrequencyAxis() const {
    return {sampleRateHz_ / 2.0, display_.logFrequency};
}

FrequencyAxis ViewState::frequencyAxis() const {
    if (showsAllFrequencies()) {
        return wholeFrequencyAxis();
    }
    // A linear axis can be scrolled to below where a logarithmic one starts.
    const double leastTopHz =
        display_.logFrequency ? FrequencyAxis::lowestLogarithmicHz * narrowestRatio : 0;
    return {std::max(display_.highestHz, leastTopHz), display_.logFrequency, display_.lowestHz};
}

void ViewState::setFrequencies(double lowestHz, double highestHz) {
    const FrequencyAxis whole = wholeFrequencyAxis();
    const double span = whole.heightOf(highestHz) - whole.heightOf(lowestHz);
    if (!(span > 0 && span < 1 - 1e-9)) {
        showAllFrequencies();
        return;
    }
    const double bottom = std::clamp(whole.heightOf(lowestHz), 0.0, 1 - span);
    DisplayOptions display = display_;
    display.lowestHz = whole.hzAt(bottom);
    display.highestHz = whole.hzAt(bottom + span);
    setDisplay(display);
}

void ViewState::zoomFrequencies(double factor, double anchor) {
    const FrequencyAxis axis = frequencyAxis();
    const double narrowest = axis.heightOf(axis.logarithmic ? axis.bottomHz() * narrowestRatio
                                                            : axis.bottomHz() + narrowestHz);
    const double span = std::max(1 / factor, std::min(narrowest, 1.0));
    const double bottom = anchor * (1 - span);
    setFrequencies(axis.hzAt(bottom), axis.hzAt(bottom + span));
}

void ViewState::scrollFrequencies(double share) {
    const FrequencyAxis axis = frequencyAxis();
    setFrequencies(axis.hzAt(share), axis.hzAt(1 + share));
}

void ViewState::showAllFrequencies() {
    DisplayOptions display = display_;
    display.lowestHz = display.highestHz = 0;
    setDisplay(display);
}

} // namespace selebi
