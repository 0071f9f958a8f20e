#pragma once

#include "tests/support/signals.h"
#include "tests/workbench/driver.h"
#include "tests/workbench/replies.h"

#include <QComboBox>
#include <QDialog>

namespace selebi::test {

/// A window with a short recording open: three clicks over a quiet tone.
class Journey : public Driver {
public:
    static constexpr Position length = 66150;
    static constexpr std::array<Position, 3> hits{11025, 30870, 50715};
    static constexpr double toneHz = 1000;
    static constexpr double toneAmplitude = 0.01;

    /// With nothing open yet.
    struct Empty {};
    explicit Journey(Empty /*tag*/) {}

    explicit Journey(Memory memory = Memory::Forget) : Driver(memory) {
        AudioBuffer audio(2, length);
        mixInto(audio, clicks(length, {hits.begin(), hits.end()}), 0, 0.8F);
        const AudioBuffer leftOnly = tone(toneHz, length, testRateHz, toneAmplitude);
        // It starts with the first click, so that its start is no event of its own.
        std::transform(leftOnly.channel(0).begin(), leftOnly.channel(0).end() - hits[0],
                       audio.channel(0).begin() + hits[0], audio.channel(0).begin() + hits[0],
                       std::plus<>());
        writeSamples(audioPath, audio);
        open(audioPath);
    }

    /// Through the real dialogs, as float samples.
    AudioBuffer exported(bool onlySelection = false) {
        const QString path = folder.filePath(QString("export %1.wav").arg(++exportCount_));
        replies
            .accept([=](QDialog& dialog) {
                dialog.findChild<QComboBox*>("part")->setCurrentIndex(onlySelection ? 1 : 0);
            })
            .enter(path);
        trigger("export");
        settle();
        return samplesOf(path);
    }

    QString saveProject() {
        QString path = folder.filePath("work.selebi");
        replies.enter(path);
        press(Qt::Key_S, Qt::ControlModifier);
        return path;
    }

    Replies replies;
    QString audioPath = folder.filePath("<b>clicks & tone.wav");

private:
    int exportCount_ = 0;
};

} // namespace selebi::test
