#include "app/workbench/tools/settings_tools.h"

#include "app/workbench/shell/questions.h"
#include "core/files/paths.h"
#include "widgets/controls/buttons.h"
#include "widgets/controls/idle_note.h"
#include "widgets/controls/parameter_panel.h"
#include "widgets/style/text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QStandardPaths>

namespace selebi {
namespace {

std::string presetsPath() {
    return QStandardPaths::writableLocation(QStandardPaths::AppConfigLocation).toStdString() +
           "/presets.json";
}

void erasePreset(std::vector<Preset>& presets, const Preset& named) {
    std::erase_if(presets, [&](const Preset& each) {
        return each.name == named.name && each.methodId == named.methodId;
    });
}

} // namespace

SettingsTools::SettingsTools(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace), panel_(new ParameterPanel),
      idleNote_(new IdleNote), presetRow_(new QWidget), presets_(new QComboBox),
      delete_(makeQuietButton("remove", tr("Delete this preset"))) {
    QToolButton* save = makeQuietButton("save", tr("Save these settings as a preset"));
    save->setObjectName("save-preset");
    delete_->setObjectName("delete-preset");
    presets_->setObjectName("presets");
    presets_->setAccessibleName(tr("Preset"));
    presets_->setPlaceholderText(tr("Custom"));
    presets_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* row = new QHBoxLayout(presetRow_);
    row->setContentsMargins(10, 2, 6, 2);
    row->addWidget(makeLabel(tr("Preset")));
    row->addWidget(presets_, 1);
    row->addWidget(save);
    row->addWidget(delete_);
    auto* column = new QVBoxLayout(new QWidget);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(presetRow_);
    column->addWidget(idleNote_);
    column->addWidget(panel_, 1);
    workspace.addDock("settings", tr("Settings"), column->parentWidget());

    Document& document = workspace.document();
    connect(&document, &Document::changed, this, &SettingsTools::showCandidate);
    connect(panel_, &ParameterPanel::dragStarted, &document, &Document::beginDrag);
    connect(panel_, &ParameterPanel::dragFinished, &document, &Document::endDrag);
    connect(panel_, &ParameterPanel::refused, &workspace, &Workspace::notify);
    connect(panel_, &ParameterPanel::edited, this,
            [this](const Parameter& parameter, double value) {
                changeSettings(tr("Change %1").arg(coreText(parameter.label)),
                               [&](Settings& settings) { settings.set(parameter, value); });
            });
    connect(presets_, &QComboBox::activated, this, [this](int index) {
        changeSettings(tr("Apply Preset"),
                       [&](Settings& settings) { settings = offered_[index].settings; });
        showCandidate();
    });
    connect(idleNote_, &IdleNote::selebiPlusWanted, this, &SettingsTools::useSelebiPlus);
    connect(save, &QToolButton::clicked, this, &SettingsTools::savePreset);
    connect(delete_, &QToolButton::clicked, this, &SettingsTools::deletePreset);
}

const Method* SettingsTools::method() const {
    const Document& document = workspace_.document();
    const SharedRendition selected = document.rendition(document.project().selectedId);
    return selected ? selected->method() : nullptr;
}

void SettingsTools::showCandidate() {
    const Document& document = workspace_.document();
    const Candidate* candidate = document.project().selected();
    const SharedRendition selected = document.rendition(document.project().selectedId);
    idleNote_->describe(selected.get());
    presetRow_->setVisible(method() != nullptr);
    if (!method()) {
        const QString problem = document.problem(document.project().selectedId);
        panel_->showNote(!problem.isEmpty() ? problem
                         : candidate
                             ? tr("An outside file is played as it is, and has no settings.")
                             : tr("The original has no settings."));
        return;
    }
    panel_->showMethod(*method(), candidate->settings);
    panel_->setIdle(idlenessOf(*selected).idleKeys);
    if (method() != offeredFor_) {
        offerPresets();
    }
    const auto matches = [&](int index) { return offered_[index].settings == candidate->settings; };
    if (presets_->currentIndex() < 0 || !matches(presets_->currentIndex())) {
        int index = 0;
        while (index < presets_->count() && !matches(index)) {
            ++index;
        }
        presets_->setCurrentIndex(index < presets_->count() ? index : -1);
    }
    delete_->setEnabled(presets_->currentIndex() >= builtInCount_);
}

void SettingsTools::useSelebiPlus() {
    panel_->setFocus(); // the button is about to go, and a field would take the digit keys
    workspace_.document().selectMethod("selebi-plus");
}

void SettingsTools::offerPresets() {
    if (!offeredFor_) {
        try {
            own_ = loadPresets(presetsPath());
        } catch (const Error& error) {
            workspace_.warn(errorText(error));
        }
    }
    offeredFor_ = method();
    offered_ = builtInPresets(*offeredFor_);
    builtInCount_ = static_cast<int>(offered_.size());
    presets_->clear();
    for (const Preset& preset : offered_) {
        presets_->addItem(coreText(preset.name.c_str()));
    }
    for (const Preset& preset : own_) {
        if (preset.methodId == offeredFor_->id) {
            offered_.push_back(preset);
            presets_->addItem(QString::fromStdString(preset.name));
        }
    }
}

void SettingsTools::changeSettings(const QString& name,
                                   const std::function<void(Settings&)>& change) {
    workspace_.document().change(name, [&](Project& project) {
        if (Candidate* candidate = project.find(project.selectedId)) {
            change(candidate->settings);
        }
    });
}

void SettingsTools::changeOwnPresets(const std::function<void(std::vector<Preset>&)>& change) {
    try {
        std::vector<Preset> presets = loadPresets(presetsPath());
        change(presets);
        makeFolder(folderOf(presetsPath()));
        savePresets(presets, presetsPath());
        own_ = std::move(presets);
    } catch (const Error& error) {
        workspace_.showError(tr("The presets could not be saved."), errorText(error));
    }
    offerPresets();
}

void SettingsTools::savePreset() {
    const auto name = askForName(&workspace_, tr("Save Preset"),
                                 delete_->isEnabled() ? presets_->currentText() : QString());
    const Candidate* candidate = workspace_.document().project().selected();
    if (!name || !method()) {
        return;
    }
    const Preset preset{name->toStdString(), candidate->methodId, candidate->settings};
    const bool isTaken =
        std::any_of(offered_.begin() + builtInCount_, offered_.end(),
                    [&](const Preset& each) { return each.name == preset.name && each != preset; });
    if (isTaken && ask(&workspace_, tr("There is a preset “%1” already.").arg(*name), {},
                       tr("Replace")) != Answer::Accept) {
        return;
    }
    changeOwnPresets([&](std::vector<Preset>& presets) {
        erasePreset(presets, preset);
        presets.push_back(preset);
    });
    presets_->setCurrentIndex(presets_->count() - 1);
    showCandidate();
}

void SettingsTools::deletePreset() {
    const Preset preset = offered_[presets_->currentIndex()];
    if (ask(&workspace_, tr("Delete the preset “%1”?").arg(presets_->currentText()), {},
            tr("Delete")) == Answer::Accept) {
        changeOwnPresets([&](std::vector<Preset>& presets) { erasePreset(presets, preset); });
        showCandidate();
    }
}

} // namespace selebi
