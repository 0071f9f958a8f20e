#include "tests/allocations/counting_new.h"

#include <cstdlib>
#include <new>

namespace {

thread_local std::int64_t allocationCount = 0;

} // namespace

std::int64_t selebi::test::allocationsSoFar() {
    return allocationCount;
}

// The other forms of new and delete lead to these. Inlined, they would look mismatched to GCC.

[[gnu::noinline]] void* operator new(std::size_t bytes, std::align_val_t alignment) {
    ++allocationCount;
    const auto step = static_cast<std::size_t>(alignment);
    if (void* memory = std::aligned_alloc(step, (bytes / step + 1) * step)) {
        return memory;
    }
    throw std::bad_alloc();
}

[[gnu::noinline]] void* operator new(std::size_t bytes) {
    return operator new (bytes, std::align_val_t{alignof(std::max_align_t)});
}

[[gnu::noinline]] void operator delete(void* memory) noexcept {
    std::free(memory);
}

[[gnu::noinline]] void operator delete(void* memory, std::size_t /*bytes*/) noexcept {
    std::free(memory);
}

[[gnu::noinline]] void operator delete(void* memory, std::align_val_t /*alignment*/) noexcept {
    std::free(memory);
}
