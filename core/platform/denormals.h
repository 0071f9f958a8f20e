#pragma once

// For programs that include it by this name.
#include "core/base/denormals.h"
