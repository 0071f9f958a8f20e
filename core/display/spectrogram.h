#pragma once

#include "core/base/progress.h"
#include "core/display/picture.h"
#include "core/methods/method.h"

namespace selebi {

/// In place of a channel's index.
constexpr int allChannels = -1;

// These draw into a builder, so that a caller can show a picture while it grows. They call
// `progress` every few milliseconds. Far zoomed out they analyse only a few frames for each column.

/// A spectrogram with one window length, up to `readyFrames` of the audio.
void drawDgt(PictureBuilder& builder, const AudioSource& audio, Position readyFrames,
             int windowLength, int channel, const Progress& progress = {});

/// The spectrogram of a plan's own frames, each as wide as its hop, in its own band.
void drawNsdgt(PictureBuilder& builder, const AudioSource& source, const MethodPlan& plan,
               int channel, const Progress& progress = {});

/// A method's own picture. Costs in proportion to the range of the view.
void drawLayer(PictureBuilder& builder, const Layer& layer, const StretchJob& job,
               const Progress& progress = {});

} // namespace selebi
