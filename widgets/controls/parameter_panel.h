#pragma once

#include "core/methods/method.h"

#include <QScrollArea>

namespace selebi {

class ValueControl;

/// The parameters of any method, under their headings.
class ParameterPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit ParameterPanel(QWidget* parent = nullptr);

    void showMethod(const Method& method, const Settings& settings);
    /// Dims the controls of these parameters, and no others.
    void setIdle(const std::vector<std::string_view>& keys);
    /// In place of any controls.
    void showNote(const QString& note);

signals:
    void edited(const selebi::Parameter& parameter, double value);
    void dragStarted();
    void dragFinished();
    void refused(const QString& message);

private:
    void build(const Method& method);

    void showPage(QWidget* page);

    const Method* method_ = nullptr;
    std::vector<ValueControl*> controls_;
};

} // namespace selebi
