#pragma once

#include <QLineEdit>

namespace selebi {

/// A field for a value that can be written in several ways, such as "60%" or "3:30". Its owner
/// reads what is entered, and shows the value that holds.
class EntryField : public QLineEdit {
    Q_OBJECT

public:
    explicit EntryField(QWidget* parent = nullptr);

    /// Emits nothing, and leaves alone what is being typed.
    void showValue(const QString& text);
    /// As Enter does.
    void commit();

signals:
    void entered(const QString& text);
    /// By the arrow keys: 1 is up.
    void stepped(int steps);

protected:
    bool event(QEvent* event) override;

private:
    QString value_;
};

} // namespace selebi
