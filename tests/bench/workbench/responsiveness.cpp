// How quickly the workbench answers, in a window of 1920 × 1080: while a slider is dragged over a
// 10 s view, and on an hour of stereo. Prints a Markdown table. --short leaves out the hour, and
// --edit or --compare measures the hour in that layout instead of Analyse.

#include "core/audio/streams.h"
#include "core/files/audio_writer.h"
#include "tests/support/signals.h"
#include "tests/workbench/driver.h"
#include "widgets/listening/candidate_lane.h"
#include "widgets/plots/picture_lane.h"
#include "widgets/plots/rate_lane.h"
#include "widgets/plots/waveform_lane.h"
#include "widgets/warping/warp_editor.h"

#include <QProcess>
#include <QThreadPool>

#include <iostream>

using namespace selebi;
using test::await;
using test::Driver;

namespace {

constexpr QSize screenSize{1920, 1080};
constexpr int sliderMoves = 40;
constexpr int frameMs = 16;

double millisecondsOf(const std::function<void()>& work) {
    QElapsedTimer clock;
    clock.start();
    work();
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

void report(const char* what, double value, const char* unit, const char* target) {
    std::cout << "| " << what << " | " << std::lround(value) << ' ' << unit << " | " << target
              << " |" << std::endl;
}

double quantile(std::vector<double> values, double share) {
    std::sort(values.begin(), values.end());
    return values[static_cast<std::size_t>(share * static_cast<double>(values.size() - 1))];
}

/// The longest time for which the event loop did not come round.
class Heartbeat {
public:
    Heartbeat() {
        QObject::connect(&timer_, &QTimer::timeout,
                         [this] { longestMs = std::max(longestMs, clock_.restart()); });
        timer_.start(1);
        clock_.start();
    }

    qint64 longestMs = 0;

private:
    QTimer timer_;
    QElapsedTimer clock_;
};

void idleFor(int milliseconds) {
    const QDeadlineTimer deadline(milliseconds);
    await([&] { return deadline.hasExpired(); });
}

/// A recording, over and over.
class Repeated final : public PiecewiseStream {
protected:
    void makePiece(AudioBuffer& piece) override { piece = loop_; }

private:
    AudioBuffer loop_ = test::recording("loop_garzul");
};

void measureTuning() {
    const Driver driver(Driver::Memory::Forget, screenSize);
    driver.open(test::demoPath("tabla"));
    driver.view().setVisible({0, driver.view().framesIn(10)});
    driver.choose("dgt", "overlay", "both-masks");
    await([&] { return !driver.window->playback().isRendering(); });
    driver.settle();
    const auto& masked = driver.find<PictureLane>("dgt");
    const auto& rate = driver.find<RateLane>();
    QSlider& slider = *driver.find<ValueControl>("theta-low").findChild<QSlider*>();

    const Heartbeat heartbeat;
    std::vector<double> delays;
    slider.setSliderDown(true);
    for (int move = 0; move < sliderMoves; ++move) {
        const std::vector<float> mask = masked.overlay()->values;
        const std::vector<float> ratio = rate.rate().ratio;
        delays.push_back(millisecondsOf([&] {
            slider.setValue(100 + 5 * move + 1);
            await([&] { return rate.rate().ratio != ratio && masked.overlay()->values != mask; });
            QApplication::sendPostedEvents(nullptr, QEvent::UpdateRequest); // paints them
        }));
    }
    int updates = 0;
    const double dragMs = millisecondsOf([&] {
        for (int move = 0; move < 3 * sliderMoves; ++move) {
            const Picture* mask = masked.overlay();
            slider.setValue(300 - move);
            idleFor(frameMs);
            updates += masked.overlay() != mask ? 1 : 0;
        }
    });
    slider.setSliderDown(false);
    driver.settle();
    report("Slider to mask and peaks drawn, 10 s view, median", quantile(delays, 0.5), "ms",
           "100 ms");
    report("The same, slowest", quantile(delays, 1), "ms", "100 ms");
    report("New masks during a continuous drag", 1000 * updates / dragMs, "a second", "");
    report("Longest block of the UI thread meanwhile", static_cast<double>(heartbeat.longestMs),
           "ms", "50 ms");
}

double framesPerSecond(const std::function<void(int)>& step) {
    constexpr int frames = 90;
    return 1000 * frames / millisecondsOf([&] {
               for (int frame = 0; frame < frames; ++frame) {
                   step(frame);
                   QApplication::processEvents(); // takes in results
                   QApplication::sendPostedEvents(nullptr, QEvent::UpdateRequest); // paints
               }
           });
}

/// 0 where the system does not tell.
double peakResidentMegabytes() {
    QFile status("/proc/self/status");
    status.open(QIODevice::ReadOnly);
    return QString(status.readAll()).section("VmHWM:", 1).section("kB", 0, 0).toDouble() / 1024;
}

/// Whether the layout that is shown has drawn any of the recording.
bool showsWaveform(const Driver& driver) {
    switch (driver.window->currentLayout()) {
    case Workspace::Layout::Edit:
        return driver.find<WarpEditor>().shownWaveform().peak() > 0;
    case Workspace::Layout::Analyse:
        return driver.find<WaveformLane>().waveform().peak() > 0;
    case Workspace::Layout::Compare:
        break;
    }
    const auto lanes = driver.window->findChildren<CandidateLane*>();
    return std::any_of(lanes.begin(), lanes.end(), [](const CandidateLane* lane) {
        return lane->isVisible() && lane->waveform().peak() > 0;
    });
}

void measureMarkerDrag(const Driver& driver) {
    auto& editor = driver.find<WarpEditor>();
    ViewState& view = driver.view();
    view.setVisible({view.playhead(), view.playhead() + view.framesIn(10)});
    idleFor(1000);
    const QPoint grip(editor.width() / 2, qRound(editor.handleOf(0).y()));
    QTest::mousePress(&editor, Qt::LeftButton, {}, grip);
    report("Dragging a marker in a 10 s view", framesPerSecond([&](int frame) {
               QTest::mouseMove(&editor, grip + QPoint(5 + 2 * frame, 0));
           }),
           "frames a second", "30");
    QTest::mouseRelease(&editor, Qt::LeftButton, {}, grip);
    driver.trigger("undo"); // or quitting would ask to save
}

void measureLongFile(Workspace::Layout layout) {
    Driver driver(Driver::Memory::Forget, screenSize);
    driver.window->showLayout(layout);
    const QString path = driver.folder.filePath("hour.wav");
    Repeated hour;
    writeAudioFile(path.toStdString(), hour,
                   {.format = {Container::Wav, Encoding::Int16},
                    .sampleRateHz = test::testRateHz,
                    .channelCount = 2,
                    .frameCount = Position{3600} * test::testRateHz,
                    .ignoreClipping = true});
    ViewState& view = driver.view();
    Playback& playback = driver.window->playback();
    report("One hour of stereo: open to waveform", millisecondsOf([&] {
               driver.window->open(path);
               await([&] { return showsWaveform(driver); });
           }),
           "ms", "2 s");
    view.seek(view.whole().end / 2);
    report("Space to sound, in the middle", millisecondsOf([&] {
               driver.trigger("play");
               await([&] {
                   const AudioBuffer block = driver.card->pull(512);
                   return block.frameCount() > 0 && test::levelDb(block.channel(0)) > -80;
               });
           }),
           "ms", "at once");
    driver.trigger("play");

    const Heartbeat heartbeat;
    const auto middle = static_cast<double>(view.playhead());
    report("Zooming from the hour to a second",
           framesPerSecond([&](int) { view.zoom(1.095, middle); }), "frames a second", "30");
    for (const auto& [seconds, what] :
         {std::pair{10, "Scrolling a 10 s view"}, {1200, "Scrolling a 20 min view"}}) {
        view.setVisible({view.playhead() / 2, view.playhead() / 2 + view.framesIn(seconds)});
        idleFor(1000);
        report(what, framesPerSecond([&](int) { view.scroll(view.visible().length() / 100); }),
               "frames a second", "30");
    }
    if (layout == Workspace::Layout::Edit) {
        measureMarkerDrag(driver);
    }
    idleFor(30'000);
    report("Longest block of the UI thread meanwhile", static_cast<double>(heartbeat.longestMs),
           "ms", "50 ms");
    report("Peak resident memory, after 30 s more of rendering", peakResidentMegabytes(), "MB",
           "1 GB");
    report("Cancel rendering", millisecondsOf([&] {
               driver.find<QToolButton>("cancel-work").click();
               await([&] { return !playback.isRendering(); });
           }),
           "ms", "200 ms");
    driver.find<QToolButton>("cancel-work").click();
    view.setVisible({0, view.framesIn(300)});
    idleFor(500);
    report("Quit while rendering and analysing", millisecondsOf([&] {
               driver.window->close();
               driver.window.reset();
               for (QThreadPool* pool : qApp->findChildren<QThreadPool*>()) {
                   pool->waitForDone();
               }
           }),
           "ms", "200 ms");
}

/// From a new process to its first painted window.
void measureStart() {
    QProcess process;
    report("Start to window", millisecondsOf([&] {
               process.start(QApplication::applicationFilePath(), {"--start"});
               process.waitForReadyRead();
           }),
           "ms", "1 s");
    process.waitForFinished();
}

} // namespace

int main(int argc, char** argv) try {
    const test::PrivateDesktop desktop;
    const QApplication application(argc, argv);
    if (QApplication::arguments().contains("--start")) {
        const Driver driver(Driver::Memory::Forget, screenSize);
        driver.window->repaint();
        std::cout << "shown" << std::endl;
        return 0;
    }
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});
    std::cout << "| Workbench | Measured | Target |\n|---|---|---|\n";
    const QStringList options = QApplication::arguments();
    const Workspace::Layout layout = options.contains("--edit")      ? Workspace::Layout::Edit
                                     : options.contains("--compare") ? Workspace::Layout::Compare
                                                                     : Workspace::Layout::Analyse;
    if (layout == Workspace::Layout::Analyse) {
        measureStart();
        measureTuning();
    }
    if (!options.contains("--short")) {
        measureLongFile(layout);
    }
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
