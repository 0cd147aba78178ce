// SPDX-License-Identifier: GPL-3.0-or-later
// Orders the terms of a symmetric cubature for the kernel that sums them: in
// runs that share their first stencil, and so that neighbouring terms find
// their second stencils in the cache. The sum stays the same.

#ifndef arrangeInRuns_H
#define arrangeInRuns_H

#include "collisionTerms.H"
#include "velocityGrid.H"

namespace Foam
{

void arrangeInRuns(collisionTerms& terms, const velocityGrid& grid);

} // namespace Foam

#endif
