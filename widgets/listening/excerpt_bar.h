#pragma once

#include "core/base/range.h"

#include <QWidget>

#include <vector>

namespace selebi {

/// The outline of a trial's reference, with the playhead. A click seeks and a drag sets a loop.
class ExcerptBar : public QWidget {
    Q_OBJECT

public:
    explicit ExcerptBar(QWidget* parent = nullptr);

    /// `peaks` are spread evenly over `range`.
    void setExcerpt(Range range, std::vector<float> peaks);
    void setPlayback(Position playhead, Range loop);

signals:
    void sought(Position position);
    /// The whole excerpt after a click outside the loop.
    void looped(selebi::Range loop);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] Position positionAt(double x) const;
    [[nodiscard]] double xOf(Position position) const;

    Range range_;
    std::vector<float> peaks_;
    Position playhead_ = 0;
    Range loop_;
    double pressedX_ = 0;
    Range dragged_;
};

} // namespace selebi
