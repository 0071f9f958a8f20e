#pragma once

#include "core/playback/headroom.h"
#include "core/playback/playable.h"
#include "core/playback/player.h"

#include <condition_variable>
#include <thread>

namespace selebi {

/// Keeps the list of tracks, and has threads that render them: the selected one first, then the
/// others in order. The public functions are those of Player.
class Renderer {
public:
    explicit Renderer(CacheLimits limits);
    ~Renderer();
    Renderer(const Renderer&) = delete;
    Renderer& operator=(const Renderer&) = delete;

    void setTracks(const SharedSource& original, const std::vector<Track>& candidates);
    /// Gives the track, or null if there is no such one.
    SharedPlayable select(TrackId id);
    void cancel();
    void resume();
    [[nodiscard]] std::vector<TrackStatus> tracks() const;
    [[nodiscard]] Levels levels() const;

private:
    struct Render;
    struct Entry {
        TrackId id;
        std::shared_ptr<Render> render; ///< shared by candidates that sound the same
    };
    using Lock = std::unique_lock<std::mutex>;

    [[nodiscard]] std::vector<std::shared_ptr<Render>> renders() const;
    void restart(RenderState from);
    void work();
    void advance(Render& render, Lock& lock);
    [[nodiscard]] bool findRoom(Render& render, std::int64_t freeBytes);

    const CacheLimits limits_;

    mutable std::mutex mutex_; ///< of all below; never held over anything slow
    std::condition_variable hasWork_;
    bool closing_ = false;
    SharedPlayable original_;
    std::vector<Entry> entries_;
    TrackId selected_ = originalTrack;
    std::vector<std::shared_ptr<const void>>
        litter_; ///< for a worker to free, which can take a while
    std::vector<std::thread> workers_;
};

} // namespace selebi
