#include "app/workbench/views/result_view.h"

#include "app/workbench/views/drawing.h"
#include "app/workbench/views/picture_view.h"
#include "app/workbench/views/source_view.h"
#include "core/display/spectrogram.h"
#include "core/transform/fft.h"
#include "widgets/plots/result_lane.h"
#include "widgets/style/text.h"

#include <QSettings>

namespace selebi {
namespace {

/// Short enough to show how sharp an attack is.
constexpr double shortWindowSeconds = 0.012;
/// A minute of stereo at 44.1 kHz.
constexpr Position mostPreviewSamples = 5'300'000;
/// Lets a preview settle, and holds the windows at the edges of the view.
constexpr double previewMarginSeconds = 0.3;
constexpr Position previewBlockFrames = 8192;
/// A growing render is drawn again in steps of this share of the view.
constexpr int growthSteps = 12;
constexpr int standInMs = 1000;

Range neededOf(const Rendition& rendition, const Columns& columns) {
    return Range{std::llround(columns.edges.front()), std::llround(columns.edges.back())}
        .widened(std::llround(previewMarginSeconds * rendition.sampleRateHz()))
        .within({0, rendition.frameCount()});
}

SharedSource previewOf(const Rendition& rendition, Range range, const Job::Context& context) {
    AudioBuffer samples(rendition.channelCount(), range.length());
    AudioBuffer block;
    const auto stream = rendition.start(range.begin);
    for (Position at = 0; at < range.length(); at += block.frameCount()) {
        context.check();
        block.reset(rendition.channelCount(), std::min(previewBlockFrames, range.length() - at));
        stream->pull(block);
        samples.copy(block, {0, block.frameCount()}, at);
    }
    return std::make_shared<MemorySource>(std::move(samples), rendition.sampleRateHz());
}

} // namespace

ResultView::ResultView(Workspace& workspace, const SourceView& sourceView, ResultLane& lane,
                       Role role)
    : QObject(&workspace), workspace_(workspace), sourceView_(sourceView), lane_(lane),
      content_(new ChoiceButton(tr("Show"))) {
    if (role == Role::Compared) {
        candidate_ = new ChoiceButton(tr("Candidate"));
        candidate_->setObjectName("candidate");
        lane.addControl(candidate_);
        connect(candidate_, &ChoiceButton::chosen, this, &ResultView::refresh);
        connect(&workspace.document(), &Document::changed, this, &ResultView::offerCandidates);
    }
    const QString key = "plots/" + lane.objectName() + "/content";
    content_->setObjectName("content");
    content_->setOptions({{"waveform", tr("Waveform")},
                          {"spectrogram", tr("Spectrogram")},
                          {"short", tr("Short-window spectrogram")},
                          {"long", tr("Long-window spectrogram")}},
                         QSettings().value(key).toString());
    lane.addControl(content_);
    connect(content_, &ChoiceButton::chosen, this, [this, key](const QString& chosen) {
        QSettings().setValue(key, chosen);
        clear();
        refresh();
    });
    connect(&workspace.document(), &Document::opened, this, &ResultView::clear);
    connect(&workspace.playback(), &Playback::polled, this, &ResultView::refresh);
    connect(&workspace.view(), &ViewState::visibleChanged, this, &ResultView::refresh);
    connect(&workspace.view(), &ViewState::displayChanged, this, &ResultView::refresh);
    connect(&lane, &Lane::reshaped, this, &ResultView::refresh);
    connect(&sourceView, &SourceView::peakFound, &lane, &ResultLane::setPeak);
    connect(&job_, &Job::failed, &lane, &Lane::setNote);
    lane.addSupplier([this] { return job_.isBusy() || awaitsRender_; });
}

void ResultView::offerCandidates() {
    const Document& document = workspace_.document();
    QList<ChoiceButton::Option> options;
    QString key = candidate_->key();
    for (const Candidate& candidate : document.project().candidates) {
        options.append({QString::number(candidate.id), document.nameOf(candidate.id)});
        // The plain phase vocoder makes the clearest contrast.
        key = key.isEmpty() && candidate.methodId == "pv" ? options.back().key : key;
    }
    candidate_->setOptions(options, key);
    refresh();
}

int ResultView::shownId() const {
    return candidate_ ? candidate_->key().toInt() : workspace_.document().project().selectedId;
}

std::shared_ptr<PeakCache> ResultView::peaksOf(const SharedSource& audio) {
    std::shared_ptr<PeakCache>& peaks = peaks_[audio.get()];
    return peaks ? peaks : peaks = std::make_shared<PeakCache>(audio);
}

ResultView::Request ResultView::requestFor(int id) {
    const Document& document = workspace_.document();
    Request request{.rendition = document.rendition(id),
                    .channel = workspace_.view().display().channel};
    if (content_->key() != "waveform") {
        request.windowLength = windowLengthFor(content_->key() == "short"  ? shortWindowSeconds
                                               : content_->key() == "long" ? longWindowSeconds
                                                                           : plainWindowSeconds,
                                               document.source()->sampleRateHz());
    }
    if (id == 0) {
        request.peaks = sourceView_.peaks();
        request.readyFrames = document.source()->frameCount();
        request.grid = lane_.grid();
        return request;
    }
    const Rendition& rendition = *request.rendition;
    request.grid = lane_.grid([&](double source) { return rendition.toOutput(source); });
    const Range needed = neededOf(rendition, request.grid.columns);
    const TrackStatus* track = workspace_.playback().track(id);
    const Position ready = track && track->audio ? track->audio->readyFrames() : 0;
    const bool comesSoon =
        track && track->state == RenderState::Rendering && needed.begin - ready < needed.length();
    const bool isPreviewed =
        request_.rendition == request.rendition && !request_.peaks && request_.grid == request.grid;
    if (ready < needed.end && (isPreviewed || !comesSoon) &&
        needed.length() * rendition.channelCount() <= mostPreviewSamples) {
        return request;
    }
    const Position step = std::max<Position>(needed.length() / growthSteps, 1);
    request.readyFrames = ready >= needed.end ? needed.end : ready / step * step;
    request.isWhole = ready >= needed.end;
    if (request.readyFrames <= needed.begin && !needed.empty()) {
        return {.isWhole = false};
    }
    request.peaks = track && track->audio ? peaksOf(track->audio) : nullptr;
    return request;
}

void ResultView::clear() {
    job_.cancel();
    request_ = {};
    lane_.setPicture(nullptr);
    lane_.setWaveform({});
}

void ResultView::refresh() {
    const Document& document = workspace_.document();
    const auto& tracks = workspace_.playback().tracks();
    std::erase_if(peaks_, [&](const auto& entry) {
        return std::none_of(tracks.begin(), tracks.end(), [&](const TrackStatus& track) {
            return track.audio.get() == entry.first;
        });
    });
    // While another recording is being opened, the rest has not caught up yet.
    if (!lane_.isVisible() || !sourceView_.peaks() ||
        sourceView_.peaks()->audio() != document.source()) {
        return;
    }
    const int id = shownId();
    const TrackStatus* track = workspace_.playback().track(id);
    const bool hasFailed = track && track->state == RenderState::Failed;
    lane_.setTitle(candidate_ ? tr("Compared") : tr("Result"), document.nameOf(id));
    lane_.setNote(hasFailed ? messageText(track->problem) : document.problem(id));
    lane_.setRendition(id == 0 ? nullptr : document.rendition(id));
    const Request request = document.rendition(id) && !hasFailed ? requestFor(id) : Request();
    awaitsRender_ = !request.isWhole && track && track->state == RenderState::Rendering;
    // While a setting is dragged, the plot would otherwise empty and refill at every step.
    if (request.isWhole || request.rendition == request_.rendition) {
        outdated_.setRemainingTime(standInMs);
    }
    const bool isSameCandidate = std::exchange(shownId_, id) == id;
    if (request == request_ ||
        (!request.isWhole && isSameCandidate && request_.isWhole && request_.rendition &&
         request_.rendition != document.rendition(id) && !outdated_.hasExpired())) {
        return;
    }
    if (!request.rendition) {
        clear();
        return;
    }
    request_ = request;
    job_.follow(
        [request, &lane = lane_](const Job::Context& context) { draw(context, request, lane); });
}

void ResultView::draw(const Job::Context& context, Request request, ResultLane& lane) {
    if (!request.peaks) {
        const Range needed = neededOf(*request.rendition, request.grid.columns);
        request.peaks = std::make_shared<PeakCache>(previewOf(*request.rendition, needed, context));
        request.readyFrames = needed.length();
        for (double& edge : request.grid.columns.edges) {
            edge -= static_cast<double>(needed.begin);
        }
    }
    if (request.windowLength == 0) {
        drawWaveform(context, *request.peaks, request.grid.columns, request.channel,
                     request.readyFrames,
                     [&lane](const Waveform& waveform) { lane.setWaveform(waveform); });
        return;
    }
    drawPicture(
        context, request.grid, Picture::Unit::Decibels,
        [&](PictureBuilder& builder, const Progress& progress) {
            drawDgt(builder, *request.peaks->audio(), request.readyFrames, request.windowLength,
                    request.channel, progress);
        },
        [&lane](const SharedPicture& picture) { lane.setPicture(picture); });
}

} // namespace selebi
