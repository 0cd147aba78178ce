// SPDX-License-Identifier: GPL-3.0-or-later
// What a case asks of boltzmannFoam that the KGF equations cannot honour

#ifndef kgfOmissions_H
#define kgfOmissions_H

#include "stringList.H"

namespace Foam
{

class fvMesh;
class gasProperties;
struct kgfBoundaries;

//- Warns of each, and returns the names of those that make the result one of
//  another problem
stringList warnOfOmissions(
    const fvMesh& mesh, const gasProperties& gas,
    const kgfBoundaries& boundaries);

} // namespace Foam

#endif
