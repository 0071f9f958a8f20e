#pragma once

#include "core/files/ffmpeg.h"
#include "core/files/sound_file.h"

namespace selebi {

/// Throws Error if a recording has a rate or more channels than can be worked with.
void checkSoundLimits(const std::string& path, Position sampleRateHz, int channelCount);

/// Throws the Error for a file that neither libsndfile nor this run of ffmpeg could read.
[[noreturn]] void explainRefusal(const std::string& path, const SoundFile& sound,
                                 const FfmpegRun& run);

} // namespace selebi
