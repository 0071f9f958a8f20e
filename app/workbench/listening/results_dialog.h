#pragma once

#include "core/listening/results.h"

#include <QDialog>

class QComboBox;
class QLabel;

namespace selebi {

class RatingsPlot;
class TextTable;

/// The results of any number of tests, merged.
class ResultsDialog : public QDialog {
    Q_OBJECT

public:
    enum class Export { Means, Scores, Abx };

    explicit ResultsDialog(QWidget* parent = nullptr);

    /// A file that cannot be read is reported, and does not stop the others.
    void addFiles(const QStringList& paths);
    void exportCsv(Export what, const QString& path);

private:
    [[nodiscard]] QLayout* makeButtons();
    [[nodiscard]] std::string recording() const;
    void showRatings();
    void showAbx();
    void report(const QStringList& problems);

    Results results_;
    QStringList paths_;
    QLabel* overview_;
    QComboBox* recordings_;
    QLabel* empty_;
    QWidget* ratingsPart_;
    RatingsPlot* plot_;
    TextTable* ratings_;
    QWidget* abxPart_;
    TextTable* abx_;
    QLabel* problem_;
    QPushButton* export_;
};

} // namespace selebi
