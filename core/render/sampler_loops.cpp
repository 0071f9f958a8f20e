#include "core/render/sampler_loops.h"

#include "core/analysis/sharp_onsets.h"
#include "core/audio/levels.h"
#include "core/audio/loop_join.h"
#include "core/audio/mixing.h"
#include "core/audio/streams.h"
#include "core/base/limits.h"
#include "core/files/number_text.h"
#include "core/render/rendition.h"

#include <map>
#include <set>
#include <utility>

namespace selebi {
namespace {

/// Over this, the half cycle by which a note of 110 Hz may be out of step bends it by 6 cents.
constexpr double longestSlideInSeconds = 2;
constexpr double longestSlideOutSeconds = 0.5;
constexpr double furthestSlideSeconds = 0.025; ///< half a cycle of 20 Hz
/// Of the time that a slide takes, where a hit or another loop cuts that short.
constexpr double largestSlideShare = 0.03;
constexpr double shortestLoopFadeSeconds = 0.01;
constexpr double longestLoopFadeSeconds = 0.05;
constexpr double turnRoundingSeconds = 0.002;
/// Twice what noise rises by chance.
constexpr double clearHitDb = 2.5;
constexpr double audibleCents = 10;
/// A join with less room than this is a click.
constexpr double leastRoomSeconds = 0.001;

/// Makes a sound its own mirror image near its middle, so that it turns round there without a kink.
void roundTurn(AudioBuffer& sound) {
    const Position middle = sound.frameCount() / 2;
    for (int channel = 0; channel < sound.channelCount(); ++channel) {
        const auto samples = sound.channel(channel);
        for (Position distance = 0; distance < middle; ++distance) {
            const auto share = static_cast<float>(
                nearness(static_cast<double>(distance), static_cast<double>(middle)) / 2);
            const float step = samples[middle + distance] - samples[middle - 1 - distance];
            samples[middle - 1 - distance] += share * step;
            samples[middle + distance] -= share * step;
        }
    }
}

bool turnsRound(const SamplerLoop& loop) {
    return loop.direction == SamplerLoop::Direction::Alternating;
}

bool sharesAPoint(Range one, Range other) {
    return one.begin == other.begin || one.begin == other.end || one.end == other.begin ||
           one.end == other.end;
}

/// In the order of their ends, which all differ. Of two loops with one end, the longer is closed
/// by making the start of the shorter like its own.
std::vector<Range> spansToClose(std::span<const SamplerLoop> loops, const WriteOptions& file) {
    std::map<Position, std::set<Position>> startsByEnd;
    for (const SamplerLoop& loop : loops) {
        startsByEnd[loop.range.end].insert(loop.range.begin);
    }
    if (file.isSeamlessLoop && startsByEnd.contains(file.frameCount)) {
        startsByEnd[file.frameCount].insert(0);
    }
    std::vector<Range> spans;
    while (!startsByEnd.empty()) {
        auto last = startsByEnd.extract(std::prev(startsByEnd.end()));
        std::set<Position>& starts = last.mapped();
        const Position latest = starts.extract(std::prev(starts.end())).value();
        spans.push_back({latest, last.key()});
        if (!starts.empty()) {
            startsByEnd[latest].merge(starts);
        }
    }
    std::ranges::reverse(spans);
    return spans;
}

class LoopCloser {
public:
    /// Nothing before `firstFree` changes.
    LoopCloser(const WriteOptions& file, Range loop, Position firstFree, int guideChannels,
               std::vector<Message>& notes)
        : rateHz_(file.sampleRateHz), guideChannels_(guideChannels), whole_{0, file.frameCount},
          loop_(loop), free_{std::max({loop.begin, firstFree,
                                       loop.end - framesIn(longestSlideInSeconds)}),
                             loop.end + framesIn(longestSlideOutSeconds)},
          notes_(notes) {
        // Elsewhere the way back may run past the end of the file.
        if (file.isSeamlessLoop && loop.end < file.frameCount) {
            free_ = free_.within(whole_);
        }
    }

    [[nodiscard]] Range head() const { return withContext({loop_.begin, loop_.begin}); }
    [[nodiscard]] Range tail() const { return withContext(free_); }

    void keepHead(const AudioBuffer& aroundStart) { aroundStart_ = aroundStart; }

    void closeTail(AudioBuffer& aroundEnd) {
        const LoopJoin join = planJoin(aroundEnd);
        const double slide = joinLoop(aroundEnd, std::exchange(aroundStart_, {}), join);
        const double cents = 1200 * std::log2(1 + slide / static_cast<double>(loop_.length()));
        if (join.bendsWholeLoop && std::abs(cents) > audibleCents) {
            notes_.push_back(
                {translatable("Core", "The loop from frame %1 is too short to close at "
                                      "its pitch, and is out of tune by about %2 cents."),
                 {std::to_string(loop_.begin), fixedText(cents, 0)}});
        } else if (!join.bendsWholeLoop && loop_.end - free_.begin < framesIn(leastRoomSeconds)) {
            notes_.push_back({translatable("Core", "The loop from frame %1 ends so soon after "
                                                   "another that it may click."),
                              {std::to_string(loop_.begin)}});
        }
    }

private:
    [[nodiscard]] Position framesIn(double seconds) const {
        return std::llround(seconds * rateHz_);
    }
    [[nodiscard]] Range withContext(Range range) const {
        return range.widened(framesIn(loopContextSeconds)).within(whole_);
    }

