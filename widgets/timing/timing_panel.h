#pragma once

#include "core/time/warp.h"

#include <QScrollArea>

#include <functional>

class QCheckBox;
class QGridLayout;

namespace selebi {

class NumberField;

/// Gives the timing that is wanted in place of another. May throw Error.
using TimingEdit = std::function<Timing(Timing)>;

/// Every way of saying a stretch, as linked fields, and the pitch, the beat grid and the loop. The
/// source's tempo is that of the grid times the factor, so a project needs to hold only those.
class TimingPanel : public QScrollArea {
    Q_OBJECT

public:
    /// Commands that the panel gives a button.
    struct Actions {
        QAction* suggestTempo = nullptr;
        QAction* quantise = nullptr;
        QAction* trim = nullptr;
        QAction* untrim = nullptr;
    };
    struct Subject {
        Timing timing;
        Position sourceLength = 0;
        int sampleRateHz = 1;
        Range selection;
    };

    explicit TimingPanel(const Actions& actions, QWidget* parent = nullptr);

    /// Emits nothing.
    void setSubject(Subject subject);
    /// As if it were typed: the factor stays.
    void enterSourceTempo(double bpm);
    [[nodiscard]] Quantising quantising() const;

signals:
    void edited(const QString& name, const selebi::TimingEdit& edit);
    void refused(const QString& message);

private:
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

    void addLength(QAction* suggestTempo);
    void addTempo();
    void addPitch();
    void addGrid(QAction* quantise);
    void addSelection();
    void addLoop(QAction* trim, QAction* untrim);

    void addHeading(const QString& title, const QList<QAction*>& actions = {});
    void addRow(const QString& label, QWidget* first, const QString& link, QWidget* second);
    /// With a setter, what is entered becomes an edit.
    NumberField* makeField(const Field& field, const Setter& setter = {},
                           NumberField* control = nullptr);
    QCheckBox* addSwitch(const char* key, const QString& text, const QString& help,
                         bool Timing::*member);
    [[nodiscard]] NumberField& field(const char* key) const;
    void showValue(const char* key, double value);
    /// Of the result, within the trim.
    [[nodiscard]] Position heardLength(const Timing& timing) const;
    [[nodiscard]] Timing withDuration(const Timing& timing, double seconds) const;

    Subject subject_;
    QGridLayout* rows_;
    QAction* ramp_ = nullptr;
    QCheckBox* formants_ = nullptr;
    QCheckBox* seamless_ = nullptr;
};

} // namespace selebi
