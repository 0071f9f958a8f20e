#pragma once

#include <QSlider>

#include <optional>

namespace selebi {

/// A score from 0 to 100 over the five grades. It has no handle until it is given one, so that no
/// starting position sways the listener or passes for an answer.
class ScoreSlider : public QSlider {
    Q_OBJECT

public:
    explicit ScoreSlider(std::optional<int> score, QWidget* parent = nullptr);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    void scored(int score);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void give(int score);

    bool given_;
};

/// The names of the grades, to stand above sliders of its width.
class GradeScale : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace selebi
