#pragma once

#include "app/workbench/document/document.h"
#include "app/workbench/jobs/job.h"
#include "core/display/percussive_frames.h"
#include "widgets/plots/picture_lane.h"

namespace selebi {

/// Everything that one picture of the source depends on, and nothing else, so that an equal
/// request needs no work. Without a source there is no picture.
struct PictureRequest {
    SharedSource source;
    PictureGrid grid;
    int channel = -1;
    int windowLength = 0;                   ///< a DGT, unless one of the following is set
    std::shared_ptr<const MethodPlan> plan; ///< an NSDGT
    std::optional<PercussiveView> percussive;
    MaskThresholds thresholds;
    const Layer* layer = nullptr; ///< of the rendition's method
    SharedRendition rendition;

    bool operator==(const PictureRequest&) const = default;
};

/// Draws the latest request in the background.
class PictureFeed : public QObject {
    Q_OBJECT

public:
    explicit PictureFeed(std::function<void(const SharedPicture&)> show);

    void request(const PictureRequest& request);
    [[nodiscard]] bool isBusy() const { return job_.isBusy() || maskJob_.isBusy(); }

signals:
    void failed(const QString& message);

private:
    /// For the job's thread only.
    struct KeptFrames {
        Columns columns;
        int windowLength = 0;
        std::optional<PercussiveFrames> frames;
    };

    static Picture maskPicture(const PictureRequest& request, KeptFrames& kept,
                               const Progress& progress);

    std::function<void(const SharedPicture&)> show_;
    PictureRequest request_;
    std::shared_ptr<KeptFrames> kept_;
    Job maskJob_; ///< follows a slider, so it comes first
    Job job_{Job::Pace::Patient};
};

} // namespace selebi
