#include "widgets/listening/candidate_lane.h"

#include "widgets/plots/waveform_painting.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QApplication>
#include <QPainter>

namespace selebi {

namespace {

constexpr int nameIndent = 12;

QFont nameFont(bool isHeard) {
    QFont font = QApplication::font();
    font.setWeight(isHeard ? QFont::DemiBold : QFont::Normal);
    return font;
}

} // namespace

CandidateLane::CandidateLane(ViewState& view, bool isOriginal, QWidget* parent)
    : PictureLane(view, parent), isOriginal_(isOriginal) {
    setHeaderHeight(0);
    setMinimumSize(1, 1);
}

void CandidateLane::setWaveform(Waveform waveform) {
    waveform_ = std::move(waveform);
    redraw();
}

void CandidateLane::setLook(double peak, bool isHeard) {
    if (peak != peak_ || isHeard != isHeard_) {
        peak_ = peak;
        isHeard_ = isHeard;
        redraw();
    }
}

Axis CandidateLane::leftAxis() const {
    Axis axis = picture() ? PictureLane::leftAxis() : amplitudeAxis(peak_, height());
    // A label at the very edge would be cut in half.
    const double edge = 0.5 * QFontMetrics(smallFont()).height() / height();
    axis.ticks.removeIf(
        [&](auto tick) { return !picture() || tick.key() < edge || tick.key() > 1 - edge; });
    return axis;
}

void CandidateLane::paintData(QPainter& painter) {
    if (picture()) {
        PictureLane::paintData(painter);
        return;
    }
    const QColor colour = isOriginal_ ? theme().source : theme().result;
    const QColor behind = theme().plot;
    const auto faded = [](int from, int to) { return (3 * from + 2 * to) / 5; };
    paintWaveform(painter, areaOf(*this, waveform_.range), waveform_, leftAxis().upper,
                  isHeard_ ? colour
                           : QColor(faded(colour.red(), behind.red()),
                                    faded(colour.green(), behind.green()),
                                    faded(colour.blue(), behind.blue())));
}

/// One colour bar does for the whole stack.
void CandidateLane::paintMargins(QPainter& painter) {
    PictureLane::paintMargins(painter);
    if (!isOriginal_) {
        painter.fillRect(rect().adjusted(width() - rightMargin, 0, 0, 0), theme().window);
    }
}

QString CandidateLane::describe(QPointF point) const {
    return accessibleName() + "   " +
           (picture() ? PictureLane::describe(point) : levelText(waveform_, positionAt(point.x())));
}

LaneName::LaneName(QWidget* parent) : QAbstractButton(parent) {
    setCheckable(true);
    setAttribute(Qt::WA_Hover);
    setCursor(Qt::PointingHandCursor);
    setFocusPolicy(Qt::NoFocus); // the number keys and the table do the same
}

void LaneName::setName(const QString& name) {
    if (name != accessibleName()) {
        setAccessibleName(name);
        setToolTip(plainToolTip(tr("Listen to %1").arg(name)));
        update();
    }
}

int LaneName::widthFor(const QString& name) {
    return QFontMetrics(nameFont(true)).horizontalAdvance(name) + 2 * nameIndent;
}

void LaneName::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), isChecked()    ? theme().plot
                             : underMouse() ? theme().raised
                                            : theme().window);
    if (isChecked()) {
        painter.fillRect(rect(), withAlpha(theme().accent, 0.22));
        painter.fillRect(0, 0, 3, height(), theme().accent);
    }
    painter.setFont(nameFont(isChecked()));
    painter.setPen(theme().text);
    const QRect room = rect().adjusted(nameIndent, 0, -nameIndent / 2, 0);
    // Copies of one candidate differ at the end of their names.
    painter.drawText(
        room, Qt::AlignVCenter | Qt::TextSingleLine,
        painter.fontMetrics().elidedText(accessibleName(), Qt::ElideMiddle, room.width()));
}

} // namespace selebi
