#pragma once

#include "core/listening/trials.h"

#include <QDialog>

class QFormLayout;
class QLabel;
class QLineEdit;
class QListWidget;
class QSpinBox;

namespace selebi {

/// Sets up a rating test or an ABX test. Once it is accepted, the test is in a new results file.
class SetupDialog : public QDialog {
    Q_OBJECT

public:
    SetupDialog(Project project, bool abx, QWidget* parent = nullptr);

    void addRecordings(const QStringList& paths);
    /// Takes the candidates, recordings and factors of an earlier rating test.
    void copyFrom(const QString& resultsPath);

    [[nodiscard]] QString path() const;
    void accept() override;

private:
    void addRatingRows(QFormLayout& form);
    void addPathRow(QFormLayout& form);
    void listCandidates();
    void summarise();
    [[nodiscard]] std::vector<double> factors() const;
    [[nodiscard]] ListeningTest makeTest() const;

    Project project_;
    bool abx_;
    QLineEdit* listener_;
    QListWidget* candidates_;
    QListWidget* recordings_ = nullptr;
    QLineEdit* factors_ = nullptr;
    QSpinBox* trials_ = nullptr;
    QLineEdit* path_;
    QLabel* summary_;
    QLabel* problem_;
};

} // namespace selebi
