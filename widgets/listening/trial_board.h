#pragma once

#include "core/listening/trials.h"

#include <QWidget>

class QAbstractButton;
class QButtonGroup;

namespace selebi {

/// The sounds of one trial, numbered from 0, and the means to answer. It is never told which
/// candidate is which, so it cannot show it.
class TrialBoard : public QWidget {
    Q_OBJECT

public:
    /// -1 for none.
    void setHeard(int sound);

signals:
    void soundChosen(int sound);

protected:
    explicit TrialBoard(QWidget* parent);
    /// The next sound's button, on the next of the keys 1 to 9.
    QAbstractButton* addSound(const QString& name);

private:
    QButtonGroup* sounds_;
};

/// Sound 0 is the reference, and each of the others has a row of sliders.
class RatingBoard : public TrialBoard {
    Q_OBJECT

public:
    using Scores = std::array<std::optional<int>, criterionCount>;

    explicit RatingBoard(const std::vector<Scores>& rows, QWidget* parent = nullptr);

    /// A row can be rated once its sound and the reference have been heard, or if it has been
    /// rated before.
    void noteHeard(int sound);
    [[nodiscard]] bool awaitsReference() const { return !heard_.front() && awaitsListening(); }
    [[nodiscard]] bool awaitsListening() const;

signals:
    void scored(int row, int criterion, int score);

private:
    std::vector<bool> heard_;
    std::vector<QList<QWidget*>> sliders_; ///< of each row that cannot be rated yet
};

/// The sounds are A, B and X.
class AbxBoard : public TrialBoard {
    Q_OBJECT

public:
    explicit AbxBoard(QWidget* parent = nullptr);

    /// Not at first, so that a double click cannot answer the next trial unheard.
    void setAnswerable(bool answerable);

signals:
    void answered(bool xIsA);
};

} // namespace selebi
