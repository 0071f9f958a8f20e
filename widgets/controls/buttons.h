#pragma once

#include <QToolButton>

class QLabel;

namespace selebi {

/// A small icon without a frame. `name` is its tooltip and its accessible name.
[[nodiscard]] QToolButton* makeQuietButton(const QString& icon, const QString& name);

/// A small button with a frame, which shows the action's icon text.
[[nodiscard]] QToolButton* makeFramedButton(QAction* action);

/// A label that never reads its text as markup. `role` is "dim", "heading", "warning" or null.
[[nodiscard]] QLabel* makeLabel(const QString& text = {}, const char* role = nullptr);

/// One of a few options, small enough for a lane's header.
class ChoiceButton : public QToolButton {
    Q_OBJECT

public:
    struct Option {
        QString key;
        QString label;

        bool operator==(const Option&) const = default;
    };

    explicit ChoiceButton(const QString& name, QWidget* parent = nullptr);

    /// Falls back on the first if none has the key.
    void setOptions(const QList<Option>& options, const QString& key);
    [[nodiscard]] QString key() const { return current_.key; }
    [[nodiscard]] QString label() const { return current_.label; }

signals:
    /// By the user.
    void chosen(const QString& key);

private:
    QString name_;
    QList<Option> options_;
    Option current_;
};

} // namespace selebi
