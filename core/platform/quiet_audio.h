#pragma once

namespace selebi {

/// While this lives, nothing reaches the standard error stream, from any thread. ALSA, JACK and
/// PortAudio print a hundred lines there as they probe for devices, and PortAudio has no switch
/// for it. Their messages about an underrun or a lost device stay off afterwards. One at a time.
class QuietAudio {
public:
    QuietAudio();
    ~QuietAudio();
    QuietAudio(const QuietAudio&) = delete;
    QuietAudio& operator=(const QuietAudio&) = delete;

private:
    int savedStream_ = -1;
};

} // namespace selebi
