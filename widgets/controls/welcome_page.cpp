#include "widgets/controls/welcome_page.h"

#include "widgets/controls/buttons.h"
#include "widgets/style/theme.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace selebi {
namespace {

constexpr qsizetype mostRecentShown = 5;

QPushButton* buttonFor(QAction* action) {
    auto* button = new QPushButton(action->text());
    button->setMinimumSize(150, 32);
    button->setAutoDefault(true);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    return button;
}

} // namespace

WelcomePage::WelcomePage(QAction* open, const QList<QAction*>& demos, QWidget* parent)
    : QWidget(parent), recent_(new QVBoxLayout) {
    setAttribute(Qt::WA_StyledBackground);
    auto* layout = new QVBoxLayout(this);
    const auto addCentred = [&](QWidget* widget) {
        layout->addWidget(widget, 0, Qt::AlignHCenter);
    };
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/selebi.svg").pixmap(QSize(84, 84), devicePixelRatio()));
    QLabel* name = makeLabel("Selebi");
    QFont large = font();
    large.setPixelSize(2 * QFontInfo(large).pixelSize() + 2);
    large.setWeight(QFont::DemiBold);
    name->setFont(large);

    layout->addStretch(2);
    addCentred(logo);
    addCentred(name);
    addCentred(makeLabel(tr("Stretch a recording and keep its drums sharp."), "dim"));
    layout->addSpacing(18);
    addCentred(buttonFor(open));
    addCentred(makeLabel(tr("or drop a recording or a project here"), "dim"));
    layout->addSpacing(22);
    addCentred(makeLabel(tr("Try a demo"), "heading"));
    auto* row = new QGridLayout;
    row->setHorizontalSpacing(12);
    for (int index = 0; index < demos.size(); ++index) {
        QLabel* credit = makeLabel(demos[index]->toolTip(), "dim");
        credit->setFont(smallFont());
        row->addWidget(buttonFor(demos[index]), 0, index + 1);
        row->addWidget(credit, 1, index + 1, Qt::AlignHCenter);
    }
    row->setColumnStretch(0, 1);
    row->setColumnStretch(row->columnCount(), 1);
    layout->addLayout(row);
    layout->addSpacing(22);
    recent_->setSpacing(0);
    layout->addLayout(recent_);
    layout->addStretch(3);
}

void WelcomePage::setRecent(const QList<QAction*>& recent) {
    while (const std::unique_ptr<QLayoutItem> item{recent_->takeAt(0)}) {
        item->widget()->deleteLater();
    }
    if (!recent.isEmpty()) {
        recent_->addWidget(makeLabel(tr("Recent"), "heading"), 0, Qt::AlignHCenter);
    }
    for (QAction* action : recent.mid(0, mostRecentShown)) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        recent_->addWidget(button, 0, Qt::AlignHCenter);
    }
}

} // namespace selebi
