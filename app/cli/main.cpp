#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/base/failure.h"
#include "core/platform/heap.h"
#include "core/platform/terminal.h"

int main(int argc, char** argv) {
    using namespace selebi;
    constexpr int failed = 1;
    constexpr int wrongUsage = 2;
    tuneHeap();
    surviveFileSizeLimit();
    usePlainStreams();
    try {
        return cli::carryOut(cli::parseArguments(programArguments(argc, argv))) ? 0 : failed;
    } catch (const cli::UsageError& error) {
        cli::Console().say(error.what());
        return wrongUsage;
    } catch (const std::exception& failure) {
        cli::Console().say(messageOf(failure).text());
        return failed;
    }
}
