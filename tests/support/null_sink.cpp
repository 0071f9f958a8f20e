#include "tests/support/null_sink.h"

#include "core/audio/interleave.h"
#include "core/files/atomic_file.h"
#include "core/playback/steady_seconds.h"
#include "tests/support/manual_output.h"
#include "tests/support/signals.h"

#include <cstring>

namespace selebi::test {

namespace {

constexpr int sinkPatienceMs = 60000;

} // namespace

NullSink::NullSink() {
    const QString socket = "unix:" + folder_.filePath("socket");
    const std::string alsa = folder_.filePath("alsa.conf").toStdString();
    const std::string client = folder_.filePath("client.conf").toStdString();
    writeFile(alsa, "pcm.default { type pulse server \"" + socket.toStdString() + "\" }\n");
    writeFile(client, "autospawn = no\nenable-shm = no\n");
    qputenv("ALSA_CONFIG_PATH", alsa.c_str());
    qputenv("PULSE_CLIENTCONFIG", client.c_str());
    qputenv("PULSE_SERVER", socket.toLocal8Bit());
    qputenv("PULSE_COOKIE", folder_.filePath("cookie").toLocal8Bit());
    qunsetenv("PULSE_SINK");

    auto environment = QProcessEnvironment::systemEnvironment();
    for (const char* name :
         {"HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME", "PULSE_RUNTIME_PATH", "PULSE_STATE_PATH"}) {
        environment.insert(name, folder_.path());
    }
    environment.insert("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + folder_.filePath("no-bus"));
    server_.setProcessEnvironment(environment);
    server_.setProgram("pulseaudio");
    recorder_.setProcessEnvironment(environment);
    recorder_.setProgram("parec");
}

NullSink::~NullSink() {
    kill();
}

void NullSink::start(const QStringList& speakers) {
    channelCount_ = static_cast<int>(speakers.size());
    const QString count = QString::number(channelCount_);
    // A sink that rewinds would hand its monitor some frames twice.
    server_.setArguments(
        {"-n", "--daemonize=no", "--use-pid-file=no", "--exit-idle-time=30", "--realtime=no",
         "--high-priority=no", "-L",
         "module-null-sink sink_name=sink format=float32le rate=44100 norewinds=1 channels=" +
             count + " channel_map=" + speakers.join(','),
         "-L",
         "module-native-protocol-unix auth-anonymous=1 socket=" + folder_.filePath("socket")});
    recorder_.setArguments({"--server=unix:" + folder_.filePath("socket"), "--device=sink.monitor",
                            "--format=float32le", "--rate=44100", "--channels=" + count,
                            "--channel-map=" + speakers.join(','), "--latency-msec=5"});
    QFile::remove(folder_.filePath("socket"));
    server_.start();
    const auto hasEnded = [&] {
        return server_.state() == QProcess::NotRunning || server_.waitForFinished(1);
    };
    const auto isRecording = [&] {
        recorder_.start(); // it ends at once if the server is not listening yet
        return recorder_.waitForReadyRead(sinkPatienceMs);
    };
    if (!waitUntil([&] { return hasEnded() || isRecording(); }) || hasEnded()) {
        throw Error(
            "PulseAudio did not start: %1 %2",
            {server_.errorString().toStdString(), server_.readAllStandardError().toStdString()});
    }
    bytes_.clear();
}

void NullSink::kill() {
    for (QProcess* process : {&server_, &recorder_}) {
        process->kill();
        process->waitForFinished();
    }
}

void NullSink::clear() {
    while (recorder_.waitForReadyRead(0)) {
    }
    bytes_ += recorder_.readAllStandardOutput();
    bytes_ = bytes_.last(bytes_.size() % frameBytes());
    arrivals_.clear();
}

void NullSink::record(double seconds) {
    const Position wanted = bytes_.size() + std::llround(seconds * testRateHz) * frameBytes();
    while (bytes_.size() < wanted) {
        if (!recorder_.waitForReadyRead(sinkPatienceMs)) {
            throw Error("The recorder stopped: %1",
                        {recorder_.readAllStandardError().toStdString()});
        }
        bytes_ += recorder_.readAllStandardOutput();
        arrivals_.emplace_back(bytes_.size() / frameBytes(), steadySeconds());
    }
}

AudioBuffer NullSink::recorded() const {
    AudioBuffer samples(channelCount_, bytes_.size() / frameBytes());
    std::vector<float> frames(channelCount_ * samples.frameCount());
    std::memcpy(frames.data(), bytes_.constData(), frames.size() * sizeof(float));
    deinterleave(frames, samples);
    return samples;
}

double NullSink::arrivalOf(Position frame) const {
    const auto arrival =
        std::ranges::find_if(arrivals_, [&](const auto& one) { return one.first > frame; });
    return arrival == arrivals_.end() ? HUGE_VAL : arrival->second;
}

Position findIn(const AudioBuffer& samples, std::span<const float> part) {
    const auto all = samples.channel(0);
    const auto found = std::search(all.begin(), all.end(), part.begin(), part.end());
    return found == all.end() ? -1 : found - all.begin();
}

Position matchingFrames(const AudioBuffer& samples, Position at, const AudioBuffer& expected) {
    const auto rest = samples.channel(0).subspan(at);
    return std::ranges::mismatch(rest, expected.channel(0)).in1 - rest.begin();
}

} // namespace selebi::test
