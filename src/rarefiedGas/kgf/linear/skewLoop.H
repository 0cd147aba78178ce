// SPDX-License-Identifier: GPL-3.0-or-later
// A correctionMatrix leaves out what is not along a link. In thin triangles and
// tetrahedra its correction then lacks the zigzag of the cells' centres, which
// the next equation takes for a steep gradient across them. So there each
// equation is corrected several times in turn, under Anderson mixing.

#ifndef skewLoop_H
#define skewLoop_H

#include "cellLinks.H"

#include <functional>

namespace Foam
{

class skewLoop
{
    //- Of the largest angle between a link and its face's normal
    scalar cosine_;

public:
    explicit skewLoop(const cellLinks& links);

    scalar degrees() const;

    //- If not, one correction is enough
    bool isNeeded() const;

    //- correct() changes x, and returns the relative residual that it has
    //  found. follow() brings up to date what depends on x, after the mixing.
    void operator()(
        UList<scalar>& x, const std::function<scalar()>& correct,
        const std::function<void()>& follow) const;
};

} // namespace Foam

#endif
