#include "core/render/moved_metadata.h"

#include "core/files/tags/broadcast.h"
#include "core/files/tags/tag_list.h"
#include "core/render/sound_edit.h"

#include <cmath>

namespace selebi {
namespace {

/// The speed of most of the export, as when only a passage is stretched; or else its mean.
double prevailingSpeed(const Rendition& rendition, Range exported) {
    constexpr int pieceCount = 64;
    const double pieceFrames = static_cast<double>(exported.length()) / pieceCount;
    std::vector<double> speeds;
    double mean = 0;
    for (int piece = 0; piece < pieceCount; ++piece) {
        const double at = static_cast<double>(exported.begin) + piece * pieceFrames;
        speeds.push_back((rendition.toSource(at + pieceFrames) - rendition.toSource(at)) /
                         pieceFrames);
        mean += speeds.back() / pieceCount;
    }
    std::ranges::sort(speeds);
    const double median = speeds[pieceCount / 2];
    const auto alike = std::ranges::count_if(
        speeds, [&](double speed) { return std::abs(speed / median - 1) < 1e-4; });
    return alike >= pieceCount * 3 / 4 ? median : mean;
}

SoundEdit soundEditOf(const Rendition& rendition, Range exported) {
    const Position sourceFrames = rendition.job().source->frameCount();
    const Range heard = rendition.sourceRange();
    // Silence may come before the sound.
    const Range sounding = exported.within({rendition.outputPosition(heard.begin), exported.end});
    const Range covered{rendition.sourcePosition(sounding.begin),
                        rendition.sourcePosition(sounding.end)};
    const auto moved = [&rendition, exported, heard](Position source) {
        return source < heard.begin ? -1
               : source > heard.end ? exported.length() + 1
                                    : rendition.outputPosition(source) - exported.begin;
    };
    SoundEdit edit{.moved = moved,
                   .frameCount = exported.length(),
                   .sourceStart = covered.begin - (sounding.begin - exported.begin),
                   .semitones = 12 * std::log2(rendition.pitchRatio())};
    if (!sounding.empty() && sourceFrames > 0) {
        edit.sourceShare =
            static_cast<double>(covered.length()) / static_cast<double>(sourceFrames);
        edit.tempoRatio = prevailingSpeed(rendition, sounding);
    }
    constexpr int probeCount = 64;
    edit.changesTime = exported.length() != sourceFrames;
    for (int probe = 0; probe < probeCount; ++probe) {
        const Position at = sourceFrames * probe / probeCount;
        edit.changesTime = edit.changesTime || edit.moved(at) != at;
    }
    edit.changesSound = edit.changesTime || !rendition.isUnchanged();
    return edit;
}

/// Regions and chapters are cut to the export, but a loop must be there whole.
void movePlaces(AudioMetadata& metadata, const SoundEdit& edit) {
    const auto movedRange = [&](Range range) {
        return Range{edit.moved(range.begin), edit.moved(range.end)};
    };
    // Moves a range, and tells if anything is left of it.
    const auto cut = [&](Range& range) {
        const Range whole = movedRange(range);
        const bool isPoint = range.empty();
        range = whole.within({0, edit.frameCount});
        return isPoint || whole.empty() ? whole.begin >= 0 && whole.begin <= edit.frameCount
                                        : !range.empty();
    };
    const auto keepIf = [&](auto& items, auto move) {
        std::remove_reference_t<decltype(items)> kept;
        for (auto& item : items) {
            if (move(item)) {
                kept.push_back(std::move(item));
            }
        }
        metadata.leftOut.outsideCount += static_cast<int>(items.size() - kept.size());
        items = std::move(kept);
    };
    keepIf(metadata.cues, [&](Cue& cue) {
        Range range{cue.position, cue.position + cue.length};
        const bool isLeft = cut(range);
        cue.position = range.begin;
        cue.length = range.length();
        return isLeft;
    });
    keepIf(metadata.chapters, [&](Chapter& chapter) { return cut(chapter.range); });
    keepIf(metadata.loops, [&](SamplerLoop& loop) {
        loop.range = movedRange(loop.range);
        return !loop.range.empty() && loop.range.begin >= 0 && loop.range.end <= edit.frameCount;
    });
}

void transposeInstrument(AudioMetadata& metadata, double semitones) {
    const int oldNote = noteAndCorrection(metadata).first;
    setStatedPitch(metadata, statedPitch(metadata) + semitones);
    const int steps = metadata.rootNote - oldNote;
    Instrument zone = metadata.instrument.value_or(Instrument());
    const Instrument everyKey;
    // The keys that play the sound go with it, but for an end that is open.
    for (int* note : {&zone.lowestNote, &zone.highestNote}) {
        if (*note != everyKey.lowestNote && *note != everyKey.highestNote) {
            *note = std::clamp(*note + steps, everyKey.lowestNote, everyKey.highestNote);
        }
    }
    metadata.instrument = zone;
}

} // namespace

AudioMetadata movedMetadata(AudioMetadata metadata, const Rendition& rendition, Range exported) {
    metadata.sampleRateHz = rendition.sampleRateHz();
    const SoundEdit edit = soundEditOf(rendition, exported);
    if (edit.semitones != 0 && statesRootNote(metadata)) {
        transposeInstrument(metadata, edit.semitones);
    }
    movePlaces(metadata, edit);
    moveTimeReference(metadata, 1, edit.sourceStart);
    if ((edit.changesSound || metadata.mayPassFullScale) && forgetLoudness(metadata)) {
        metadata.leftOut.outdated.insert("bext loudness");
    }
    editTextTags(metadata, edit);
    editForeignParts(metadata, edit);
    return metadata;
}

} // namespace selebi
