#pragma once

#include <cstddef>
#include <new>
#include <vector>

namespace selebi {

/// Memory that starts on a cache line. FFTW's plans expect it, and a vector that straddles two
/// lines costs two accesses.
template <typename Value>
struct AlignedAllocator {
    using value_type = Value;
    static constexpr std::align_val_t alignment{64};

    AlignedAllocator() = default;
    template <typename Other>
    explicit AlignedAllocator(const AlignedAllocator<Other>& /*other*/) {}

    Value* allocate(std::size_t count) {
        return static_cast<Value*>(::operator new(count * sizeof(Value), alignment));
    }
    void deallocate(Value* values, std::size_t /*count*/) { ::operator delete(values, alignment); }
    bool operator==(const AlignedAllocator&) const = default;
};

template <typename Value>
using AlignedVector = std::vector<Value, AlignedAllocator<Value>>;

} // namespace selebi
