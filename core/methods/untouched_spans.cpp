#include "core/methods/untouched_spans.h"

#include <limits>
#include <numbers>

namespace selebi {
namespace {

constexpr double settleSeconds = 0.15; // for the vocoder's rotation to return to zero
constexpr double leadSeconds = 0.08;   // more than the half window that reaches back
constexpr double crossfadeSeconds = 0.03;
constexpr Position never = std::numeric_limits<Position>::max() / 2;

struct UntouchedSpan {
    Range output;       ///< what is copied exactly; the crossfades lie outside
    Position shift = 0; ///< output position less source position
};

std::vector<UntouchedSpan> findUntouchedSpans(const AudioSource& source, const TimeMap& timeMap) {
    std::vector<UntouchedSpan> spans;
    const auto points = timeMap.points();
    const std::size_t last = points.size() - 1;
    for (std::size_t first = 0; first < last; ++first) {
        std::size_t end = first;
        while (end < last && timeMap.factorOfLine(end) == 1) {
            ++end;
        }
        const Range output{first == 0 ? -never
                                      : points[first].output + source.framesIn(settleSeconds),
                           end == last ? never : points[end].output - source.framesIn(leadSeconds)};
        if (end > first && !output.within({0, timeMap.outputLength()}).empty()) {
            spans.push_back({output, points[first].output - points[first].source});
        }
        first = end;
    }
    spans.push_back({{never, never}});
    return spans;
}

class UntouchedSpans final : public AudioStream {
public:
    UntouchedSpans(SharedSource source, const TimeMap& timeMap, StreamStarter startMethod,
                   Position outputStart)
        : source_(std::move(source)), spans_(findUntouchedSpans(*source_, timeMap)),
          startMethod_(std::move(startMethod)), fade_(source_->framesIn(crossfadeSeconds)),
          position_(outputStart) {}

    void pull(AudioBuffer& block) override {
        const Range wanted{position_, position_ + block.frameCount()};
        while (position_ < wanted.end) {
            while (spans_[current_].output.end + fade_ <= position_) {
                ++current_;
            }
            const Range part{position_, std::min(nextBoundary(), wanted.end)};
            if (part == wanted) {
                render(part, block);
            } else {
                part_.reset(block.channelCount(), part.length());
                render(part, part_);
                block.copy(part_, {0, part.length()}, part.begin - wanted.begin);
            }
            position_ = part.end;
        }
    }

private:
    [[nodiscard]] Position nextBoundary() const {
        const Range copied = spans_[current_].output;
        for (const Position boundary : {copied.begin - fade_, copied.begin, copied.end}) {
            if (boundary > position_) {
                return boundary;
            }
        }
        return copied.end + fade_;
    }

    /// `part` is all copy, all method, or all crossfade.
    void render(Range part, AudioBuffer& block) {
        const UntouchedSpan& span = spans_[current_];
        const Range inSource{part.begin - span.shift, part.end - span.shift};
        if (span.output.contains(part.begin)) {
            method_.reset();
            source_->read(inSource, block);
            return;
        }
        if (!method_) {
            method_ = startMethod_(part.begin);
        }
        method_->pull(block);
        if (span.output.widened(fade_).contains(part.begin)) {
            source_->read(inSource, untouched_);
            crossfade(part, span.output, block);
        }
    }

    void crossfade(Range part, Range copied, AudioBuffer& block) const {
        for (Position at = part.begin; at < part.end; ++at) {
            const auto distance = static_cast<double>(std::max(copied.begin - at, at - copied.end));
            const auto share =
                static_cast<float>(1 + std::cos(std::numbers::pi * distance / fade_)) / 2;
            for (int channel = 0; channel < block.channelCount(); ++channel) {
                float& sample = block.channel(channel)[at - part.begin];
                sample += share * (untouched_.channel(channel)[at - part.begin] - sample);
            }
        }
    }

    SharedSource source_;
    std::vector<UntouchedSpan> spans_;
    StreamStarter startMethod_;
    int fade_;
    Position position_;
    std::size_t current_ = 0;
    std::unique_ptr<AudioStream> method_;
    AudioBuffer part_;
    AudioBuffer untouched_;
};

} // namespace

std::unique_ptr<AudioStream> withUntouchedSpans(SharedSource source, const TimeMap& timeMap,
                                                StreamStarter startMethod, Position outputStart) {
    return std::make_unique<UntouchedSpans>(std::move(source), timeMap, std::move(startMethod),
                                            outputStart);
}

} // namespace selebi
