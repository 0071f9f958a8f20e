#include "core/files/file_source.h"

#include "core/audio/interleave.h"
#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/files/number_text.h"

namespace selebi {
namespace {

constexpr Position cachedBlockFrames = 8192;
constexpr Position cachedSamples = Position{1} << 20;
constexpr std::size_t minCachedBlocks = 8;

} // namespace

FileSource::FileSource(File file, std::string name, Layout layout)
    : file_(std::move(file)), name_(std::move(name)), layout_(std::move(layout)),
      sound_(std::make_unique<SoundFile>(file_, layout_.raw, layout_.bytes)), info_(sound_->info()),
      fileBytes_(file_.size()) {
    if (sound_->handle() == nullptr) {
        throw Error(translatable("Core", "Cannot read \"%1\": %2."), {name_, sound_->reason()});
    }
}

void FileSource::read(Range range, AudioBuffer& block) const {
    block.reset(channelCount(), range.length());
    const Range present = range.within(whole());
    for (Position at = present.begin; at < present.end;) {
        const Position index = at / cachedBlockFrames;
        const Position offset = index * cachedBlockFrames;
        const Position end = std::min(present.end, offset + cachedBlockFrames);
        const std::scoped_lock lock(mutex_);
        block.copy(blockAt(index), {at - offset, end - offset}, at - range.begin);
        at = end;
    }
}

const AudioBuffer& FileSource::blockAt(Position index) const {
    auto found = std::ranges::find(blocks_, index, &Block::index);
    if (found == blocks_.end()) {
        const Range range =
            Range{index * cachedBlockFrames, (index + 1) * cachedBlockFrames}.within(whole());
        decode(range);
        if (blocks_.size() <
            std::max<std::size_t>(minCachedBlocks,
                                  cachedSamples / cachedBlockFrames / channelCount())) {
            blocks_.emplace_back();
        }
        found = std::prev(blocks_.end());
        found->index = index;
        found->samples.reset(channelCount(), range.length());
        deinterleave(interleaved_, found->samples, layout_.order);
    }
    blocks_.splice(blocks_.begin(), blocks_, found);
    return found->samples;
}

void FileSource::decode(Range range) const {
    interleaved_.resize(range.length() * channelCount());
    if (sound_->majorFormat() == SF_FORMAT_FLAC) {
        decodeFlac(range);
        return;
    }
    seek(range.begin);
    if (layout_.paddedAtTop) {
        std::vector<int> words(interleaved_.size());
        checkRead(sf_readf_int(sound_->handle(), words.data(), range.length()), range);
        std::ranges::transform(words, interleaved_.begin(),
                               [](int word) { return static_cast<float>(word << 8) * 0x1p-31F; });
        return;
    }
    checkRead(sf_readf_float(sound_->handle(), interleaved_.data(), range.length()), range);
    zeroInvalid(interleaved_, range);
}

bool FileSource::tryToRead(Range range, float* samples) const {
    SNDFILE* handle = sound_->handle();
    if (handle != nullptr &&
        (range.begin == nextFrame_ || sf_seek(handle, range.begin, SEEK_SET) == range.begin) &&
        sf_readf_float(handle, samples, range.length()) == range.length() &&
        sf_error(handle) == 0) {
        nextFrame_ = range.end;
        return true;
    }
    sound_->checkAccess();
    if (handle == nullptr || file_.size() != fileBytes_) {
        checkRead(-1, range);
    }
    sound_ = std::make_unique<SoundFile>(file_, layout_.raw, layout_.bytes); // it does not recover
    nextFrame_ = -1;
    return false;
}

/// Each of FLAC's frames knows its place, so the sound after a damaged one keeps its time.
void FileSource::decodeFlac(Range range) const {
    if (tryToRead(range, interleaved_.data())) {
        return;
    }
    constexpr Position stepFrames = 64; // which divides every usual length of a frame
    for (Position at = range.begin; at < range.end; at += stepFrames) {
        const Range step = Range{at, at + stepFrames}.within(range);
        float* samples = &interleaved_[(at - range.begin) * channelCount()];
        if (!tryToRead(step, samples)) {
            std::fill_n(samples, step.length() * channelCount(), 0.0F);
            damaged_[at] = step;
        }
    }
}

void FileSource::readExactly(Range range, std::vector<double>& samples) const {
    const std::scoped_lock lock(mutex_);
    samples.resize(range.length() * channelCount());
    seek(range.begin);
    checkRead(sf_readf_double(sound_->handle(), samples.data(), range.length()), range);
    zeroInvalid(samples, range);
}

void FileSource::seek(Position frame) const {
    if (frame != nextFrame_ && sf_seek(sound_->handle(), frame, SEEK_SET) != frame) {
        checkRead(-1, {frame, frame});
    }
}

void FileSource::checkRead(Position found, Range range) const {
    nextFrame_ = found == range.length() ? range.end : -1;
    if (nextFrame_ < 0) {
        sound_->checkAccess();
        throw Error(translatable("Core", "Cannot read \"%1\" at %2 s: it is damaged there, or has "
                                         "changed since it was opened."),
                    {name_, fixedText(static_cast<double>(range.begin) / sampleRateHz(), 1)});
    }
}

template <typename Sample>
void FileSource::zeroInvalid(std::vector<Sample>& samples, Range range) const {
    if (sound_->subFormat() != SF_FORMAT_FLOAT && sound_->subFormat() != SF_FORMAT_DOUBLE) {
        return;
    }
    const auto isInvalid = [](Sample sample) {
        return !(std::abs(sample) <= limits::largestSample);
    };
    if (const auto count = std::ranges::count_if(samples, isInvalid); count > 0) {
        std::ranges::replace_if(samples, isInvalid, Sample{0});
        invalidCounts_[range.begin] = count;
    }
}

Position FileSource::invalidSampleCount() const {
    const std::scoped_lock lock(mutex_);
    Position total = 0;
    for (const auto& [begin, count] : invalidCounts_) {
        total += count;
    }
    return total;
}

std::vector<Range> FileSource::damagedRanges() const {
    const std::scoped_lock lock(mutex_);
    std::vector<Range> ranges;
    ranges.reserve(damaged_.size());
    for (const auto& [begin, range] : damaged_) {
        ranges.push_back(range);
    }
    return ranges;
}

} // namespace selebi
