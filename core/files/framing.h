#pragma once

#include "core/files/audio_writer.h"
#include "core/platform/file.h"

#include <memory>

namespace selebi {

/// Makes a file of what libsndfile encodes, with a header that has all the metadata. The header
/// comes first and is right from the start, so the file can be a pipe.
class Framing {
public:
    virtual ~Framing() = default;
    Framing(const Framing&) = delete;
    Framing& operator=(const Framing&) = delete;

    /// What libsndfile writes, and where in its own idea of the file.
    virtual void take(Position at, std::string_view bytes) = 0;
    virtual void finish() {}
    /// Writes nothing from now on.
    void abandon() { isAbandoned_ = true; }

    [[nodiscard]] bool isPiped() const { return pipe_ != nullptr; }
    /// What a finished file would be with its metadata alone.
    [[nodiscard]] virtual std::string withoutSound() const { return header_; }

protected:
    /// Writes to the file's outlet, if it has one and `canStream`.
    Framing(File& file, bool canStream) : file_(file), pipe_(canStream ? file.outlet() : nullptr) {}

    [[nodiscard]] const std::string& header() const { return header_; }
    void writeHeader(std::string bytes);
    void append(std::string_view bytes);
    /// Has no effect on a pipe.
    void writeAt(Position at, std::string_view bytes);

private:
    File& file_;
    File* pipe_;
    std::string header_;
    Position end_ = 0;
    bool isAbandoned_ = false;
};

/// The file and the options must outlive it. The metadata must be fitted to the format.
[[nodiscard]] std::unique_ptr<Framing> startFraming(File& file, const WriteOptions& options);

/// The channel mapping family for Opus, if its channels are not the usual speakers.
[[nodiscard]] std::optional<int> opusFamilyWithoutSpeakers(const WriteOptions& options);

} // namespace selebi
