#pragma once

#include "core/base/message.h"

#include <selebi/selebi.h>

#include <new>

namespace selebi::library {

/// Fills in `error`, which may be null, without allocating.
selebi_status report(selebi_error* error, selebi_status status, std::string_view message) noexcept;

inline selebi_status succeed(selebi_error* error) noexcept {
    return report(error, SELEBI_OK, {});
}

/// An Error that is no fault of a value.
class Unsupported : public Error {
public:
    using Error::Error;
};

/// Throws Error for a null pointer.
template <typename Value>
Value& required(Value* pointer, const char* name) {
    if (pointer == nullptr) {
        throw Error("The argument \"%1\" is NULL.", {name});
    }
    return *pointer;
}

/// Runs the body of a C call, and turns whatever it throws into a status.
template <typename Body>
selebi_status guarded(selebi_error* error, const Body& body) noexcept {
    try {
        body();
        return succeed(error);
    } catch (const Unsupported& failure) {
        return report(error, SELEBI_UNSUPPORTED, failure.what());
    } catch (const Error& failure) {
        return report(error, SELEBI_INVALID_ARGUMENT, failure.what());
    } catch (const std::bad_alloc&) {
        return report(error, SELEBI_OUT_OF_MEMORY, "There is not enough memory.");
    } catch (const std::exception& failure) {
        return report(error, SELEBI_FAILED, failure.what());
    }
}

} // namespace selebi::library
