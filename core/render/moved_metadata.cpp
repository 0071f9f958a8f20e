#include "core/render/moved_metadata.h"

#include <cmath>

namespace selebi {

AudioMetadata movedMetadata(AudioMetadata metadata, const Rendition& rendition, Range exported) {
    const auto moved = [&](Position source) {
        return rendition.outputPosition(source) - exported.begin;
    };
    for (Cue& cue : metadata.cues) {
        cue.position = moved(cue.position);
    }
    for (SamplerLoop& loop : metadata.loops) {
        loop.range = {moved(loop.range.begin), moved(loop.range.end)};
    }
    std::erase_if(metadata.cues, [&](const Cue& cue) {
        return cue.position < 0 || cue.position > exported.length();
    });
    std::erase_if(metadata.loops, [&](const SamplerLoop& loop) {
        return loop.range.empty() || loop.range.begin < 0 || loop.range.end > exported.length();
    });
    metadata.rootNote = std::clamp(
        metadata.rootNote + static_cast<int>(std::lround(12 * std::log2(rendition.pitchRatio()))),
        0, 127);
    return metadata;
}

} // namespace selebi
