#include "widgets/listening/figures_view.h"

#include "widgets/listening/labels.h"
#include "widgets/listening/text_table.h"
#include "widgets/style/text.h"

#include <QBoxLayout>
#include <QLabel>

namespace selebi {

namespace {

enum FigureColumn { Name, Attack, WorstEvent, PreEcho, Spectral, Loudness, Peak, RenderTime };

QString decibelText(double value) {
    return decimalText(value, 1) + " dB";
}

/// The lowest of an error is marked, if there is any other to compare it with.
TextTable::Cell errorCell(const std::vector<FiguresView::Row>& rows, const Figures& figures,
                          std::optional<double> Figures::*figure) {
    const std::optional<double> value = figures.*figure;
    if (!value) {
        return {"–"};
    }
    bool beatsOne = false;
    bool isBeaten = false;
    for (const auto& row : rows) {
        const double other = row.figures ? (*row.figures.*figure).value_or(*value) : *value;
        beatsOne = beatsOne || *value < other;
        isBeaten = isBeaten || other < *value;
    }
    return {figure == &Figures::preEchoDb ? decibelText(*value) : decimalText(*value, 3),
            beatsOne && !isBeaten};
}

} // namespace

FiguresView::FiguresView(QWidget* parent)
    : QWidget(parent), tables_(new QBoxLayout(QBoxLayout::TopToBottom)), note_(makeNote("dim")) {
    const TextTable::Column attack{
        tr("Attack error"), tr("How far the shape of the hits is from the original's. 0 is the "
                               "same hit, and 1 is no better than silence.")};
    const TextTable::Column preEcho{
        tr("Pre-echo"), tr("Sound that has appeared just before the hits, relative to the hits.")};
    candidates_ = new TextTable(
        {{tr("Candidate"), {}, false},
         attack,
         {tr("Worst event"), tr("The hit with the largest attack error. Click it to loop it.")},
         preEcho,
         {tr("Spectral error"), tr("How far the spectrum at each moment is from the original's.")},
         {tr("Loudness"), tr("The change from the original, by EBU R 128.")},
         {tr("Peak"), tr("The largest sample. Above 0 dB it does not fit an integer format.")},
         {tr("Render time"), tr("Time spent computing it in the background.")}});
    candidates_->setAccessibleName(tr("Figures of the candidates"));
    candidates_->setObjectName("candidateFigures");
    events_ = new TextTable({{tr("Event"), tr("Click an event to loop it.")}, attack, preEcho});
    events_->setAccessibleName(tr("Events of the chosen candidate, the worst first"));
    events_->setObjectName("eventFigures");

    tables_->addWidget(candidates_, 5);
    tables_->addWidget(events_, 2);
    tables_->setSpacing(6);
    note_->setContentsMargins(8, 4, 8, 4);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(tables_, 1);
    layout->addWidget(note_);

    connect(candidates_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &FiguresView::showEvents);
    connect(candidates_, &TextTable::chosen, this, [this](int row, int column) {
        if (column == WorstEvent || column < 0) {
            choose(row, 0);
        }
    });
    connect(events_, &TextTable::chosen, this, [this](int row) { choose(shownRow(), row); });
}

void FiguresView::setRows(std::vector<Row> rows, int sampleRateHz) {
    if (rows == rows_) {
        return;
    }
    rows_ = std::move(rows);
    sampleRateHz_ = sampleRateHz;
    const auto cellAt = [this, shown = rows_](int index, int column) -> TextTable::Cell {
        const Row& row = shown[index];
        if (column == Name || !row.figures) {
            return {column == Name ? row.name : column == Attack ? row.state : QString()};
        }
        const Figures& figures = *row.figures;
        switch (column) {
        case Attack:
            return errorCell(shown, figures, &Figures::attackError);
        case PreEcho:
            return errorCell(shown, figures, &Figures::preEchoDb);
        case Spectral:
            return errorCell(shown, figures, &Figures::spectralError);
        case WorstEvent:
            return {.text = figures.events.empty() ? "–" : placeText(figures.events[0].position),
                    .isLink = !figures.events.empty()};
        case RenderTime:
            return {decimalText(row.renderSeconds, 2) + " s"};
        default:
            const auto level = column == Peak ? figures.peakDb : figures.loudnessChangeDb;
            return {level ? (*level >= 0.05 ? "+" : "") + decibelText(*level) : "–"};
        }
    };
    candidates_->setRows(static_cast<int>(rows_.size()), cellAt);
    if (!rows_.empty() && !candidates_->currentIndex().isValid()) {
        candidates_->selectRow(0);
    }
    showEvents();
}

void FiguresView::setNote(const QString& note) {
    note_->setText(note);
}

int FiguresView::shownRow() const {
    const int row = candidates_->currentIndex().row();
    return row < std::ssize(rows_) ? row : -1;
}

QString FiguresView::placeText(Position position) const {
    return timeText(static_cast<double>(position) / sampleRateHz_);
}

void FiguresView::showEvents() {
    const auto figures = shownRow() < 0 ? nullptr : rows_[shownRow()].figures;
    events_->setRows(figures ? static_cast<int>(figures->events.size()) : 0,
                     [this, figures](int row, int column) -> TextTable::Cell {
                         const Figures::AtEvent& event = figures->events[row];
                         if (column == 0) {
                             return {.text = placeText(event.position), .isLink = true};
                         }
                         return {column == 1 ? decimalText(event.attackError, 3)
                                             : decibelText(event.preEchoDb)};
                     });
}

void FiguresView::choose(int row, int event) {
    if (row >= 0 && rows_[row].figures && event < std::ssize(rows_[row].figures->events)) {
        emit eventChosen(rows_[row].id, rows_[row].figures->events[event].position);
    }
}

void FiguresView::resizeEvent(QResizeEvent* /*event*/) {
    const bool wide = width() > 2 * height();
    tables_->setDirection(wide ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    tables_->setStretch(1, wide ? 2 : 5);
}

} // namespace selebi
