#include "widgets/controls/event_table.h"

#include "widgets/controls/number_field.h"
#include "widgets/style/theme.h"

#include <QHeaderView>
#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace selebi {
namespace {

class EventDelegate final : public QStyledItemDelegate {
public:
    EventDelegate(const ViewState& view, QObject* parent)
        : QStyledItemDelegate(parent), view_(view) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        const bool isTime = index.column() == EventModel::Time;
        auto* field = new NumberField(parent);
        field->setDecimals(isTime ? 6 : 2);
        field->setSingleStep(isTime ? 0.001 : 0.05);
        field->setRange(0,
                        isTime ? view_.secondsAt(static_cast<double>(view_.whole().end - 1)) : 1);
        field->setSuffix(isTime ? " s" : "");
        return field;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        QStyledItemDelegate::setEditorData(editor, index);
        editor->setProperty("shown", editor->property("value"));
    }

    /// Only what was typed is an edit: the field's rounding is not.
    void setModelData(QWidget* editor, QAbstractItemModel* model,
                      const QModelIndex& index) const override {
        auto* field = static_cast<NumberField*>(editor);
        field->interpretText();
        if (field->value() != field->property("shown").toDouble()) {
            model->setData(index, field->value());
        }
    }

private:
    const ViewState& view_;
};

} // namespace

EventTable::EventTable(ViewState& view, QWidget* parent) : QTableView(parent), view_(view) {
    setModel(&model_);
    setItemDelegate(new EventDelegate(view, this));
    setAccessibleName(tr("Events"));
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setEditTriggers(DoubleClicked | EditKeyPressed | SelectedClicked);
    setTabKeyNavigation(false);
    setShowGrid(false);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setSectionResizeMode(EventModel::Enabled, QHeaderView::Fixed);
    horizontalHeader()->resizeSection(EventModel::Enabled,
                                      horizontalHeader()->sectionSizeHint(EventModel::Enabled) + 6);
    connect(&view, &ViewState::selectedEventChanged, this, [this] {
        showSelectedEvent();
        scrollTo(selectedIndexes().value(0));
    });
}

void EventTable::setEvents(std::vector<Event> events, const QString& note) {
    if (std::exchange(note_, note) != note) {
        viewport()->update();
    }
    const QScopedValueRollback following(isFollowingView_, true);
    model_.setEvents(std::move(events), view_.sampleRateHz());
    showSelectedEvent();
}

void EventTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model_.events().empty()) {
        QPainter painter(viewport());
        painter.setPen(theme().dimText);
        painter.drawText(viewport()->rect().adjusted(10, 10, -10, 0), Qt::TextWordWrap, note_);
    }
}

void EventTable::showSelectedEvent() {
    const QScopedValueRollback following(isFollowingView_, true);
    const std::vector<Event>& events = model_.events();
    const auto found = std::find_if(events.begin(), events.end(), [&](const Event& event) {
        return event.position == view_.selectedEvent();
    });
    if (found == events.end()) {
        clearSelection();
    } else if (const int row = static_cast<int>(found - events.begin());
               !selectionModel()->isRowSelected(row)) {
        selectionModel()->setCurrentIndex(model_.index(row, std::max(currentIndex().column(), 0)),
                                          QItemSelectionModel::ClearAndSelect |
                                              QItemSelectionModel::Rows);
    }
}

void EventTable::selectionChanged(const QItemSelection& selected,
                                  const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    if (!isFollowingView_ && !selected.isEmpty()) {
        const Position position = model_.events()[selected.first().top()].position;
        view_.selectEvent(position);
        view_.reveal(position);
    }
}

} // namespace selebi
