// The version, and the methods as C structures.

#include "core/library/settings.h"
#include "core/library/status.h"
#include "core/methods/method_table.h"

#include <deque>

namespace selebi::library {
namespace {

class Catalogue {
public:
    Catalogue() {
        for (const Method& method : allMethods()) {
            methods.push_back({keep(method.id), method.name, method.summary,
                               static_cast<int>(method.parameters.size()),
                               method.detectEvents ? 1 : 0, canStream(method) ? 1 : 0});
            auto& own = parameters.emplace_back();
            for (const Parameter& parameter : method.parameters) {
                own.push_back(describe(parameter));
            }
        }
    }

    std::vector<selebi_method> methods;
    std::vector<std::vector<selebi_parameter>> parameters; ///< of each method

private:
    const char* keep(std::string_view text) { return texts_.emplace_back(text).c_str(); }

    selebi_parameter describe(const Parameter& parameter) {
        std::vector<const char*>& choices = choices_.emplace_back();
        for (const Parameter::Choice& choice : parameter.choices) {
            choices.push_back(keep(choice.key));
        }
        const auto count = static_cast<int>(choices.size());
        return {keep(parameter.key),
                parameter.label,
                parameter.help,
                parameter.unit,
                count > 0 ? 0 : parameter.minimum,
                count > 0 ? count - 1 : parameter.maximum,
                parameter.defaultValue,
                count > 0 || parameter.scale == Parameter::Scale::Integer ? 1 : 0,
                count,
                choices.data()};
    }

    std::deque<std::string> texts_;
    std::deque<std::vector<const char*>> choices_;
};

/// Null if there is no memory for it.
const Catalogue* catalogue() noexcept {
    const Catalogue* found = nullptr;
    guarded(nullptr, [&] {
        static const Catalogue all;
        found = &all;
    });
    return found;
}

} // namespace
} // namespace selebi::library

const char* selebi_version() {
    return SELEBI_VERSION;
}

int selebi_method_count() {
    const auto* all = selebi::library::catalogue();
    return all != nullptr ? static_cast<int>(all->methods.size()) : 0;
}

const selebi_method* selebi_method_at(int index) {
    const auto* all = selebi::library::catalogue();
    return all != nullptr && index >= 0 && index < std::ssize(all->methods) ? &all->methods[index]
                                                                            : nullptr;
}

const selebi_parameter* selebi_parameter_at(const selebi_method* method, int index) {
    const auto* all = selebi::library::catalogue();
    for (std::size_t at = 0; all != nullptr && at < all->methods.size(); ++at) {
        if (method == &all->methods[at] && index >= 0 && index < std::ssize(all->parameters[at])) {
            return &all->parameters[at][index];
        }
    }
    return nullptr;
}
