#pragma once

#include "app/workbench/shell/workspace.h"
#include "core/display/peak_cache.h"

namespace selebi {

class WaveformLane;

/// Fills the overview and the source's waveform.
class SourceView : public QObject {
    Q_OBJECT

public:
    SourceView(Workspace& workspace, WaveformLane& lane);

    /// Null while nothing is open.
    [[nodiscard]] const std::shared_ptr<PeakCache>& peaks() const { return peaks_; }

signals:
    /// The highest sample of the recording, as far as it is known.
    void peakFound(double peak);

private:
    void reset();
    void refreshOverview();
    void refreshLane();

    Workspace& workspace_;
    WaveformLane& lane_;
    std::shared_ptr<PeakCache> peaks_;
    bool hasWarned_ = false;
    Job overviewJob_{Job::Pace::Patient};
    Job laneJob_;
};

} // namespace selebi
