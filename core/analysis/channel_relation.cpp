#include "core/analysis/channel_relation.h"

#include "core/base/position_noise.h"
#include "core/transform/nsdgt.h"

namespace selebi {
namespace {

constexpr double relationWindowSeconds = 0.046;
constexpr double highestRelatedHz = 5000;
/// Derived: enough to meet a sound that is there a twentieth of the time. Windows are read in
/// pieces, since each seek in a file costs.
constexpr int relationPieces = 64;
constexpr int windowsPerPiece = 4;
/// Derived: with fewer, chance hides a sound in the middle.
constexpr int fewestRelationWindows = 16;
/// Derived: unrelated phases score 1, give or take 0.1 over this many bins.
constexpr float relatedScore = 1.4F;
constexpr float plainlyRelatedScore = 2.5F;
/// Derived: in the quietest bins, two channels may share their dither and nothing else.
constexpr float quietestRelatedShare = 1e-7F;

/// Derived: a sound that is there for only one piece keeps its direction through that piece's
/// windows, and is about as loud in both channels. By chance one bin in a hundred does so.
constexpr float keptDirectionShare = 0.9F;
constexpr float alikePowerRatio = 100;
constexpr int relatedBinsInPiece = 12;

/// Sums the direction of left × conj(right) in each bin. Sound that both channels share keeps one
/// direction, and anything else averages out.
class PhaseAgreement {
public:
    explicit PhaseAgreement(int binCount) : sums_(binCount), pieceSums_(binCount) {}

    void add(const Spectra& spectra) {
        float loudest = 0;
        for (std::size_t bin = 0; bin < sums_.size(); ++bin) {
            loudest = std::max({loudest, powerOf(spectra[0][bin]), powerOf(spectra[1][bin])});
        }
        for (std::size_t bin = 2; bin < sums_.size(); ++bin) { // the first two hold any offset
            const float left = powerOf(spectra[0][bin]);
            const float right = powerOf(spectra[1][bin]);
            const auto [quieter, louder] = std::minmax(left, right);
            if (louder > quietestRelatedShare * loudest && std::isnormal(quieter)) {
                const Complex direction = timesConjugate(spectra[0][bin] / std::sqrt(left),
                                                         spectra[1][bin] / std::sqrt(right));
                sums_[bin] += direction;
                pieceSums_[bin] += louder < alikePowerRatio * quieter ? direction : Complex();
                ++count_;
            }
        }
    }

    /// How many bins kept their direction since the last call.
    [[nodiscard]] Position endPiece() {
        const Position kept = std::ranges::count_if(pieceSums_, [](Complex sum) {
            return powerOf(sum) > keptDirectionShare * windowsPerPiece * windowsPerPiece;
        });
        std::ranges::fill(pieceSums_, Complex());
        return kept;
    }

    /// 1 by chance, and the number of windows for one sound in both. Not a number without evidence.
    [[nodiscard]] float score() const {
        float sum = 0;
        for (const Complex direction : sums_) {
            sum += powerOf(direction);
        }
        return sum / static_cast<float>(count_);
    }

private:
    std::vector<Complex> sums_;
    std::vector<Complex> pieceSums_;
    int count_ = 0;
};

} // namespace

bool hasUnrelatedChannels(const AudioSource& source) {
    const int length = windowLengthFor(relationWindowSeconds, source.sampleRateHz());
    const Position pieceLength = Position{windowsPerPiece} * length;
    const Position pieces = std::min<Position>(source.frameCount() / pieceLength, relationPieces);
    if (source.channelCount() != 2 || pieces * windowsPerPiece < fewestRelationWindows) {
        return false;
    }
    Nsdgt transform(length);
    PhaseAgreement agreement(
        static_cast<int>(length * std::min(highestRelatedHz / source.sampleRateHz(), 0.5)));
    AudioBuffer audio;
    Spectra spectra;
    const Position spacing = source.frameCount() / pieces;
    for (Position piece = 0; piece < pieces; ++piece) {
        // Unevenly, or a loop would show the same moment each time, and seem to agree with itself.
        const Position begin = piece * spacing + randomBits(piece, 0) % (spacing - pieceLength + 1);
        source.read({begin, begin + pieceLength}, audio);
        for (Position centre = length / 2; centre < pieceLength; centre += length) {
            transform.analyse(audio, 0, {centre, centre, length}, spectra);
            agreement.add(spectra);
        }
        if (agreement.endPiece() >= relatedBinsInPiece || agreement.score() > plainlyRelatedScore) {
            return false;
        }
    }
    return agreement.score() < relatedScore;
}

} // namespace selebi
