#pragma once

#include "core/audio/audio_buffer.h"

#include <QStringList>
#include <QTimer>

#include <deque>
#include <functional>

class QDialog;

namespace selebi::test {

/// Answers modal dialogs as they appear, in the order given. One that has no answer is cancelled
/// and fails the test, as does an answer that is left over.
class Replies {
public:
    Replies();
    ~Replies();

    /// Presses the button with this text.
    Replies& click(const QString& button);
    /// Into a file dialog, or one that asks for a name.
    Replies& enter(const QString& text);
    /// `fill` is given the dialog, which is then accepted.
    Replies& accept(const std::function<void(QDialog&)>& fill = {});

    /// Of the message boxes so far.
    [[nodiscard]] QString texts() const { return texts_.join('\n'); }

private:
    void answer();

    std::deque<std::function<void(QDialog&)>> waiting_;
    QStringList texts_;
    QTimer timer_;
};

[[nodiscard]] AudioBuffer samplesOf(const QString& path);
[[nodiscard]] QByteArray bytesOf(const QString& path);
/// As a float WAV at 44.1 kHz.
void writeSamples(const QString& path, const AudioBuffer& samples);

} // namespace selebi::test
