#pragma once

#include "core/methods/method.h"

namespace selebi {

/// Named settings for one method.
struct Preset {
    std::string name; ///< translatable() if built in
    std::string methodId;
    Settings settings;

    bool operator==(const Preset&) const = default;
};

/// The defaults first, then those for kinds of material that make a difference to this method.
[[nodiscard]] std::vector<Preset> builtInPresets(const Method& method);

/// The user's own, for all methods; none if there is no such file. Throws as loadProject() does.
[[nodiscard]] std::vector<Preset> loadPresets(const std::string& path);
/// Atomic. Throws Error, and leaves it alone, if the file there is one that cannot be loaded.
void savePresets(std::span<const Preset> presets, const std::string& path);

} // namespace selebi
