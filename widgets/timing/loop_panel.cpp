#include "widgets/timing/loop_panel.h"

#include "core/base/limits.h"
#include "widgets/controls/buttons.h"
#include "widgets/controls/number_field.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QLabel>
#include <QListWidget>

namespace selebi {
namespace {

constexpr int mostLoopRows = 5;

} // namespace

LoopPanel::LoopPanel(QAction* add, QAction* remove, QWidget* parent)
    : FieldGrid(parent), list_(new QListWidget) {
    QLabel* hint = makeLabel(tr("Select a part and press + to keep it as a loop."), "dim");
    hint->setFont(smallFont());
    hint->setWordWrap(true);
    hint_ = hint;
    list_->setObjectName("loops");
    list_->setAccessibleName(tr("Loops"));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    list_->setEditTriggers(QAbstractItemView::DoubleClicked);
    connect(list_, &QListWidget::itemSelectionChanged, this, [this] {
        if (!list_->selectedItems().isEmpty()) {
            emit chosen(list_->row(list_->selectedItems().first()));
        }
    });
    connect(list_->itemDelegate(), &QAbstractItemDelegate::closeEditor, this, [this] {
        if (list_->hasFocus()) {
            emit renamed();
        }
    });
    // Queued, so that the list does not change under an editor that is still open.
    connect(
        list_, &QListWidget::itemChanged, this,
        [this] {
            for (int row = 0; row < list_->count(); ++row) {
                NamedLoop loop = loops_[row];
                if (const std::string name = list_->item(row)->text().trimmed().toStdString();
                    !name.empty() && std::exchange(loop.name, name) != name) {
                    emit loopEdited(row, loop);
                }
            }
            setLoops(loops_, current_);
        },
        Qt::QueuedConnection);

    countIn_ = makeField({"count-in", tr("Count-in"),
                          tr("Bars of clicks before the loop starts to play."), 0, maxCountInBars});
    rise_ = makeField({"rise", tr("Rise in Speed"),
                       tr("Added to the speed each time that the loop repeats."), 0, maxRisePercent,
                       1, "%"});
    topSpeed_ =
        makeField({"top-speed", tr("Top Speed"), tr("The speed rises no further than this."),
                   std::ceil(100 / limits::maxFactor), 100 / limits::minFactor, 1, "%"});
    rise_->setPrefix("+");
    connect(countIn_, &NumberField::valueChanged, this, [this](double bars) {
        editCurrent([=](NamedLoop& loop) { loop.countInBars = qRound(bars); });
    });
    connect(rise_, &NumberField::valueChanged, this, [this](double percent) {
        editCurrent([=](NamedLoop& loop) { loop.risePercent = percent; });
    });
    connect(topSpeed_, &NumberField::valueChanged, this, [this](double percent) {
        editCurrent([=](NamedLoop& loop) { loop.topSpeedPercent = percent; });
    });

    addHeading(tr("Loops"), {add, remove});
    addWide(hint_);
    addWide(list_);
    addRow(tr("Count-in bars"), nullptr, {}, countIn_);
    addRow(tr("Each repeat"), rise_, "→", topSpeed_);
    setLoops({}, -1);
}

void LoopPanel::editCurrent(const std::function<void(NamedLoop&)>& edit) {
    if (current_ >= 0) {
        NamedLoop loop = loops_[current_];
        edit(loop);
        emit loopEdited(current_, loop);
    }
}

void LoopPanel::setLoops(const std::vector<NamedLoop>& loops, int current) {
    loops_ = loops;
    current_ = current;
    const QSignalBlocker quiet(list_);
    const int count = static_cast<int>(loops_.size());
    while (list_->count() > count) {
        delete list_->takeItem(count);
    }
    for (int row = 0; row < count; ++row) {
        if (row == list_->count()) {
            auto* item = new QListWidgetItem(list_);
            item->setFlags(item->flags() | Qt::ItemIsEditable);
        }
        list_->item(row)->setText(QString::fromStdString(loops_[row].name));
    }
    if (current < 0) {
        list_->clearSelection();
    } else if (!list_->item(current)->isSelected()) {
        list_->setCurrentRow(current, QItemSelectionModel::ClearAndSelect);
    }
    hint_->setVisible(count == 0);
    setLastRowsVisible(3, count > 0);
    list_->setFixedHeight(std::min(count, mostLoopRows) * std::max(list_->sizeHintForRow(0), 0) +
                          4);

    const NamedLoop shown = current < 0 ? NamedLoop() : loops_[current];
    showValue(countIn_, shown.countInBars);
    showValue(rise_, shown.risePercent);
    showValue(topSpeed_, shown.topSpeedPercent);
    countIn_->setEnabled(current >= 0);
    rise_->setEnabled(current >= 0);
    topSpeed_->setEnabled(shown.risePercent > 0);
}

void LoopPanel::startRenaming() {
    if (current_ >= 0) {
        list_->editItem(list_->item(current_));
    }
}

} // namespace selebi
