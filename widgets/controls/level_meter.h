#pragma once

#include <QElapsedTimer>
#include <QWidget>

#include <span>

namespace selebi {

/// A peak meter with a bar for each channel. A bar falls slowly, and is red while it is over.
class LevelMeter : public QWidget {
    Q_OBJECT

public:
    explicit LevelMeter(QWidget* parent = nullptr);

    /// The largest samples since the last call; full scale is 1.
    void addPeaks(std::span<const float> peaks);
    [[nodiscard]] const std::vector<double>& levelsDb() const { return levelsDb_; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<double> levelsDb_;
    QElapsedTimer sinceLast_;
    QElapsedTimer sinceOver_;
    bool isOver_ = false;
};

} // namespace selebi
