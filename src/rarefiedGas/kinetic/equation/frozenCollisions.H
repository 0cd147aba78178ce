// SPDX-License-Identifier: GPL-3.0-or-later
// The right side that a sweep holds frozen, with what the sweeps of the
// iteration have changed of f:
//
//     rate - stiffness moved
//
// The collisions are set once an iteration, and a wedge's turning each sweep.
// Only the rate has a part in the converged answer, so the other two are kept
// in two bytes each. One would not do for the stiffness, which in the tails of
// a cubature spans many decades.

#ifndef frozenCollisions_H
#define frozenCollisions_H

#include "sweepKernels.H"

namespace Foam
{

class frozenCollisions
{
    nodeArray<float> rate_;

    //- What single precision misses of it; empty until that matters
    nodeArray<float> rest_;

    nodeArray<shortFloat> stiffness_;
    nodeArray<shortFloat> moved_;

    //- Those rows of rest_, if it has any
    nodeRows<float> restOf(int first, int count);

public:
    static constexpr int bytesPerNode = sizeof(float) + 2 * sizeof(shortFloat);

    frozenCollisions(int nBlocks, int nCells);

    //- From the next setRate() on
    void keepWholePrecision();

    bool hasWholePrecision() const { return rest_.all().nBlocks > 0; }

    // For the cells from the first on

    void setRate(int first, constNodeView rate);
    void addToRate(int first, constNodeView change);

    //- Not less than least[row]
    void setStiffness(
        int first, constNodeView stiffness, const std::vector<double>& least);

    //- result = moved min(stiffness, largest[row])
    void relaxation(
        int first, const std::vector<double>& largest, nodeView result) const;

    nodeRows<const shortFloat> moved() const { return moved_.all(); }

    kernels::frozenRate view();
};

} // namespace Foam

#endif
