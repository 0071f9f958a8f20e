#include "widgets/controls/candidate_strip.h"

#include "widgets/controls/buttons.h"
#include "widgets/plots/lane.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QBoxLayout>
#include <QPainter>
#include <QScrollBar>
#include <QTimer>
#include <QWheelEvent>

namespace selebi {
namespace {

constexpr int chipPadding = 9;
constexpr int keyWidth = 13;
constexpr int widestName = 190;

QFont chipFont(QFont font) {
    font.setWeight(QFont::DemiBold);
    return font;
}

} // namespace

CandidateChip::CandidateChip(int number, QWidget* parent)
    : QAbstractButton(parent), key_(number <= 9 ? QString::number(number) : QString()) {
    setCheckable(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_Hover);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setContextMenuPolicy(Qt::CustomContextMenu);
}

void CandidateChip::setContent(const ChipContent& content) {
    if (std::exchange(content_, content) != content) {
        setText(withoutMnemonics(content.name));
        setAccessibleDescription(content.toolTip);
        setToolTip(plainToolTip(content.toolTip));
        setChecked(content.selected);
        update();
    }
}

QSize CandidateChip::sizeHint() const {
    const QFontMetrics metrics(chipFont(font()));
    return {std::min(metrics.horizontalAdvance(content_.name) + 2, widestName) + 2 * chipPadding +
                (key_.isEmpty() ? 0 : keyWidth),
            metrics.height() + 9};
}

void CandidateChip::paintEvent(QPaintEvent* /*event*/) {
    const Theme& colours = theme();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool showsFocus = hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange);
    painter.setPen(showsFocus ? colours.text : isChecked() ? colours.accent : colours.border);
    painter.setBrush(isChecked()    ? withAlpha(colours.accent, 0.2)
                     : underMouse() ? colours.raised
                                    : colours.panel);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    if (content_.progress < 1) {
        const QRectF bar(5, height() - 3.5, width() - 10, 1.5);
        painter.fillRect(bar, colours.border);
        painter.fillRect(
            QRectF(bar.topLeft(), QSizeF(bar.width() * content_.progress, bar.height())),
            colours.accent);
    }
    QRect room = rect().adjusted(chipPadding, 0, -chipPadding, 0);
    painter.setFont(smallFont());
    painter.setPen(isChecked() ? colours.accent : colours.dimText);
    painter.drawText(room, Qt::AlignVCenter, key_);
    room.setLeft(room.left() + (key_.isEmpty() ? 0 : keyWidth));
    painter.setFont(isChecked() ? chipFont(font()) : font());
    painter.setPen(content_.hasProblem ? colours.warning : colours.text);
    painter.drawText(
        room, Qt::AlignCenter | Qt::TextSingleLine,
        painter.fontMetrics().elidedText(content_.name, Qt::ElideMiddle, room.width()));
}

void CandidateChip::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    emit doubleClicked();
}

CandidateStrip::CandidateStrip(QMenu* addMenu, QWidget* parent)
    : QScrollArea(parent), row_(new QHBoxLayout(new QWidget)) {
    QToolButton* add = makeQuietButton("add", tr("Add a candidate"));
    add->setIconSize({18, 18});
    add->setMenu(addMenu);
    add->setPopupMode(QToolButton::InstantPopup);
    addButton_ = add;
    row_->setContentsMargins(Lane::leftMargin, 6, 6, 1);
    row_->setSpacing(5);
    row_->addWidget(add);
    row_->addStretch();
    setWidget(row_->parentWidget());
    widget()->setAutoFillBackground(false);
    viewport()->setAutoFillBackground(false);
    setWidgetResizable(true);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::NoFocus);
    setAccessibleName(tr("Candidates"));
    setFixedHeight(QFontMetrics(chipFont(font())).height() + 16);
}

void CandidateStrip::addChip() {
    const int index = static_cast<int>(chips_.size());
    auto* chip = new CandidateChip(index + 1);
    connect(chip, &QAbstractButton::clicked, this,
            [=, this] { emit selected(chip->content().id); });
    connect(chip, &CandidateChip::doubleClicked, this,
            [=, this] { emit renameRequested(chip->content().id); });
    connect(chip, &QWidget::customContextMenuRequested, this, [=, this](const QPoint& point) {
        emit menuRequested(chip->content().id, chip->mapToGlobal(point));
    });
    row_->insertWidget(index, chip);
    setTabOrder(chips_.empty() ? addButton_ : chips_.back(), chip);
    setTabOrder(chip, addButton_);
    chips_.push_back(chip);
}

void CandidateStrip::setChips(const std::vector<ChipContent>& contents) {
    while (chips_.size() < contents.size()) {
        addChip();
    }
    // Spare chips are kept, since one may be showing the menu that removed it.
    for (std::size_t index = 0; index < chips_.size(); ++index) {
        CandidateChip* chip = chips_[index];
        const ChipContent content = index < contents.size() ? contents[index] : ChipContent();
        if (content.selected && !chip->isChecked()) {
            QTimer::singleShot(0, this, [this, chip] { ensureWidgetVisible(chip); });
        }
        chip->setContent(content);
        chip->setVisible(index < contents.size());
    }
}

void CandidateStrip::wheelEvent(QWheelEvent* event) {
    const QPoint turn = event->angleDelta();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() - (turn.x() + turn.y()) / 2);
}

} // namespace selebi
