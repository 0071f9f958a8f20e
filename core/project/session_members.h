#pragma once

#include "core/project/json_document.h"
#include "core/project/project.h"

namespace selebi {

// The members of a project file that have no bearing on the result: the named loops, the view,
// the recording's identity and the beats. Each is left out if the project has none.

void storeSessionMembers(Json& members, const Project& project);
/// Throws Error, as JsonValue does.
void readSessionMembers(const JsonValue& root, Project& project);

} // namespace selebi
