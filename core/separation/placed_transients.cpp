#include "core/separation/placed_transients.h"

#include "core/transform/window.h"

namespace selebi {
namespace {

/// The mask spreads an attack over half of its window, ahead as well.
constexpr double pieceLeadSeconds = 0.006;
constexpr double pieceFadeSeconds = 0.003;
constexpr double longestPieceSeconds = 0.15;

struct TransientPiece {
    Event event;
    Range span; ///< with both fades; one that ends at the next piece overlaps it by a fade
};

std::vector<TransientPiece> cutPieces(const TransientPieces& pieces, Range range) {
    const AudioSource& source = *pieces.transients;
    const int lead = source.framesIn(pieceLeadSeconds);
    const int longest = source.framesIn(longestPieceSeconds);
    const std::vector<Event> events = pieces.events->in({range.begin, range.end + longest});
    std::vector<TransientPiece> cut;
    for (std::size_t index = 0; index < events.size() && events[index].position < range.end;
         ++index) {
        const Position at = events[index].position;
        const Position next = index + 1 < events.size() ? events[index + 1].position : at + longest;
        const Position end = std::min(next, at + longest) - lead;
        cut.push_back({events[index], {at - lead, end + source.framesIn(pieceFadeSeconds)}});
    }
    return cut;
}

/// Makes `block` hold a range of the output.
void placePieces(const TransientPieces& pieces, const TimeMap& timeMap, Range output,
                 AudioBuffer& block) {
    const AudioSource& source = *pieces.transients;
    const Position fade = source.framesIn(pieceFadeSeconds);
    const std::vector<float> hann = hannWindow(static_cast<int>(2 * fade));
    const auto rise = [&](Position since) { return hann[std::clamp<Position>(since, 0, fade)]; };
    const Range reach{
        timeMap.sourcePosition(output.begin - source.framesIn(longestPieceSeconds)) - 1,
        timeMap.sourcePosition(output.end + source.framesIn(pieceLeadSeconds) + 1) + 1};

    block.reset(source.channelCount(), output.length());
    AudioBuffer audio;
    for (const auto& [event, span] : cutPieces(pieces, reach)) {
        const Position shift = timeMap.outputPosition(event.position) - event.position;
        const Range part = span.within({output.begin - shift, output.end - shift});
        if (part.empty()) {
            continue;
        }
        source.read(part, audio);
        for (Position at = part.begin; at < part.end; ++at) {
            const float gain = static_cast<float>(event.rate) *
                               (rise(at - span.begin) - rise(at - (span.end - fade)));
            for (int channel = 0; channel < audio.channelCount(); ++channel) {
                block.channel(channel)[at + shift - output.begin] +=
                    gain * audio.channel(channel)[at - part.begin];
            }
        }
    }
}

class PiecesInPlace final : public DerivedSource {
public:
    explicit PiecesInPlace(TransientPieces pieces)
        : DerivedSource(pieces.transients), pieces_(std::move(pieces)),
          unstretched_(TimeMap::constant(frameCount(), 1)) {}

    void read(Range range, AudioBuffer& block) const override {
        placePieces(pieces_, unstretched_, range, block);
    }

private:
    TransientPieces pieces_;
    TimeMap unstretched_;
};

class PlacedPieces final : public AudioStream {
public:
    PlacedPieces(TransientPieces pieces, TimeMap timeMap, Position outputStart)
        : pieces_(std::move(pieces)), timeMap_(std::move(timeMap)), position_(outputStart) {}

    void pull(AudioBuffer& block) override {
        placePieces(pieces_, timeMap_, {position_, position_ + block.frameCount()}, block);
        position_ += block.frameCount();
    }

private:
    TransientPieces pieces_;
    TimeMap timeMap_;
    Position position_;
};

} // namespace

std::vector<Range> spansOf(const TransientPieces& pieces, Range range) {
    std::vector<Range> spans;
    for (const TransientPiece& piece : cutPieces(pieces, range)) {
        spans.push_back(piece.span);
    }
    return spans;
}

SharedSource piecesInPlace(TransientPieces pieces) {
    return std::make_shared<PiecesInPlace>(std::move(pieces));
}

std::unique_ptr<AudioStream> startPlacedPieces(TransientPieces pieces, TimeMap timeMap,
                                               Position outputStart) {
    return std::make_unique<PlacedPieces>(std::move(pieces), std::move(timeMap), outputStart);
}

} // namespace selebi
