#pragma once

#include "app/workbench/listening/session.h"

#include <QAction>
#include <QPointer>

namespace selebi {

class DeviceDialog;
class FiguresPanel;

/// All that the main window needs for listening beyond its own transport: the sound device, the
/// blind tests with their results, and the figures.
class ListeningTools : public QObject {
    Q_OBJECT

public:
    /// Opens the remembered device. The player must outlive this. A blind test has a player of its
    /// own, on an output from `makeOutput`.
    ListeningTools(Player& player, QWidget* window, OutputFactory makeOutput = makeSystemOutput);
    ~ListeningTools() override;

    /// Call with every Player::setTracks(). A track's id is that of its candidate.
    void setSession(Session session);

    /// For a menu.
    [[nodiscard]] QList<QAction*> actions() const { return actions_; }
    /// One of those; it also says why there is no sound, and retries.
    [[nodiscard]] QAction* deviceAction() const { return actions_.last(); }
    /// Those that start a blind test.
    [[nodiscard]] QList<QAction*> testActions() const { return {ratingAction_, abxAction_}; }
    /// It measures only while it is shown.
    [[nodiscard]] FiguresPanel* figuresPanel() const;

    /// Resumes the test in a results file, or shows its results if it is finished.
    void openTest(const QString& path);

signals:
    /// The user wants this candidate selected, and this part of the original looped and played.
    void loopRequested(int candidateId, selebi::Range range);

private:
    QAction* addAction(const char* name, const QString& text, const std::function<void()>& act);
    void setUpTest(bool abx);
    void showResults(const QStringList& paths);

    Player& player_;
    QWidget* window_;
    OutputFactory makeOutput_;
    Session session_;
    QPointer<FiguresPanel> figures_;
    QPointer<DeviceDialog> deviceDialog_;
    QList<QAction*> actions_;
    QAction* ratingAction_;
    QAction* abxAction_;
};

} // namespace selebi
