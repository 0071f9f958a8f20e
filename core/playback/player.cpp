#include "core/playback/player.h"

#include "core/playback/renderer.h"
#include "core/playback/transport.h"

namespace selebi {

Player::Player(const CacheLimits& limits, std::unique_ptr<AudioOutput> output)
    : renderer_(std::make_unique<Renderer>(limits)),
      transport_(std::make_unique<Transport>(std::move(output))) {}

Player::~Player() {
    renderer_->cancel(); // so that it winds down while the device closes
}

void Player::setTracks(const SharedSource& original, const std::vector<Track>& candidates) {
    renderer_->setTracks(original, candidates);
    if (!follow(selected_)) {
        selected_ = originalTrack;
        transport_->setTrack(selected_, renderer_->select(selected_));
    }
    transport_->setLevels(renderer_->levels());
}

void Player::setChannelLayout(std::vector<int> layout) {
    transport_->setChannelLayout(std::move(layout));
}

void Player::select(TrackId id) {
    if (id != selected_ && follow(id)) {
        previous_ = selected_;
        selected_ = id;
    }
}

bool Player::follow(TrackId id) {
    SharedPlayable track = renderer_->select(id);
    if (!track) {
        return false;
    }
    transport_->setTrack(id, std::move(track));
    return true;
}

void Player::flip() {
    const TrackId before = selected_;
    select(previous_);
    if (selected_ == before) {
        select(originalTrack); // the other one is gone
    }
}

void Player::cancelRendering() {
    renderer_->cancel();
}

void Player::resumeRendering() {
    renderer_->resume();
}

void Player::play() {
    transport_->play({});
}

void Player::playAfterCountIn(int beats) {
    transport_->play({}, beats);
}

void Player::playRange(Range range) {
    transport_->play(range);
}

void Player::pause() {
    transport_->pause();
}

void Player::seek(Position position) {
    transport_->seek(position);
}

void Player::setLoop(Range loop) {
    transport_->setLoop(loop);
}

void Player::setMetronome(std::optional<Metronome> metronome) {
    transport_->setMetronome(std::move(metronome));
}

void Player::setMetronomeOn(bool on) {
    transport_->setMetronomeOn(on);
}

void Player::setVolume(double gain) {
    transport_->setVolume(gain);
}

void Player::setLoudnessMatching(bool on) {
    transport_->setLoudnessMatching(on);
}

void Player::setDevice(const DeviceChoice& choice) {
    transport_->setDevice(choice);
}

void Player::releaseDevice() {
    transport_->releaseDevice();
}

PlaybackStatus Player::status() {
    return transport_->status();
}

DeviceStatus Player::device() const {
    return transport_->device();
}

std::vector<TrackStatus> Player::tracks() const {
    return renderer_->tracks();
}

} // namespace selebi
