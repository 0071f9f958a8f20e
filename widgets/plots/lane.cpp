#include "widgets/plots/lane.h"

#include "widgets/controls/buttons.h"
#include "widgets/plots/filling.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QBoxLayout>
#include <QMouseEvent>
#include <QPainter>

namespace selebi {
namespace {

constexpr QSize largestPicture{2600, 1100};
constexpr QSize largestExportedPicture{4000, 2400};

} // namespace

Lane::Lane(ViewState& view, QWidget* parent)
    : QWidget(parent), view_(view), canvas_([this](QPainter& painter) { paintData(painter); },
                                            [this](QPainter& painter) { paintMarks(painter); },
                                            [this](QPainter& painter) {
                                                paintHeader(painter);
                                                paintMargins(painter);
                                            }),
      controls_(new QHBoxLayout) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->addLayout(controls_);
    layout->addStretch();
    controls_->setSpacing(2);
    controls_->addStretch();
    setHeaderHeight(fontMetrics().height() + 3);
    setMinimumSize(leftMargin + rightMargin + 100, headerHeight_ + 30);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);

    connect(&view, &ViewState::visibleChanged, this, &Lane::redraw);
    connect(&view, &ViewState::displayChanged, this, &Lane::redraw);
    for (const auto signal : {&ViewState::selectionChanged, &ViewState::selectedEventChanged,
                              &ViewState::trimChanged}) {
        connect(&view, signal, this, [this] { update(); });
    }
    connect(&view, &ViewState::playheadChanged, this,
            [this] { moveLine(playheadX_, static_cast<double>(view_.playhead())); });
    connect(&view, &ViewState::pointerMoved, this,
            [this] { moveLine(pointerX_, view_.pointer()); });
}

void Lane::setTitle(const QString& title, const QString& detail) {
    if (title != title_ || detail != detail_) {
        title_ = title;
        detail_ = detail;
        setAccessibleName(title);
        setAccessibleDescription(detail);
        redraw();
    }
}

void Lane::setNote(const QString& note) {
    if (std::exchange(note_, note) != note) {
        redraw();
    }
}

void Lane::addControl(QWidget* control) {
    control->setFixedHeight(headerHeight_ - 1);
    control->setFont(smallFont());
    controls_->insertWidget(controls_->count() - cornerButtonCount_, control);
}

QToolButton* Lane::addCornerButton(const QString& icon, const QString& name) {
    QToolButton* button = makeQuietButton(icon, name);
    button->setFocusPolicy(Qt::NoFocus);
    addControl(button);
    ++cornerButtonCount_;
    return button;
}

void Lane::makeClosable() {
    connect(addCornerButton("close", tr("Hide this plot")), &QToolButton::clicked, this,
            &Lane::closeRequested);
}

void Lane::makeFillable() {
    fillButton_ = addCornerButton("fill", {});
    fillButton_->setObjectName("fill");
    connect(fillButton_, &QToolButton::clicked, this, &Lane::fillRequested);
    showAsFilling(false);
}

void Lane::showAsFilling(bool fills) {
    const QString name = fills ? tr("Back to all plots") : tr("Fill the window with this plot");
    fillButton_->setIcon(themedIcon(fills ? "unfill" : "fill"));
    fillButton_->setToolTip(plainToolTip(name));
    fillButton_->setAccessibleName(name);
}

void Lane::setHeaderHeight(int pixels) {
    headerHeight_ = pixels;
}

QMargins Lane::margins() const {
    return {leftMargin, headerHeight_, rightMargin, footerHeight_};
}

QRect Lane::plotArea() const {
    return rect().marginsRemoved(margins());
}

QSize Lane::pixelSize() const {
    return sheetPixels_.value_or((plotArea().size() * devicePixelRatio()).boundedTo(largestPicture))
        .expandedTo({1, 1});
}

void Lane::setSheetSize(std::optional<QSize> size, double scale) {
    sheetPixels_.reset();
    if (size) {
        sheetPixels_ = (size->shrunkBy(margins()) * scale).boundedTo(largestExportedPicture);
    }
    emit reshaped();
}

bool Lane::awaitsData() const {
    return std::ranges::any_of(suppliers_, [](const auto& isBusy) { return isBusy(); });
}

Lane::AxisTitles Lane::axisTitles() const {
    return {leftAxis().title, rightAxis().title, footerTitle()};
}

double Lane::xOf(double position) const {
    const Range visible = view_.visible();
    return leftMargin + (position - static_cast<double>(visible.begin)) * plotArea().width() /
                            static_cast<double>(visible.length());
}

double Lane::positionAt(double x) const {
    const Range visible = view_.visible();
    return static_cast<double>(visible.begin) +
           (x - leftMargin) * static_cast<double>(visible.length()) / plotArea().width();
}

Position Lane::frameAt(double x) const {
    return std::clamp<Position>(std::llround(positionAt(x)), 0, view_.whole().end);
}

double Lane::yOf(double value) const {
    return plotArea().bottom() -
           (value - left_.lower) / (left_.upper - left_.lower) * plotArea().height();
}

double Lane::valueAt(double y) const {
    return left_.lower +
           (plotArea().bottom() - y) / plotArea().height() * (left_.upper - left_.lower);
}

void Lane::redraw() {
    isStale_ = true;
    update();
}

void Lane::curvesChanged() {
    curvesAreStale_ = true;
    redraw();
}

