#pragma once

#include "core/time/event.h"

#include <QAbstractTableModel>

namespace selebi {

/// Events as rows. An edit is only announced; the rows change when new events are set.
class EventModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Enabled, Time, Rate, Origin, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void setEvents(std::vector<Event> events, int sampleRateHz);
    [[nodiscard]] const std::vector<Event>& events() const { return events_; }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void eventChanged(const selebi::Event& from, const selebi::Event& to);

private:
    std::vector<Event> events_;
    int sampleRateHz_ = 1;
};

} // namespace selebi
