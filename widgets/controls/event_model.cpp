#include "widgets/controls/event_model.h"

#include "widgets/style/text.h"
#include "widgets/style/theme.h"

namespace selebi {

void EventModel::setEvents(std::vector<Event> events, int sampleRateHz) {
    if (std::exchange(sampleRateHz_, sampleRateHz) == sampleRateHz && events == events_) {
        return;
    }
    // Rows come and go at the end, so that the table keeps its scroll position during a drag.
    const int before = rowCount();
    const int after = static_cast<int>(events.size());
    if (after > before) {
        beginInsertRows({}, before, after - 1);
        events_ = std::move(events);
        endInsertRows();
    } else if (after < before) {
        beginRemoveRows({}, after, before - 1);
        events_ = std::move(events);
        endRemoveRows();
    } else {
        events_ = std::move(events);
    }
    if (after > 0) {
        emit dataChanged(index(0, 0), index(after - 1, ColumnCount - 1));
    }
}

int EventModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(events_.size());
}

int EventModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant EventModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole) {
        return QStringList{tr("On"), tr("Time"), tr("Rate"), tr("Origin")}.value(section);
    }
    return {};
}

QVariant EventModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Event& event = events_[index.row()];
    const double seconds = static_cast<double>(event.position) / sampleRateHz_;
    const int column = index.column();
    switch (role) {
    case Qt::CheckStateRole:
        return column == Enabled ? QVariant(event.enabled ? Qt::Checked : Qt::Unchecked)
                                 : QVariant();
    case Qt::DisplayRole:
        return column == Time     ? timeText(seconds)
               : column == Rate   ? decimalText(event.rate, 2)
               : column == Origin ? (event.byUser ? tr("yours") : tr("detected"))
                                  : QString();
    case Qt::EditRole:
        return column == Time ? seconds : event.rate;
    case Qt::ForegroundRole:
        return column == Origin && event.byUser     ? theme().userEvent
               : column == Origin || !event.enabled ? theme().dimText
                                                    : theme().text;
    default:
        return {};
    }
}

Qt::ItemFlags EventModel::flags(const QModelIndex& index) const {
    Qt::ItemFlags result = QAbstractTableModel::flags(index);
    result.setFlag(Qt::ItemIsUserCheckable, index.column() == Enabled);
    result.setFlag(Qt::ItemIsEditable, index.column() == Time || index.column() == Rate);
    return result;
}

bool EventModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid()) {
        return false;
    }
    const Event before = events_[index.row()];
    Event after = before;
    if (role == Qt::CheckStateRole && index.column() == Enabled) {
        after.enabled = value.toInt() == Qt::Checked;
    } else if (role == Qt::EditRole && index.column() == Time) {
        after.position = std::llround(value.toDouble() * sampleRateHz_);
    } else if (role == Qt::EditRole && index.column() == Rate) {
        after.rate = value.toDouble();
    }
    if (after != before) {
        emit eventChanged(before, after);
    }
    return after != before;
}

} // namespace selebi
