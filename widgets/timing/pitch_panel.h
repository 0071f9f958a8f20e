#pragma once

#include "widgets/timing/field_grid.h"

namespace selebi {

/// The rarer things that are done to pitch: a shift of the selection or the formants, and
/// varispeed.
class PitchPanel : public FieldGrid {
    Q_OBJECT

public:
    explicit PitchPanel(QAction* showCurve, QWidget* parent = nullptr);

    /// Emits nothing.
    void setSubject(const TimingSubject& subject);
    void focusSelectionShift();
    void focusFormantShift();

private:
    Range selection_;
    Position sourceLength_ = 0;
    NumberField* selectionShift_;
    NumberField* formantShift_;
    QCheckBox* varispeed_;
};

} // namespace selebi
