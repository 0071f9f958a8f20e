#pragma once

#include <QAbstractButton>
#include <QScrollArea>

class QHBoxLayout;

namespace selebi {

struct ChipContent {
    int id = 0;
    QString name;
    QString toolTip;
    double progress = 1; ///< of its render
    bool hasProblem = false;
    bool selected = false;

    bool operator==(const ChipContent&) const = default;
};

/// One entry of the strip: its key, its name, and a bar while it renders.
class CandidateChip : public QAbstractButton {
    Q_OBJECT

public:
    explicit CandidateChip(int number, QWidget* parent = nullptr);

    void setContent(const ChipContent& content);
    [[nodiscard]] const ChipContent& content() const { return content_; }
    [[nodiscard]] QSize sizeHint() const override;

signals:
    void doubleClicked();

protected:
    void paintEvent(QPaintEvent* event) override;
    void nextCheckState() override {} // only setContent() checks it
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    QString key_;
    ChipContent content_;
};

/// The original and the candidates, side by side.
class CandidateStrip : public QScrollArea {
    Q_OBJECT

public:
    /// `addMenu` opens from the button after the last chip.
    explicit CandidateStrip(QMenu* addMenu, QWidget* parent = nullptr);

    void setChips(const std::vector<ChipContent>& contents);

signals:
    void selected(int id);
    void renameRequested(int id);
    void menuRequested(int id, const QPoint& globalPosition);

protected:
    void wheelEvent(QWheelEvent* event) override;

private:
    void addChip();

    QHBoxLayout* row_;
    QWidget* addButton_;
    std::vector<CandidateChip*> chips_;
};

} // namespace selebi
