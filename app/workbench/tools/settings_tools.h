#pragma once

#include "app/workbench/shell/workspace.h"
#include "core/project/presets.h"

class QComboBox;
class QToolButton;

namespace selebi {

class IdleNote;
class ParameterPanel;

/// The dock with the selected candidate's parameters and presets.
class SettingsTools : public QObject {
    Q_OBJECT

public:
    explicit SettingsTools(Workspace& workspace);

private:
    /// Null unless a method is selected.
    [[nodiscard]] const Method* method() const;
    void showCandidate();
    void useSelebiPlus();
    void offerPresets();
    void changeSettings(const QString& name, const std::function<void(Settings&)>& change);
    void savePreset();
    void deletePreset();
    /// Reads the file afresh, since another window may have changed it.
    void changeOwnPresets(const std::function<void(std::vector<Preset>&)>& change);

    Workspace& workspace_;
    ParameterPanel* panel_;
    IdleNote* idleNote_;
    QWidget* presetRow_;
    QComboBox* presets_;
    QToolButton* delete_;
    const Method* offeredFor_ = nullptr;
    std::vector<Preset> own_;
    std::vector<Preset> offered_; ///< the built-in ones, then the user's
    int builtInCount_ = 0;
};

} // namespace selebi