PlotCanvas& Lane::canvas() {
    const auto begin = static_cast<double>(view_.visible().begin);
    const auto end = static_cast<double>(view_.visible().end);
    Axis time{begin, end, {}};
    const Axis seconds = timeAxis(view_.secondsAt(begin), view_.secondsAt(end), plotArea().width());
    for (auto tick = seconds.ticks.keyBegin(); tick != seconds.ticks.keyEnd(); ++tick) {
        time.ticks[*tick * view_.sampleRateHz()] = {};
    }
    left_ = leftAxis();
    canvas_.setAxes(margins(), time, left_, rightAxis());
    if (std::exchange(curvesAreStale_, false)) {
        canvas_.setCurves(curves());
    }
    return canvas_;
}

void Lane::paintHeader(QPainter& painter) const {
    // An export has no controls.
    const int end = sheetPixels_ ? width() : controls_->itemAt(0)->geometry().right();
    QRect room(leftMargin, 0, end - leftMargin - 6, headerHeight_ - 1);
    const auto write = [&](const QString& text, const QFont& font, const QColor& colour) {
        const QFontMetrics metrics(font);
        painter.setFont(font);
        painter.setPen(colour);
        painter.drawText(room, Qt::AlignVCenter | Qt::TextSingleLine,
                         metrics.elidedText(text, Qt::ElideRight, room.width()));
        room.setLeft(room.left() + (text.isEmpty() ? 0 : metrics.horizontalAdvance(text) + 10));
    };
    QFont bold = smallFont();
    bold.setPixelSize(bold.pixelSize() + 1);
    bold.setWeight(QFont::DemiBold);
    write(title_, bold, theme().text);
    write(detail_, smallFont(), theme().dimText);
    for (const auto& [colour, label] : legend()) {
        if (QFontMetrics(smallFont()).horizontalAdvance(label) + 16 > room.width()) {
            break;
        }
        painter.fillRect(room.left() + 4, room.center().y(), 8, 3, colour);
        room.setLeft(room.left() + 16);
        write(label, smallFont(), theme().dimText);
    }
    if (!note_.isEmpty()) {
        painter.setFont(font());
        painter.setPen(theme().dimText);
        painter.drawText(plotArea(), Qt::AlignCenter | Qt::TextWordWrap, note_);
    }
}

void Lane::paintCursors(QPainter& painter) const {
    const QRect area = plotArea();
    painter.setClipRect(area);
    const auto columnAt = [&](double position) {
        return std::floor(std::clamp(xOf(position), -1.0, static_cast<double>(width())));
    };
    const auto line = [&](double position, const QColor& colour) {
        fillInStrips(painter, QRectF(columnAt(position), area.top(), 1, area.height()), colour);
    };
    const auto shade = [&](Range range, const QColor& colour) {
        fillInStrips(painter,
                     QRectF(QPointF(columnAt(static_cast<double>(range.begin)), 0),
                            QPointF(columnAt(static_cast<double>(range.end)), height())),
                     colour);
    };
    if (const auto trim = view_.trim()) {
        shade({0, trim->begin}, withAlpha(theme().window, 0.7));
        shade({trim->end, view_.whole().end}, withAlpha(theme().window, 0.7));
    }
    if (const Range selection = view_.selection(); !selection.empty()) {
        shade(selection, withAlpha(theme().accent, theme().dark ? 0.13 : 0.1));
        line(static_cast<double>(selection.begin), theme().accent);
        line(static_cast<double>(selection.end), theme().accent);
    }
    if (const auto selected = view_.selectedEvent()) {
        line(static_cast<double>(*selected), withAlpha(theme().event, 0.7));
    }
    if (const auto pointer = view_.pointer()) {
        line(*pointer, withAlpha(theme().dimText, 0.55));
    }
    // Two tones, to show on a spectrogram and on the background of either theme.
    const double playhead = columnAt(static_cast<double>(view_.playhead()));
    fillInStrips(painter, QRectF(playhead - 1, area.top(), 3, area.height()),
                 withAlpha(theme().plot, 0.6));
    line(static_cast<double>(view_.playhead()), theme().text);
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(theme().accent);
        painter.drawRect(area.adjusted(0, 0, -1, -1));
    }
}

void Lane::moveLine(int& x, std::optional<double> position) {
    update(x - 2, 0, 5, height());
    x = position ? static_cast<int>(std::clamp(xOf(*position), 0.0, 1.0 * width())) : 0;
    update(x - 2, 0, 5, height());
}

bool Lane::event(QEvent* event) {
    // Here, since subclasses have double-clicks of their own.
    if (event->type() == QEvent::MouseButtonDblClick && fillButton_) {
        const auto* click = static_cast<QMouseEvent*>(event);
        if (click->button() == Qt::LeftButton && click->position().y() < headerHeight_) {
            emit fillRequested();
            return true;
        }
    }
    return QWidget::event(event);
}

void Lane::paintEvent(QPaintEvent* /*event*/) {
    if (drawn_.size() != size() * devicePixelRatio()) {
        drawn_ = QPixmap(size() * devicePixelRatio());
        drawn_.setDevicePixelRatio(devicePixelRatio());
        isStale_ = true;
    }
    if (std::exchange(isStale_, false)) {
        PlotCanvas::paint(drawn_, {{&canvas(), rect()}});
        playheadX_ = static_cast<int>(std::clamp(xOf(view_.playhead()), 0.0, 1.0 * width()));
        pointerX_ =
            static_cast<int>(std::clamp(xOf(view_.pointer().value_or(0)), 0.0, 1.0 * width()));
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, drawn_);
    paintCursors(painter);
}

void Lane::resizeEvent(QResizeEvent* /*event*/) {
    emit reshaped();
}

void Lane::showEvent(QShowEvent* /*event*/) {
    emit reshaped();
}

void Lane::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange || event->type() == QEvent::PaletteChange) {
        curvesChanged();
    }
}

} // namespace selebi
