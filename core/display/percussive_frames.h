#pragma once

#include "core/base/progress.h"
#include "core/display/column_cache.h"
#include "core/display/picture.h"

namespace selebi {

/// The pictures of SELEBI's Fig. 5 (b) and (c), and what they are made from.
enum class PercussiveView { MagnitudeMask, PhaseMask, BothMasks, Masked, Mpd };

/// The detection frames of one view, about one for each column. They do not depend on the
/// thresholds, so a mask follows its slider without a single transform.
class PercussiveFrames {
public:
    PercussiveFrames(const AudioSource& source, int windowLength, const Columns& columns,
                     const Progress& progress = {});

    [[nodiscard]] Picture picture(const PictureGrid& grid, PercussiveView view,
                                  const MaskThresholds& thresholds) const;

private:
    std::vector<KeptColumn> frames_;
    Position stride_ = 1;
    double binHz_;
    float amplitudeGain_;
};

} // namespace selebi
