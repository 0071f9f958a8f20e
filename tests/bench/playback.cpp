// How soon a switch and a change of settings are heard, and whether playing ever has a gap, on an
// hour of stereo with five candidates. Plays through PortAudio into a private PulseAudio sink, and
// times each change from the call until its sound has come back from the sink's recorder.
// Usage: bench-playback [BUFFER_FRAMES]

#include "core/methods/method_table.h"
#include "core/playback/fade.h"
#include "core/playback/steady_seconds.h"
#include "tests/support/null_sink.h"
#include "tests/support/player_rig.h"
#include "tests/support/signals.h"

#include <QCoreApplication>

#include <cstdio>

namespace selebi::test {
namespace {

constexpr int trialCount = 15;
constexpr Position hourFrames = Position{3600} * testRateHz;

class RepeatedSource final : public DerivedSource {
public:
    using DerivedSource::DerivedSource;

    [[nodiscard]] Position frameCount() const override { return hourFrames; }
    void read(Range range, AudioBuffer& block) const override {
        block.reset(channelCount(), range.length());
        const Position period = original().frameCount();
        AudioBuffer piece;
        for (Range left = range.within(whole()); !left.empty(); left.begin += piece.frameCount()) {
            const Position first = left.begin % period;
            original().read({first, std::min(period, first + left.length())}, piece);
            block.copy(piece, {0, piece.frameCount()}, left.begin - range.begin);
        }
    }
};

/// So quiet that it needs no headroom, and the device gets the very samples of a render.
SharedSource quietMusic() {
    const AudioBuffer loud = recording("loop_amen_full");
    AudioBuffer quiet(loud.channelCount(), loud.frameCount());
    mixInto(quiet, loud, 0, 0.1F);
    return sourceOf(std::move(quiet));
}

std::vector<Track> fiveCandidates(const SharedSource& source, double factor) {
    std::vector<Track> tracks;
    for (int id = 0; id < 5; ++id) {
        const Method& method = allMethods()[id % allMethods().size()];
        tracks.push_back({id, renditionOf(source, factor, std::string(method.id))});
    }
    return tracks;
}

void printRow(const std::string& what, const char* target, std::vector<double> seconds) {
    std::ranges::sort(seconds);
    if (seconds.empty()) {
        std::printf("| %s | %s | every trial had a dropout | | 0 |\n", what.c_str(), target);
        return;
    }
    std::printf("| %s | %s | %.0f ms | %.0f ms | %zu |\n", what.c_str(), target,
                1000 * seconds[seconds.size() / 2], 1000 * seconds.back(), seconds.size());
    std::fflush(stdout);
}

class Bench {
public:
    explicit Bench(int bufferFrames) {
        sink_.start();
        player_->setLoudnessMatching(false);
        player_->setDevice({.bufferFrames = bufferFrames});
        std::ignore = waitUntil([&] { return player_->device().state != DeviceState::Opening; });
        if (player_->device().state != DeviceState::Open) {
            throw Error("%1", {player_->device().problem.text()});
        }
        sink_.record(1);
    }

    void timeSwitches() {
        const auto tracks = fiveCandidates(music_, 2);
        player_->setTracks(music_, tracks);
        std::ignore = waitForRenders(*player_);
        const AudioBuffer exported = tracks[0].rendition->render();
        std::vector<double> seconds;
        for (int trial = 0; trial < trialCount; ++trial) {
            player_->select(0);
            player_->seek(0);
            timeChange(
                exported, [&] { player_->select(trial % 2 == 0 ? 1 : originalTrack); }, seconds);
        }
        printRow("Switch between rendered tracks", "50 ms", seconds);
    }

