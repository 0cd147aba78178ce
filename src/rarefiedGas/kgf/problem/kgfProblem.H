// SPDX-License-Identifier: GPL-3.0-or-later
// Everything about a case that stays fixed while it is solved.

#ifndef kgfProblem_H
#define kgfProblem_H

#include "gasProperties.H"
#include "gasTransport.H"
#include "kgfBoundaries.H"
#include "kgfControls.H"
#include "patchSlip.H"
#include "skewLoop.H"
#include "stringList.H"
#include "wallTerms.H"

namespace Foam
{

struct kgfProblem
{
    const gasProperties& gas;
    const gasTransport transport;
    const kgfProperties model;
    const kgfControls controls;
    const kgfBoundaries boundaries;
    const wallGeometry walls;
    const slipTheory theory;

    //- For each wall patch
    const std::vector<patchSlip> slips;

    //- For each of this rank's wall faces: which of those it has
    const labelList slipOfFace;

    const cellLinks links;
    const skewLoop skew{links};

    //- For fields with a value on every wall and open face
    const linkGradient gradient;

    //- For the pressure, which has one only where it is fixed
    const linkGradient pressureGradient;

    //- What the case asks for and the equations leave out
    const stringList omissions;

    kgfProblem(
        const fvMesh& mesh, const gasProperties& gasOfCase,
        const kgfBoundaries& boundariesOfCase);

    //- A field's values at the nodes of this rank's wall faces
    template<class Type>
    Field<Type> onWalls(const Field<Type>& nodes) const
    {
        const label first = links.nNodes() - links.nOpen() - links.nWalls();
        return Field<Type>(SubList<Type>(nodes, links.nWalls(), first));
    }

    //- On this rank's wall faces
    wallCoefficients coefficientsAt(const scalarField& wallT) const;

    //- Whether any wall or the gas is not that of the paper
    bool hasComputedSlip() const;

    //- div(u) over lap(theta)
    scalar diffusivity() const
    {
        return model.coefficients.gamma2
               / (1.2 * gas.molecules().heatCapacity());
    }

    //- A speed u that is small beside any flow that the case could drive. It
    //  keeps relative residuals meaningful when the gas stays at rest.
    scalar smallSpeed() const;
};

} // namespace Foam

#endif
