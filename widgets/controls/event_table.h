#pragma once

#include "widgets/controls/event_model.h"
#include "widgets/plots/view_state.h"

#include <QTableView>

namespace selebi {

/// The events as a table whose selected row is the view's selected event.
class EventTable : public QTableView {
    Q_OBJECT

public:
    explicit EventTable(ViewState& view, QWidget* parent = nullptr);

    /// `note` says why there are none.
    void setEvents(std::vector<Event> events, const QString& note);
    [[nodiscard]] EventModel& eventModel() { return model_; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void selectionChanged(const QItemSelection& selected,
                          const QItemSelection& deselected) override;

private:
    void showSelectedEvent();

    ViewState& view_;
    EventModel model_;
    QString note_;
    bool isFollowingView_ = false;
};

} // namespace selebi
