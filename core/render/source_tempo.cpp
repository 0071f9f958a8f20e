#include "core/render/source_tempo.h"

#include "core/beats/loop_beats.h"
#include "core/beats/tempo_suggestion.h"
#include "core/files/paths.h"
#include "core/files/stated_tempo.h"
#include "core/files/tags/acid.h"

#include <array>
#include <bit>

namespace selebi {
namespace {

/// Editors cut loops to the frame, and lossy formats pad them by a few milliseconds. Any wider,
/// and a counter in a name would often fit by chance.
constexpr double loopLengthSlackSeconds = 0.005;
/// Of a tempo: what following a played beat may miss it by. Neighbouring whole tempos differ more.
constexpr double heardTempoSlack = 0.004;

std::optional<SourceTempo> statedTempoOf(const AudioMetadata& metadata) {
    const std::optional<double> tagged = taggedBpm(metadata);
    const std::optional<double> acid = acidBpm(metadata);
    // Many tags hold only whole numbers.
    if (acid && (!tagged || (*tagged != *acid && *tagged == std::round(*acid)))) {
        return SourceTempo{*acid, SourceTempo::Origin::Acid};
    }
    return tagged ? std::optional(SourceTempo{*tagged, SourceTempo::Origin::Tags}) : std::nullopt;
}

/// How many beats a loop has at a tempo, if they fill it in whole bars or half a bar; else 0.
unsigned beatsThatFill(const AudioSource& source, double bpm) {
    const double seconds = static_cast<double>(source.frameCount()) / source.sampleRateHz();
    if (seconds > longestLoopSeconds) {
        return 0;
    }
    const auto beats = static_cast<unsigned>(std::lround(seconds * bpm / 60));
    const bool fits = std::abs(beats * 60 / bpm - seconds) <= loopLengthSlackSeconds;
    return fits && (beats == 2 || beats % 3 == 0 || beats % 4 == 0) ? beats : 0;
}

/// The sound is easily heard at half or twice its tempo, and a syncopated one in other ratios, so
/// a name that fills a loop with 2, 4, 8... beats overrules it.
bool isBorneOut(double bpm, const AudioSource& source, std::optional<double> heardBpm) {
    const unsigned beats = beatsThatFill(source, bpm);
    if (!heardBpm || std::has_single_bit(beats)) {
        return beats > 0;
    }
    const auto isHeard = [&](double tempo) {
        return std::abs(*heardBpm / tempo - 1) <= heardTempoSlack;
    };
    return isHeard(bpm) || (beats > 0 && (isHeard(2 * bpm) || isHeard(bpm / 2)));
}

} // namespace

Message SourceTempo::description() const {
    constexpr std::array patterns{translatable("Core", "%1 BPM, from the tags"),
                                  translatable("Core", "%1 BPM, from the ACID data"),
                                  translatable("Core", "%1 BPM, from the name"),
                                  translatable("Core", "%1 BPM, from the sound")};
    return {patterns.at(static_cast<std::size_t>(origin)), {tempoText(bpm)}};
}

SourceTempo findSourceTempo(const Piece& piece, const Progress& progress) {
    for (const AudioFile& file : piece.stems()) {
        if (const auto stated = statedTempoOf(file.metadata)) {
            return *stated;
        }
    }
    const AudioSource& sound = *piece.sum();
    std::vector<double> bare;
    for (const AudioFile& file : piece.stems()) {
        const NamedTempos named = temposInName(stemOf(file.path));
        if (!named.labelled.empty()) {
            const auto fitting = std::ranges::find_if(
                named.labelled, [&](double bpm) { return beatsThatFill(sound, bpm) > 0; });
            return {fitting != named.labelled.end() ? *fitting : named.labelled.front(),
                    SourceTempo::Origin::Name};
        }
        bare.insert(bare.end(), named.bare.begin(), named.bare.end());
    }
    const auto heard = suggestTempo(sound, sound.whole(), progress);
    for (const double bpm : bare) {
        if (isBorneOut(bpm, sound, heard ? std::optional(heard->bpm) : std::nullopt)) {
            return {bpm, SourceTempo::Origin::Name};
        }
    }
    if (!heard) {
        throw Error(translatable("Core", "\"%1\" was skipped: no tempo was found in its tags, its "
                                         "name or its sound."),
                    {piece.stems().front().path});
    }
    return {heard->bpm, SourceTempo::Origin::Sound};
}

Piece withTempoStated(const Piece& piece, double bpm) {
    std::vector<AudioFile> stems = piece.stems();
    for (AudioFile& stem : stems) {
        stateBpm(stem.metadata, bpm);
    }
    return Piece(std::move(stems), piece.sum()->frameCount());
}

} // namespace selebi
