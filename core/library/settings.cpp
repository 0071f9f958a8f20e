#include "core/library/settings.h"

#include "core/library/status.h"
#include "core/methods/method_table.h"
#include "core/methods/stretch.h"

#include <fftw3.h>
#include <mutex>

namespace selebi::library {
namespace {

void checkSettings(const selebi_settings& settings) {
    checkTiming(settings.timing);
    checkFormat(settings.sampleRateHz, settings.channelCount, settings.threadCount);
}

/// Changes a copy, which is kept only if it is right.
template <typename Change>
selebi_status changeSettings(selebi_settings* settings, selebi_error* error, const Change& change) {
    return guarded(error, [&] {
        selebi_settings changed = required(settings, "settings");
        change(changed);
        checkSettings(changed);
        *settings = std::move(changed);
    });
}

const Parameter& parameterByKey(const Method& method, const char* key) {
    const Parameter* parameter = method.findParameter(&required(key, "key"));
    if (parameter == nullptr) {
        throw Error("%1 has no parameter \"%2\".", {method.name, key});
    }
    return *parameter;
}

} // namespace
} // namespace selebi::library

using namespace selebi;
using namespace selebi::library;

TimeMap selebi_settings::mapOf(Position frameCount) const {
    if (timing.markers.empty()) {
        return TimeMap::constant(frameCount, timing.factor);
    }
    std::vector<TimePoint> points = timing.markers;
    const TimePoint last = points.back();
    if (last.source > frameCount) {
        throw Error("The time map goes on to frame %1, but the audio has %2 frames.",
                    {std::to_string(last.source), std::to_string(frameCount)});
    }
    if (last.source < frameCount) {
        const Position rest =
            TimeMap::constant(frameCount - last.source, timing.factor).outputLength();
        points.push_back({frameCount, last.output + std::max<Position>(rest, 1)});
    }
    return TimeMap::through(points);
}

selebi_status selebi_settings_create(const char* method, int hz, int channels,
                                     selebi_settings** settings, selebi_error* error) {
    return guarded(error, [&] {
        required(settings, "settings") = nullptr;
        // A host and its other plug-ins may be planning with the same FFTW.
        static std::once_flag locked;
        std::call_once(locked, fftwf_make_planner_thread_safe);
        const selebi_settings made{method != nullptr ? &methodById(method) : &defaultMethod(), hz,
                                   channels};
        checkSettings(made);
        *settings = new selebi_settings(made);
    });
}

void selebi_settings_destroy(selebi_settings* settings) {
    delete settings;
}

selebi_status selebi_settings_set(selebi_settings* settings, const char* key, double value,
                                  selebi_error* error) {
    return changeSettings(settings, error, [&](selebi_settings& changed) {
        changed.parameters.set(parameterByKey(*changed.method, key), value);
    });
}

selebi_status selebi_settings_set_factor(selebi_settings* settings, double factor,
                                         selebi_error* error) {
    return changeSettings(settings, error,
                          [&](selebi_settings& changed) { changed.timing.factor = factor; });
}

selebi_status selebi_settings_set_time_map(selebi_settings* settings,
                                           const selebi_time_point* points, int64_t count,
                                           selebi_error* error) {
    return changeSettings(settings, error, [&](selebi_settings& changed) {
        if (count < 0 || count > static_cast<int64_t>(maxMarkers)) {
            throw Error("A time map must have 0 to %1 points, not %2.",
                        {std::to_string(maxMarkers), std::to_string(count)});
        }
        changed.timing.markers.clear();
        for (int64_t index = 0; index < count; ++index) {
            const selebi_time_point& point = (&required(points, "points"))[index];
            if (index > 0 || point.input_frame != 0 || point.output_frame != 0) {
                changed.timing.markers.push_back({point.input_frame, point.output_frame});
            }
        }
    });
}

selebi_status selebi_settings_set_pitch(selebi_settings* settings, double semitones,
                                        selebi_error* error) {
    return changeSettings(settings, error, [&](selebi_settings& changed) {
        changed.timing.pitchSemitones = semitones;
    });
}

selebi_status selebi_settings_set_keep_formants(selebi_settings* settings, int keep,
                                                selebi_error* error) {
    return changeSettings(settings, error, [&](selebi_settings& changed) {
        changed.timing.keepFormants = keep != 0;
    });
}

selebi_status selebi_settings_set_threads(selebi_settings* settings, int count,
                                          selebi_error* error) {
    return changeSettings(settings, error,
                          [&](selebi_settings& changed) { changed.threadCount = count; });
}
