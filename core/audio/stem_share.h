#pragma once

#include <complex>

namespace selebi {

/// How much of a guide is due to one of its stems. The shares of all stems add up to 1, so they
/// can deal out what no linear rule makes. What the channels have in common (the middle) is judged
/// apart from how they differ (the sides), and a mono stem has no share of the latter.
class StemShare {
public:
    /// Takes in one sample or bin. `stem` and `guide` give its value in a channel.
    template <typename Stem, typename Guide>
    void add(int channelCount, Stem stem, Guide guide) {
        const std::complex<double> stemMiddle = middleOf(channelCount, stem);
        const std::complex<double> guideMiddle = middleOf(channelCount, guide);
        middle_.add(stemMiddle, guideMiddle);
        for (int channel = 0; channel < channelCount; ++channel) {
            sides_.add(std::complex<double>(stem(channel)) - stemMiddle,
                       std::complex<double>(guide(channel)) - guideMiddle);
        }
    }
    void add(const StemShare& other) {
        middle_.add(other.middle_);
        sides_.add(other.sides_);
    }

    /// The stem's part of a value in one channel, given the middle of all channels' values.
    template <typename Value>
    [[nodiscard]] Value of(Value value, Value middle) const {
        return middle_.share() * middle + sides_.share() * (value - middle);
    }

    template <typename ValueIn>
    [[nodiscard]] static std::complex<double> middleOf(int channelCount, ValueIn valueIn) {
        std::complex<double> sum;
        for (int channel = 0; channel < channelCount; ++channel) {
            sum += std::complex<double>(valueIn(channel));
        }
        return sum / static_cast<double>(channelCount);
    }

private:
    struct Projection {
        double product = 0;
        double energy = 0;

        void add(std::complex<double> stem, std::complex<double> guide) {
            product += stem.real() * guide.real() + stem.imag() * guide.imag();
            energy += std::norm(guide);
        }
        void add(const Projection& other) {
            product += other.product;
            energy += other.energy;
        }
        [[nodiscard]] double share() const { return energy > 0 ? product / energy : 0; }
    };

    Projection middle_;
    Projection sides_;
};

} // namespace selebi
