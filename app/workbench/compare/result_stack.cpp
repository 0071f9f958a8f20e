#include "app/workbench/compare/result_stack.h"

#include "app/workbench/compare/lane_feed.h"
#include "app/workbench/views/drawing.h"
#include "app/workbench/views/source_view.h"
#include "core/transform/fft.h"
#include "widgets/listening/candidate_lane.h"
#include "widgets/listening/figures_view.h"
#include "widgets/listening/text_table.h"
#include "widgets/plots/overview.h"
#include "widgets/plots/time_ruler.h"
#include "widgets/style/theme.h"

#include <QCoreApplication>
#include <QHeaderView>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QWheelEvent>

namespace selebi {

namespace {

// In lines of text.
constexpr int lowestRowLines = 2;
constexpr int highestRowLines = 14;
constexpr int widestNameLines = 10;

constexpr int gapBeforeTable = 6;

} // namespace

struct ResultStack::Row {
    Row(Workspace& workspace, int id, QWidget* parent)
        : lane(workspace.view(), id == 0, parent), name(parent), feed(workspace, lane, id) {}

    void setShown(bool shown) {
        lane.setVisible(shown);
        name.setVisible(shown);
    }

    CandidateLane lane;
    LaneName name;
    LaneFeed feed;
};

ResultStack::ResultStack(Workspace& workspace, const SourceView& sourceView, FiguresView& figures)
    : workspace_(workspace), sourceView_(sourceView), figures_(figures),
      overview_(new Overview(workspace.view(), this)),
      ruler_(new TimeRuler(workspace.view(), this)), body_(new QWidget(this)) {
    setMinimumWidth(Lane::leftMargin + Lane::rightMargin + 200);
    figures.setHeaderHeight(
        std::max(overview_->height() + ruler_->height(), 2 * fontMetrics().height() + 8));
    const TextTable& table = figures.table();
    table.viewport()->installEventFilter(this);
    connect(table.verticalScrollBar(), &QScrollBar::valueChanged, this, &ResultStack::arrange);
    connect(&figures, &FiguresView::rowsChanged, this, &ResultStack::arrange);
    connect(&workspace.document(), &Document::opened, this, [this] {
        overviewJob_.cancel();
        overviewColumns_ = 0;
        overview_->setWaveform({});
    });
    // Later, when all have heard of the change.
    connect(&workspace.document(), &Document::opened, this, &ResultStack::arrange,
            Qt::QueuedConnection);
    connect(&workspace.playback(), &Playback::polled, this, &ResultStack::refresh);
    connect(&workspace.view(), &ViewState::visibleChanged, this, &ResultStack::refresh);
    connect(&workspace.view(), &ViewState::displayChanged, this, &ResultStack::refresh);
}

ResultStack::~ResultStack() = default;

void ResultStack::setWindowSeconds(double seconds) {
    windowSeconds_ = seconds;
    arrange();
}

ResultStack::Row& ResultStack::rowFor(int id) {
    std::unique_ptr<Row>& row = rows_[id];
    if (!row) {
        row = std::make_unique<Row>(workspace_, id, body_);
        row->lane.setObjectName(QString("compare-lane-%1").arg(id));
        row->name.setObjectName(QString("compare-name-%1").arg(id));
        connect(&row->name, &LaneName::clicked, this,
                [this, id] { workspace_.document().select(id); });
    }
    return *row;
}

int ResultStack::nameWidth() const {
    int widest = 0;
    for (const FiguresView::Row& row : figures_.rows()) {
        widest = std::max(widest, LaneName::widthFor(row.name));
    }
    return std::clamp(widest, int{Lane::leftMargin},
                      std::max(int{Lane::leftMargin},
                               std::min(widestNameLines * fontMetrics().height(), width() / 3)));
}

/// In steps of 1 dB, so that the lanes are not drawn again for every new peak of a render.
double ResultStack::commonPeak() const {
    float peak = overview_->waveform().peak();
    for (const TrackStatus& track : workspace_.playback().tracks()) {
        peak = std::max(peak, track.peak);
    }
    return peak > 0 ? std::pow(10, std::ceil(20 * std::log10(peak)) / 20) : 1;
}

/// The rows share the height that there is, and scroll only if they would be too low to read.
void ResultStack::fitTable() {
    const TextTable& table = figures_.table();
    const int count = std::max(1, static_cast<int>(figures_.rows().size()));
    const int line = fontMetrics().height();
    table.verticalHeader()->setDefaultSectionSize(std::clamp(
        table.viewport()->height() / count, lowestRowLines * line, highestRowLines * line));
}

void ResultStack::arrange() {
    if (!isVisible() || isArranging_) {
        return;
    }
    const QScopedValueRollback arranging(isArranging_, true);
    fitTable();
    const TextTable& table = figures_.table();
    const int top = table.horizontalHeader()->height();
    body_->setGeometry(0, top, width() - gapBeforeTable, table.viewport()->height());

    // A waveform has no labels, so its margins go under its name and past the edge.
    const int names = nameWidth();
    const bool labelled = windowSeconds_ > 0;
    const int rowHeight = table.verticalHeader()->defaultSectionSize();
    const int laneHeight = rowHeight - (labelled ? 3 : 1); // pictures need more to part them
    const int left = labelled ? names : names - Lane::leftMargin;
    const int laneWidth =
        body_->width() - left +
        (labelled && CandidateLane::hasColourBar(laneHeight) ? 0 : Lane::rightMargin);
    ruler_->setGeometry(left, top - ruler_->height(), laneWidth, ruler_->height());
    overview_->setGeometry(left, ruler_->y() - overview_->height(), laneWidth, overview_->height());

    const auto& listed = figures_.rows();
    std::erase_if(rows_, [&](const auto& entry) {
        return std::ranges::count(listed, entry.first, &FiguresView::Row::id) == 0;
    });
    for (int index = 0; index < std::ssize(listed); ++index) {
        const int y = table.rowViewportPosition(index);
        const bool inSight = y + rowHeight > 0 && y < body_->height();
        if (inSight || rows_.contains(listed[index].id)) {
            Row& row = rowFor(listed[index].id);
            row.lane.setGeometry(left, y, laneWidth, laneHeight);
            row.lane.setAccessibleName(listed[index].name);
            row.name.setGeometry(0, y, names, laneHeight);
            row.name.setName(listed[index].name);
            row.setShown(inSight);
        }
    }
    refresh();
}

void ResultStack::refresh() {
    const Document& document = workspace_.document();
    const std::shared_ptr<PeakCache>& peaks = sourceView_.peaks();
    // While another recording is being opened, the rest has not caught up yet.
    const bool canDraw = isVisible() && peaks && peaks->audio() == document.source();
    const double peak = canDraw ? commonPeak() : 1;
    for (const auto& [id, row] : rows_) {
        if (!canDraw || row->lane.isHidden()) {
            row->feed.rest();
            continue;
        }
        const bool isHeard = id == document.project().selectedId;
        row->name.setChecked(isHeard);
        row->lane.setLook(peak, isHeard);
        const int rateHz = document.source()->sampleRateHz();
        row->feed.refresh(peaks, windowSeconds_ > 0 ? windowLengthFor(windowSeconds_, rateHz) : 0);
    }
    if (canDraw) {
        refreshOverview();
    }
}

void ResultStack::refreshOverview() {
    const int count = overview_->columnCount();
    if (count <= 0 || std::exchange(overviewColumns_, count) == count) {
        return;
    }
    overviewJob_.follow(
        [overview = overview_, peaks = sourceView_.peaks(), count](const Job::Context& context) {
            const Range whole = peaks->audio()->whole();
            drawWaveform(context, *peaks, Columns::over(whole, count), -1, whole.end,
                         std::bind_front(&Overview::setWaveform, overview));
        });
}

void ResultStack::showEvent(QShowEvent* /*event*/) {
    arrange();
}

void ResultStack::hideEvent(QHideEvent* /*event*/) {
    overviewJob_.cancel();
    overviewColumns_ = 0;
    for (const auto& [id, row] : rows_) {
        row->feed.rest();
    }
}

void ResultStack::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

/// Over the names; a lane takes the wheel itself, to zoom.
void ResultStack::wheelEvent(QWheelEvent* event) {
    QCoreApplication::sendEvent(figures_.table().verticalScrollBar(), event);
    event->accept();
}

void ResultStack::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).fillRect(rect(), theme().window);
}

bool ResultStack::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        // The table is in the middle of laying itself out.
        QTimer::singleShot(0, this, &ResultStack::arrange);
    }
    return false;
}

} // namespace selebi
