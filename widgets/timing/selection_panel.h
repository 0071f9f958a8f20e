#pragma once

#include "widgets/timing/field_grid.h"

namespace selebi {

class ChoiceButton;

/// The selection as numbers that can be typed, in the time or the bars of the result, and the trim.
class SelectionPanel : public FieldGrid {
    Q_OBJECT

public:
    SelectionPanel(QAction* trim, QAction* untrim, QWidget* parent = nullptr);

    /// Emits nothing.
    void setSubject(const TimingSubject& subject);

signals:
    /// In the result.
    void selected(selebi::ExactRange range);
    void unitChosen(bool prefersBars);

private:
    enum class Part { Start, End, Length };

    EntryField* makePart(Part part, const Field& field);
    [[nodiscard]] double valueOf(Part part) const;
    void set(Part part, double frames);

    MusicalTime time_;
    ExactRange selection_; ///< in the result
    double resultLength_ = 0;
    ChoiceButton* unit_;
    EntryField* start_ = nullptr;
    EntryField* end_ = nullptr;
    EntryField* length_ = nullptr;
    QCheckBox* seamless_ = nullptr;
};

} // namespace selebi
