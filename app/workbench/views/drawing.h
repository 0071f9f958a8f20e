#pragma once

#include "app/workbench/jobs/job.h"
#include "core/display/peak_cache.h"
#include "widgets/plots/picture_lane.h"

namespace selebi {

// The work of the views' jobs. Each `show` is called on the UI thread: early with what there is
// if the work takes long, and at its end.

void drawWaveform(const Job::Context& context, PeakCache& peaks, const Columns& columns,
                  int channel, Position readyFrames,
                  const std::function<void(const Waveform&)>& show);

void drawPicture(const Job::Context& context, const PictureGrid& grid, Picture::Unit unit,
                 const std::function<void(PictureBuilder&, const Progress&)>& draw,
                 const std::function<void(const SharedPicture&)>& show);

} // namespace selebi
