#include "tests/support/suite.h"

#include <filesystem>

namespace selebi::test {

std::map<std::string, SuiteFactory>& suites() {
    static std::map<std::string, SuiteFactory> all;
    return all;
}

bool addSuite(const char* file, SuiteFactory factory) {
    return suites().emplace(std::filesystem::path(file).stem().string(), std::move(factory)).second;
}

} // namespace selebi::test
