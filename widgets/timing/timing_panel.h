#pragma once

#include "core/time/warp.h"
#include "widgets/timing/field_grid.h"

namespace selebi {

/// The speed, tempo, pitch and beat grid, as linked fields. The source's tempo is that of the grid
/// times the factor, so a project needs to hold only those.
class TimingPanel : public FieldGrid {
    Q_OBJECT

public:
    TimingPanel(const QList<QAction*>& tempoActions, QAction* quantise, QWidget* parent = nullptr);

    /// Emits nothing.
    void setSubject(const TimingSubject& subject);
    void focusTempo();

signals:
    void quantisingChanged(selebi::Quantising amount);

private:
    void addSpeed();
    void addTempo(const QList<QAction*>& actions);
    void addPitch();
    void addGrid(QAction* quantise);

    Position sourceLength_ = 0;
    MusicalTime clock_;
    NumberField* speed_ = nullptr;
    NumberField* factor_ = nullptr;
    EntryField* duration_ = nullptr;
    NumberField* sourceTempo_ = nullptr;
    NumberField* resultTempo_ = nullptr;
    NumberField* semitones_ = nullptr;
    NumberField* cents_ = nullptr;
    QCheckBox* formants_ = nullptr;
    NumberField* beats_ = nullptr;
    NumberField* lines_ = nullptr;
    EntryField* origin_ = nullptr;
};

/// With a grid for a source of this tempo, and the same sound. 0 removes the grid.
[[nodiscard]] Timing withSourceTempo(Timing timing, double bpm);

} // namespace selebi
