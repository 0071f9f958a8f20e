#include "core/methods/common_parameters.h"

#include "core/base/message.h"
#include "core/transform/fft.h"

namespace selebi::parameters {
namespace {

using Scale = Parameter::Scale;

struct DetectionParameters {
    static constexpr DetectionSettings defaults{};
    const char* group = translatable("Core", "Detection");

    Parameter thetaMag{
        .key = "theta-mag",
        .label = translatable("Core", "θmag"),
        .group = group,
        .help = translatable("Core", "Sound quieter than this share of the recent peak is never "
                                     "percussive. Raise it to ignore faint hits and noise."),
        .scale = Scale::Logarithmic,
        .minimum = 0.0001,
        .maximum = 10,
        .defaultValue = defaults.thresholds.magnitude};
    Parameter thetaLow{
        .key = "theta-low",
        .label = translatable("Core", "θp low"),
        .group = group,
        .help = translatable("Core", "How far toward a steady tone the phase may behave and still "
                                     "count as a hit. Larger values mark more as percussive."),
        .minimum = 0.05,
        .maximum = 1,
        .defaultValue = defaults.thresholds.phaseLow};
    Parameter thetaHigh{
        .key = "theta-high",
        .label = translatable("Core", "θp high"),
        .group = group,
        .help = translatable("Core", "How far beyond a click the phase may behave and still count "
                                     "as a hit. Larger values let in more noise."),
        .minimum = 0.05,
        .maximum = 3,
        .defaultValue = defaults.thresholds.phaseHigh};
    Parameter prominence{
        .key = "prominence",
        .label = translatable("Core", "Prominence"),
        .group = group,
        .help = translatable("Core", "How far a peak of the ratio must stand above its "
                                     "surroundings to become an event. Lower it to find more."),
        .minimum = 0.01,
        .maximum = 1,
        .defaultValue = defaults.prominence};
    Parameter smoothing{.key = "smoothing",
                        .label = translatable("Core", "Smoothing"),
                        .group = group,
                        .help = translatable("Core",
                                             "How many frames on each side go into the median that "
                                             "steadies the ratio. More hides brief peaks."),
                        .unit = translatable("Core", "frames"),
                        .scale = Scale::Integer,
                        .minimum = 0,
                        .maximum = 10,
                        .defaultValue = (defaults.smoothingFrames - 1) / 2.0};
};

const DetectionParameters& detection() {
    static const DetectionParameters all;
    return all;
}

} // namespace

const Parameter& window() {
    static const Parameter parameter{
        .key = "window",
        .label = translatable("Core", "Length"),
        .group = translatable("Core", "Windows"),
        .help = translatable("Core", "Longer windows keep bass and chords clearer; shorter ones "
                                     "follow fast changes. Rounded to a quick transform size."),
        .unit = "ms",
        .scale = Scale::Logarithmic,
        .minimum = 20,
        .maximum = 400,
        .defaultValue = 93};
    return parameter;
}

const Parameter& phase() {
    static const Parameter parameter{
        .key = "phase",
        .label = translatable("Core", "Phase rule"),
        .group = translatable("Core", "Windows"),
        .help = translatable("Core", "How new phases are made. PV locks them to spectral peaks; "
                                     "PVDR also follows them across frequency, which keeps "
                                     "attacks tighter."),
        .scale = Scale::Choice,
        .defaultValue = static_cast<double>(Phase::Pvdr),
        .choices = {{"pv", "PV"}, {"pvdr", "PVDR"}}};
    return parameter;
}

const Parameter& eventsAt() {
    static const Parameter parameter{
        .key = "events-at",
        .label = translatable("Core", "Events at"),
        .group = detection().group,
        .help = translatable("Core", "Attacks moves each peak of the ratio to its hit, and drops "
                                     "those that have none. Peaks leaves every one where it is, "
                                     "often ahead of the hit, as the paper does."),
        .scale = Scale::Choice,
        .choices = {{"attacks", translatable("Core", "Attacks")},
                    {"peaks", translatable("Core", "Peaks (paper)")}},
        .sinceFormat = 2};
    return parameter;
}

int windowLength(const Settings& settings, int sampleRateHz) {
    return windowLengthFor(settings.get(window()) / 1000, sampleRateHz);
}

std::vector<Parameter> detectionAnd(const std::vector<Parameter>& others) {
    const DetectionParameters& own = detection();
    std::vector all{own.thetaMag, own.thetaLow, own.thetaHigh, own.prominence, own.smoothing};
    all.insert(all.end(), others.begin(), others.end());
    return all;
}

DetectionSettings detectionSettings(const Settings& settings, int sampleRateHz) {
    const DetectionParameters& own = detection();
    return {.windowLength = windowLength(settings, sampleRateHz),
            .thresholds = {settings.get(own.thetaMag), settings.get(own.thetaLow),
                           settings.get(own.thetaHigh)},
            .smoothingFrames = 2 * settings.getInteger(own.smoothing) + 1,
            .prominence = settings.get(own.prominence),
            .eventsAtPeaks = settings.getInteger(eventsAt()) == 1};
}

std::vector<Event> detectEvents(const AudioSource& source, const Settings& settings, Range range) {
    return findCompressionRate(source, detectionSettings(settings, source.sampleRateHz()), range)
        .events;
}

} // namespace selebi::parameters
