#pragma once

#include "core/base/message.h"
#include "core/methods/method.h"

#include <nlohmann/json_fwd.hpp>
#include <optional>

namespace selebi {

using Json = nlohmann::ordered_json;

constexpr std::size_t maxDocumentBytes = std::size_t{64} << 20;

/// A kind of file, told by its "format" and "version" members.
struct DocumentKind {
    const char* format = "";
    int version = 1;
    const char* notThisKind = ""; ///< translatable(), with %1 for the path
};

/// A value in a document. Each accessor throws Error, with the file and the value's place in it,
/// unless the value is of the kind and in the range asked for.
class JsonValue {
public:
    JsonValue(const Json& value, const std::string& path, std::string place = {})
        : value_(&value), path_(&path), place_(std::move(place)) {}

    [[nodiscard]] JsonValue operator[](const std::string& key) const;
    /// Nothing if the member is missing or null.
    [[nodiscard]] std::optional<JsonValue> find(const std::string& key) const;
    [[nodiscard]] std::vector<JsonValue> items(std::size_t maxCount) const;

    [[nodiscard]] double number(double least, double most) const;
    [[nodiscard]] Position integer(Position least, Position most) const;
    [[nodiscard]] bool flag() const;
    [[nodiscard]] std::string text() const;

    /// Of an object with "method" and "settings".
    [[nodiscard]] const Method& method() const;
    [[nodiscard]] Settings settings() const;

    [[noreturn]] void refuse(const std::string& allowed) const;

private:
    const Json* value_;
    const std::string* path_;
    std::string place_;
};

/// Checks size, nesting, syntax, kind and version, and hands the document to `read`.
void readDocument(std::string_view bytes, const std::string& path, const DocumentKind& kind,
                  const std::function<void(const JsonValue&)>& read);

/// `members` under the kind's heading.
[[nodiscard]] std::string documentText(const DocumentKind& kind, const Json& members,
                                       const std::string& path);

/// The lowest version of projects and presets that can hold these settings.
[[nodiscard]] int formatNeededBy(const std::string& methodId, const Settings& settings);

/// Adds "method" and "settings" to an object.
void storeMethod(Json& object, const std::string& methodId, const Settings& settings);

} // namespace selebi
