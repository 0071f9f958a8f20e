#pragma once

#include <QObject>
#include <QSysInfo>

#include <functional>
#include <map>
#include <memory>
#include <string>

namespace selebi::test {

using SuiteFactory = std::function<std::unique_ptr<QObject>()>;

/// The test classes of this program, by the name of the file that holds each.
std::map<std::string, SuiteFactory>& suites();

bool addSuite(const char* file, SuiteFactory factory);

} // namespace selebi::test

#define SKIP_ON_WINDOWS(reason)                                                                    \
    do {                                                                                           \
        if (QSysInfo::kernelType() == "winnt") {                                                   \
            QSKIP(reason);                                                                         \
        }                                                                                          \
    } while (false)

/// Lets `PROGRAM FILE_NAME [Qt Test arguments]` run this class. One class a file.
#define SELEBI_SUITE(Class)                                                                        \
    [[maybe_unused]] const bool registered##Class =                                                \
        selebi::test::addSuite(__FILE__, [] { return std::make_unique<Class>(); });
