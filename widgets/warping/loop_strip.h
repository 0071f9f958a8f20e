#pragma once

#include "widgets/plots/view_state.h"

#include <QWidget>

namespace selebi {

/// The named loops as labelled bands, to lie above an Overview. It shows only while there are some.
class LoopStrip : public QWidget {
    Q_OBJECT

public:
    struct Band {
        QString name;
        ExactRange range; ///< in the view's time
    };

    explicit LoopStrip(const ViewState& view, QWidget* parent = nullptr);

    /// `current` is an index, or -1.
    void setBands(std::vector<Band> bands, int current);
    [[nodiscard]] QRectF rectOf(int index) const;

signals:
    void chosen(int index);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    /// From the longest, so that one within another lies on top of it.
    [[nodiscard]] std::vector<int> paintingOrder() const;

    const ViewState& view_;
    std::vector<Band> bands_;
    int current_ = -1;
};

} // namespace selebi
