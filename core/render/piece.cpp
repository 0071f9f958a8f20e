#include "core/render/piece.h"

#include "core/audio/mixing.h"
#include "core/files/paths.h"

namespace selebi {

Piece::Piece(std::vector<AudioFile> stems, Position leastFrameCount) : stems_(std::move(stems)) {
    MixShape shape{stems_.front().source->sampleRateHz(), 0, leastFrameCount};
    std::vector<SharedSource> sources;
    for (const AudioFile& file : stems_) {
        const AudioSource& source = *sources.emplace_back(file.source);
        if (source.sampleRateHz() != shape.sampleRateHz) {
            throw Error(translatable("Core", "\"%1\" has a sample rate of %2 Hz, but \"%3\" has "
                                             "%4 Hz. The stems of a piece must have one rate."),
                        {file.path, std::to_string(source.sampleRateHz()), stems_.front().path,
                         std::to_string(shape.sampleRateHz)});
        }
        shape.channelCount = std::max(shape.channelCount, source.channelCount());
        shape.frameCount = std::max(shape.frameCount, source.frameCount());
    }
    sum_ = mixOf(std::move(sources), shape);
}

SharedSource Piece::stem(std::size_t index) const {
    const SharedSource& source = stems_[index].source;
    return mixOf({source}, {sum_->sampleRateHz(), source->channelCount(), sum_->frameCount()});
}

SharedSource Piece::mix(std::span<const StemState> states) const {
    std::vector<SharedSource> heard;
    for (std::size_t index = 0; index < stems_.size(); ++index) {
        if (isHeardAmong(states[index], states)) {
            heard.push_back(stems_[index].source);
        }
    }
    if (heard.size() == stems_.size()) {
        return sum_;
    }
    const MixShape shape{sum_->sampleRateHz(), sum_->channelCount(), sum_->frameCount()};
    return std::make_shared<StemSource>(mixOf(std::move(heard), shape), sum_);
}

SharedSource Piece::mixIn(const Project& project) const {
    std::vector<StemState> states;
    for (const Stem& each : allStemsOf(project)) {
        states.push_back(each.state);
    }
    return mix(states);
}

const AudioMetadata& Piece::widest() const {
    const auto channelsIn = [](const AudioFile& each) { return each.source->channelCount(); };
    return std::ranges::max_element(stems_, {}, channelsIn)->metadata;
}

AudioFile Piece::asFile() const {
    AudioFile file = stems_.front();
    file.source = sum_;
    file.metadata.channelLayout = widest().channelLayout;
    file.metadata.channelKind = widest().channelKind;
    return file;
}

Piece openPiece(std::span<const std::string> paths, const Progress& progress) {
    std::vector<AudioFile> stems;
    for (const std::string& path : paths) {
        stems.push_back(openAudioFile(path, progress));
    }
    return Piece(std::move(stems));
}

Piece openPieceOf(const Project& project, const Progress& progress) {
    std::vector<AudioFile> stems{openAudioFile(project.audioPath, progress)};
    for (const Stem& stem : project.stems) {
        if (!pathExists(stem.path)) {
            throw Error(translatable("Core", "\"%1\" is no longer there."), {stem.path});
        }
        stems.push_back(openAudioFile(stem.path, progress));
    }
    return Piece(std::move(stems), longestStemOf(project));
}

bool isHeardAmong(StemState state, std::span<const StemState> all) {
    return std::ranges::any_of(all, &StemState::soloed) ? state.soloed : !state.muted;
}

Rendition renditionOfMix(const Rendition& ofSum, SharedSource mix) {
    return mix == ofSum.job().source ? ofSum : ofSum.ofStem(std::move(mix));
}

Project withPieceLength(Project project, Position before, Position after) {
    Timing& timing = project.timing;
    if (after != before && !timing.markers.empty()) {
        const TimePoint end{after, timing.timeMap(before).outputPosition(after)};
        std::erase_if(timing.markers, [&](TimePoint marker) { return marker.source >= after; });
        timing = withTimeMap(timing, mapThroughRising(timing.markers, end));
    }
    if (after < before) {
        const Range kept = timing.trim.value_or(Range()).within({0, after});
        timing.trim = kept.empty() ? std::nullopt : std::optional(kept);
        std::erase_if(project.edits,
                      [&](const EventEdit& edit) { return edit.event.position >= after; });
        std::erase_if(project.beats, [&](const Beat& beat) { return beat.position > after; });
        const auto end = static_cast<double>(after);
        std::erase_if(project.loops,
                      [&](const NamedLoop& loop) { return loop.range.begin >= end; });
        for (NamedLoop& loop : project.loops) {
            loop.range.end = std::min(loop.range.end, end);
        }
    }
    return project;
}

} // namespace selebi
