#pragma once

#include "app/workbench/document/document.h"
#include "core/playback/player.h"
#include "widgets/plots/view_state.h"

#include <QTimer>

namespace selebi {

/// The candidates that can be played.
[[nodiscard]] std::vector<Track> tracksOf(const Document& document);

/// Keeps the Player supplied with the document's candidates, and turns its state into signals.
class Playback : public QObject {
    Q_OBJECT

public:
    Playback(const Document& document, ViewState& view, std::unique_ptr<AudioOutput> output,
             QObject* parent = nullptr);

    [[nodiscard]] Player& player() { return player_; }
    /// As of the last poll.
    [[nodiscard]] const PlaybackStatus& status() const { return status_; }
    [[nodiscard]] const std::vector<TrackStatus>& tracks() const { return tracks_; }
    /// Null for the original, and for a candidate that cannot be had.
    [[nodiscard]] const TrackStatus* track(int candidateId) const;
    [[nodiscard]] bool isRendering() const;

    /// Happens by itself, often while anything moves. Call it to show a command's effect at once.
    void poll();

signals:
    void polled();

private:
    void supplyTracks();

    const Document& document_;
    ViewState& view_;
    Player player_;
    PlaybackStatus status_;
    std::vector<TrackStatus> tracks_;
    QTimer timer_;
    int quietPolls_ = 0;
};

} // namespace selebi
