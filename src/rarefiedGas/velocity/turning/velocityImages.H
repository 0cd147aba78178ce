// SPDX-License-Identifier: GPL-3.0-or-later
// The image of a function on the nodes under a rotation or a reflection, by
// cubic interpolation along each axis, or in both angles of a spherical grid

#ifndef velocityImages_H
#define velocityImages_H

#include "nodeMap.H"
#include "tensor.H"
#include "velocityGrid.H"

namespace Foam
{

class velocityImages
{
    //- Consecutive nodes of an axis
    struct span
    {
        label first = 0;
        label size = 0;
        std::array<scalar, 4> weights{};
    };

    struct interpolation
    {
        tensor turn;

        //- For each node
        std::vector<std::array<span, 3>> spans;

        //- In their place on a spherical grid
        kernels::nodeMap links;
    };

    const velocityGrid& grid_;

    //- For each place in the box round the grid: the node that stands for it
    std::vector<label> box_;

    //- The first few that were asked for, and the last
    std::vector<interpolation> kept_;

    std::vector<scalar> values_;

    static span spanAt(const velocityAxis& axis, scalar speed);

    kernels::nodeMap linksFor(const tensor& turn) const;

    const interpolation& interpolationFor(const tensor& turn);

public:
    explicit velocityImages(const velocityGrid& grid);

    //- Replaces g(zeta) in a row by g(turn^T zeta)
    void apply(const tensor& turn, nodeView rows, int row);
};

} // namespace Foam

#endif
