#include "app/workbench/listening/test_dialog.h"

#include "app/workbench/listening/blind_player.h"
#include "app/workbench/listening/test_files.h"
#include "app/workbench/shell/questions.h"
#include "core/files/paths.h"
#include "core/listening/results_file.h"
#include "widgets/listening/labels.h"
#include "widgets/listening/trial_board.h"
#include "widgets/style/text.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QSlider>

namespace selebi {

TestDialog::TestDialog(ListeningTest test, QString path, std::unique_ptr<AudioOutput> output,
                       QWidget* parent)
    : QDialog(parent), test_(std::move(test)), path_(std::move(path)), title_(makeNote()),
      player_(new BlindPlayer(std::move(output))), boardPlace_(new QVBoxLayout),
      hint_(makeNote("dim")), saveProblem_(makeNote("warning")),
      saveElsewhere_(new QPushButton(tr("Save &Elsewhere…"))),
      previous_(new QPushButton(tr("&Previous"))), next_(new QPushButton) {
    setWindowTitle(test_.isAbx() ? tr("ABX Test") : tr("Blind Test"));
    QFont large = font();
    large.setPixelSize(fontInfo().pixelSize() * 5 / 4);
    large.setWeight(QFont::DemiBold);
    title_->setFont(large);
    title_->setObjectName("title");
    hint_->setObjectName("hint");
    next_->setObjectName("next");
    previous_->setObjectName("previous");
    saveProblem_->setObjectName("saveProblem");
    auto* later = new QPushButton(tr("Continue &Later"));

    auto* footer = new QHBoxLayout;
    footer->addWidget(hint_, 1);
    footer->addWidget(saveProblem_, 1);
    for (QPushButton* button : {saveElsewhere_, later, previous_, next_}) {
        button->setAutoDefault(false);
        button->setFocusPolicy(Qt::TabFocus);
        footer->addWidget(button);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(18, 14, 18, 14);
    layout->addWidget(title_);
    layout->addWidget(makeNote(
        "dim", test_.isAbx()
                   ? tr("X is either A or B. Switch with the number keys as often as you like, "
                        "then say which.")
                   : tr("Set a comfortable volume. Rate each stretched sound against the "
                        "reference, switching with the number keys as often as you like.")));
    layout->addSpacing(8);
    layout->addWidget(player_);
    layout->addSpacing(8);
    layout->addLayout(boardPlace_, 1);
    layout->addSpacing(10);
    layout->addLayout(footer);
    previous_->setVisible(!test_.isAbx());
    next_->setVisible(!test_.isAbx());

    saveSoon_.setSingleShot(true);
    saveSoon_.setInterval(150); // a drag is one answer, not a hundred
    connect(&saveSoon_, &QTimer::timeout, this, &TestDialog::save);
    connect(player_, &BlindPlayer::readyChanged, this, &TestDialog::refresh);
    connect(later, &QPushButton::clicked, this, &QDialog::reject);
    connect(saveElsewhere_, &QPushButton::clicked, this, &TestDialog::saveElsewhere);
    connect(previous_, &QPushButton::clicked, this, [this] { showTrial(trial_ - 1); });
    connect(next_, &QPushButton::clicked, this, &TestDialog::advance);
    showTrial(std::min(test_.firstOpenTrial(), test_.trialCount() - 1));
    resize(sizeHint().expandedTo({test_.isAbx() ? 720 : 1060, 0}));
}

void TestDialog::showTrial(int trial) {
    const bool isFirst = board_ == nullptr;
    trial_ = trial;
    if (isFirst || !test_.isAbx()) {
        setBoard(test_.isAbx() ? makeAbxBoard() : makeRatingBoard());
        player_->prepare([test = test_, trial] { return projectFor(test, trial); });
    }
    if (test_.isAbx()) {
        player_->setHiddenCopy(test_.abxTrials[trial].xIsA ? 1 : 2);
    }
    const RatingTrial shown =
        test_.isAbx() ? RatingTrial{test_.project.audioPath, test_.project.timing.factor}
                      : test_.ratingTrials[trial];
    title_->setText(tr("Trial %1 of %2").arg(trial + 1).arg(test_.trialCount()) + "  ·  " +
                    QString::fromStdString(stemOf(shown.audioPath)) + "  " +
                    timesText(shown.factor));
    refresh();
}

void TestDialog::setBoard(TrialBoard* board) {
    delete std::exchange(board_, board);
    boardPlace_->addWidget(board);
    // A new widget comes last in the order of the Tab key, and the answers belong first.
    QWidget* before = player_->findChild<QSlider*>();
    for (QWidget* control : board->findChildren<QWidget*>()) {
        if (control->focusPolicy() != Qt::NoFocus) {
            setTabOrder(before, control);
            before = control;
        }
    }
}

TrialBoard* TestDialog::makeRatingBoard() {
    std::vector<RatingBoard::Scores> rows(test_.ratingTrials[trial_].ratings.size());
    std::ranges::transform(test_.ratingTrials[trial_].ratings, rows.begin(), &Rating::scores);
    auto* board = new RatingBoard(rows);
    connect(board, &TrialBoard::soundChosen, player_, &BlindPlayer::play);
    connect(player_, &BlindPlayer::heardChanged, board, [this, board](int sound) {
        board->setHeard(sound);
        board->noteHeard(sound);
        refresh();
    });
    connect(board, &RatingBoard::scored, this, [this](int row, int criterion, int score) {
        test_.ratingTrials[trial_].ratings[row].scores[criterion] = score;
        unsaved_ = true;
        saveSoon_.start();
        if (player_->heard() >= 0) {
            player_->play(row + 1); // so that nobody rates one sound while hearing another
        }
        refresh();
    });
    return board;
}

TrialBoard* TestDialog::makeAbxBoard() {
    auto* board = new AbxBoard;
    // The board has no reference, which is the player's sound 0.
    connect(board, &TrialBoard::soundChosen, this,
            [this](int sound) { player_->playAfresh(sound + 1); });
    connect(player_, &BlindPlayer::heardChanged, board, [board](int sound) {
        board->setHeard(sound - 1);
        constexpr int soundX = 3;
        if (sound == soundX) {
            board->setAnswerable(true);
        }
    });
    connect(board, &AbxBoard::answered, this, [this, board](bool xIsA) {
        board->setAnswerable(false);
        test_.abxTrials[trial_].heardAsA = xIsA;
        unsaved_ = true;
        advance();
    });
    return board;
}

void TestDialog::advance() {
    if (trial_ + 1 == test_.trialCount()) {
        accept();
    } else {
        save();
        showTrial(trial_ + 1);
    }
}

void TestDialog::refresh() {
    board_->setEnabled(player_->isReady());
    const int missing = test_.isAbx() ? 0 : test_.ratingTrials[trial_].missingScores();
    const auto* ratings = qobject_cast<RatingBoard*>(board_);
    if (ratings && ratings->awaitsReference()) {
        hint_->setText(tr("Play the reference, and then each sound, to rate it."));
    } else if (ratings && ratings->awaitsListening()) {
        hint_->setText(tr("Play a sound to rate it. Scores still to give: %1").arg(missing));
    } else {
        hint_->setText(missing > 0 ? tr("Scores still to give: %1").arg(missing)
                                   : tr("Your answers are saved as you give them."));
    }
    const bool cannotSave = !saveProblem_->text().isEmpty();
    hint_->setVisible(!cannotSave);
    saveProblem_->setVisible(cannotSave);
    saveElsewhere_->setVisible(cannotSave);
    previous_->setEnabled(trial_ > 0);
    next_->setEnabled(missing == 0);
    next_->setText(trial_ + 1 < test_.trialCount() ? tr("&Next") : tr("&Finish"));
}

bool TestDialog::save() {
    if (unsaved_) {
        try {
            saveResults(test_, path_.toStdString());
            unsaved_ = false;
            saveProblem_->clear();
        } catch (const std::exception& failure) {
            saveProblem_->setText(errorText(failure));
        }
        refresh();
    }
    return !unsaved_;
}

void TestDialog::saveElsewhere() {
    const QString chosen =
        askForFileToWrite(this, tr("Save the Answers"), QFileInfo(path_).fileName(),
                          tr("Listening tests"), {QString::fromUtf8(resultsExtension)});
    if (!chosen.isEmpty()) {
        path_ = chosen;
        save();
    }
}

void TestDialog::done(int result) {
    if (!save()) {
        if (ask(this, tr("Your latest answers could not be saved."), saveProblem_->text(), {},
                tr("Close and Lose Them")) != Answer::Discard) {
            return;
        }
        result = Rejected;
    }
    player_->stop();
    QDialog::done(result);
}

} // namespace selebi
