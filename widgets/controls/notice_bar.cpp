#include "widgets/controls/notice_bar.h"

#include "widgets/controls/buttons.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>

namespace selebi {
namespace {

constexpr qsizetype mostNoticeLines = 4;

} // namespace

NoticeBar::NoticeBar(QWidget* parent) : QFrame(parent), label_(makeLabel()) {
    label_->setWordWrap(true);
    label_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QToolButton* close = makeQuietButton("close", tr("Close this notice"));
    connect(close, &QToolButton::clicked, this, &NoticeBar::clear);
    connect(close, &QToolButton::clicked, this, &NoticeBar::closed);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 5, 4, 5);
    layout->addWidget(label_, 1);
    layout->addWidget(close);
    hide();
}

void NoticeBar::add(const QString& text) {
    lines_.removeAll(text);
    lines_.append(text);
    lines_ = lines_.last(std::min(lines_.size(), mostNoticeLines));
    label_->setText(this->text());
    show();
}

void NoticeBar::remove(const QString& text) {
    if (lines_.removeAll(text) > 0) {
        label_->setText(this->text());
        setVisible(!lines_.isEmpty());
    }
}

void NoticeBar::offer(QAction* action, const QString& label) {
    auto* button = new QToolButton;
    button->setProperty("framed", true);
    button->setText(label);
    connect(button, &QToolButton::clicked, action, &QAction::trigger);
    static_cast<QHBoxLayout*>(layout())->insertWidget(1, button);
}

void NoticeBar::clear() {
    lines_.clear();
    hide();
}

} // namespace selebi
