#include "core/base/denormals.h"

#if defined(__x86_64__)
#include <xmmintrin.h>
#endif

namespace selebi {
namespace {

#if defined(__x86_64__)
constexpr std::uint64_t denormalsAsZeroBits = 0x8040; // FTZ and DAZ in MXCSR

std::uint64_t floatMode() {
    return _mm_getcsr();
}
void setFloatMode(std::uint64_t mode) {
    _mm_setcsr(static_cast<unsigned>(mode));
}
#elif defined(__aarch64__)
constexpr std::uint64_t denormalsAsZeroBits = 0x1000000; // FZ in FPCR

std::uint64_t floatMode() {
    std::uint64_t mode = 0;
    asm volatile("mrs %0, fpcr" : "=r"(mode));
    return mode;
}
void setFloatMode(std::uint64_t mode) {
    asm volatile("msr fpcr, %0" : : "r"(mode));
}
#else
constexpr std::uint64_t denormalsAsZeroBits = 0;

std::uint64_t floatMode() {
    return 0;
}
void setFloatMode(std::uint64_t /*mode*/) {}
#endif

} // namespace

DenormalsAsZero::DenormalsAsZero() : previousMode_(floatMode()) {
    setFloatMode(previousMode_ | denormalsAsZeroBits);
}

DenormalsAsZero::~DenormalsAsZero() {
    setFloatMode(previousMode_);
}

} // namespace selebi
