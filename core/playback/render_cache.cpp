#include "core/playback/render_cache.h"

#include "core/platform/descriptors.h"
#include "core/platform/file_system.h"
#include "core/platform/page_cache.h"
#include <thread>
#include <tuple>

namespace selebi {

RenderCache::RenderCache(const AudioSource& like, Position frameCount, std::optional<File> file)
    : sampleRateHz_(like.sampleRateHz()), channelCount_(like.channelCount()),
      frameCount_(frameCount), file_(std::move(file)),
      memory_(file_ ? nullptr : new float[channelCount_ * frameCount]) {}

RenderCache::~RenderCache() {
    // Freeing a gigabyte of file can take a second, and the last owner may be the UI thread.
    try {
        if (file_) {
            std::thread([closing = std::move(*file_)] {}).detach();
        }
    } catch (const std::exception&) { // NOLINT(bugprone-empty-catch)
        // With no thread to be had, it has been closed here.
    }
}

void RenderCache::read(Range range, AudioBuffer& block) const {
    block.reset(channelCount_, range.length());
    const Range ready = range.within({0, readyFrames_});
    for (int channel = 0; channel < channelCount_ && !ready.empty(); ++channel) {
        const auto samples =
            block.channel(channel).subspan(ready.begin - range.begin, ready.length());
        const Position first = indexOf(channel, ready.begin);
        if (file_) {
            std::ignore =
                file_->readAt(first * Position{sizeof(float)}, std::as_writable_bytes(samples));
        } else {
            std::copy_n(&memory_[first], samples.size(), samples.begin());
        }
    }
}

void RenderCache::append(const AudioBuffer& block) {
    for (int channel = 0; channel < channelCount_; ++channel) {
        const Position first = indexOf(channel, readyFrames_);
        if (file_) {
            file_->writeAt(first * Position{sizeof(float)}, std::as_bytes(block.channel(channel)));
        } else {
            std::ranges::copy(block.channel(channel), &memory_[first]);
        }
    }
    constexpr Position samplesPerRelease = 1 << 24;
    const Position samples = (readyFrames_ += block.frameCount()) * channelCount_;
    if (file_ && samples % samplesPerRelease < block.frameCount() * channelCount_) {
        releasePageCache(*file_);
    }
}

std::int64_t freeBytesIn(const std::string& folder) {
    const std::string chosen = folder.empty() ? descriptors::scratchFolder() : folder;
    return makeFolders(chosen).empty() ? freeBytesAt(chosen) : 0;
}

} // namespace selebi
