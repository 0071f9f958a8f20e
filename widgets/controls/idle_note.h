#pragma once

#include "core/display/idle_settings.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace selebi {

/// Says that the timing leaves a method little or nothing to do, and offers SELEBI+ where that
/// would do more. Hidden otherwise.
class IdleNote : public QFrame {
    Q_OBJECT

public:
    explicit IdleNote(QWidget* parent = nullptr);

    /// Null for none.
    void describe(const Rendition* rendition);
    [[nodiscard]] QString text() const;

signals:
    void selebiPlusWanted();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] static QString textFor(const Rendition& rendition, const Idleness& idleness);

    QLabel* label_;
    QPushButton* offer_;
};

} // namespace selebi
