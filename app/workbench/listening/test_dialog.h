#pragma once

#include "core/listening/trials.h"
#include "core/playback/audio_output.h"

#include <QDialog>
#include <QTimer>

class QBoxLayout;
class QLabel;

namespace selebi {

class BlindPlayer;
class TrialBoard;

/// Takes a listener through a test, from its first open trial, and saves each answer as it is
/// given. Accepted once the last trial is answered.
class TestDialog : public QDialog {
    Q_OBJECT

public:
    TestDialog(ListeningTest test, QString path, std::unique_ptr<AudioOutput> output,
               QWidget* parent = nullptr);

    [[nodiscard]] QString path() const { return path_; }
    void done(int result) override;

private:
    void showTrial(int trial);
    void setBoard(TrialBoard* board);
    [[nodiscard]] TrialBoard* makeRatingBoard();
    [[nodiscard]] TrialBoard* makeAbxBoard();
    void advance();
    void refresh();
    bool save();
    void saveElsewhere();

    ListeningTest test_;
    QString path_;
    int trial_ = 0;
    bool unsaved_ = false;
    QTimer saveSoon_;

    QLabel* title_;
    BlindPlayer* player_;
    QBoxLayout* boardPlace_;
    TrialBoard* board_ = nullptr;
    QLabel* hint_;
    QLabel* saveProblem_;
    QPushButton* saveElsewhere_;
    QPushButton* previous_;
    QPushButton* next_;
};

} // namespace selebi
