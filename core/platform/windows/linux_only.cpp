// Remedies for what only Linux has: ALSA and its sound servers, glibc's heaps, a page cache that
// programs must manage, and a signal for a file that grows too large.

#include "core/platform/alsa_placeholder.h"
#include "core/platform/heap.h"
#include "core/platform/page_cache.h"
#include "core/platform/quiet_audio.h"
#include "core/platform/sound_server.h"
#include "core/platform/terminal.h"
#include "core/platform/thread_priority.h"

namespace selebi {

void addPlaceholderAlsaDevice() {}

void raiseAlsaCallbackPriority(void* /*portAudioStream*/) {}

QuietAudio::QuietAudio() = default;

QuietAudio::~QuietAudio() {}

std::optional<int> soundServerChannelCount() {
    return std::nullopt;
}

void tuneHeap() {}

void releasePageCache(const File& /*file*/) {}

void surviveFileSizeLimit() {}

} // namespace selebi
