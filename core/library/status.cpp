#include "core/library/status.h"

#include <algorithm>
#include <utf8cpp/utf8.h>

namespace selebi::library {

selebi_status report(selebi_error* error, selebi_status status, std::string_view message) noexcept {
    if (error != nullptr) {
        // A message may quote the caller's text, which can be long or broken.
        message = message.substr(0, sizeof error->message - 1);
        *std::copy(message.begin(), utf8::find_invalid(message.begin(), message.end()),
                   std::begin(error->message)) = '\0';
        error->status = status;
    }
    return status;
}

} // namespace selebi::library
