#pragma once

#include "core/measure/figures.h"

#include <QWidget>

namespace selebi {

class TextTable;

/// The candidates' figures, and beside them the events of the selected one from the worst down.
/// The candidates' table leaves their names to whatever stands to its left.
class FiguresView : public QWidget {
    Q_OBJECT

public:
    struct Row {
        int id = 0;
        QString name;
        QString state; ///< shown while there are no figures
        std::shared_ptr<const Figures> figures;
        double renderSeconds = 0;

        bool operator==(const Row&) const = default;
    };

    explicit FiguresView(QWidget* parent = nullptr);

    void setRows(std::vector<Row> rows, int sampleRateHz);
    [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
    void setSelected(int id);
    void setEventsShown(bool shown);
    void setHeaderHeight(int pixels);

    /// For lining something up with its rows.
    [[nodiscard]] TextTable& table() const { return *candidates_; }

signals:
    /// By the user.
    void selected(int id);
    void eventChosen(int id, selebi::Position position);
    /// Rows have come, gone, or changed what they say.
    void rowsChanged();

private:
    void showSelected();
    void choose(int row, int event);
    [[nodiscard]] int selectedRow() const;
    [[nodiscard]] QString placeText(Position position) const;

    std::vector<Row> rows_;
    int sampleRateHz_ = 1;
    int selectedId_ = 0;
    bool isUpdating_ = false;
    std::shared_ptr<const Figures> eventsOf_;
    TextTable* candidates_;
    TextTable* events_;
};

} // namespace selebi
