#include "widgets/listening/score_slider.h"

#include "core/listening/trials.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QLocale>
#include <QMouseEvent>
#include <QPainter>

namespace selebi {

namespace {

constexpr double handleWidth = 30;

QRectF scaleOf(const QWidget& widget) {
    return QRectF(widget.rect()).adjusted(handleWidth / 2, 0, -handleWidth / 2, 0);
}

QRectF gradeOf(const QWidget& widget, int grade) {
    const QRectF scale = scaleOf(widget);
    const double width = scale.width() / gradeCount;
    return {scale.left() + grade * width, scale.top(), width, scale.height()};
}

} // namespace

ScoreSlider::ScoreSlider(std::optional<int> score, QWidget* parent)
    : QSlider(Qt::Horizontal, parent), given_(score.has_value()) {
    setRange(0, bestScore);
    setPageStep(10);
    setValue(score.value_or(bestScore / 2));
    setFocusPolicy(Qt::StrongFocus);
    // The keyboard and assistive tools come this way.
    connect(this, &QSlider::valueChanged, this, [this](int value) {
        given_ = true;
        emit scored(value);
    });
}

QSize ScoreSlider::sizeHint() const {
    return {300, 30};
}

QSize ScoreSlider::minimumSizeHint() const {
    return {200, 30};
}

void ScoreSlider::give(int score) {
    if (score == value() && !given_) {
        emit valueChanged(score);
        update();
    }
    setValue(score);
}

void ScoreSlider::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void ScoreSlider::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        const QRectF scale = scaleOf(*this);
        give(qRound((event->position().x() - scale.left()) / scale.width() * bestScore));
    }
}

void ScoreSlider::wheelEvent(QWheelEvent* event) {
    if (hasFocus()) {
        QSlider::wheelEvent(event);
    } else {
        event->ignore(); // a wheel that passes by must not change an answer
    }
}

void ScoreSlider::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setOpacity(isEnabled() ? 1 : 0.4);
    painter.setPen(Qt::NoPen);
    const double middle = height() / 2.0;
    for (int grade = 0; grade < gradeCount; ++grade) {
        const QRectF area = gradeOf(*this, grade);
        painter.setBrush(
            withAlpha(hasFocus() ? theme().accent : theme().dimText, 0.18 + 0.09 * grade));
        painter.drawRoundedRect(QRectF(area.left() + 1, middle - 4, area.width() - 2, 8), 2, 2);
    }
    if (!given_) {
        return;
    }
    const double left = scaleOf(*this).width() * value() / bestScore;
    const QRectF handle(left, middle - 10, handleWidth, 20);
    painter.setBrush(theme().accent);
    painter.drawRoundedRect(handle, 5, 5);
    QFont font = smallFont();
    font.setBold(true);
    painter.setFont(font);
    painter.setPen(theme().plot);
    painter.drawText(handle, Qt::AlignCenter, locale().toString(value()));
}

QSize GradeScale::sizeHint() const {
    const QFontMetrics metrics(smallFont());
    int widest = 0;
    for (const char* label : gradeLabels) {
        widest = std::max(widest, metrics.horizontalAdvance(coreText(label)));
    }
    return {(widest + 4) * gradeCount + static_cast<int>(handleWidth), metrics.height() + 2};
}

void GradeScale::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setFont(smallFont());
    painter.setPen(theme().dimText);
    for (int grade = 0; grade < gradeCount; ++grade) {
        painter.drawText(gradeOf(*this, grade), Qt::AlignCenter | Qt::TextDontClip,
                         coreText(gradeLabels[grade]));
    }
}

} // namespace selebi
