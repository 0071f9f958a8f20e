#pragma once

#include "core/analysis/compression_rate.h"
#include "core/analysis/sharp_onsets.h"
#include "core/audio/audio_source.h"
#include "core/audio/audio_stream.h"
#include "core/methods/parameter.h"
#include "core/planning/method_plan.h"
#include "core/time/time_map.h"

#include <functional>

namespace selebi {

/// Everything that a stretch depends on. A value: copy it to another thread and use it there.
struct StretchJob {
    SharedSource source;
    TimeMap timeMap;
    Settings settings;
    std::vector<EventEdit> edits;
    int threadCount = 1; ///< changes the speed and never the samples
    /// If set, every decision is taken from this sound and applied to the source, so that the
    /// results of stems with one guide add up. It has the source's rate and length.
    SharedSource guide;

    [[nodiscard]] const SharedSource& guideOrSource() const { return guide ? guide : source; }
};

/// One column of a Layer.
struct LayerColumn {
    Range span;       ///< the part of the source that it stands for
    double binHz = 0; ///< values[k] is at k × binHz
    std::span<const float> values;
};

/// A time-frequency picture of a method's own, such as a mask.
struct Layer {
    enum class Scale {
        Share,    ///< 0 to 1
        Amplitude ///< a full-scale sinusoid is 1; shown in dB
    };
    using Visitor = std::function<void(const LayerColumn&)>;

    std::string_view key;
    const char* title = ""; ///< translatable()
    Scale scale = Scale::Share;
    /// Visits the columns that touch a range of the source, in order.
    std::function<void(const StretchJob&, Range, const Visitor&)> visit;
};

/// A way of stretching, described once for the command line, the workbench and the tests.
/// Every function may be called from any thread. Those that take a range of the source cost in
/// proportion to it, and agree with any other range where the two overlap.
struct Method {
    std::string_view id;      ///< "selebi": as typed and stored
    const char* name = "";    ///< "SELEBI"
    const char* summary = ""; ///< a sentence or two; translatable()
    std::vector<Parameter> parameters;

    /// The result from an output position onward. Call it through startStretch().
    std::function<std::unique_ptr<AudioStream>(const StretchJob&, Position outputStart)> start;

    /// The frames centred in a range of the source.
    std::function<MethodPlan(const StretchJob&, Range)> plan;

    /// The events in a range, before the user's edits. Empty if the method follows no events.
    std::function<std::vector<Event>(const AudioSource&, const Settings&, Range)> detectEvents;

    /// Set if its events come from SELEBI's masks and ratio curve.
    std::function<DetectionSettings(const Settings&, int sampleRateHz)> detectionSettings;
    /// Set if they come from the peaks of another curve.
    std::function<OnsetCurve(const AudioSource&, const Settings&, Range)> onsetCurve;

    std::vector<Layer> layers;

    /// Null if the method has no such parameter.
    [[nodiscard]] const Parameter* findParameter(std::string_view key) const;
};

/// The events that a method follows in a range: detected, then edited. Disabled ones included.
[[nodiscard]] std::vector<Event> findEvents(const Method& method, const StretchJob& job,
                                            Range range);

} // namespace selebi
