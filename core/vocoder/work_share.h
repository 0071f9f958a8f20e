#pragma once

namespace selebi {

/// How a vocoder shares its frames among threads. It changes speed and memory, never the samples.
struct WorkShare {
    int threadCount = 1;
    int runLength = 1; ///< consecutive frames that a thread takes at once
};

/// Runs are as long as stays in the caches, since each has an extra first frame. With many threads
/// they get shorter, and then threads are left out, so that memory does not grow with the machine.
[[nodiscard]] WorkShare shareWork(int fftSize, int channelCount, int threadsAtHand);
/// Likewise for decimated bands, whose frames are smaller and quicker, so that runs can be longer.
[[nodiscard]] WorkShare shareBandWork(int cellCount, int channelCount, int threadsAtHand);

} // namespace selebi
