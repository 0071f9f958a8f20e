#pragma once

#include "app/workbench/document/event_finder.h"
#include "app/workbench/document/playback.h"

#include <QPointer>
#include <QStatusBar>

class QLabel;
class QProgressBar;
class QToolButton;

namespace selebi {

/// The recording, what is under the pointer, work in progress, and the state of the sound.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    StatusBar(const Document& document, const ViewState& view, Playback& playback,
              const EventFinder& events);

    void notify(const QString& text);
    void watch(Job& job, const QString& label);

private:
    struct Task {
        QPointer<Job> job;
        QString label;
        double share = 0;
    };

    void showSummary();
    void showWork();
    void showSound();
    void cancelOrResume();

    const Document& document_;
    const ViewState& view_;
    Playback& playback_;
    const EventFinder& events_;
    std::vector<Task> tasks_;
    QTimer messageTimer_;
    QLabel* summary_;
    QLabel* message_;
    QLabel* work_;
    QProgressBar* progress_;
    QToolButton* cancel_;
    QLabel* headroom_;
    QLabel* sound_;
    QToolButton* retry_;
};

} // namespace selebi
