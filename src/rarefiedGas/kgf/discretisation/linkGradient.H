// SPDX-License-Identifier: GPL-3.0-or-later
// A cell's gradient, fitted to the differences along its links: their misfits,
// each times its face's normal over the link's length squared, sum to zero.
//
// That power makes the second derivatives of opposite links cancel, however
// unequal, so the gradient is second-order in graded cells and beside a wall.
// Plain least squares has the link's direction in place of the normal, and is
// unstable in thin, tapering cells and for the pressure on tetrahedra.

#ifndef linkGradient_H
#define linkGradient_H

#include "boolList.H"
#include "cellLinks.H"

namespace Foam
{

class meshSymmetries;

template<class Type>
using gradientOf = typename outerProduct<vector, Type>::type;

class linkGradient
{
    const cellLinks& links_;

    // What a link's difference adds to the gradient on either side
    vectorField ownerWeight_;
    vectorField neighbourWeight_;

public:
    //- hasValue tells, for each wall and open face, whether it takes part
    linkGradient(
        const cellLinks& links, const meshSymmetries& symmetries,
        const boolList& hasValue);

    //- In cells and images, from difference(link): neighbour less owner
    template<class Difference>
    auto ofDifferences(const Difference& difference) const
    {
        using Type = decltype(difference(0));
        Field<gradientOf<Type>> gradient(links_.nNodes(), Zero);
        forAll(links_, link)
        {
            const Type step = difference(link);
            gradient[links_.owner()[link]] += ownerWeight_[link] * step;
            if (link < links_.nInternal())
            {
                gradient[links_.neighbour()[link]] +=
                    neighbourWeight_[link] * step;
            }
        }
        links_.updateImages(gradient);
        return gradient;
    }

    //- In cells and images
    template<class Type>
    Field<gradientOf<Type>> ofNodes(const Field<Type>& nodes) const
    {
        return ofDifferences(
            [&](const label link) -> Type {
                return nodes[links_.neighbour()[link]]
                       - nodes[links_.owner()[link]];
            });
    }

    //- At every node. On a wall or open face it is that of the parabola with
    //  the face's value and the cell's value and gradient.
    template<class Type>
    Field<gradientOf<Type>> operator()(const Field<Type>& nodes) const
    {
        const labelList& owner = links_.owner();
        const labelList& neighbour = links_.neighbour();
        Field<gradientOf<Type>> gradient(ofNodes(nodes));
        for (label link = links_.nInterior(); link < links_.size(); ++link)
        {
            const vector& area = links_.area()[link];
            const vector& delta = links_.delta()[link];
            const gradientOf<Type>& inCell = gradient[owner[link]];
            gradient[neighbour[link]] =
                inCell
                + (2 / (area & delta) * area)
                      * (nodes[neighbour[link]] - nodes[owner[link]]
                         - (delta & inCell));
        }
        return gradient;
    }
};

} // namespace Foam

#endif
