#include "core/live/growing_source.h"

namespace selebi {

Position GrowingSource::frameCount() const {
    return finished_ ? held_.end : longest_;
}

void GrowingSource::read(Range range, AudioBuffer& block) const {
    block.reset(channelCount(), range.length());
    const Range present = range.within(held_);
    for (int channel = 0; channel < channelCount() && !present.empty(); ++channel) {
        std::copy_n(channels_[channel].begin() + (present.begin - held_.begin), present.length(),
                    block.channel(channel).begin() + (present.begin - range.begin));
    }
}

void GrowingSource::append(const AudioBuffer& block) {
    for (int channel = 0; channel < channelCount(); ++channel) {
        const auto samples = block.channel(channel);
        channels_[channel].insert(channels_[channel].end(), samples.begin(), samples.end());
    }
    held_.end += block.frameCount();
}

void GrowingSource::forgetBefore(Position position) {
    const Position count = std::min(position, held_.end) - held_.begin;
    if (2 * count > held_.length()) { // seldom, since what is left has to move
        for (std::vector<float>& samples : channels_) {
            samples.erase(samples.begin(), samples.begin() + count);
        }
        held_.begin += count;
    }
}

void GrowingSource::clear() {
    for (std::vector<float>& samples : channels_) {
        samples.clear();
    }
    held_ = {};
    finished_ = false;
}

void GrowingSource::reserve(Position frameCount) {
    for (std::vector<float>& samples : channels_) {
        const std::size_t size = samples.size();
        samples.resize(size + 2 * frameCount); // written, so that the system maps it now
        samples.resize(size);
    }
}

} // namespace selebi
