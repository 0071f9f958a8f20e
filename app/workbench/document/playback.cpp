#include "app/workbench/document/playback.h"

#include <QDir>
#include <QStandardPaths>

namespace selebi {
namespace {

constexpr int busyPollMs = 25;
constexpr int quietPollMs = 200;
/// Long enough for the meter to fall.
constexpr int pollsBeforeQuiet = 60;

CacheLimits cacheLimits() {
    const QString folder = QStandardPaths::writableLocation(QStandardPaths::CacheLocation);
    return {.folder = QDir().mkpath(folder) ? folder.toStdString() : std::string()};
}

} // namespace

std::vector<Track> tracksOf(const Document& document) {
    std::vector<Track> tracks;
    for (const Candidate& candidate : document.project().candidates) {
        if (SharedRendition rendition = document.rendition(candidate.id)) {
            tracks.push_back({candidate.id, std::move(rendition)});
        }
    }
    return tracks;
}

Playback::Playback(const Document& document, ViewState& view, std::unique_ptr<AudioOutput> output,
                   QObject* parent)
    : QObject(parent), document_(document), view_(view), player_(cacheLimits(), std::move(output)) {
    connect(&document, &Document::changed, this, &Playback::supplyTracks);
    connect(&view, &ViewState::seekRequested, this, [this](Position to) { player_.seek(to); });
    connect(&timer_, &QTimer::timeout, this, &Playback::poll);
    timer_.start(quietPollMs);
}

const TrackStatus* Playback::track(int candidateId) const {
    const auto found = std::find_if(tracks_.begin(), tracks_.end(), [&](const TrackStatus& each) {
        return each.id == candidateId;
    });
    return found == tracks_.end() ? nullptr : &*found;
}

bool Playback::isRendering() const {
    return std::any_of(tracks_.begin(), tracks_.end(), [](const TrackStatus& each) {
        return each.state == RenderState::Rendering;
    });
}

void Playback::supplyTracks() {
    player_.setChannelLayout(document_.isOpen() ? document_.piece().channelLayout()
                                                : std::vector<int>());
    player_.setTracks(document_.heardSource(), tracksOf(document_));
    const int selected = document_.project().selectedId;
    if (selected != 0 && !document_.rendition(selected)) {
        player_.pause(); // rather than let another sound pass for it
    }
    player_.select(selected != 0 && document_.rendition(selected) ? selected : originalTrack);
    poll();
}

void Playback::poll() {
    const bool wasPlaying = status_.playing;
    status_ = player_.status();
    tracks_ = player_.tracks();
    if (status_.playing || wasPlaying) {
        view_.setPlayhead(status_.playhead);
    }
    quietPolls_ =
        status_.playing || isRendering() ? 0 : std::min(quietPolls_ + 1, pollsBeforeQuiet);
    if (const int interval = quietPolls_ < pollsBeforeQuiet ? busyPollMs : quietPollMs;
        interval != timer_.interval()) {
        timer_.setInterval(interval);
    }
    emit polled();
}

} // namespace selebi