    /// What is free and has no hit between it and the loop's end, since a slide would move those.
    [[nodiscard]] Range betweenHits(const AudioBuffer& aroundEnd) const {
        const Position first = tail().begin;
        const Position margin = framesIn(shortestLoopFadeSeconds);
        const Range searched{std::max(free_.begin - first, margin), free_.end - first};
        Range bendable = free_;
        const MemorySource deciding(
            guideChannels_ > 0 ? channelsOf(aroundEnd, 0, guideChannels_) : aroundEnd, rateHz_);
        for (const Event& hit : findSharpOnsets(deciding, clearHitDb, searched)) {
            if (const Position at = first + hit.position; at < loop_.end) {
                bendable.begin =
                    std::max(bendable.begin, std::min(at + margin, loop_.end - margin));
            } else {
                bendable.end = std::min(bendable.end, std::max(at, loop_.end + margin));
            }
        }
        return bendable;
    }

    [[nodiscard]] LoopJoin planJoin(const AudioBuffer& aroundEnd) const {
        const Range bendable = betweenHits(aroundEnd);
        const Position before = loop_.end - bendable.begin;
        const bool isWhole = bendable.begin == loop_.begin;
        const auto gently = [](Position frames) -> Position {
            return std::llround(largestSlideShare * static_cast<double>(frames));
        };
        const Position furthest = bendable.end - loop_.end < framesIn(longestSlideOutSeconds)
                                      ? gently(bendable.end - loop_.end)
                                      : framesIn(furthestSlideSeconds);
        const Position fade = std::clamp(before / 8, framesIn(shortestLoopFadeSeconds),
                                         framesIn(longestLoopFadeSeconds));
        // A short loop can only hold whole cycles, however far that takes it from its pitch.
        const auto mostLoopLengths = static_cast<Position>(1 / limits::minFactor);
        const Position first = tail().begin;
        return {.sampleRateHz = rateHz_,
                .start = loop_.begin - head().begin,
                .end = loop_.end - first,
                .bendable = {bendable.begin - first, bendable.end - first},
                .fadeLength = std::min(fade, isWhole ? (before + 1) / 2 : before),
                .mostAhead =
                    std::min(furthest, isWhole ? mostLoopLengths * before : gently(before)),
                .mostBehind = std::min(furthest, isWhole ? before / 2 : gently(before)),
                .bendsWholeLoop = isWhole,
                .guideChannels = guideChannels_};
    }

    int rateHz_;
    int guideChannels_;
    Range whole_;
    Range loop_;
    Range free_;
    std::vector<Message>& notes_;
    AudioBuffer aroundStart_;
};

} // namespace

std::vector<SamplerLoop> loopsToClose(std::vector<SamplerLoop> loops, const Rendition& rendition,
                                      Range range) {
    if (rendition.method() == nullptr || rendition.isUnchanged()) {
        return {};
    }
    // Further than this from any stretch, the source is copied.
    const double reach = 0.15 * rendition.sampleRateHz();
    const auto isCopied = [&](Position position) {
        const auto output = static_cast<double>(range.begin + position);
        const double source = rendition.toSource(output);
        const TimeMap& map = rendition.job().timeMap;
        const std::size_t line = map.lineAtSource(source - reach);
        return rendition.keepsFrequenciesAt(output) && map.factorOfLine(line) == 1 &&
               map.lineAtSource(source + reach) == line;
    };
    std::erase_if(loops, [&](const SamplerLoop& loop) {
        return loop.range.empty() || loop.range.within({0, range.length()}) != loop.range ||
               (isCopied(loop.range.begin) && isCopied(loop.range.end));
    });
    return loops;
}

std::unique_ptr<AudioStream> withClosedLoops(std::unique_ptr<AudioStream> sound,
                                             std::span<const SamplerLoop> loops,
                                             const WriteOptions& file, std::vector<Message>& notes,
                                             int guideChannels) {
    Position firstFree = 0;
    for (const Range span : spansToClose(loops, file)) {
        const auto closer =
            std::make_shared<LoopCloser>(file, span, firstFree, guideChannels, notes);
        sound = withPartChanged(std::move(sound), closer->head(),
                                std::bind_front(&LoopCloser::keepHead, closer));
        sound = withPartChanged(std::move(sound), closer->tail(),
                                std::bind_front(&LoopCloser::closeTail, closer));
        firstFree = span.end;
    }
    for (const SamplerLoop& loop : loops) {
        if (turnsRound(loop) && std::ranges::none_of(loops, [&](const SamplerLoop& other) {
                return !turnsRound(other) && sharesAPoint(loop.range, other.range);
            })) {
            for (const Position turn : {loop.range.begin, loop.range.end}) {
                const auto reach =
                    std::min<Position>({std::llround(turnRoundingSeconds * file.sampleRateHz),
                                        loop.range.length() / 4, turn, file.frameCount - turn});
                sound =
                    withPartChanged(std::move(sound), Range{turn, turn}.widened(reach), roundTurn);
            }
        }
    }
    return sound;
}

} // namespace selebi
