#include "app/workbench/edit/editor_feed.h"

#include "app/workbench/views/drawing.h"
#include "app/workbench/views/picture_view.h"
#include "app/workbench/views/source_view.h"
#include "core/time/pitch_curve.h"
#include "core/transform/fft.h"
#include "widgets/controls/buttons.h"
#include "widgets/plots/overview.h"
#include "widgets/warping/warp_editor.h"

#include <QFileInfo>
#include <QSettings>

namespace selebi {
namespace {

constexpr auto editorContentKey = "plots/editor/content";
/// Short enough to place a hit by, and long enough to show the harmonics of a voice.
constexpr double editorWindowSeconds = 0.046;

/// The same samples under another rate, which moves every frequency in proportion.
class Relabelled final : public DerivedSource {
public:
    Relabelled(SharedSource original, int sampleRateHz)
        : DerivedSource(std::move(original)), sampleRateHz_(sampleRateHz) {}

    [[nodiscard]] int sampleRateHz() const override { return sampleRateHz_; }
    void read(Range range, AudioBuffer& block) const override { original().read(range, block); }

private:
    int sampleRateHz_;
};

} // namespace

EditorFeed::EditorFeed(Workspace& workspace, const SourceView& sourceView, ViewState& resultView,
                       Overview& overview, WarpEditor& editor)
    : QObject(&workspace), document_(workspace.document()), sourceView_(sourceView),
      view_(resultView), overview_(overview), editor_(editor),
      content_(new ChoiceButton(tr("Show"))),
      pictures_([this](const SharedPicture& picture) { showPicture(picture); }) {
    content_->setObjectName("content");
    content_->setOptions({{"waveform", tr("Waveform")},
                          {"spectrogram", tr("Spectrogram")},
                          {"notes", tr("Spectrogram for notes")}},
                         QSettings().value(editorContentKey).toString());
    editor.addControl(content_);
    connect(content_, &ChoiceButton::chosen, this, [this](const QString& key) {
        QSettings().setValue(editorContentKey, key);
        refreshEditor();
    });
    connect(&document_, &Document::opened, this, &EditorFeed::reset);
    connect(&overview, &Overview::reshaped, this, &EditorFeed::refreshOverview);
    connect(&editor, &Lane::reshaped, this, &EditorFeed::refresh);
    connect(&view_, &ViewState::visibleChanged, this, &EditorFeed::refresh);
    connect(&view_, &ViewState::displayChanged, this, &EditorFeed::refreshEditor);
    connect(&sourceView, &SourceView::peakFound, &editor, &WarpEditor::setPeak);
    connect(&editorJob_, &Job::failed, &workspace, &Workspace::warn);
    connect(&pictures_, &PictureFeed::failed, &workspace, &Workspace::warn);
}

void EditorFeed::reset() {
    overviewJob_.cancel();
    editorJob_.cancel();
    pictures_.request({});
    transposed_.reset();
    overviewColumns_ = {};
    editorColumns_ = {};
    overview_.setWaveform({});
    editor_.setWaveform({}, {});
    editor_.setTitle(QFileInfo(QString::fromStdString(document_.audio().path)).fileName());
}

bool EditorFeed::isReady() const {
    // While another recording is being opened, the rest has not caught up yet.
    return editor_.isVisible() && sourceView_.peaks() &&
           sourceView_.peaks()->audio() == document_.source();
}

void EditorFeed::refresh() {
    refreshOverview();
    refreshEditor();
}

void EditorFeed::refreshOverview() {
    const TimeMap& map = document_.timeMap();
    if (!isReady()) {
        return;
    }
    const Columns columns = Columns::over(view_.whole(), overview_.columnCount(),
                                          [&](double output) { return map.toSource(output); });
    if (std::exchange(overviewColumns_, columns) != columns) {
        overviewJob_.follow([this, columns, peaks = sourceView_.peaks()](const auto& context) {
            drawWaveform(context, *peaks, columns, -1, peaks->audio()->frameCount(),
                         [this](const Waveform& waveform) { overview_.setWaveform(waveform); });
        });
    }
}

SharedSource EditorFeed::transposed(double pitchRatio) {
    const int rateHz = qRound(document_.source()->sampleRateHz() * pitchRatio);
    if (!transposed_ || transposed_->sampleRateHz() != rateHz) {
        transposed_ = std::make_shared<Relabelled>(document_.source(), rateHz);
    }
    return transposed_;
}

void EditorFeed::refreshPicture(const Columns& columns) {
    const Timing& timing = document_.project().timing;
    const int rateHz = document_.source()->sampleRateHz();
    PictureGrid grid = editor_.grid();
    grid.columns = columns;
    std::optional<PictureBend> bend;
    if (timing.varispeed || !timing.pitchCurve.empty()) {
        std::vector<double> ratios(columns.count());
        for (std::size_t column = 0; column < ratios.size(); ++column) {
            ratios[column] = pitchRatioAt(timing, document_.timeMap(),
                                          (columns.edges[column] + columns.edges[column + 1]) / 2);
        }
        grid = bend.emplace(grid, std::move(ratios)).sourceGrid(rateHz);
    }
    if (std::exchange(bend_, bend) != bend && unbent_) {
        showPicture(unbent_);
    }
    const double seconds = content_->key() == "notes" ? longWindowSeconds : editorWindowSeconds;
    pictures_.request({transposed(bend ? 1 : timing.pitchRatio()), grid, view_.display().channel,
                       windowLengthFor(seconds, rateHz)});
}

void EditorFeed::showPicture(const SharedPicture& picture) {
    unbent_ = picture;
    if (!picture || !bend_) {
        editor_.setPicture(picture);
    } else if (bend_->suits(*picture)) {
        editor_.setPicture(std::make_shared<const Picture>(bend_->applyTo(*picture)));
    }
}

void EditorFeed::refreshEditor() {
    if (!isReady()) {
        return;
    }
    const std::pair wanted{editor_.columns(), view_.display().channel};
    if (content_->key() != "waveform") {
        refreshPicture(wanted.first);
        return;
    }
    pictures_.request({});
    if (std::exchange(editorColumns_, wanted) != wanted) {
        editorJob_.follow([this, wanted, peaks = sourceView_.peaks()](const auto& context) {
            drawWaveform(context, *peaks, wanted.first, wanted.second, peaks->audio()->frameCount(),
                         [this, columns = wanted.first](const Waveform& waveform) {
                             editor_.setWaveform(waveform, columns);
                         });
        });
    }
}

} // namespace selebi
