#include "app/workbench/shell/status_bar.h"

#include "widgets/controls/buttons.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QLabel>
#include <QProgressBar>

namespace selebi {
namespace {

constexpr int messageMs = 6000;
constexpr int progressSteps = 200;

QToolButton* textButton(const char* name) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setProperty("framed", true);
    button->setFont(smallFont());
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

} // namespace

StatusBar::StatusBar(const Document& document, const ViewState& view, Playback& playback,
                     const EventFinder& events)
    : document_(document), view_(view), playback_(playback), events_(events), summary_(makeLabel()),
      message_(makeLabel()), work_(makeLabel()), progress_(new QProgressBar),
      cancel_(textButton("cancel-work")), headroom_(makeLabel()), sound_(makeLabel({}, "warning")),
      retry_(textButton("retry-device")) {
    setSizeGripEnabled(false);
    setContentsMargins(6, 0, 6, 0);
    summary_->setObjectName("summary");
    message_->setObjectName("readout");
    sound_->setObjectName("sound");
    headroom_->setObjectName("headroom");
    headroom_->setIndent(10);
    headroom_->setToolTip(plainToolTip(
        tr("A stretch raises the peaks. So that they cannot clip, everything that is played, the "
           "original too, is turned down by this much. Exports are not affected.")));
    // No text may widen the window.
    summary_->setMinimumWidth(1);
    sound_->setMinimumWidth(1);
    message_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    message_->setIndent(16);
    progress_->setRange(0, progressSteps);
    progress_->setTextVisible(false);
    progress_->setFixedWidth(90);
    progress_->setAccessibleName(tr("Progress"));
    retry_->setText(tr("Retry"));
    addPermanentWidget(summary_);
    addPermanentWidget(message_, 1);
    for (QWidget* widget : QWidgetList{work_, progress_, cancel_, headroom_, sound_, retry_}) {
        addPermanentWidget(widget);
        widget->hide();
    }

    messageTimer_.setSingleShot(true);
    connect(&messageTimer_, &QTimer::timeout, message_, &QLabel::clear);
    connect(&view, &ViewState::pointerMoved, this, [this](const QString& readout) {
        if (messageTimer_.remainingTime() < messageMs / 2) {
            messageTimer_.stop();
            message_->setText(readout);
        }
    });
    connect(&document, &Document::changed, this, &StatusBar::showSummary);
    connect(&events, &EventFinder::changed, this, &StatusBar::showSummary);
    connect(&view, &ViewState::selectionChanged, this, &StatusBar::showSummary);
    connect(&playback, &Playback::polled, this, &StatusBar::showWork);
    connect(&playback, &Playback::polled, this, &StatusBar::showSound);
    connect(cancel_, &QToolButton::clicked, this, &StatusBar::cancelOrResume);
    connect(retry_, &QToolButton::clicked, this,
            [this] { playback_.player().setDevice(playback_.player().device().choice); });
}

void StatusBar::notify(const QString& text) {
    message_->setText(text);
    messageTimer_.start(messageMs);
}

void StatusBar::watch(Job& job, const QString& label) {
    std::erase_if(tasks_, [&](const Task& task) { return task.job == &job; });
    tasks_.push_back({&job, label});
    job.disconnect(this);
    connect(&job, &Job::idle, this, &StatusBar::showWork);
    connect(&job, &Job::progressed, this, [this, &job](double share) {
        for (Task& task : tasks_) {
            task.share = task.job == &job ? share : task.share;
        }
        showWork();
    });
    showWork();
}

void StatusBar::showSummary() {
    if (!document_.isOpen()) {
        summary_->clear();
        return;
    }
    const AudioSource& source = *document_.source();
    const auto duration = [&](Position frames) {
        return timeText(view_.secondsAt(static_cast<double>(frames)), 2);
    };
    const int channels = source.channelCount();
    QStringList parts{frequencyText(source.sampleRateHz()) + ' ' +
                          (channels == 1   ? tr("mono")
                           : channels == 2 ? tr("stereo")
                                           : tr("%1 channels").arg(channels)),
                      duration(source.frameCount())};
    if (const SharedRendition result = document_.analysed()) {
        parts.back() += " → " + duration(result->frameCount());
    }
    if (events_.isActive()) {
        const auto count = std::count_if(events_.events().begin(), events_.events().end(),
                                         std::mem_fn(&Event::enabled));
        parts.append((count == 1 ? tr("1 event") : tr("%L1 events").arg(count)) +
                     (events_.isSearching() ? "…" : ""));
    }
    if (!view_.selection().empty()) {
        const ExactRange selection = view_.exactSelection();
        const TimeMap& map = document_.timeMap();
        QStringList lengths{
            duration(view_.selection().length()),
            duration(std::llround(map.toOutput(selection.end) - map.toOutput(selection.begin)))};
        lengths.removeDuplicates();
        parts.append(tr("%1 selected").arg(lengths.join(" → ")));
    }
    summary_->setText(parts.join("  ·  "));
}

void StatusBar::showWork() {
    std::erase_if(tasks_, [](const Task& task) { return !task.job || !task.job->isBusy(); });
    const auto& tracks = playback_.tracks();
    const bool isStopped = std::any_of(tracks.begin(), tracks.end(), [](const TrackStatus& track) {
        return track.state == RenderState::Cancelled || track.state == RenderState::Failed;
    });
    Task shown = tasks_.empty() ? Task{nullptr, tr("Rendering")} : tasks_.back();
    for (std::size_t index = 0; tasks_.empty() && index < tracks.size(); ++index) {
        shown.share += tracks[index].progress / static_cast<double>(tracks.size());
    }
    const bool isBusy = !tasks_.empty() || playback_.isRendering();
    work_->setText(isBusy ? shown.label : tr("Rendering stopped"));
    progress_->setValue(qRound(shown.share * progressSteps));
    cancel_->setText(isBusy ? tr("Cancel") : tr("Resume"));
    work_->setVisible(isBusy || isStopped);
    progress_->setVisible(isBusy);
    cancel_->setVisible(isBusy || isStopped);
}

void StatusBar::cancelOrResume() {
    if (!tasks_.empty() && tasks_.back().job) {
        tasks_.back().job->cancel();
    } else if (playback_.isRendering()) {
        playback_.player().cancelRendering();
    } else {
        playback_.player().resumeRendering();
    }
    playback_.poll();
}

void StatusBar::showSound() {
    const DeviceStatus device = playback_.player().device();
    const PlaybackStatus& status = playback_.status();
    const bool hasFailed = device.state == DeviceState::Failed;
    const QString text = hasFailed              ? messageText(device.problem)
                         : status.problem       ? messageText(*status.problem)
                         : status.underruns > 0 ? tr("Underruns: %1").arg(status.underruns)
                                                : QString();
    if (text != sound_->text()) {
        sound_->setText(text);
        sound_->setToolTip(plainToolTip(text));
    }
    headroom_->setText(tr("Headroom %1 dB").arg(decimalText(status.headroomDb, 1)));
    headroom_->setVisible(document_.isOpen());
    sound_->setVisible(!text.isEmpty());
    retry_->setVisible(hasFailed);
}

} // namespace selebi
