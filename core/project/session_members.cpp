#include "core/project/session_members.h"

#include "core/base/limits.h"

#include <nlohmann/json.hpp>

namespace selebi {
namespace {

constexpr std::size_t maxIdentityLevels = 1024;
constexpr double identityLevelLimitDb = 400;
constexpr std::size_t maxStoredBars = maxMarkers;

template <typename AnyRange>
Json rangeAsJson(AnyRange range) {
    return {{"begin", range.begin}, {"end", range.end}};
}

ExactRange rangeFrom(const JsonValue& stored) {
    constexpr auto most = static_cast<double>(limits::maxFrames);
    const double begin = stored["begin"].number(0, most);
    return {begin, stored["end"].number(begin, most)};
}

NamedLoop loopFrom(const JsonValue& stored) {
    NamedLoop loop{stored["name"].text(), rangeFrom(stored)};
    if (const auto bars = stored.find("countInBars")) {
        loop.countInBars = static_cast<int>(bars->integer(0, maxCountInBars));
    }
    if (const auto rise = stored.find("risePercent")) {
        loop.risePercent = rise->number(0, maxRisePercent);
    }
    if (const auto top = stored.find("topSpeedPercent")) {
        loop.topSpeedPercent = top->number(100 / limits::maxFactor, 100 / limits::minFactor);
    }
    return loop;
}

RecordingIdentity identityFrom(const JsonValue& stored) {
    RecordingIdentity identity{
        stored["frames"].integer(0, limits::maxFrames),
        static_cast<int>(stored["rate"].integer(1, limits::maxSampleRateHz)),
        static_cast<int>(stored["channels"].integer(1, limits::maxChannels))};
    for (const JsonValue& level : stored["levels"].items(maxIdentityLevels)) {
        identity.levelsDb.push_back(level.number(-identityLevelLimitDb, identityLevelLimitDb));
    }
    return identity;
}

/// A bar is a list of frames, and says the number of its first beat unless that is 1. One that has
/// beats missing is stored in parts.
Json beatsAsJson(std::span<const Beat> beats) {
    Json bars = Json::array();
    int lastNumber = -1;
    for (const Beat& beat : beats) {
        if (beat.numberInBar != lastNumber + 1) {
            bars.push_back(beat.numberInBar == 1 ? Json::object()
                                                 : Json{{"first", beat.numberInBar}});
        }
        bars.back()["frames"].push_back(beat.position);
        lastNumber = beat.numberInBar;
    }
    return bars;
}

std::vector<Beat> beatsFrom(const JsonValue& stored) {
    std::vector<Beat> beats;
    for (const JsonValue& bar : stored.items(maxStoredBars)) {
        const auto first = bar.find("first");
        auto number = static_cast<int>(first ? first->integer(1, maxGridDivision) : 1);
        for (const JsonValue& frame : bar["frames"].items(maxGridDivision + 1 - number)) {
            const Position least = beats.empty() ? 0 : beats.back().position + 1;
            beats.push_back({frame.integer(least, limits::maxFrames), number++});
        }
    }
    return beats;
}

} // namespace

void storeSessionMembers(Json& members, const Project& project) {
    for (const NamedLoop& loop : project.loops) {
        members["loops"].push_back({{"name", loop.name},
                                    {"begin", loop.range.begin},
                                    {"end", loop.range.end},
                                    {"countInBars", loop.countInBars},
                                    {"risePercent", loop.risePercent},
                                    {"topSpeedPercent", loop.topSpeedPercent}});
    }
    if (const auto& view = project.view) {
        members["view"] = {{"layout", view->layout},
                           {"selection", rangeAsJson(view->selection)},
                           {"visible", rangeAsJson(view->visible)},
                           {"playhead", view->playhead},
                           {"looping", view->looping}};
    }
    if (const auto& recording = project.recording) {
        members["recording"] = {{"frames", recording->frameCount},
                                {"rate", recording->sampleRateHz},
                                {"channels", recording->channelCount},
                                {"levels", recording->levelsDb}};
    }
    if (!project.beats.empty()) {
        members["beats"] = beatsAsJson(project.beats);
    }
}

void readSessionMembers(const JsonValue& root, Project& project) {
    if (const auto loops = root.find("loops")) {
        for (const JsonValue& loop : loops->items(maxLoops)) {
            project.loops.push_back(loopFrom(loop));
        }
    }
    if (const auto view = root.find("view")) {
        project.view = {(*view)["layout"].text(), rangeFrom((*view)["selection"]),
                        rangeFrom((*view)["visible"]).rounded(),
                        (*view)["playhead"].integer(0, limits::maxFrames),
                        (*view)["looping"].flag()};
    }
    if (const auto recording = root.find("recording")) {
        project.recording = identityFrom(*recording);
    }
    if (const auto beats = root.find("beats")) {
        project.beats = beatsFrom(*beats);
    }
}

} // namespace selebi
