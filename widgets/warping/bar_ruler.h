#pragma once

#include "widgets/plots/lane.h"
#include "widgets/timing/musical_time.h"

namespace selebi {

/// The bars and beats of the result. It shows only while there is a tempo.
class BarRuler : public Lane {
    Q_OBJECT

public:
    explicit BarRuler(ViewState& view, QWidget* parent = nullptr);

    void setTime(const MusicalTime& time);

protected:
    void paintMargins(QPainter& painter) override;

private:
    MusicalTime time_;
};

} // namespace selebi
