#pragma once

#include <QWidget>

class QVBoxLayout;

namespace selebi {

/// What the window shows before anything is open: ways to open something.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    /// Each action of `demos` and `recent` becomes a button, with its tooltip beneath.
    WelcomePage(QAction* open, const QList<QAction*>& demos, QWidget* parent = nullptr);

    void setRecent(const QList<QAction*>& recent);

private:
    QVBoxLayout* recent_;
};

} // namespace selebi
