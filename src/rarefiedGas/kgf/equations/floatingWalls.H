// SPDX-License-Identifier: GPL-3.0-or-later
// Walls whose temperature follows from a balance of heat: bodies of given
// power, and faces that lose heat to their surroundings. The energy equation
// takes them for walls of a given temperature, whose change is one more
// unknown. A face's is eliminated by itself, and the bodies' through their
// answers in the whole gas.

#ifndef floatingWalls_H
#define floatingWalls_H

#include "correctionMatrix.H"
#include "wallConditions.H"

namespace Foam
{

class floatingWalls
{
    const kgfProblem& problem_;
    const wallConditions& walls_;

    //- For each body: the correction of theta for a unit rise of its own
    std::vector<scalarField> answers_;

    // For each wall face, in the units of the energy equation

    //- Of the gas and of the loss, for a rise of the wall's theta
    scalarField toGas_;
    scalarField toSurroundings_;

    //- What the wall has left over, once its mismatch is gone
    scalarField surplus_;

    label cellOf(label face) const;

    //- toGas_ of a body's faces, in their cells
    scalarField pullOf(const labelRange& body) const;

public:
    floatingWalls(const kgfProblem& problem, const wallConditions& walls);

    //- Takes the faces that float by themselves out of the cells' equations,
    //  which have them at a fixed temperature
    void eliminateFaces(
        const kgfState& state, const scalarField& mismatch,
        scalarField& diagonal, scalarField& residual);

    //- Adds to a correction, made with the bodies held, what their change makes
    //  of it, and the change of each floating wall to its mismatch
    void release(
        correctionMatrix& matrix, const scalarField& diagonal,
        const scalarField& residual, scalarField& correction,
        scalarField& mismatch);

    //- The size of the bodies' imbalances, over all ranks
    scalar imbalance() const;
};

} // namespace Foam

#endif
