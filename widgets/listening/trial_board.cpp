#include "widgets/listening/trial_board.h"

#include "widgets/listening/score_slider.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QButtonGroup>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QShortcut>

namespace selebi {

namespace {

/// Shows its key, and lights up while it is heard. A click does not light it: the sound does.
class SoundButton final : public QAbstractButton {
public:
    SoundButton(const QString& name, int key) : key_(QString::number(key)) {
        setText(name);
        setCheckable(true);
        setAttribute(Qt::WA_Hover);
        setFocusPolicy(Qt::TabFocus);
    }

    [[nodiscard]] QSize sizeHint() const override {
        return {fontMetrics().horizontalAdvance(text()) + 56, fontMetrics().height() + 14};
    }

protected:
    void nextCheckState() override {}

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setOpacity(isEnabled() ? 1 : 0.4);
        painter.setPen(isChecked() || hasFocus() ? theme().accent
                       : underMouse()            ? theme().dimText
                                                 : theme().border);
        painter.setBrush(isChecked() ? withAlpha(theme().accent, 0.3) : theme().raised);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
        painter.setPen(theme().text);
        painter.drawText(rect(), Qt::AlignCenter, text());
        painter.setFont(smallFont());
        painter.setPen(theme().dimText);
        painter.drawText(rect().adjusted(9, 0, 0, 0), Qt::AlignVCenter, key_);
    }

private:
    QString key_;
};

} // namespace

TrialBoard::TrialBoard(QWidget* parent) : QWidget(parent), sounds_(new QButtonGroup(this)) {
    sounds_->setExclusive(false);
    connect(sounds_, &QButtonGroup::idClicked, this, &TrialBoard::soundChosen);
}

QAbstractButton* TrialBoard::addSound(const QString& name) {
    const auto sound = static_cast<int>(sounds_->buttons().size());
    auto* button = new SoundButton(name, sound + 1);
    button->setObjectName(QString("sound%1").arg(sound));
    sounds_->addButton(button, sound);
    new QShortcut(QKeySequence(Qt::Key_1 + sound), button, button, [button] { button->click(); });
    return button;
}

void TrialBoard::setHeard(int sound) {
    for (QAbstractButton* button : sounds_->buttons()) {
        button->setChecked(sounds_->id(button) == sound);
    }
}

RatingBoard::RatingBoard(const std::vector<Scores>& rows, QWidget* parent)
    : TrialBoard(parent), heard_(rows.size() + 1), sliders_(rows.size()) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(8);
    grid->addWidget(addSound(tr("Reference")), 0, 0, 2, 1, Qt::AlignVCenter);
    for (int criterion = 0; criterion < criterionCount; ++criterion) {
        auto* title = new QLabel(coreText(criteria[criterion].label));
        title->setStyleSheet("font-weight: 600");
        grid->addWidget(title, 0, criterion + 1, Qt::AlignHCenter);
        grid->addWidget(new GradeScale, 1, criterion + 1);
        grid->setColumnStretch(criterion + 1, 1);
    }
    for (int row = 0; row < std::ssize(rows); ++row) {
        const QString letter(QChar('A' + row));
        grid->addWidget(addSound(letter), row + 2, 0);
        for (int criterion = 0; criterion < criterionCount; ++criterion) {
            auto* slider = new ScoreSlider(rows[row][criterion]);
            slider->setAccessibleName(letter + ": " + coreText(criteria[criterion].label));
            grid->addWidget(slider, row + 2, criterion + 1);
            if (rows[row] == Scores{}) {
                slider->setEnabled(false);
                sliders_[row].append(slider);
            }
            connect(slider, &ScoreSlider::scored, this,
                    [this, row, criterion](int score) { emit scored(row, criterion, score); });
        }
    }
    grid->setRowStretch(grid->rowCount(), 1);
}

void RatingBoard::noteHeard(int sound) {
    if (sound < 0 || sound >= std::ssize(heard_)) {
        return;
    }
    heard_[sound] = true;
    for (std::size_t row = 0; heard_.front() && row < sliders_.size(); ++row) {
        if (heard_[row + 1]) {
            for (QWidget* slider : std::exchange(sliders_[row], {})) {
                slider->setEnabled(true);
            }
        }
    }
}

bool RatingBoard::awaitsListening() const {
    return !std::ranges::all_of(sliders_, &QList<QWidget*>::isEmpty);
}

AbxBoard::AbxBoard(QWidget* parent) : TrialBoard(parent) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(10);
    int column = 0;
    for (const char* name : {"A", "B", "X"}) {
        QAbstractButton* button = addSound(name);
        QFont large = font();
        large.setPixelSize(2 * fontInfo().pixelSize());
        button->setFont(large);
        button->setMinimumSize(160, 80);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        grid->addWidget(button, 0, column++);
    }
    for (const bool isA : {true, false}) {
        auto* answer = new QPushButton(isA ? tr("X is &A") : tr("X is &B"));
        answer->setObjectName(isA ? "answerA" : "answerB");
        answer->setAutoDefault(false);
        answer->setFocusPolicy(Qt::TabFocus);
        grid->addWidget(answer, 1, isA ? 0 : 1);
        connect(answer, &QPushButton::clicked, this, [this, isA] { emit answered(isA); });
    }
    setAnswerable(false);
}

void AbxBoard::setAnswerable(bool answerable) {
    for (QPushButton* answer : findChildren<QPushButton*>()) {
        answer->setEnabled(answerable);
    }
}

} // namespace selebi
