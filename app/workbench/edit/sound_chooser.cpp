#include "app/workbench/edit/sound_chooser.h"

#include "widgets/controls/buttons.h"
#include "widgets/controls/idle_note.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

namespace selebi {

SoundChooser::SoundChooser(Document& document)
    : document_(document), list_(new QComboBox), note_(makeLabel({}, "warning")),
      idleNote_(new IdleNote) {
    list_->setObjectName("sound-choice");
    list_->setAccessibleName(tr("Sound"));
    list_->setToolTip(plainToolTip(tr("The method that is heard and exported. SELEBI+ suits most "
                                      "music. Analyse has its settings.")));
    list_->setFocusPolicy(Qt::TabFocus);
    list_->setFixedWidth(2 * fontMetrics().horizontalAdvance("00:00.000") + 52);
    note_->setObjectName("sound-note");
    note_->setFont(smallFont());
    note_->setWordWrap(true);
    addHeading(tr("Sound"))->addWidget(list_);
    addWide(note_);
    addWide(idleNote_);
    connect(idleNote_, &IdleNote::selebiPlusWanted, &document,
            [&document] { document.selectMethod("selebi-plus"); });
    connect(list_, &QComboBox::activated, &document,
            [this, &document](int row) { document.select(list_->itemData(row).toInt()); });
    connect(&document, &Document::changed, this, &SoundChooser::showCandidates);
}

void SoundChooser::showCandidates() {
    const Project& project = document_.project();
    const int count = static_cast<int>(project.candidates.size()) + 1;
    while (list_->count() > count) {
        list_->removeItem(count);
    }
    for (int row = 0; row < count; ++row) {
        const int id = row == 0 ? 0 : project.candidates[row - 1].id;
        if (row == list_->count()) {
            list_->addItem({});
        }
        list_->setItemText(row, document_.nameOf(id));
        list_->setItemData(row, id);
    }
    list_->setCurrentIndex(list_->findData(project.selectedId));
    const Candidate* selected = project.selected();
    note_->setText(!selected || selected->isFile()
                       ? tr("This sound does not follow the speed, the markers or the pitch.")
                       : document_.problem(selected->id));
    note_->setVisible(!note_->text().isEmpty());
    // That ×1 changes nothing needs no saying here, where there are no settings.
    const SharedRendition sound = document_.rendition(project.selectedId);
    const bool isUntouched =
        sound && !sound->isVarispeed() && idlenessOf(*sound).kind == Idleness::Kind::Untouched;
    idleNote_->describe(isUntouched ? nullptr : sound.get());
}

} // namespace selebi
