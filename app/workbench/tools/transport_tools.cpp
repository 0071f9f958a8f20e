#include "app/workbench/tools/transport_tools.h"

#include "core/beats/conform.h"
#include "core/playback/metronome.h"
#include "widgets/controls/buttons.h"
#include "widgets/controls/level_meter.h"
#include "widgets/controls/number_field.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"
#include "widgets/timing/musical_time.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QSettings>

namespace selebi {
namespace {

constexpr auto playMenu = Workspace::Menu::Play;
constexpr double secondsBeforeEvent = 0.25;
constexpr double secondsAfterEvent = 0.5;
constexpr int quietestVolumeDb = -48;
constexpr auto volumeKey = "volume-db";

/// On the grid, or without one on the recording's own beats, so that they can be checked by ear.
std::optional<Metronome> metronomeOf(const Document& document) {
    const Project& project = document.project();
    if (project.timing.grid.bpm > 0) {
        return Metronome{document.timeMap(), project.timing.grid};
    }
    if (project.beats.empty()) {
        return std::nullopt;
    }
    try {
        const AudioSource& source = *document.source();
        const Timing straight =
            withBeatsConformed({}, project.beats, {}, source.frameCount(), source.sampleRateHz());
        return Metronome{straight.timeMap(source.frameCount()), straight.grid};
    } catch (const Error&) { // too few beats, or too uneven, to give a tempo
        return std::nullopt;
    }
}

} // namespace

TransportTools::TransportTools(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace), view_(workspace.view()),
      player_(workspace.playback().player()), bars_(makeLabel()), clock_(makeLabel()),
      matchButton_(new QToolButton), meter_(new LevelMeter) {
    addCommands();
    addClock();

    matchButton_->setObjectName("match-button");
    matchButton_->setCheckable(true);
    matchButton_->setIcon(themedIcon("match"));
    matchButton_->setIconSize({14, 14});
    matchButton_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    matchButton_->setChecked(match_->isChecked());
    matchButton_->setFocusPolicy(Qt::TabFocus);
    matchButton_->setToolTip(plainToolTip(tr("Plays every candidate as loud as the original, with "
                                             "the gain shown. Exports are not affected.")));
    workspace.stripRow().addWidget(matchButton_, 0, Qt::AlignBottom);
    workspace.stripRow().addSpacing(Lane::rightMargin);
    connect(matchButton_, &QToolButton::toggled, match_, &QAction::setChecked);
    connect(match_, &QAction::toggled, matchButton_, &QToolButton::setChecked);

    connect(&workspace.playback(), &Playback::polled, this, &TransportTools::showStatus);
    connect(&view_, &ViewState::playheadChanged, this, &TransportTools::showPlayhead);
    connect(&view_, &ViewState::selectionChanged, this, &TransportTools::applyLoop);
    connect(&workspace.document(), &Document::changed, this, &TransportTools::applyLoop);
    connect(&workspace.document(), &Document::changed, this, &TransportTools::supplyGrid);
    connect(&workspace.document(), &Document::changed, this, &TransportTools::showClock);
    connect(&workspace, &Workspace::layoutChanged, this, &TransportTools::showClock);
    addLevels();
    showPlayhead();
}

void TransportTools::addClock() {
    QFont large = clock_->font();
    large.setPixelSize(QFontInfo(large).pixelSize() + 3);
    for (QLabel* label : {bars_, clock_}) {
        label->setFont(large);
        label->setAlignment(Qt::AlignCenter);
        workspace_.addTool(Workspace::Tools::Clock, label);
    }
    bars_->setObjectName("bar-clock");
    bars_->setFixedWidth(QFontMetrics(large).horizontalAdvance("000.0.0") + 4);
    bars_->setAccessibleName(tr("Bar, beat and line of the playhead"));
    bars_->setToolTip(bars_->accessibleName());
    clock_->setObjectName("clock");
    clock_->setMinimumWidth(QFontMetrics(large).horizontalAdvance("00:00.000") + 6);
    clock_->setAccessibleName(tr("Playhead"));
}

void TransportTools::addCommands() {
    play_ = workspace_.addCommand(playMenu, {"play", tr("&Play or Pause"), {Qt::Key_Space}, "play"},
                                  [this] { playOrPause(); });
    QAction* rewind = workspace_.addCommand(
        playMenu, {"rewind", tr("Back to the &Start"), {Qt::Key_Home}, "rewind"}, [this] {
            view_.seek(view_.selection().begin < view_.playhead() ? view_.selection().begin : 0);
            view_.reveal(view_.playhead());
        });
    around_ = workspace_.addCommand(
        playMenu, {"play-event", tr("Play Around the &Event"), {Qt::Key_P}}, [this] {
            const Position at = view_.selectedEvent().value_or(0);
            wasAskedToPlay_ = true;
            player_.playRange(Range{at - view_.framesIn(secondsBeforeEvent),
                                    at + view_.framesIn(secondsAfterEvent)}
                                  .within(view_.whole()));
            workspace_.playback().poll();
        });
    const auto enable = [this] { around_->setEnabled(view_.selectedEvent().has_value()); };
    connect(&view_, &ViewState::selectedEventChanged, this, enable);
    connect(&workspace_.document(), &Document::opened, this, enable);
    workspace_.menu(playMenu)->addSeparator();
    loop_ = workspace_.addSwitch(playMenu, {"loop", tr("&Loop the Selection"), {Qt::Key_L}, "loop"},
                                 false, [this](bool /*on*/) { applyLoop(); });
    metronome_ = workspace_.addCommand(
        playMenu, {"metronome", tr("Metron&ome"), {Qt::Key_K}, "metronome"}, {});
    metronome_->setCheckable(true);
    connect(metronome_, &QAction::toggled, this, [this](bool on) {
        player_.setMetronomeOn(on);
        if (on && !metronomeOf(workspace_.document())) {
            workspace_.refuse(tr("The metronome needs a tempo: type it, or tap it with B."));
        }
    });
    follow_ = workspace_.addSwitch(playMenu,
                                   {"follow", tr("&Follow the Playhead"), {Qt::Key_F}, "follow"},
                                   true, [this](bool on) {
                                       if (on) {
                                           view_.reveal(view_.playhead());
                                       }
                                   });
    match_ = workspace_.addSwitch(playMenu, {"match-loudness", tr("&Match Loudness"), {Qt::Key_M}},
                                  true, [this](bool on) { player_.setLoudnessMatching(on); });
    for (QAction* action : {rewind, play_, loop_, metronome_, follow_}) {
        workspace_.addTool(Workspace::Tools::Transport, action);
    }
}

void TransportTools::addLevels() {
    auto* volume = new JumpSlider;
    volume->setObjectName("volume");
    volume->setAccessibleName(tr("Volume"));
    volume->setRange(quietestVolumeDb, 0);
    volume->setFixedWidth(64);
    QAction* mute = workspace_.addCommand(
        playMenu, {"mute", tr("M&ute"), {Qt::CTRL | Qt::Key_M}, "volume", false}, {});
    mute->setCheckable(true);
    const auto apply = [this, volume, mute](int decibels) {
        const bool isOff = mute->isChecked() || decibels == quietestVolumeDb;
        mute->setIcon(themedIcon(isOff ? "mute" : "volume"));
        player_.setVolume(isOff ? 0 : std::pow(10, decibels / 20.0));
        volume->setToolTip(isOff ? tr("Volume: off")
                                 : tr("Volume: %1 dB").arg(decimalText(decibels, 0)));
    };
    volume->setValue(QSettings().value(volumeKey).toInt());
    apply(volume->value());
    connect(mute, &QAction::toggled, this, [apply, volume] { apply(volume->value()); });
    connect(volume, &QSlider::valueChanged, this, [apply](int decibels) {
        QSettings().setValue(volumeKey, decibels);
        apply(decibels);
    });
    auto* row = new QHBoxLayout(new QWidget);
    row->setContentsMargins(0, 0, 4, 0);
    row->setSpacing(8);
    row->addStretch();

    auto* speaker = new QToolButton;
    speaker->setDefaultAction(mute);
    speaker->setFocusPolicy(Qt::NoFocus);
    row->addWidget(speaker);
    row->addWidget(volume);
    row->addWidget(meter_);
    row->parentWidget()->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    workspace_.addTool(Workspace::Tools::Levels, row->parentWidget());
    showStatus();
}

void TransportTools::playOrPause() {
    workspace_.playback().poll(); // playing may have ended or failed since the last look
    if (workspace_.playback().status().playing) {
        player_.pause();
    } else if (const Document& document = workspace_.document();
               !document.rendition(document.project().selectedId)) {
        workspace_.refuse(document.problem(document.project().selectedId));
    } else {
        if (follow_->isChecked()) {
            view_.reveal(view_.playhead());
        }
        wasAskedToPlay_ = true;
        if (const int beats = countInBeats_ ? countInBeats_() : 0; beats > 0) {
            player_.playAfterCountIn(beats);
        } else {
            player_.play();
        }
    }
    workspace_.playback().poll();
}

void TransportTools::applyLoop() {
    const Range wanted = !loop_ || !loop_->isChecked() ? Range()
                         : view_.selection().empty()   ? view_.whole()
                                                       : view_.selection();
    player_.setLoop(wanted);
}

void TransportTools::supplyGrid() {
    player_.setMetronome(metronomeOf(workspace_.document()));
}

void TransportTools::showFailure() {
    const PlaybackStatus& status = workspace_.playback().status();
    const DeviceStatus device = player_.device();
    const std::optional<Message> cause =
        device.state == DeviceState::Failed ? device.problem : status.problem;
    if (wasAskedToPlay_ && cause) {
        wasAskedToPlay_ = false;
        workspace_.withdraw(failure_);
        workspace_.warn(failure_ = tr("Nothing can be heard. %1").arg(messageText(*cause)));
    } else if (device.state == DeviceState::Open && !cause) {
        workspace_.withdraw(std::exchange(failure_, {}));
    }
}

void TransportTools::showStatus() {
    showFailure();
    showClock();
    const PlaybackStatus& status = workspace_.playback().status();
    if (std::exchange(showsPlaying_, status.playing) != status.playing) {
        play_->setIcon(themedIcon(status.playing ? "pause" : "play"));
    }
    meter_->addPeaks(status.peaks);
    const QString gain = (status.gainDb >= 0.05 ? "+" : "") + decimalText(status.gainDb, 1);

    matchButton_->setText(match_->isChecked() ? tr("Match loudness: %1 dB").arg(gain)
                                              : tr("Match loudness"));
}

void TransportTools::showClock() {
    const Document& document = workspace_.document();
    const auto source = static_cast<double>(view_.playhead());
    const double output = document.timeMap().toOutput(source);
    const MusicalTime time{document.project().timing.grid, view_.sampleRateHz()};
    const int countIn = workspace_.playback().status().countInBeatsLeft;
    bars_->setText(countIn > 0      ? decimalText(-countIn, 0)
                   : time.hasGrid() ? time.lineText(time.lineAt(output))
                                    : "–.–.–");
    bars_->setEnabled(time.hasGrid());
    // As the ruler below it counts.
    const bool isEditing = workspace_.currentLayout() == Workspace::Layout::Edit;
    clock_->setText(timeText(view_.secondsAt(isEditing ? output : source)));
    clock_->setToolTip(isEditing ? tr("The playhead, in the time of the result")
                                 : tr("The playhead, in the time of the source"));
}

void TransportTools::showPlayhead() {
    const Position playhead = view_.playhead();
    const Range visible = view_.visible();
    showClock();
    // A view that the user has moved away from the playhead stays where it is.
    if (visible.contains(std::exchange(lastPlayhead_, playhead)) && !visible.contains(playhead) &&
        follow_->isChecked() && workspace_.playback().status().playing) {
        view_.scroll(playhead - visible.begin - visible.length() / 50);
    }
}

} // namespace selebi
