#include "core/methods/event_leader.h"

#include "core/methods/method_table.h"

namespace selebi {

EventLeader eventLeaderFor(const Method* method, const Settings& settings) {
    return method != nullptr && method->detectEvents ? EventLeader{method, settings}
                                                     : EventLeader{&methodById("selebi")};
}

} // namespace selebi
