#include "core/base/message.h"
#include "core/files/event_files.h"
#include "core/files/pitch_map_file.h"
#include "core/files/text.h"
#include "core/files/time_map_file.h"
#include "core/pitch/pitch_plan.h"
#include "core/project/project_file.h"

#include <cstdlib>

namespace selebi {
namespace {

constexpr int fuzzRateHz = 44100;
constexpr Position fuzzLength = 120000;

void require(bool holds) {
    if (!holds) {
        std::abort();
    }
}

/// A parser may refuse with a readable Error. What it accepts must pass `check` without one.
template <typename Parse, typename Check>
void parseAndCheck(Parse parse, Check check) {
    std::optional<decltype(parse())> parsed;
    try {
        parsed = parse();
    } catch (const Error& error) {
        const std::string text = error.what();
        require(validUtf8(text) == text && text.find('\n') == std::string::npos);
        return;
    }
    check(*parsed);
}

void fuzzProject(std::string_view bytes) {
    const std::string path = "/none/a.selebi";
    parseAndCheck([&] { return parseProject(bytes, path); },
                  [&](const Project& project) {
                      checkTiming(project.timing);
                      const Project again = parseProject(projectAsText(project, path), path);
                      require(again.timing == project.timing && again.edits == project.edits &&
                              again.selectedId == project.selectedId);
                  });
}

void fuzzTimeMap(std::string_view bytes) {
    for (const auto length : {std::optional<Position>(), std::optional<Position>(180000)}) {
        parseAndCheck(
            [&] { return parseTimeMap(bytes, "map", fuzzRateHz, fuzzLength, length); },
            [&](const TimeMap& map) {
                require(map.outputLength() == length.value_or(map.outputLength()));
                require(parseTimeMap(timeMapAsText(map), "map", fuzzRateHz, fuzzLength) == map);
                require(withTimeMap({}, map).timeMap(fuzzLength).sourceLength() == fuzzLength);
            });
    }
}

void fuzzPitchMap(std::string_view bytes) {
    for (const PitchUnit unit : {PitchUnit::Semitones, PitchUnit::Ratio}) {
        parseAndCheck([&] { return parsePitchMap(bytes, "map", unit, fuzzRateHz, fuzzLength); },
                      [](const std::vector<PitchPoint>& curve) {
                          const Timing timing{.pitchCurve = curve};
                          checkTiming(timing);
                          const PitchPlan plan =
                              planPitch(timing, timing.timeMap(fuzzLength), 0, fuzzRateHz);
                          require(plan.stretch.sourceLength() == fuzzLength);
                      });
    }
}

void fuzzLabels(std::string_view bytes) {
    parseAndCheck([&] { return parseLabels(bytes, "labels", fuzzRateHz, fuzzLength); },
                  [](const std::vector<Label>& labels) {
                      for (const Label& label : labels) {
                          require(label.range.begin >= 0 && label.range.length() >= 0 &&
                                  label.range.end <= fuzzLength &&
                                  validUtf8(label.text) == label.text);
                      }
                      for (const EventEdit& edit : editsFromLabels(labels)) {
                          require(edit.event.rate >= 0 && edit.event.rate <= 1);
                      }
                  });
}

} // namespace
} // namespace selebi

/// SELEBI_FUZZ names the parser: project, time_map, pitch_map or labels.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace selebi;
    static const char* const chosen = std::getenv("SELEBI_FUZZ");
    static const std::string_view name = chosen != nullptr ? chosen : "project";
    const auto fuzz = name == "time_map"    ? fuzzTimeMap
                      : name == "pitch_map" ? fuzzPitchMap
                      : name == "labels"    ? fuzzLabels
                                            : fuzzProject;
    fuzz({reinterpret_cast<const char*>(data), size});
    return 0;
}
