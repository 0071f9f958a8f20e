#pragma once

#include <QFrame>

class QLabel;

namespace selebi {

/// Something worth knowing that needs no answer. It stays until it is closed.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    explicit NoticeBar(QWidget* parent = nullptr);

    /// Below whatever it shows already.
    void add(const QString& text);
    void remove(const QString& text);
    void clear();
    [[nodiscard]] QString text() const { return lines_.join('\n'); }

    /// A button beside the text, for what it proposes.
    void offer(QAction* action, const QString& label);

signals:
    /// By the user.
    void closed();

private:
    QLabel* label_;
    QStringList lines_;
};

} // namespace selebi
