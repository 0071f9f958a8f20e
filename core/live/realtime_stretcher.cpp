#include "core/live/realtime_stretcher.h"

#include "core/base/denormals.h"
#include "core/base/message.h"
#include "core/methods/selebi_plus.h"
#include "core/methods/stretch.h"
#include "core/time/timing.h"

namespace selebi {
namespace {

/// 90 years at the highest rate, and still exact in a double.
constexpr Position endlessFrames = Position{1} << 50;
constexpr Position realtimePieceFrames = 256;
constexpr Position longestAllowedBlock = 65536;
/// By which rounding in the maps can move a position of the stretched sound.
constexpr Position roundingFrames = 2;

double ratioOfSemitones(double semitones) {
    return std::exp2(semitones / 12);
}

/// The vocoder also stretches by what resampling takes back.
double smallestStretchOf(const RealtimeLimits& limits) {
    return limits.smallestFactor * ratioOfSemitones(limits.lowestSemitones);
}

RealtimeLimits checkedWith(const RealtimeLimits& limits, const Settings& settings, double factor,
                           double semitones) {
    limits.check();
    for (const Method method = selebiPlusMethod(); const Parameter& parameter : method.parameters) {
        parameter.check(settings.get(parameter));
    }
    if (!limits.allows(factor, semitones)) {
        throw Error("The factor %1 and the pitch %2 must lie within the stream's limits.",
                    {numberText(factor), numberText(semitones)});
    }
    return limits;
}

} // namespace

void RealtimeLimits::check() const {
    checkFormat(sampleRateHz, channelCount);
    if (longestBlock < 1 || longestBlock > longestAllowedBlock) {
        throw Error("The longest block must be from 1 to %1 frames, not %2.",
                    {std::to_string(longestAllowedBlock), std::to_string(longestBlock)});
    }
    checkTiming({.factor = smallestFactor, .pitchSemitones = lowestSemitones});
    checkTiming({.factor = largestFactor, .pitchSemitones = highestSemitones});
    if (smallestFactor > largestFactor || lowestSemitones > highestSemitones) {
        throw Error("A stream's lower limits must not lie above its upper ones.");
    }
    for (const double stretch :
         {smallestStretchOf(*this), largestFactor * ratioOfSemitones(highestSemitones)}) {
        if (stretch < limits::minFactor || stretch > limits::maxFactor) {
            throw Error("The limits of factor and pitch together need a stretch by %1, which must "
                        "be from %2 to %3.",
                        {numberText(stretch), numberText(limits::minFactor),
                         numberText(limits::maxFactor)});
        }
    }
}

bool RealtimeLimits::allows(double factor, double semitones) const {
    return factor >= smallestFactor && factor <= largestFactor && semitones >= lowestSemitones &&
           semitones <= highestSemitones;
}

RealtimeStretcher::RealtimeStretcher(const RealtimeLimits& limits, const Settings& settings,
                                     double factor, double semitones)
    : limits_(checkedWith(limits, settings, factor, semitones)),
      source_(limits.sampleRateHz, limits.channelCount, endlessFrames),
      vocoder_(source_, settings, smallestStretchOf(limits)),
      stretched_(limits.sampleRateHz, limits.channelCount, endlessFrames),
      reader_(ratioOfSemitones(limits.highestSemitones)), path_(std::vector<ReadPath::Knot>(1)),
      freshPath_(path_),
      latency_(vocoder_.lookAhead(smallestStretchOf(limits)) +
               std::llround(static_cast<double>(reader_.reach() + 2 * roundingFrames) /
                            smallestStretchOf(limits)) +
               roundingFrames),
      mostAhead_(latency_ + limits.longestBlock +
                 std::llround(static_cast<double>(limits.longestBlock) / limits.smallestFactor)),
      wanted_{factor, semitones} {
    const Position longestHeld =
        std::llround(realtimePieceFrames * ratioOfSemitones(limits.highestSemitones)) +
        2 * (reader_.reach() + roundingFrames);
    source_.reserve(mostAhead_ + vocoder_.lookBack());
    vocoder_.reserve(shortestLine, mostAhead_, longestHeld);
    stretched_.reserve(2 * longestHeld);
    const auto pathHistory = static_cast<double>(realtimePieceFrames) / limits.smallestFactor;
    path_.reserve((mostAhead_ + std::llround(pathHistory)) / shortestLine + 4);
    pulled_.resize(limits.channelCount, longestHeld);
    held_.resize(limits.channelCount, longestHeld);
    piece_.resize(limits.channelCount, realtimePieceFrames);
    reset();
}

void RealtimeStretcher::reset() {
    source_.clear();
    vocoder_.restart();
    stretched_.clear();
    path_ = freshPath_;
    position_ = 0;
    line_ = {};
    startLine();
}

void RealtimeStretcher::change(double factor, double semitones) {
    wanted_ = {factor, semitones};
    applyChange();
}

void RealtimeStretcher::applyChange() {
    const Position since = source_.received() - line_.source;
    if (wanted_ != line_.change && (since == 0 || since >= shortestLine)) {
        startLine();
    }
}

void RealtimeStretcher::startLine() {
    line_ = {wanted_, source_.received(), outputAt(source_.received())};
    const double ratio = ratioOfSemitones(wanted_.semitones);
    path_.turnAt(line_.output, ratio);
    vocoder_.bendAt({line_.source, std::llround(path_.at(line_.output).input)},
                    wanted_.factor * ratio);
}

double RealtimeStretcher::outputAt(Position source) const {
    return line_.output + static_cast<double>(source - line_.source) * line_.change.factor;
}

Range RealtimeStretcher::stretchedFor(Range output) const {
    const auto inputAt = [&](Position at) {
        return static_cast<Position>(path_.at(static_cast<double>(at)).input);
    };
    return Range{inputAt(output.begin), inputAt(output.end)}.widened(reader_.reach());
}

Position RealtimeStretcher::inputNeeded(Position outputFrames) const {
    const Position end = stretchedFor({position_, position_ + outputFrames}).end;
    return outputFrames > 0
               ? std::max<Position>(vocoder_.inputNeededFor(end) - source_.received(), 0)
               : 0;
}

Position RealtimeStretcher::room() const {
    const Position heard = vocoder_.timeMap().sourcePosition(
        std::llround(path_.at(static_cast<double>(position_)).input));
    return std::max<Position>(heard + mostAhead_ - source_.received(), 0);
}

Position RealtimeStretcher::available() const {
    Range maybe{0, limits_.longestBlock + 1}; // the first can be read, and the end cannot
    while (maybe.length() > 1) {
        const Position middle = maybe.begin + maybe.length() / 2;
        (inputNeeded(middle) == 0 ? maybe.begin : maybe.end) = middle;
    }
    return maybe.begin;
}

double RealtimeStretcher::pendingOutput() const {
    return outputAt(source_.received()) - static_cast<double>(position_);
}

void RealtimeStretcher::read(AudioBuffer& block) {
    const DenormalsAsZero fastFades;
    for (Position done = 0; done < block.frameCount(); done += piece_.frameCount()) {
        piece_.resize(block.channelCount(),
                      std::min(block.frameCount() - done, realtimePieceFrames));
        const Range needed = stretchedFor({position_, position_ + piece_.frameCount()});
        pulled_.resize(block.channelCount(),
                       std::max<Position>(needed.end - stretched_.received(), 0));
        vocoder_.pull(pulled_);
        stretched_.forgetBefore(needed.begin);
        stretched_.append(pulled_);
        stretched_.read(needed, held_);
        reader_.read(path_, position_, held_, needed.begin, piece_);
        block.copy(piece_, {0, piece_.frameCount()}, done);
        position_ += piece_.frameCount();
    }
    source_.forgetBefore(vocoder_.inputDoneUntil());
    path_.forgetBefore(static_cast<double>(position_ - realtimePieceFrames));
    applyChange();
}

} // namespace selebi
