#pragma once

#include "app/workbench/views/analysis.h"
#include "app/workbench/views/picture_feed.h"
#include "widgets/controls/buttons.h"

namespace selebi {

/// The window of a spectrogram that no method has a say in.
constexpr double plainWindowSeconds = 0.093;
/// Parts the semitones down to about 90 Hz, where the plain window stops at 360 Hz.
constexpr double longWindowSeconds = 0.372;

/// Fills a lane with whichever picture of the source the user chooses from those that the
/// analysed method has, and with a mask over it. The choice is remembered for each method.
class PictureView : public QObject {
    Q_OBJECT

public:
    /// What it shows until the user chooses.
    enum class Role { Plain, Adapted, Mask };

    PictureView(Workspace& workspace, const Analysis& analysis, PictureLane& lane, Role role);

private:
    using Options = QList<ChoiceButton::Option>;

    void refresh();
    void offerChoices(const Method* method);
    /// Gives a note where there is no picture.
    [[nodiscard]] PictureRequest requestFor(const QString& key, QString& note) const;
    [[nodiscard]] QString settingKey(const QString& what) const;

    Workspace& workspace_;
    const Analysis& analysis_;
    PictureLane& lane_;
    Role role_;
    ChoiceButton* content_;
    ChoiceButton* overlay_;
    const Method* method_ = nullptr;
    PictureFeed contentFeed_;
    PictureFeed overlayFeed_;
};

} // namespace selebi
