#pragma once

#include "core/measure/figures.h"

#include <QWidget>

class QBoxLayout;
class QLabel;

namespace selebi {

class TextTable;

/// The candidates' figures side by side, and the events of one of them from the worst down.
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
    void setNote(const QString& note);

signals:
    void eventChosen(int id, selebi::Position position);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showEvents();
    void choose(int row, int event);
    [[nodiscard]] int shownRow() const;
    [[nodiscard]] QString placeText(Position position) const;

    std::vector<Row> rows_;
    int sampleRateHz_ = 1;
    QBoxLayout* tables_;
    TextTable* candidates_;
    TextTable* events_;
    QLabel* note_;
};

} // namespace selebi