    void timeChanges(const Method& method) {
        std::vector<double> seconds;
        for (int trial = 0; trial < trialCount; ++trial) {
            const auto tracksAt = [&](double factor) {
                auto tracks = fiveCandidates(hour_, factor);
                tracks[0].rendition = renditionOf(hour_, factor, std::string(method.id));
                return tracks;
            };
            const auto tracks = tracksAt(2);
            const Position from = hourFrames / 2 + trial * 12345;
            const int leadIn = hour_->framesIn(fadeSeconds);
            AudioBuffer preview(2, 3 * testRateHz);
            tracks[0].rendition->start(2 * from - leadIn)->pull(preview);
            player_->setTracks(hour_, tracks);
            player_->select(0);
            player_->seek(from);
            timeChange(
                partOf(preview, {leadIn, preview.frameCount()}),
                [&] { player_->setTracks(hour_, tracksAt(2.5)); }, seconds);
        }
        printRow(std::string("New factor at 30:00, ") + method.name, "200 ms", seconds);
    }

    void countUnderruns() {
        const int before = player_->status().underruns;
        player_->play();
        for (int step = 0; step < 120; ++step) {
            player_->setTracks(hour_, fiveCandidates(hour_, 1.5 + step * 0.01));
            player_->select(step / 4 % 5);
            sink_.clear();
            sink_.record(0.5);
        }
        std::printf("\nUnderruns in a minute, with all candidates changed twice a second: %d "
                    "(target 0). Buffer %d frames; the device reports a delay of %.0f ms.\n",
                    player_->status().underruns - before, player_->device().format.bufferFrames,
                    1000 * player_->device().latencySeconds);
    }

    void timeClosing() {
        auto tracks = fiveCandidates(hour_, 2);
        tracks[0].rendition = renditionOf(hour_, 1); // a copy, which fills the disk cache soonest
        player_->setTracks(hour_, tracks);
        player_->select(0);
        while (player_->tracks()[0].state == RenderState::Rendering) {
            sink_.clear();
            sink_.record(0.5);
        }
        const double cachedMinutes = 60 * player_->tracks()[0].progress;
        const double began = steadySeconds();
        player_.reset();
        std::printf("Closing while playing and rendering, with %.0f minutes in the cache: %.0f ms "
                    "(target 200).\n",
                    cachedMinutes, 1000 * (steadySeconds() - began));
    }

private:
    /// Plays what should be `expected`, and notes how long after `change` it stops being so.
    void timeChange(const AudioBuffer& expected, const std::function<void()>& change,
                    std::vector<double>& seconds) {
        const int underruns = player_->status().underruns;
        sink_.clear();
        player_->play();
        sink_.record(0.5 + 0.0013 * static_cast<double>(seconds.size()));
        const double changedAt = steadySeconds();
        change();
        sink_.record(0.7);
        player_->pause();
        const AudioBuffer heard = sink_.recorded();
        constexpr Position probe = 4410;
        const Position found = findIn(heard, expected.channel(0).subspan(probe, 64));
        if (found >= 0 && player_->status().underruns == underruns) {
            const Position same =
                matchingFrames(heard, found, partOf(expected, {probe, expected.frameCount()}));
            // A crossfade departs gently. Anything else is a dropout in the server or the recorder.
            const Range next{same, same + 8};
            const bool isFade =
                errorDb(partOf(expected, {probe + next.begin, probe + next.end}),
                        partOf(heard, {found + next.begin, found + next.end})) < -25;
            if (isFade) {
                seconds.push_back(
                    sink_.arrivalOf(found + same + music_->framesIn(fadeSeconds / 2)) - changedAt);
            }
        }
        sink_.record(0.1);
    }

    const SharedSource music_ = quietMusic();
    const SharedSource hour_ = std::make_shared<RepeatedSource>(music_);
    NullSink sink_;
    std::unique_ptr<Player> player_ = std::make_unique<Player>();
};

} // namespace
} // namespace selebi::test

int main(int argc, char** argv) try {
    const QCoreApplication application(argc, argv);
    selebi::test::Bench bench(QCoreApplication::arguments().value(1).toInt());
    std::puts("| Until heard | Target | Median | Worst | Trials |\n|---|---|---|---|---|");
    bench.timeSwitches();
    for (const selebi::Method& method : selebi::allMethods()) {
        bench.timeChanges(method);
    }
    bench.countUnderruns();
    bench.timeClosing();
    return 0;
} catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 1;
}
