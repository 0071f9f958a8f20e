#include "app/workbench/views/picture_view.h"

#include "core/transform/fft.h"
#include "widgets/style/text.h"

#include <QSettings>

namespace selebi {
namespace {

struct PercussiveChoice {
    const char* key;
    const char* label;
    PercussiveView view;
    bool isMask;
};

constexpr PercussiveChoice percussiveChoices[] = {
    {"magnitude-mask", QT_TRANSLATE_NOOP("selebi::PictureView", "Magnitude mask"),
     PercussiveView::MagnitudeMask, true},
    {"phase-mask", QT_TRANSLATE_NOOP("selebi::PictureView", "Phase mask"),
     PercussiveView::PhaseMask, true},
    {"both-masks", QT_TRANSLATE_NOOP("selebi::PictureView", "Both masks"),
     PercussiveView::BothMasks, true},
    {"masked", QT_TRANSLATE_NOOP("selebi::PictureView", "Masked spectrogram"),
     PercussiveView::Masked, false},
    {"mpd", QT_TRANSLATE_NOOP("selebi::PictureView", "MPD"), PercussiveView::Mpd, false}};

QString keyOf(const Layer& layer) {
    return "layer-" + QString::fromUtf8(layer.key);
}

} // namespace

PictureView::PictureView(Workspace& workspace, const Analysis& analysis, PictureLane& lane,
                         Role role)
    : QObject(&workspace), workspace_(workspace), analysis_(analysis), lane_(lane), role_(role),
      content_(new ChoiceButton(tr("Show"))), overlay_(new ChoiceButton(tr("Overlay"))),
      contentFeed_([&lane](const SharedPicture& picture) { lane.setPicture(picture); }),
      overlayFeed_([&lane](const SharedPicture& mask) { lane.setOverlay(mask); }) {
    content_->setObjectName("content");
    overlay_->setObjectName("overlay");
    for (ChoiceButton* button : {content_, overlay_}) {
        lane.addControl(button);
        connect(button, &ChoiceButton::chosen, this, [this, button](const QString& key) {
            QSettings().setValue(settingKey(button->objectName()), key);
            refresh();
        });
    }
    offerChoices(nullptr);
    connect(&workspace.document(), &Document::changed, this, &PictureView::refresh);
    connect(&workspace.view(), &ViewState::visibleChanged, this, &PictureView::refresh);
    connect(&workspace.view(), &ViewState::displayChanged, this, &PictureView::refresh);
    connect(&analysis, &Analysis::planChanged, this, &PictureView::refresh);
    connect(&lane, &Lane::reshaped, this, &PictureView::refresh);
    connect(&contentFeed_, &PictureFeed::failed, &lane, &Lane::setNote);
    lane.addSupplier([this] {
        return contentFeed_.isBusy() || overlayFeed_.isBusy() || analysis_.isPlanning();
    });
}

QString PictureView::settingKey(const QString& what) const {
    return QString("plots/%1/%2/%3")
        .arg(lane_.objectName(), method_ ? QString::fromUtf8(method_->id) : "none", what);
}

void PictureView::offerChoices(const Method* method) {
    method_ = method;
    Options contents{{"dgt", tr("DGT spectrogram")}, {"long", tr("Long-window spectrogram")}};
    Options overlays{{"none", tr("None")}};
    QString first = "dgt";
    QString firstOverlay = "none";
    const auto offer = [&](const ChoiceButton::Option& option, bool isMask) {
        contents.append(option);
        if (isMask) {
            overlays.append(option);
        }
    };
    if (method && method->plan) {
        offer({"nsdgt", tr("NSDGT spectrogram")}, false);
        first = role_ == Role::Plain ? first : "nsdgt";
    }
    if (method && method->detectionSettings) {
        for (const PercussiveChoice& choice : percussiveChoices) {
            offer({choice.key, tr(choice.label)}, choice.isMask);
        }
        first = role_ == Role::Mask ? "both-masks" : first;
    }
    if (method && !method->layers.empty()) {
        for (const Layer& layer : method->layers) {
            offer({keyOf(layer), coreText(layer.title)}, layer.scale == Layer::Scale::Share);
        }
        // Windows that follow the sound are the thing to see, with a layer on top.
        if (role_ == Role::Adapted && method->onsetCurve) {
            firstOverlay = keyOf(method->layers.front());
        } else if (role_ != Role::Plain) {
            first = keyOf(role_ == Role::Mask ? method->layers.back() : method->layers.front());
        }
    }
    const QSettings settings;
    content_->setOptions(contents, settings.value(settingKey("content"), first).toString());
    overlay_->setOptions(overlays, settings.value(settingKey("overlay"), firstOverlay).toString());
    overlay_->setVisible(overlays.size() > 1);
}

PictureRequest PictureView::requestFor(const QString& key, QString& note) const {
    const Document& document = workspace_.document();
    if (!document.isOpen() || !lane_.isVisible() || key == "none") {
        return {};
    }
    const SharedRendition analysed = document.analysed();
    const int rateHz = document.source()->sampleRateHz();
    DetectionSettings detection{.windowLength = windowLengthFor(plainWindowSeconds, rateHz)};
    if (method_ && method_->detectionSettings) {
        detection = method_->detectionSettings(analysed->job().settings, rateHz);
    }
    PictureRequest request{.source = document.source(), .grid = lane_.grid()};
    for (const PercussiveChoice& choice : percussiveChoices) {
        if (key == choice.key) {
            request.percussive = choice.view;
            request.windowLength = detection.windowLength;
            request.thresholds =
                choice.view == PercussiveView::Mpd ? MaskThresholds() : detection.thresholds;
            return request;
        }
    }
    request.channel = workspace_.view().display().channel;
    if (key == "dgt" || key == "long" || !method_) {
        request.windowLength =
            key == "long" ? windowLengthFor(longWindowSeconds, rateHz) : detection.windowLength;
        return request;
    }
    if (note = analysis_.obstacle(); !note.isEmpty()) {
        return {};
    }
    for (const Layer& layer : method_->layers) {
        if (key == keyOf(layer)) {
            return {.source = request.source,
                    .grid = request.grid,
                    .layer = &layer,
                    .rendition = analysed};
        }
    }
    request.plan = analysis_.plan();
    return request.plan ? request : PictureRequest();
}

void PictureView::refresh() {
    const Document& document = workspace_.document();
    const Method* method = document.analysed() ? document.analysed()->method() : nullptr;
    if (method != method_) {
        offerChoices(method);
    }
    QString note;
    const PictureRequest content = requestFor(content_->key(), note);
    QString detail = method ? document.nameOf(document.analysedId()) : QString();
    if (content_->key() == "dgt" || content_->key() == "long") {
        detail = tr("%1 ms window")
                     .arg(decimalText(1000 * workspace_.view().secondsAt(content.windowLength), 0));
    }
    lane_.setTitle(content_->label(), detail);
    lane_.setNote(note);
    contentFeed_.request(content);
    overlayFeed_.request(note.isEmpty() ? requestFor(overlay_->key(), note) : PictureRequest());
}

} // namespace selebi
