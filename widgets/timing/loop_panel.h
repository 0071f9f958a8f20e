#pragma once

#include "core/project/project.h"
#include "widgets/timing/field_grid.h"

class QListWidget;

namespace selebi {

/// The named loops, and how the current one is practised.
class LoopPanel : public FieldGrid {
    Q_OBJECT

public:
    LoopPanel(QAction* add, QAction* remove, QWidget* parent = nullptr);

    /// Emits nothing. `current` is an index, or -1.
    void setLoops(const std::vector<NamedLoop>& loops, int current);
    /// Lets the current one's name be typed.
    void startRenaming();

signals:
    void chosen(int index);
    /// By Enter or Escape, after which the keys are free again.
    void renamed();
    void loopEdited(int index, const selebi::NamedLoop& loop);

private:
    void editCurrent(const std::function<void(NamedLoop&)>& edit);

    std::vector<NamedLoop> loops_;
    int current_ = -1;
    QListWidget* list_;
    QWidget* hint_;
    NumberField* countIn_ = nullptr;
    NumberField* rise_ = nullptr;
    NumberField* topSpeed_ = nullptr;
};

} // namespace selebi
