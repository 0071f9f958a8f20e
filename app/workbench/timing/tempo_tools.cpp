#include "app/workbench/timing/tempo_tools.h"

#include "core/beats/beat_editing.h"
#include "core/beats/conform.h"
#include "core/time/tempo.h"
#include "widgets/style/text.h"
#include "widgets/timing/timing_panel.h"

#include <QMenu>

namespace selebi {
namespace {

/// Bars count from the first whole one, or from one that starts just before the sound does.
Timing withBarAt(Timing timing, double output, int sampleRateHz) {
    const double bar = timing.grid.beatsPerBar * framesInBeat(timing.grid.bpm, sampleRateHz);
    const double early = tapReachSeconds * sampleRateHz;
    timing.grid.origin = std::llround(std::fmod(output + early, bar) - early);
    return timing;
}

} // namespace

TempoTools::TempoTools(Workspace& workspace, WarpEvents& events)
    : QObject(&workspace), workspace_(workspace), document_(workspace.document()),
      view_(workspace.view()), events_(events) {
    QMenu* menu = workspace.menu(Workspace::Menu::Time);
    const auto addButton = [&](const Workspace::Command& command, const QString& label,
                               const QString& help, std::function<void()> run) {
        QAction* action = workspace.addCommand(menu, command, std::move(run));
        action->setToolTip(plainToolTip(action->toolTip() + '\n' + help));
        action->setIconText(label);
        return buttons_.emplace_back(action);
    };
    menu->addSeparator();
    const QString help = tr("Corrects a tempo that was counted wrongly. The sound stays as it is.");
    QAction* halve = addButton({"halve-tempo", tr("&Halve the Tempo")}, "½", help,
                               [this] { multiply(tr("Halve the Tempo"), 0.5); });
    QAction* twice = addButton({"double-tempo", tr("D&ouble the Tempo")}, "2×", help,
                               [this] { multiply(tr("Double the Tempo"), 2); });
    addButton({"tap-tempo", tr("T&ap the Tempo"), {Qt::Key_B}}, tr("Tap"),
              tr("Tap along while it plays, starting on the first beat of a bar."),
              [this] { tap(); })
        ->setAutoRepeat(false);
    addButton({"suggest-tempo", tr("Su&ggest Tempo")}, tr("Suggest"),
              tr("From the beat of the selection, or else of all that is heard."),
              [this] { suggest(workingRange()); });
    startGrid_ = workspace.addCommand(
        menu, {"start-grid", tr("Start the Gri&d at Playhead"), {Qt::SHIFT | Qt::Key_B}}, [this] {
            document_.changeTiming(tr("Move Grid"), [this](Timing timing) {
                timing.grid.origin = document_.timeMap().outputPosition(view_.playhead());
                return timing;
            });
        });
    quantise_ = workspace.addCommand(menu, {"quantise", tr("&Quantise"), {Qt::Key_Q}}, [this] {
        events_.whenFound(
            [this, range = workingRange(), amount = amount_] { quantiseIn(range, amount); });
    });
    menu->addSeparator();
    connect(&document_, &Document::changed, this, [=, this] {
        for (QAction* action : {halve, twice, startGrid_}) {
            action->setEnabled(document_.project().timing.grid.bpm > 0);
        }
    });
    connect(&document_, &Document::opened, &suggesting_, &Job::cancel);
    connect(&suggesting_, &Job::failed, &workspace, &Workspace::warn);
    tapClock_.start();
}

Range TempoTools::workingRange() const {
    return view_.selection().empty() ? view_.trim().value_or(view_.whole()) : view_.selection();
}

void TempoTools::whenTempoIsKnown(const std::function<void()>& use) {
    if (document_.project().timing.grid.bpm > 0) {
        use();
    } else {
        suggest(view_.trim().value_or(view_.whole()), use);
    }
}

void TempoTools::suggest(Range range, const std::function<void()>& use) {
    suggesting_.start([=, this, source = document_.source()](const Job::Context& context) {
        context.deliver([=, this, suggestion = suggestTempo(*source, range, context.progress())] {
            if (adopt(suggestion) && use) {
                use();
            }
        });
    });
    workspace_.watch(suggesting_, tr("Finding the tempo"));
}

bool TempoTools::adopt(const std::optional<TempoSuggestion>& suggestion) {
    if (!suggestion) {
        workspace_.refuse(
            tr("No steady beat was found. Select a few bars, or type or tap the tempo."));
        return false;
    }
    workspace_.notify(tr("The beat suggests %1 BPM.").arg(decimalText(suggestion->bpm, 2)));
    return document_.changeTiming(tr("Suggest Tempo"), [&](Timing timing) {
        const double bar = document_.timeMap().toOutput(static_cast<double>(suggestion->firstBar));
        return withBarAt(withSourceTempo(std::move(timing), suggestion->bpm), bar,
                         view_.sampleRateHz());
    });
}

void TempoTools::multiply(const QString& name, double by) {
    document_.change(name, [&](Project& project) {
        const Position length = view_.whole().end;
        const int rateHz = view_.sampleRateHz();
        if (!conformingOf(project.timing, project.beats, length, rateHz)) {
            project.timing.grid.bpm *= by;
            return;
        }
        // The grid of a straightened recording is its beats, so those were counted wrongly too.
        const Range all = view_.whole().widened(1);
        std::vector<Beat> beats = by < 1 ? withBeatsHalved(project.beats, all)
                                         : withBeatsDoubled(project.beats, all, length, rateHz);
        project.timing = withBeatsCorrected(project.timing, project.beats, beats, length, rateHz);
        project.beats = std::move(beats);
    });
}

void TempoTools::tap() {
    workspace_.playback().poll();
    const PlaybackStatus& status = workspace_.playback().status();
    const TimeMap& map = document_.timeMap();
    if (std::exchange(tappedAlong_, status.playing) != status.playing) {
        taps_.reset();
    }
    // The playhead tells the place as well as the pace, whatever the speed or the device's delay.
    const auto output = [&](Position source) { return map.toOutput(static_cast<double>(source)); };
    const double lap = output(status.loop.end) - output(status.loop.begin);
    const auto beat =
        taps_.tap(status.playing ? view_.secondsAt(output(status.playhead) + status.laps * lap)
                                 : static_cast<double>(tapClock_.nsecsElapsed()) / 1e9);
    if (!beat) {
        workspace_.notify(tr("Keep tapping."));
        return;
    }
    const bool isAlong = status.playing;
    double first = beat->firstSeconds * view_.sampleRateHz();
    if (lap > 0 && first >= output(status.loop.end)) {
        first = output(status.loop.begin) + std::fmod(first - output(status.loop.begin), lap);
    }
    const Position hit = snapToEvent(std::llround(map.toSource(first)), events_.events(),
                                     view_.framesIn(tapReachSeconds));
    document_.continueTiming(tr("Tap Tempo"), [&](Timing timing) {
        // In silence, one taps the recording's own tempo.
        const double sourceBpm = std::round(10 * beat->bpm * (isAlong ? timing.factor : 1)) / 10;
        timing = withSourceTempo(std::move(timing), sourceBpm);
        return isAlong ? withBarAt(std::move(timing), output(hit), view_.sampleRateHz()) : timing;
    });
    workspace_.notify(
        tr("Tapped %1 BPM.")
            .arg(decimalText(
                document_.project().timing.grid.bpm * document_.project().timing.factor, 1)));
}

void TempoTools::quantiseIn(Range range, Quantising amount) {
    const std::vector<Event> events = events_.events();
    if (std::none_of(events.begin(), events.end(), [&](const Event& event) {
            return event.enabled && range.contains(event.position);
        })) {
        workspace_.refuse(tr("There are no events to quantise."));
        return;
    }
    document_.changeTiming(tr("Quantise"), [&](Timing timing) {
        return withEventsQuantised(std::move(timing), events, range, amount, view_.whole().end,
                                   view_.sampleRateHz());
    });
}

} // namespace selebi
