// SPDX-License-Identifier: GPL-3.0-or-later
// Read first by clang-tidy: OpenFOAM v1912 puts its deprecation attributes
// where clang does not accept them.

#include "stdFoam.H"

#undef FOAM_DEPRECATED
#undef FOAM_DEPRECATED_FOR
#define FOAM_DEPRECATED(since)
#define FOAM_DEPRECATED_FOR(since, replacement)
