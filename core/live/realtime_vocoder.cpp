#include "core/live/realtime_vocoder.h"

#include "core/analysis/sharp_onsets.h"
#include "core/methods/selebi_plus.h"

namespace selebi {
namespace {

/// A plan's length only sets the size of buffers.
constexpr int plansPerWindow = 8;

VocoderSetup realtimeSetup(const AudioSource& source, const Settings& settings) {
    const auto silence = std::make_shared<MemorySource>(AudioBuffer(source.channelCount(), 0),
                                                        source.sampleRateHz());
    return selebiPlusVocoder({silence, TimeMap(), settings});
}

} // namespace

RealtimeVocoder::RealtimeVocoder(const GrowingSource& source, const Settings& settings,
                                 double smallestFactor)
    : source_(source), settings_(settings), smallestFactor_(smallestFactor),
      onsets_(source, riseThresholdDb(settings)), planner_(source, settings),
      grid_(TimeMap().withFactorFrom(0, 1, source.frameCount()), planner_.settings().hop),
      freshGrid_(grid_), setup_(realtimeSetup(source, settings)),
      layout_(setup_.fftSize, setup_.upperBands, source.sampleRateHz()),
      reach_(setup_.longestWindow / 2 + filterReachOf(setup_)),
      longestPlan_(setup_.longestWindow / plansPerWindow), run_(setup_, layout_, 1),
      rotation_(layout_.cellCount()) {
    for (std::size_t band = 0; band < layout_.bands().size(); ++band) {
        sums_.emplace_back(source.channelCount(), 0,
                           setup_.decimates ? decimatorFor(layout_, band) : std::nullopt);
    }
    freshSums_ = sums_;
}

void RealtimeVocoder::reserve(Position shortestLine, Position mostAhead, Position longestBlock) {
    const Position lineCount = (mapHistory() + lookBack() + mostAhead) / shortestLine + 4;
    grid_.reserve(lineCount);
    setup_.timeMap.reserve(lineCount);

    const Position eventSpan =
        2 * (planner_.settings().eventReach(smallestFactor_) + longestPlan_) +
        planner_.settings().eventReachAhead(smallestFactor_);
    const Position eventCount = eventSpan / onsets_.spacing() + 2;
    events_.reserve(eventCount);
    onsets_.reserve(longestPlan_);
    planner_.reserve(eventCount, longestPlan_);
    stacks_.reserve(longestPlan_);

    piece_.resize(source_.channelCount(), longestBlock);
    for (BandSum& sum : sums_) {
        sum.reserve(longestBlock, Position{2} * reach_);
    }
    run_.reserveWindows();
    rehearseFrames();
    restart();
}

/// Buffers never shrink, so frames that are as large as any and take every turn size them all.
void RealtimeVocoder::rehearseFrames() {
    const int longest = setup_.longestWindow;
    FrameStack stack;
    for (std::size_t band = 0; band < layout_.bands().size(); ++band) {
        stack.bands.at(band).windowLength = layout_.bands()[band].fftSize;
    }
    for (const bool pinned : {false, false, true}) {
        for (Frame& frame : stack.bands) {
            frame.source += longest;
            frame.output += Position{2} * longest;
        }
        stack.pinned = pinned;
        makeGrains(stack);
    }
}

void RealtimeVocoder::restart() {
    onsets_.forget();
    planner_.forget();
    grid_ = freshGrid_;
    setup_.timeMap = grid_.timeMap();
    events_.clear();
    foundUntil_ = 0;
    plannedUntil_ = 0;
    stacks_.clear();
    nextStack_ = 0;
    lastStack_.reset();
    rotation_.restart();
    for (std::size_t band = 0; band < sums_.size(); ++band) {
        sums_[band].continueFrom(freshSums_[band]);
    }
}

void RealtimeVocoder::bendAt(TimePoint bend, double factor) {
    grid_.bendAt(bend, factor, source_.frameCount());
    setup_.timeMap = grid_.timeMap();
}

/// How far after the place where the map puts it the first frame past an output position can lie:
/// a hop, and what a pin holds the output back by, after a stretched attack or before a shortened.
Position RealtimeVocoder::mostLag(double smallestFactor) const {
    const PinnedPlanSettings& plan = planner_.settings();
    const double beforeAttack = plan.pin.lead / smallestFactor;
    const double afterAttack = std::max(plan.pin.attack, plan.pin.body);
    return plan.hop + std::llround(std::max(beforeAttack, afterAttack)) + 2;
}

Position RealtimeVocoder::planEndFor(Position outputEnd) const {
    return timeMap().sourcePosition(outputEnd + reach_) + mostLag(timeMap().smallestFactor());
}

Position RealtimeVocoder::inputNeededFor(Position outputEnd) const {
    return planEndFor(outputEnd) +
           selebiPlusLookAhead(source_, settings_, planner_.settings(), timeMap().smallestFactor());
}

Position RealtimeVocoder::lookAhead(double smallestFactor) const {
    return std::llround(std::ceil(reach_ / smallestFactor)) + mostLag(smallestFactor) +
           selebiPlusLookAhead(source_, settings_, planner_.settings(), smallestFactor);
}

Position RealtimeVocoder::inputDoneUntil() const {
    // The body of a hit is judged against the whole window before it.
    return (lastStack_ ? lastStack_->bands[0].source : 0) - Position{2} * reach_;
}

Position RealtimeVocoder::lookBack() const {
    return Position{3} * reach_ + planner_.settings().eventReach(smallestFactor_);
}

Position RealtimeVocoder::mapHistory() const {
    // The oldest event that counts bends time from before itself.
    return 2 * planner_.settings().eventReach(smallestFactor_);
}

void RealtimeVocoder::planUntil(Position end) {
    const PinnedPlanSettings& plan = planner_.settings();
    const Range range{plannedUntil_, end};
    const Position oldest = range.begin - plan.eventReach(smallestFactor_);
    std::erase_if(events_, [&](const Event& event) { return event.position < oldest; });
    const Position eventsEnd = end + plan.eventReachAhead(timeMap().smallestFactor());
    while (foundUntil_ < eventsEnd) {
        const Range next{foundUntil_, std::min(foundUntil_ + longestPlan_, eventsEnd)};
        const auto found = onsets_.find(next);
        events_.insert(events_.end(), found.begin(), found.end());
        foundUntil_ = next.end;
    }
    stacks_.clear();
    nextStack_ = 0;
    appendStacks(planner_.plan(events_, grid_, range), stacks_);
    plannedUntil_ = end;
    grid_.forgetBefore(end - mapHistory());
}

std::array<FrameStack, 2> RealtimeVocoder::makeGrains(const FrameStack& stack) {
    // The very first frame follows itself, and so is not turned.
    const std::array pair{lastStack_.value_or(stack), stack};
    const Range range = Range{pair[0].bands[0].source, stack.bands[0].source}.widened(reach_);
    audio_.start = range.begin;
    source_.read(range, audio_.source);
    run_.analyse(pair, audio_);
    rotation_.advance(setup_, run_, pair.size());
    run_.synthesise(pair, audio_);
    lastStack_ = stack;
    return pair;
}

void RealtimeVocoder::pull(AudioBuffer& block) {
    const Range wanted{position(), position() + block.frameCount()};
    const Position planEnd = planEndFor(wanted.end);
    while (position() < wanted.end) {
        if (nextStack_ == stacks_.size()) {
            // Past planEnd it would hear silence, but it would not hang.
            planUntil(plannedUntil_ + (plannedUntil_ < planEnd
                                           ? std::min(planEnd - plannedUntil_, longestPlan_)
                                           : longestPlan_));
            continue;
        }
        // No frame from this one on reaches back further.
        const Position finalUntil =
            std::min(stacks_[nextStack_].bands[0].output - reach_, wanted.end);
        if (finalUntil <= position()) {
            run_.addGrains(makeGrains(stacks_[nextStack_++]), sums_);
            continue;
        }
        const Position at = position() - wanted.begin;
        piece_.reset(block.channelCount(), finalUntil - position());
        for (BandSum& sum : sums_) {
            sum.take(piece_);
        }
        block.copy(piece_, {0, piece_.frameCount()}, at);
    }
}

} // namespace selebi
