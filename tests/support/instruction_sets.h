#pragma once

#include <QTest>

#include <hwy/targets.h>

namespace selebi::test {

// Called from initTestCase_data() and init(), these run a suite on every instruction set at hand.

inline void listInstructionSets() {
    QTest::addColumn<qint64>("target");
    for (const auto target : hwy::SupportedAndGeneratedTargets()) {
        QTest::newRow(hwy::TargetName(target)) << qint64{target};
    }
}

inline void useInstructionSet() {
    QFETCH_GLOBAL(qint64, target);
    hwy::SetSupportedTargetsForTest(target);
}

} // namespace selebi::test
