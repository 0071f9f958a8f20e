#include "core/methods/method_table.h"

#include "core/base/message.h"
#include "core/methods/dialga.h"
#include "core/methods/fuzzy.h"
#include "core/methods/hpss.h"
#include "core/methods/nspv.h"
#include "core/methods/phase_vocoder.h"
#include "core/methods/selebi.h"
#include "core/methods/selebi_plus.h"
#include "core/methods/stn.h"

namespace selebi {

std::span<const Method> allMethods() {
    static const std::vector<Method> methods{
        selebiMethod(), selebiPlusMethod(), pvMethod(),    pvdrMethod(), hpssMethod(),
        dialgaMethod(), nspvMethod(),       fuzzyMethod(), stnMethod(),
    };
    return methods;
}

const Method& methodById(std::string_view id) {
    std::string known;
    for (const Method& method : allMethods()) {
        if (method.id == id) {
            return method;
        }
        known += known.empty() ? "" : ", ";
        known += method.id;
    }
    throw Error(translatable("Core", "There is no method \"%1\". The methods are %2."),
                {std::string(id), known});
}

const Method& defaultMethod() {
    return methodById("selebi-plus");
}

} // namespace selebi
