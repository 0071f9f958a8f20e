#pragma once

#include "app/workbench/jobs/job.h"
#include "app/workbench/listening/session.h"
#include "widgets/listening/figures_view.h"

#include <map>

namespace selebi {

struct Method;

/// Measures each candidate once it is rendered, while the table is shown. The first row stands for
/// the original.
class FiguresPanel : public FiguresView {
    Q_OBJECT

public:
    explicit FiguresPanel(const Player& player, QWidget* parent = nullptr);

    void setSession(const Session& session);
    [[nodiscard]] std::string csv() const;

signals:
    /// What the figures should be read with.
    void noteChanged(const QString& note);
    /// Whether there are candidates, and none whose figures are still to come.
    void completeChanged(bool complete);
    void loopRequested(int candidateId, selebi::Range range);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// All candidates are measured at the same events: those of the first that follows any.
    struct EventRecipe {
        SharedSource source;
        const Method* method = nullptr;
        Settings settings;
        std::vector<EventEdit> edits;

        bool operator==(const EventRecipe&) const = default;
    };
    struct Measured {
        std::shared_ptr<const Figures> figures;
        QString problem;
    };
    using Events = std::shared_ptr<const std::vector<Position>>;
    using AudioKey = std::weak_ptr<const RenderedAudio>;

    void refresh();
    /// Starts measuring if that is due. Gives whether its figures are still to come.
    bool fill(Row& row, const TrackStatus& status);
    void measure(const Track& track, const TrackStatus& status);
    void loopAround(int id, Position position);

    const Player& player_;
    Session session_;
    EventRecipe recipe_;
    Events events_;
    std::map<AudioKey, Measured, std::owner_less<>> measured_;
    AudioKey measuring_;
    QTimer poll_;
    Job job_;
};

} // namespace selebi
