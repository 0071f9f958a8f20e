#include "widgets/listening/figures_view.h"

#include "widgets/listening/text_table.h"
#include "widgets/style/text.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QScopedValueRollback>

namespace selebi {

namespace {

enum FigureColumn { Name, Attack, Body, WorstEvent, PreEcho, Spectral, Loudness, Peak, RenderTime };

/// The lowest of an error is marked, if there is any other to compare it with.
TextTable::Cell errorCell(const std::vector<FiguresView::Row>& rows, const Figures& figures,
                          std::optional<double> Figures::*figure) {
    const std::optional<double> value = figures.*figure;
    if (!value) {
        return {"–"};
    }
    const int decimals = figure == &Figures::preEchoDb ? 1 : 3;
    const QString text = decimalText(*value, decimals);
    bool beatsOne = false;
    bool isBeaten = false;
    for (const auto& row : rows) {
        const double other = row.figures ? (*row.figures.*figure).value_or(*value) : *value;
        if (decimalText(other, decimals) != text) {
            (*value < other ? beatsOne : isBeaten) = true;
        }
    }
    return {text, beatsOne && !isBeaten};
}

TextTable::Cell levelCell(std::optional<double> decibels) {
    return {decibels ? (*decibels >= 0.05 ? "+" : "") + decimalText(*decibels, 1) : "–"};
}

} // namespace

FiguresView::FiguresView(QWidget* parent) : QWidget(parent) {
    const TextTable::Column attack{
        tr("Attack error") + "\n12 ms",
        tr("How far the shape of the hits is from the original's, up to 12 ms after they start. 0 "
           "is the same hit, and 1 is no better than silence.")};
    const TextTable::Column body{
        tr("Attack error") + "\n60 ms",
        tr("The same up to 60 ms after they start, which takes in how they die away.")};
    const TextTable::Column preEcho{
        tr("Pre-echo") + "\n(dB)",
        tr("Sound that has appeared just before the hits, relative to the hits.")};
    candidates_ = new TextTable(
        {{tr("Candidate"), {}, false},
         attack,
         body,
         {tr("Worst\nevent"), tr("The hit with the largest attack error. Click it to loop it.")},
         preEcho,
         {tr("Spectral\nerror"), tr("How far the spectrum at each moment is from the original's.")},
         {tr("Loudness") + "\n(dB)", tr("The change from the original, by EBU R 128.")},
         {tr("Peak") + "\n(dB)",
          tr("The largest sample. Above 0 dB it does not fit an integer format.")},
         {tr("Render\ntime (s)"), tr("Time spent computing it in the background.")}});
    candidates_->setAccessibleName(tr("Figures of the candidates"));
    candidates_->setObjectName("candidateFigures");
    candidates_->hideColumn(Name);
    candidates_->fixWidths({"", "", "", "0:00:00.000", "", "", "", "+00.0", "000.00"});
    candidates_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    events_ = new TextTable({{tr("Event"), tr("Click an event to loop it.")},
                             {"12 ms", attack.help},
                             {"60 ms", body.help},
                             preEcho});
    events_->setAccessibleName(tr("Events of the chosen candidate, the worst first"));
    events_->setObjectName("eventFigures");
    events_->fixWidths({"0:00:00.000", "00.000", "00.000", ""});

    events_->setFixedWidth(events_->sizeHint().width());

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(6);
    layout->addWidget(candidates_);
    layout->addWidget(events_);

    connect(candidates_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) {
                if (!isUpdating_ && current.isValid()) {
                    const int id = rows_[current.row()].id;
                    setSelected(id);
                    emit selected(id);
                }
            });
    connect(candidates_, &TextTable::chosen, this, [this](int row, int column) {
        showSelected(); // which a click with Ctrl has just undone
        if (column == WorstEvent || column < 0) {
            choose(row, 0);
        }
    });
    connect(events_, &TextTable::chosen, this, [this](int row) { choose(selectedRow(), row); });
}

void FiguresView::setRows(std::vector<Row> rows, int sampleRateHz) {
    if (rows == rows_) {
        return;
    }
    rows_ = std::move(rows);
    sampleRateHz_ = sampleRateHz;
    const auto cellAt = [this, shown = rows_](int index, int column) -> TextTable::Cell {
        const Row& row = shown[index];
        if (column == Name) {
            return {row.name};
        }
        if (!row.figures) {
            return {.text = column == Attack ? row.state : QString(), .isRemark = true};
        }
        const Figures& figures = *row.figures;
        switch (column) {
        case Attack:
            return errorCell(shown, figures, &Figures::attackError);
        case Body:
            return errorCell(shown, figures, &Figures::bodyError);
        case PreEcho:
            return errorCell(shown, figures, &Figures::preEchoDb);
        case Spectral:
            return errorCell(shown, figures, &Figures::spectralError);
        case WorstEvent:
            return {.text = figures.events.empty() ? "–" : placeText(figures.events[0].position),
                    .isLink = !figures.events.empty()};
        case RenderTime:
            return {decimalText(row.renderSeconds, 2)};
        default:
            return levelCell(column == Peak ? figures.peakDb : figures.loudnessChangeDb);
        }
    };
    candidates_->setRows(static_cast<int>(rows_.size()), cellAt);
    candidates_->clearSpans();
    for (int row = 0; row < std::ssize(rows_); ++row) {
        if (!rows_[row].figures) {
            candidates_->setSpan(row, Attack, 1, RenderTime - Attack + 1);
        }
    }
    showSelected();
    emit rowsChanged();
}

void FiguresView::setSelected(int id) {
    selectedId_ = id;
    showSelected();
}

void FiguresView::setEventsShown(bool shown) {
    events_->setVisible(shown);
}

void FiguresView::setHeaderHeight(int pixels) {
    candidates_->horizontalHeader()->setFixedHeight(pixels);
    events_->horizontalHeader()->setFixedHeight(pixels);
}

int FiguresView::selectedRow() const {
    const auto found = std::ranges::find(rows_, selectedId_, &Row::id);
    return found == rows_.end() ? -1 : static_cast<int>(found - rows_.begin());
}

QString FiguresView::placeText(Position position) const {
    return timeText(static_cast<double>(position) / sampleRateHz_);
}

void FiguresView::showSelected() {
    const int row = selectedRow();
    if (row != candidates_->currentIndex().row() ||
        (row >= 0 && !candidates_->selectionModel()->isRowSelected(row))) {
        const QScopedValueRollback updating(isUpdating_, true);
        candidates_->selectionModel()->setCurrentIndex(candidates_->model()->index(row, Attack),
                                                       QItemSelectionModel::ClearAndSelect |
                                                           QItemSelectionModel::Rows);
    }
    const auto figures = row < 0 ? nullptr : rows_[row].figures;
    if (std::exchange(eventsOf_, figures) == figures) {
        return;
    }
    events_->setRows(figures ? static_cast<int>(figures->events.size()) : 0,
                     [this, figures](int index, int column) -> TextTable::Cell {
                         const Figures::AtEvent& event = figures->events[index];
                         if (column == 0) {
                             return {.text = placeText(event.position), .isLink = true};
                         }
                         return {column == Attack ? decimalText(event.attackError, 3)
                                 : column == Body ? decimalText(event.bodyError, 3)
                                                  : decimalText(event.preEchoDb, 1)};
                     });
}

void FiguresView::choose(int row, int event) {
    if (row >= 0 && rows_[row].figures && event < std::ssize(rows_[row].figures->events)) {
        emit eventChosen(rows_[row].id, rows_[row].figures->events[event].position);
    }
}

} // namespace selebi
