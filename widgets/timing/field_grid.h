#pragma once

#include "core/base/exact_range.h"
#include "widgets/timing/musical_time.h"

#include <QWidget>

#include <functional>

class QCheckBox;
class QGridLayout;
class QHBoxLayout;

namespace selebi {

class EntryField;
class NumberField;

/// Gives the timing that is wanted in place of another. May throw Error.
using TimingEdit = std::function<Timing(Timing)>;

/// What the panels of the Edit layout show.
struct TimingSubject {
    Timing timing;
    TimeMap map;
    MusicalTime time;
    ExactRange selection; ///< in the source
};

/// A part of the Edit layout's side panel: headings, and rows of a name and one or two fields that
/// line up with those of the other parts.
class FieldGrid : public QWidget {
    Q_OBJECT

public:
    explicit FieldGrid(QWidget* parent = nullptr);

signals:
    void edited(const QString& name, const selebi::TimingEdit& edit);
    void refused(const QString& message);

protected:
    struct Field {
        const char* key = "";
        QString name;
        QString help;
        double minimum = 0;
        double maximum = 1;
        int decimals = 0;
        QString unit; ///< "×" goes in front
    };
    using Setter = std::function<Timing(Timing, double)>;

    /// With a button for each action. More can be added to the row that it gives.
    QHBoxLayout* addHeading(const QString& title, const QList<QAction*>& actions = {});
    void addRow(const QString& label, QWidget* first, const QString& link, QWidget* second);
    void addWide(QWidget* widget);
    void setLastRowsVisible(int count, bool visible);
    /// With a setter, what is entered becomes an edit.
    NumberField* makeField(const Field& field, const Setter& setter = {});
    /// `enter` may throw Error, which refuses the text.
    EntryField* makeEntry(const Field& field, const std::function<void(const QString&)>& enter);
    QCheckBox* makeSwitch(const char* key, const QString& text, const QString& help,
                          bool Timing::*member);
    /// Emits nothing.
    static void showValue(NumberField* field, double value);

private:
    void describe(QWidget& control, const Field& field) const;

    QGridLayout* rows_;
};

} // namespace selebi
