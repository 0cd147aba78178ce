// SPDX-License-Identifier: GPL-3.0-or-later
// The differences that follow a molecule's velocity round the axis of a wedge,
// on one kind of grid. wedgeTurning says what the term is.

#ifndef turningScheme_H
#define turningScheme_H

#include "velocityRange.H"

namespace Foam
{

class turningScheme
{
public:
    //- What a sweep takes for the term, at the distance 1 from the axis: a node
    //  gains these rates times the changes upstream, and loses its own
    struct firstOrder
    {
        std::array<int, 2> sources;
        std::array<double, 2> rates;
        double loss;
    };

    static std::unique_ptr<turningScheme>
    New(const velocityGrid& grid, const velocityRange& range);

    virtual ~turningScheme() = default;

    virtual firstOrder inSweeps(label node) const = 0;

    //- If not, a node has one source, and those of a block are another block
    virtual bool hasEnvelope() const = 0;

    //- For rows with these curvatures: the term, and if they have rows, its
    //  envelope and what its stiffness exceeds that of the first order by
    virtual void rate(
        const double* curvatures, constNodeView f, nodeView rate,
        nodeView envelope, nodeView stiffness) const = 0;

    //- The change of f over a time, without the term's part for a uniform f
    virtual void change(
        const double* curvatures, constNodeView f, scalar time,
        nodeView change) const = 0;
};

} // namespace Foam

#endif
