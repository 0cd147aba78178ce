// SPDX-License-Identifier: GPL-3.0-or-later
// How a vector lies to x, y and z

#ifndef nearestAxis_H
#define nearestAxis_H

#include "vector.H"

#include <algorithm>

namespace Foam
{

//- The axis that a vector is nearest to
inline direction nearestAxis(const vector& v)
{
    const vector size = cmptMag(v);
    return direction(std::max_element(size.begin(), size.end()) - size.begin());
}

//- Whether its angle with that axis is under the tolerance
inline bool isAlongAxis(const vector& v, const scalar tolerance)
{
    vector across = v;
    across[nearestAxis(v)] = 0;
    return mag(across) <= tolerance * mag(v);
}

} // namespace Foam

#endif
