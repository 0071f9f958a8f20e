#pragma once

#include "core/audio/audio_stream.h"
#include "core/base/message.h"
#include "core/files/audio_writer.h"

#include <memory>

namespace selebi {

class Rendition;

/// The loops of an exported range that the method may have opened.
[[nodiscard]] std::vector<SamplerLoop> loopsToClose(std::vector<SamplerLoop> loops,
                                                    const Rendition& rendition, Range range);

/// The sound of a file that is about to be written, mended so that each of `loops`, which lie
/// within it, closes. The loop points stay. As it is pulled, `notes` is told of any that falls
/// short. `guideChannels` is as in LoopJoin.
[[nodiscard]] std::unique_ptr<AudioStream>
withClosedLoops(std::unique_ptr<AudioStream> sound, std::span<const SamplerLoop> loops,
                const WriteOptions& file, std::vector<Message>& notes, int guideChannels = 0);

} // namespace selebi
