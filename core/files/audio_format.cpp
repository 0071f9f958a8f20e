#include "core/files/audio_format.h"

#include "core/base/message.h"
#include "core/files/paths.h"

namespace selebi {

std::span<const ContainerInfo> allContainers() {
    using enum Encoding;
    static const std::vector<Encoding> every{Int8,    Int16,   Int24, Int32,
                                             Float32, Float64, MuLaw, ALaw};
    static const std::vector<ContainerInfo> containers{
        {Container::Wav, "WAV", {"wav", "wave", "bwf", "rf64"}, every},
        {Container::Flac, "FLAC", {"flac"}, {Int8, Int16, Int24}},
        {Container::Aiff, "AIFF", {"aiff", "aif", "aifc"}, every},
        {Container::Vorbis, "Ogg Vorbis", {"ogg", "oga"}, {Lossy}},
        {Container::Opus, "Opus", {"opus"}, {Lossy}},
        {Container::Mp3, "MP3", {"mp3"}, {Lossy}},
        {Container::Wave64, "Wave64", {"w64"}, every},
        {Container::Caf, "CAF", {"caf"}, every}};
    return containers;
}

const ContainerInfo& infoOf(Container container) {
    return *std::ranges::find(allContainers(), container, &ContainerInfo::container);
}

std::optional<Container> containerForPath(const std::string& path) {
    const std::string extension = extensionOf(path);
    for (const ContainerInfo& info : allContainers()) {
        if (std::ranges::count(info.extensions, extension) > 0) {
            return info.container;
        }
    }
    return std::nullopt;
}

const char* encodingLabel(Encoding encoding) {
    switch (encoding) {
    case Encoding::Int8:
        return translatable("Core", "8-bit");
    case Encoding::Int16:
        return translatable("Core", "16-bit");
    case Encoding::Int24:
        return translatable("Core", "24-bit");
    case Encoding::Int32:
        return translatable("Core", "32-bit");
    case Encoding::Float32:
        return translatable("Core", "32-bit float");
    case Encoding::Float64:
        return translatable("Core", "64-bit float");
    case Encoding::MuLaw:
        return "mu-law";
    case Encoding::ALaw:
        return "A-law";
    case Encoding::Lossy:
        break;
    }
    return translatable("Core", "compressed");
}

int integerBits(Encoding encoding) {
    switch (encoding) {
    case Encoding::Int8:
        return 8;
    case Encoding::Int16:
    case Encoding::MuLaw:
    case Encoding::ALaw:
        return 16;
    case Encoding::Int24:
        return 24;
    case Encoding::Int32:
        return 32;
    default:
        return 0;
    }
}

AudioFormat nearestFormat(Container container, Encoding encoding) {
    const std::vector<Encoding>& held = infoOf(container).encodings;
    const Encoding decoded = integerBits(encoding) == 16 ? Encoding::Int16 : Encoding::Float32;
    for (const Encoding choice : {encoding, decoded}) {
        if (std::ranges::count(held, choice) > 0) {
            return {container, choice};
        }
    }
    return {container, held.back()};
}

} // namespace selebi
