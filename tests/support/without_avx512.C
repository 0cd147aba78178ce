// SPDX-License-Identifier: GPL-3.0-or-later
// Preloaded, this keeps the kernels to AVX2 on a machine that has more

#include <hwy/targets.h>

namespace
{

[[gnu::constructor]] void disableWiderVectors()
{
    // The better targets have the lower bits
    hwy::DisableTargets(HWY_AVX2 - 1);
}

} // namespace
