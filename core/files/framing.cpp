#include "core/files/framing.h"

#include "core/files/binary.h"
#include "core/files/channel_layout.h"
#include "core/files/ogg_pages.h"
#include "core/files/pcm_header.h"
#include "core/files/tags/id3.h"
#include "core/files/tags/xiph.h"

namespace selebi {
namespace {

class PcmFraming final : public Framing {
public:
    PcmFraming(File& file, const WriteOptions& options) : Framing(file, true), options_(options) {}

    void take(Position /*at*/, std::string_view bytes) override {
        if (header().empty()) {
            writeHeader(pcmSurroundings(options_, options_.frameCount).before);
        }
        append(bytes);
        dataBytes_ += std::ssize(bytes);
    }

    void finish() override {
        take(0, {});
        const Position frameCount = dataBytes_ / std::max<Position>(1, bytesPerFrame(options_));
        const auto [before, after] = pcmSurroundings(options_, frameCount);
        append(after);
        writeAt(0, before); // in case another count of frames came than was promised
    }

    [[nodiscard]] std::string withoutSound() const override {
        const auto [before, after] = pcmSurroundings(options_, 0);
        return before + after;
    }

private:
    const WriteOptions& options_;
    Position dataBytes_ = 0;
};

/// In a pipe, the header has the length, but no checksum and no sizes of frames.
class FlacFraming final : public Framing {
public:
    FlacFraming(File& file, const WriteOptions& options) : Framing(file, true), options_(options) {}

    void take(Position at, std::string_view bytes) override {
        constexpr Position streamInfoEnd = 42;
        if (header().empty()) {
            theirs_ += bytes;
            replaceHeader();
        } else if (at < streamInfoEnd) {
            writeAt(at, bytes);
        } else {
            append(bytes);
        }
    }

private:
    void replaceHeader() {
        FieldReader fields(theirs_, true);
        auto blocks =
            flacBlocks([&](std::size_t count) { return std::string(fields.bytes(count)); });
        if (blocks.empty()) {
            return;
        }
        constexpr std::size_t lengthAt = 13; // in the low 36 bits of five bytes
        constexpr Position lengthMask = (Position{1} << 36) - 1;
        std::string& info = blocks.front().body;
        const Position word =
            (numberAt(info, lengthAt, 5, true) & ~lengthMask) | (options_.frameCount & lengthMask);
        info.replace(lengthAt, 5, bytesOfNumber(word, 5, true));
        writeHeader(flacHeader(blocks, options_.metadata, options_.channelCount));
        append(fields.rest());
    }

    const WriteOptions& options_;
    std::string theirs_;
};

class OggFraming final : public Framing {
public:
    OggFraming(File& file, const WriteOptions& options) : Framing(file, true), options_(options) {}

    void take(Position /*at*/, std::string_view bytes) override {
        waiting_ += bytes;
        for (std::size_t length = oggPageLength(waiting_); length > 0 && length <= waiting_.size();
             length = oggPageLength(waiting_)) {
            std::string page = waiting_.substr(0, length);
            waiting_.erase(0, length);
            if (headers_.isComplete()) {
                renumberOggPage(page, pageCount_++);
                append(page);
            } else if (headers_.add(page); headers_.isComplete()) {
                replaceHeaders();
            }
        }
    }

private:
    void replaceHeaders() {
        AudioMetadata none;
        const std::string encoder =
            readVorbisComments(headers_.comments(), options_.channelCount, none);
        headers_.setComments(vorbisComments(options_.metadata, options_.format.container,
                                            options_.channelCount, encoder));
        if (const auto family = opusFamilyWithoutSpeakers(options_)) {
            headers_.setMapping(*family, options_.channelCount);
        }
        std::string bytes;
        for (const std::string& page : headers_.pages()) {
            bytes += page;
            ++pageCount_;
        }
        writeHeader(std::move(bytes));
    }

    const WriteOptions& options_;
    OggHeaders headers_;
    std::string waiting_;
    Position pageCount_ = 0;
};

/// Cannot stream: the first frame, which gives the exact length, is written last.
class Mp3Framing final : public Framing {
public:
    Mp3Framing(File& file, const WriteOptions& options) : Framing(file, false) {
        writeHeader(id3Bytes(options.metadata, true));
    }

    void take(Position at, std::string_view bytes) override {
        writeAt(std::ssize(header()) + at, bytes);
    }
};

} // namespace

void Framing::writeHeader(std::string bytes) {
    header_ = std::move(bytes);
    append(header_);
}

void Framing::append(std::string_view bytes) {
    if (isPiped() && !isAbandoned_) {
        pipe_->write(std::as_bytes(std::span(bytes)));
    }
    writeAt(end_, bytes);
    end_ += std::ssize(bytes);
}

void Framing::writeAt(Position at, std::string_view bytes) {
    if (!isPiped() && !isAbandoned_) {
        file_.writeAt(at, std::as_bytes(std::span(bytes)));
    }
}

std::unique_ptr<Framing> startFraming(File& file, const WriteOptions& options) {
    switch (options.format.container) {
    case Container::Flac:
        return std::make_unique<FlacFraming>(file, options);
    case Container::Vorbis:
    case Container::Opus:
        return std::make_unique<OggFraming>(file, options);
    case Container::Mp3:
        return std::make_unique<Mp3Framing>(file, options);
    default:
        return std::make_unique<PcmFraming>(file, options);
    }
}

std::optional<int> opusFamilyWithoutSpeakers(const WriteOptions& options) {
    const AudioMetadata& metadata = options.metadata;
    if (options.format.container != Container::Opus || options.channelCount <= 2 ||
        (metadata.channelKind == ChannelKind::Speakers &&
         keepsLayout(metadata.channelLayout,
                     impliedLayout(Container::Opus, options.channelCount)))) {
        return std::nullopt;
    }
    return metadata.channelKind == ChannelKind::Ambisonic ? 2 : 255;
}

} // namespace selebi
