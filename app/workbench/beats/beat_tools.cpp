#include "app/workbench/beats/beat_tools.h"

#include "core/beats/beat_editing.h"
#include "core/beats/beat_tracker.h"
#include "widgets/style/text.h"

#include <QMenu>

namespace selebi {
namespace {

/// A selection from one bar line to another holds the first and not the last, though either may
/// miss its beat by this much.
constexpr double selectionLeadSeconds = 0.025;

} // namespace

BeatTools::BeatTools(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace), document_(workspace.document()),
      view_(workspace.view()), menu_(workspace.menu(Workspace::Menu::Time)->addMenu(tr("&Beats"))) {
    const auto explain = [](QAction* action, const QString& label, const QString& help) {
        action->setToolTip(plainToolTip(action->toolTip() + '\n' + help));
        action->setIconText(label);
    };
    find_ = workspace.addCommand(
        menu_, {"find-beats", tr("&Find the Beats"), {Qt::CTRL | Qt::SHIFT | Qt::Key_B}}, [this] {
            const bool isOfPart = !document_.project().beats.empty() && !view_.selection().empty();
            findInBackground(isOfPart ? view_.selection() : view_.trim().value_or(view_.whole()),
                             false);
        });
    explain(find_, tr("Find"), tr("Marks each beat and bar line, even where the tempo drifts."));
    straighten_ = workspace.addCommand(
        menu_, {"straighten", tr("&Straighten the Tempo"), {Qt::SHIFT | Qt::Key_Q}},
        [this] { toggleStraightening(); });
    straighten_->setCheckable(true);
    explain(straighten_, tr("Straighten"),
            tr("Makes a tempo that drifts steady, as if it had been played to a click."));

    connect(&document_, &Document::changed, this, &BeatTools::follow);
    connect(&view_, &ViewState::selectionChanged, this, &BeatTools::showCommands);
    connect(&document_, &Document::opened, this, [this] {
        finding_.cancel();
        lastChosen_ = {};
        followed_ = {};
        conforming_.reset();
    });
    connect(&finding_, &Job::failed, &workspace, &Workspace::warn);
}

void BeatTools::follow() {
    const Project& project = document_.project();
    if (project.timing != followed_.first || project.beats != followed_.second) {
        followed_ = {project.timing, project.beats};
        conforming_ =
            conformingOf(project.timing, project.beats, view_.whole().end, view_.sampleRateHz());
    }
    if (conforming_ && project.timing.markers.empty()) {
        conforming_->byBar = lastChosen_.byBar;
    }
    showCommands();
    emit changed();
}

void BeatTools::showCommands() {
    straighten_->setChecked(conforming_.has_value());
    find_->setText(document_.project().beats.empty() || view_.selection().empty()
                       ? tr("&Find the Beats")
                       : tr("&Find the Beats in Selection"));
}

Range BeatTools::workingRange() const {
    const Range selection = view_.selection();
    const Position lead = view_.framesIn(selectionLeadSeconds);
    const Position pastAll = std::numeric_limits<Position>::max();
    return selection.empty()
               ? Range{0, pastAll}
               : Range{selection.begin - lead,
                       selection.end < view_.whole().end ? selection.end - lead : pastAll};
}

bool BeatTools::change(const QString& name, const Edit& edit) {
    emit used();
    const bool isChanged = document_.change(name, [&](Project& project) {
        std::vector<Beat> beats = edit(project.beats);
        // Without any beats, the markers are all that is left of the work, so they stay.
        if (!beats.empty()) {
            project.timing = withBeatsCorrected(project.timing, project.beats, beats,
                                                view_.whole().end, view_.sampleRateHz());
        }
        project.beats = std::move(beats);
    });
    const Project& project = document_.project();
    if (isChanged && !conforming_ && !project.timing.markers.empty() && !project.beats.empty()) {
        workspace_.notify(tr("Your own warp markers stay as they are. Straighten replaces them."));
    }
    return isChanged;
}

void BeatTools::findInBackground(Range range, bool thenStraighten) {
    finding_.start([=, this, source = document_.source()](const Job::Context& context) {
        context.deliver([=, this, found = trackBeats(*source, range, context.progress())] {
            adopt(range, found, thenStraighten);
        });
    });
    workspace_.watch(finding_, tr("Finding the beats"));
    workspace_.showLayout(Workspace::Layout::Edit);
}

void BeatTools::adopt(Range range, const std::vector<Beat>& found, bool thenStraighten) {
    if (found.size() < 2) {
        workspace_.refuse(
            tr("No beat was found. If you hear one, play the recording and press A on "
               "each beat, or import the beats as labels."));
        return;
    }
    std::vector<Beat> beats = withBeatsReplaced(document_.project().beats, range, found);
    if (thenStraighten) {
        straightenBy(beats);
    } else if (change(tr("Find the Beats"), [&](const auto& /*before*/) { return beats; })) {
        const double bpm = 60.0 * view_.sampleRateHz() / meanBeatFrames(found);
        workspace_.notify(
            tr("Found %1 beats, at %2 BPM on average.").arg(found.size()).arg(decimalText(bpm, 1)));
    }
}

void BeatTools::toggleStraightening() {
    showCommands(); // the check follows the timing, not the click
    workspace_.showLayout(Workspace::Layout::Edit);
    if (conforming_) {
        lastChosen_ = *conforming_;
        document_.changeTiming(tr("Back to the Played Tempo"), [&](Timing timing) {
            return withoutConforming(std::move(timing), document_.project().beats,
                                     view_.whole().end, view_.sampleRateHz());
        });
    } else if (document_.project().beats.size() < 2) {
        findInBackground(view_.trim().value_or(view_.whole()), true);
    } else {
        straightenBy(document_.project().beats);
    }
}

void BeatTools::straightenBy(const std::vector<Beat>& beats) {
    emit used();
    const Position length = view_.whole().end;
    const int rateHz = view_.sampleRateHz();
    if (!document_.change(tr("Straighten the Tempo"), [&](Project& project) {
            Conforming how = lastChosen_;
            how.bpm = tempoKeepingSpeed(project.timing, beats, length, rateHz);
            how.strength = how.strength > 0 ? how.strength : 1;
            project.timing = withBeatsConformed(project.timing, beats, how, length, rateHz);
            project.beats = beats;
        })) {
        return;
    }
    const Timing& timing = document_.project().timing;
    workspace_.notify((timing.markers.empty()
                           ? tr("The playing is steady already, so no beat was moved. The tempo "
                                "is %1 BPM.")
                           : tr("Straightened to %1 BPM."))
                          .arg(decimalText(timing.grid.bpm, 2)));
}

void BeatTools::conform(const QString& name, const Conforming& how) {
    lastChosen_ = how;
    document_.changeTiming(name, [&](Timing timing) {
        return withBeatsConformed(std::move(timing), document_.project().beats, how,
                                  view_.whole().end, view_.sampleRateHz());
    });
    follow(); // even if the timing is the same
}

} // namespace selebi
