// SPDX-License-Identifier: GPL-3.0-or-later
// The instruction sets that Highway compiles each kernel for; the best one is
// chosen at run time. The kernels need vectors of a fixed length.

#ifndef simdTargets_H
#define simdTargets_H

#define HWY_DISABLED_TARGETS                                                   \
    (HWY_SSSE3 | HWY_SSE4 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128    \
     | HWY_RVV)

#endif
