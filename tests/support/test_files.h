#pragma once

#include "core/files/audio_writer.h"
#include "tests/support/signals.h"

#include <QDir>
#include <QTemporaryDir>

#include <functional>

namespace selebi::test {

/// A folder that is removed with all that is in it.
class TestFolder {
public:
    [[nodiscard]] std::string path(const std::string& name = ".") const {
        return QDir(folder_.path()).canonicalPath().toStdString() + "/" + name;
    }
    /// Hidden files too.
    [[nodiscard]] QStringList names() const {
        return QDir(folder_.path())
            .entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
    }

private:
    QTemporaryDir folder_;
};

WriteReport saveAudio(const std::string& path, const AudioBuffer& audio, AudioFormat format = {},
                      const AudioMetadata& metadata = {}, int sampleRateHz = testRateHz);
[[nodiscard]] AudioBuffer samplesOf(const AudioSource& source);
[[nodiscard]] AudioBuffer loadAudio(const std::string& path);
[[nodiscard]] std::string bytesOf(const std::string& path);

/// The message of the Error that `work` throws, or nothing.
[[nodiscard]] std::string failureOf(const std::function<void()>& work);
[[nodiscard]] std::string textOf(std::span<const Message> messages);

/// Where the largest sample of the first channel is, within a range.
[[nodiscard]] Position loudestIn(const AudioBuffer& audio, Range range);

} // namespace selebi::test

/// Shows the text on failure.
#define VERIFY_CONTAINS(text, part)                                                                \
    do {                                                                                           \
        const std::string& whole = (text);                                                         \
        QVERIFY2(whole.find(part) != std::string::npos, whole.c_str());                            \
    } while (false)
