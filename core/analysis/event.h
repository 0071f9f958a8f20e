#pragma once

// For programs that include it by this name.
#include "core/time/event.h"
