#include "app/workbench/listening/blind_player.h"

#include "app/workbench/listening/device_dialog.h"
#include "core/audio/levels.h"
#include "core/render/piece.h"
#include "widgets/controls/buttons.h"
#include "widgets/listening/excerpt_bar.h"
#include "widgets/listening/labels.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QShortcut>
#include <QSlider>
#include <QStandardPaths>
#include <QToolButton>

namespace selebi {

namespace {

constexpr int quietestDb = -40;

CacheLimits blindCacheLimits() {
    return {.folder =
                QStandardPaths::writableLocation(QStandardPaths::CacheLocation).toStdString()};
}

std::vector<float> outlineOf(const AudioSource& source, Range range, const Job::Context& context) {
    constexpr int columns = 1500;
    constexpr Position longestColumn = 1 << 16;
    std::vector<float> peaks(columns);
    AudioBuffer block;
    for (int column = 0; column < columns; ++column) {
        context.check();
        const Position first = range.begin + range.length() * column / columns;
        source.read({first, first + std::min(range.length() / columns + 1, longestColumn)}, block);
        peaks[column] = peakIn(block);
    }
    return peaks;
}

} // namespace

BlindPlayer::BlindPlayer(std::unique_ptr<AudioOutput> output, QWidget* parent)
    : QWidget(parent), player_(blindCacheLimits(), std::move(output)), playButton_(new QToolButton),
      bar_(new ExcerptBar), headroom_(makeLabel({}, "dim")),
      waiting_(makeNote("dim", tr("Preparing the sounds…"))), problem_(makeNote("warning")),
      retry_(new QPushButton(tr("Try Again"))) {
    playButton_->setIconSize({26, 26});
    playButton_->setAccessibleName(tr("Play or pause"));
    playButton_->setToolTip(tr("Play or pause (Space)"));
    playButton_->setFocusPolicy(Qt::NoFocus);
    auto* volume = new QSlider(Qt::Horizontal);
    volume->setRange(quietestDb, 0);
    volume->setFixedWidth(90);
    volume->setAccessibleName(tr("Volume"));
    volume->setToolTip(volume->accessibleName());
    volume->setFocusPolicy(Qt::TabFocus);
    auto* speaker = new QLabel;
    speaker->setPixmap(themedIcon("volume").pixmap({16, 16}, devicePixelRatio()));
    headroom_->setObjectName("headroom");
    headroom_->setToolTip(plainToolTip(
        tr("The reference and all the sounds are turned down by this much, so that none clips.")));
    retry_->setAutoDefault(false);
    retry_->setObjectName("retry");
    problem_->setObjectName("soundProblem");

    auto* overlay = new QHBoxLayout(bar_);
    overlay->addWidget(waiting_);
    waiting_->setAlignment(Qt::AlignCenter);
    auto* controls = new QHBoxLayout;
    controls->addWidget(playButton_);
    controls->addWidget(bar_);
    controls->addSpacing(6);
    controls->addWidget(headroom_);
    controls->addSpacing(6);
    controls->addWidget(speaker);
    controls->addWidget(volume);
    auto* trouble = new QHBoxLayout;
    trouble->addWidget(problem_, 1);
    trouble->addWidget(retry_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(controls);
    layout->addLayout(trouble);

    connect(playButton_, &QToolButton::clicked, this, &BlindPlayer::toggle);
    new QShortcut(Qt::Key_Space, this, playButton_, [this] { playButton_->click(); });
    connect(volume, &QSlider::valueChanged, this,
            [this](int decibels) { player_.setVolume(std::pow(10, decibels / 20.0)); });
    connect(bar_, &ExcerptBar::sought, this, [this](Position at) { player_.seek(at); });
    connect(bar_, &ExcerptBar::looped, this, [this](Range loop) { player_.setLoop(loop); });
    connect(&opening_, &Job::failed, this, [this](const QString& message) { failure_ = message; });
    connect(retry_, &QPushButton::clicked, this,
            [this] { ready_ ? player_.setDevice(rememberedDevice()) : prepare(makeProject_); });
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &BlindPlayer::poll);
    timer->start(30);
}

void BlindPlayer::prepare(const std::function<Project()>& makeProject) {
    makeProject_ = makeProject;
    source_.reset();
    tracks_.clear();
    failure_.clear();
    player_.setTracks(nullptr, {});
    bar_->setExcerpt({}, {});
    setReady(false);
    poll();
    opening_.start([this, makeProject](const Job::Context& context) {
        const Project project = makeProject();
        const Piece piece = openPieceOf(project, context.progress());
        const SharedSource source = piece.mixIn(project);
        std::vector<Track> tracks;
        tracks.reserve(project.candidates.size());
        for (const Candidate& candidate : project.candidates) {
            tracks.push_back({static_cast<TrackId>(tracks.size()) + 1,
                              std::make_shared<Rendition>(
                                  renditionOfMix({piece.sum(), project, candidate}, source))});
        }
        const Range range = tracks.front().rendition->sourceRange();
        context.deliver([this, source, tracks, range, layout = piece.channelLayout(),
                         peaks = outlineOf(*source, range, context)] {
            source_ = source;
            tracks_ = tracks;
            outline_ = peaks;
            player_.setChannelLayout(layout);
            hiddenCopy_ ? setHiddenCopy(*hiddenCopy_) : player_.setTracks(source, tracks);
            player_.setLoop(range);
        });
    });
}

void BlindPlayer::setHiddenCopy(int sound) {
    hiddenCopy_ = sound;
    player_.pause();
    if (source_) {
        std::vector<Track> tracks = tracks_;
        tracks.push_back({tracks_.back().id + 1, tracks_.at(sound - 1).rendition});
        player_.setTracks(source_, tracks);
        player_.select(tracks.back().id);
    }
    poll();
}

void BlindPlayer::play(int sound) {
    player_.select(sound == 0 ? originalTrack : sound);
    player_.play();
    poll();
}

void BlindPlayer::playAfresh(int sound) {
    player_.seek(player_.status().playhead);
    play(sound);
}

void BlindPlayer::stop() {
    player_.releaseDevice();
}

void BlindPlayer::toggle() {
    player_.status().playing ? player_.pause() : player_.play();
    poll();
}

void BlindPlayer::setReady(bool ready) {
    ready_ = ready;
    playButton_->setEnabled(ready);
    bar_->setAttribute(Qt::WA_TransparentForMouseEvents, !ready);
    emit readyChanged();
}

void BlindPlayer::poll() {
    if (source_ && !ready_ && failure_.isEmpty()) {
        const auto tracks = player_.tracks();
        const auto failed = std::ranges::find(tracks, RenderState::Failed, &TrackStatus::state);
        if (failed != tracks.end()) {
            failure_ = messageText(failed->problem);
        } else if (std::ranges::count(tracks, RenderState::Rendering, &TrackStatus::state) == 0) {
            if (player_.device().state == DeviceState::Closed) {
                player_.setDevice(rememberedDevice());
            }
            bar_->setExcerpt(tracks_.front().rendition->sourceRange(), std::move(outline_));
            setReady(true);
        }
    }
    const PlaybackStatus status = player_.status();
    problem_->setText(!failure_.isEmpty()
                          ? failure_
                          : messageText(status.problem.value_or(player_.device().problem)));
    problem_->setVisible(!problem_->text().isEmpty());
    retry_->setVisible(!problem_->text().isEmpty());
    waiting_->setVisible(!ready_ && failure_.isEmpty());
    bar_->setPlayback(status.playhead, status.loop);
    headroom_->setText(tr("Headroom %1 dB").arg(decimalText(status.headroomDb, 1)));
    headroom_->setVisible(ready_ && status.headroomDb > 0);
    const bool audible = status.playing && player_.device().state == DeviceState::Open;
    const int sound = audible ? std::max(0, status.selected) : -1;
    if (sound != heard_ || playButton_->icon().isNull()) {
        heard_ = sound;
        playButton_->setIcon(themedIcon(audible ? "pause" : "play"));
        emit heardChanged(sound);
    }
}

} // namespace selebi
