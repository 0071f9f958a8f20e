#pragma once

#include "widgets/timing/field_grid.h"

namespace selebi {

/// What few jobs need, and so stays folded away: stretching or ramping only the selection, and
/// frame rates.
class RareTimingPanel : public FieldGrid {
    Q_OBJECT

public:
    explicit RareTimingPanel(QWidget* parent = nullptr);

    /// Emits nothing.
    void setSubject(const TimingSubject& subject);

private:
    void addSelection();
    void addFrameRates();
    void showFrameRate();

    TimingSubject subject_;
    NumberField* selectionFactor_ = nullptr;
    NumberField* rampFrom_ = nullptr;
    NumberField* rampTo_ = nullptr;
    QAction* ramp_ = nullptr;
    NumberField* shotAt_ = nullptr;
    NumberField* shownAt_ = nullptr;
};

} // namespace selebi
