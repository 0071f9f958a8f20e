#pragma once

#include "core/methods/common_parameters.h"
#include "core/methods/method.h"
#include "core/planning/frame_grid.h"
#include "core/vocoder/vocoder.h"

namespace selebi {

[[nodiscard]] Method pvMethod();
[[nodiscard]] Method pvdrMethod();

/// The grid of the SELEBI paper: a hop of 1/16 of the window.
[[nodiscard]] FrameGrid paperGrid(const StretchJob& job);

/// The vocoder of the SELEBI paper on that grid, with an FFT of at least α times the window.
[[nodiscard]] VocoderSetup paperVocoder(const StretchJob& job, parameters::Phase phase);

} // namespace selebi
