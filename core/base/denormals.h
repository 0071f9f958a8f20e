#pragma once

#include <cstdint>

namespace selebi {

/// While this lives, the calling thread treats denormal numbers as zero. They fill the end of a
/// fade, and cost some processors a hundred times a normal number.
class DenormalsAsZero {
public:
    DenormalsAsZero();
    ~DenormalsAsZero();
    DenormalsAsZero(const DenormalsAsZero&) = delete;
    DenormalsAsZero& operator=(const DenormalsAsZero&) = delete;

private:
    std::uint64_t previousMode_;
};

} // namespace selebi
