#include "core/files/tags/apple_layout.h"

#include "core/files/channel_layout.h"
#include "core/files/tags/chunks.h"

#include <bit>

namespace selebi {
namespace {

// The upper half of a layout's tag. The lower half is its count of channels.
constexpr Position byDescriptions = 0;
constexpr Position byBitmap = 1;
constexpr Position appleBFormat = 107;
constexpr Position appleDiscrete = 147;
constexpr Position appleAmbisonic = 190;

/// Letters for the first bits of a WAV channel mask: left, right, centre, woofer, the surround
/// pair, the pair beside the centre, back centre, and a second surround pair.
constexpr std::string_view speakerLetters = "LRCWlr<>B[]";

const std::map<Position, std::string_view>& namedAppleLayouts() {
    static const std::map<Position, std::string_view> layouts{
        {100, "C"},        {101, "LR"},       {108, "LRlr"},     {109, "LRlrC"},
        {110, "LRlrCB"},   {111, "LRlrCB[]"}, {113, "LRC"},      {114, "CLR"},
        {115, "LRCB"},     {116, "CLRB"},     {117, "LRClr"},    {118, "LRlrC"},
        {119, "LCRlr"},    {120, "CLRlr"},    {121, "LRCWlr"},   {122, "LRlrCW"},
        {123, "LCRlrW"},   {124, "CLRlrW"},   {125, "LRCWlrB"},  {126, "LRCWlr<>"},
        {127, "C<>LRlrW"}, {128, "LRCWlr[]"}, {129, "LRlrCW<>"}, {131, "LRB"},
        {132, "LR[]"},     {133, "LRW"},      {134, "LRWB"},     {135, "LRWlr"},
        {136, "LRCW"},     {137, "LRCWB"},    {138, "LRlrW"},    {139, "LRlrCB"},
        {140, "LR[]Clr"},  {141, "CLRlrB"},   {142, "CLRlrBW"},  {143, "CLR[]lr"},
        {144, "CLR[]lrB"}, {148, "LRlrC<>"},  {149, "CW"},       {150, "LCR"},
        {151, "LCRB"},     {152, "LCRW"},     {153, "LRBW"},     {154, "LCRBW"}};
    return layouts;
}

std::vector<int> layoutOfLetters(std::string_view letters) {
    std::vector<int> layout;
    for (const char letter : letters) {
        layout.push_back(speakerOfBit(static_cast<int>(speakerLetters.find(letter))));
    }
    return layout;
}

/// A channel's label is its bit in the mask, plus one. With a rear pair, the surrounds are sides.
std::vector<int> layoutOfLabels(std::vector<Position> labels) {
    constexpr Position rearLeftLabel = 33;
    const bool hasRears = std::ranges::count(labels, rearLeftLabel) > 0;
    std::vector<int> layout;
    for (const Position label : labels) {
        const Position bit = label == rearLeftLabel || label == rearLeftLabel + 1
                                 ? label - rearLeftLabel + 4
                             : hasRears && (label == 5 || label == 6) ? label + 4
                                                                      : label - 1;
        layout.push_back(speakerOfBit(static_cast<int>(std::min<Position>(bit, 99))));
    }
    return layout;
}

} // namespace

void readAppleLayout(std::string_view body, int channelCount, AudioMetadata& metadata) {
    FieldReader fields(body, true);
    const Position tag = fields.number(4) >> 16;
    const Position bitmap = fields.number(4);
    fields.bytes(4);
    std::vector<int> layout;
    if (tag == byBitmap) {
        layout = layoutOfMask(bitmap, channelCount);
    } else if (tag == byDescriptions) {
        std::vector<Position> labels;
        for (; fields.rest().size() >= 20; fields.bytes(16)) {
            labels.push_back(fields.number(4));
        }
        layout = layoutOfLabels(std::move(labels));
    } else if (namedAppleLayouts().contains(tag)) {
        layout = layoutOfLetters(namedAppleLayouts().at(tag));
    }
    if (std::ssize(layout) == channelCount && maskOfLayout(layout)) {
        metadata.channelLayout = std::move(layout);
    }
    metadata.channelKind = tag == appleBFormat                        ? ChannelKind::BFormat
                           : tag == appleAmbisonic                    ? ChannelKind::Ambisonic
                           : tag == appleDiscrete && channelCount > 2 ? ChannelKind::Discrete
                                                                      : ChannelKind::Speakers;
}

std::string appleLayout(const AudioMetadata& metadata, int channelCount) {
    const ChunkBuilder caf{Container::Caf};
    const auto tagged = [&](Position tag) {
        return caf.numbers(4, {tag << 16 | channelCount, 0, 0});
    };
    if (const ChannelKind kind = metadata.channelKind; kind != ChannelKind::Speakers) {
        return tagged(kind == ChannelKind::Ambisonic                      ? appleAmbisonic
                      : kind == ChannelKind::BFormat && channelCount == 4 ? appleBFormat
                                                                          : appleDiscrete);
    }
    const auto mask = maskToState(metadata, channelCount);
    if (!mask) {
        return {};
    }
    const std::vector<int>& layout = metadata.channelLayout;
    for (const auto& [tag, letters] : namedAppleLayouts()) {
        // The only form that libsndfile reads. With more channels, programs differ on the
        // surrounds.
        if (channelCount <= 6 && layoutOfLetters(letters) == layout) {
            return tagged(tag);
        }
    }
    if (layoutOfMask(*mask, channelCount) == layout) {
        return caf.numbers(4, {byBitmap << 16, *mask, 0});
    }
    std::string body = caf.numbers(4, {byDescriptions, 0, channelCount});
    for (const int speaker : layout) {
        const auto bit = static_cast<unsigned>(maskOfLayout({speaker}).value_or(0));
        body += caf.numbers(4, {std::countr_zero(bit) + 1, 0, 0, 0, 0});
    }
    return body;
}

} // namespace selebi
