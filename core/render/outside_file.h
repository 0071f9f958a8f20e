#pragma once

#include "core/audio/audio_source.h"
#include "core/audio/audio_stream.h"

#include <string>

namespace selebi {

/// Opens a file, or shares it with whoever has it open and unchanged. Throws Error.
[[nodiscard]] SharedSource openOutsideFile(const std::string& path);

/// The length of `file` at the sample rate of `model`.
[[nodiscard]] Position matchedLength(const AudioSource& file, const AudioSource& model);

/// `file` with the sample rate and the channels of `model`, from `start` at that rate.
[[nodiscard]] std::unique_ptr<AudioStream> startMatched(SharedSource file, const AudioSource& model,
                                                        Position start);

} // namespace selebi
