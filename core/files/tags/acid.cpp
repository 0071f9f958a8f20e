#include "core/files/tags/acid.h"

#include "core/files/binary.h"
#include "core/files/number_text.h"

#include <bit>
#include <cmath>

namespace selebi {
namespace {

constexpr std::size_t acidRootNoteAt = 4;
constexpr std::size_t acidBeatsAt = 12;
constexpr std::size_t acidTempoAt = 20;

float acidTempo(std::string_view body) {
    return std::bit_cast<float>(static_cast<std::uint32_t>(numberAt(body, acidTempoAt, 4, false)));
}

} // namespace

std::optional<double> acidBpm(const AudioMetadata& metadata) {
    const auto part = std::ranges::find(metadata.foreignParts, "acid", &ForeignPart::id);
    if (part == metadata.foreignParts.end()) {
        return std::nullopt;
    }
    const bool isOneShot = (numberAt(part->body, 0, 4, false) & 1) != 0;
    const float bpm = acidTempo(part->body);
    return !isOneShot && bpm > 0 && bpm < 1e5 ? std::optional(bpm) : std::nullopt;
}

void editAcidChunk(std::string& body, double tempoRatio, double beatRatio, int semitones) {
    if (body.size() < acidTempoAt + 4) {
        return;
    }
    const auto put = [&](std::size_t at, int width, Position value) {
        body.replace(at, width, bytesOfNumber(value, width, false));
    };
    if (const Position note = numberAt(body, acidRootNoteAt, 2, false);
        note > 0 && semitones != 0) {
        put(acidRootNoteAt, 2, std::clamp<Position>(note + semitones, 0, 127));
    }
    const Position beats = numberAt(body, acidBeatsAt, 4, false);
    put(acidBeatsAt, 4,
        std::max<Position>(std::min<Position>(beats, 1),
                           std::llround(static_cast<double>(beats) * beatRatio)));
    put(acidTempoAt, 4,
        std::bit_cast<std::uint32_t>(static_cast<float>(acidTempo(body) * tempoRatio)));
}

std::string tempoText(double bpm) {
    std::string text = fixedText(bpm, 2);
    text.erase(text.find_last_not_of('0') + 1);
    text.erase(text.find_last_not_of('.') + 1);
    return text;
}

} // namespace selebi
