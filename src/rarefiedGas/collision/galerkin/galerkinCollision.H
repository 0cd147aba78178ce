// SPDX-License-Identifier: GPL-3.0-or-later
// The Boltzmann collision integral by Galerkin's method, without a cubature.
// In each cell's own frame, c = (zeta - U)/sqrt(T),
//
//     J = (p/viscosity) [ -nu(|c|) (f - M)
//                         + M sum_m H_m(c) (K_mn a_n + Gamma_mnp a_n a_p) ]
//
// where the a_n are the Hermite moments of (f - M)/rho. The loss stays on the
// nodes, and with it any jump of f. The result has no noise and is invariant
// under rotation, but converges only if f is not far from its Maxwellian M.
//
// The expansion diverges for molecules from gas over twice as hot. In cells
// that can have those, K takes the far tail of f in the modes of a wider
// Gaussian. Where the highest degrees are still large, twoFrameCollisions takes
// over: cell by cell, and smoothly.
//
//     keyword | default                           | meaning
//     degree  | 16, or what the grid can resolve  | of the polynomials

#ifndef galerkinCollision_H
#define galerkinCollision_H

#include "boxedCollisions.H"
#include "twoFrameCollisions.H"

#include <memory>

namespace Foam
{

class galerkinCollision : public collisionModel
{
    const word model_;
    const std::shared_ptr<const scatteringLaw> law_;
    const lawBlend blend_;

    //- Null on a Cartesian grid
    const std::unique_ptr<boxedCollisions> boxed_;

    //- What the Cartesian grid resolves
    const velocityRange range_;

    const galerkinTables tables_;
    alignedArray<double> work_;

    //- A batch each, for a step of a march
    nodeField middle_;
    nodeField second_;
    nodeField frequency_;

    //- Once a cell has needed it
    std::unique_ptr<twoFrameCollisions> twoFrames_;

    //- The same with a lower degree, once it has been asked for
    std::unique_ptr<galerkinCollision> lower_;

    //- The share of a cell's far tail that goes through the wider modes
    scalar tailShare(scalar T) const;

    //- J(f)/k and, if it has rows, each node's collision frequency
    void evaluate(
        constNodeView f, const stateRows& states, nodeView rate,
        nodeView frequency);

    //- The same on the Cartesian grid
    void evaluateOnAxes(
        constNodeView f, const stateRows& states, nodeView rate,
        nodeView frequency);

    void relaxBatch(
        constNodeView f, const stateRows& states, scalar time, nodeView change,
        scalar* excluded) override;

    void rateOfBatch(
        constNodeView f, const stateRows& states, nodeView rate,
        nodeView stiffness) override;

public:
    static constexpr int leastDegree = 6;
    static constexpr int roughDegree = 10;
    static constexpr int usualDegree = 16;
    static constexpr int mostDegree = 24;

    //- The model is the name that type() gives. The law is a power of the
    //  speed, or else that of the setting's molecules.
    galerkinCollision(
        const word& model, const collisionSetting& setting,
        std::shared_ptr<const scatteringLaw> law, int degree);

    //- Any potential, from the dictionary "collision"
    static autoPtr<collisionModel>
    New(const word& model, const dictionary& dict,
        const collisionSetting& setting);

    //- The highest degree that the grid resolves in the coldest gas
    static int resolvedDegree(const velocityGrid& grid, const velocityRange&);

    const word& type() const override { return model_; }

    int degree() const { return tables_.bulk.modes.degree(); }

    scalar prandtlNumber() const override;
    scalar memory() const override;

    //- What a degree lower by four would change of the rates at which stress
    //  and heat flux decay; those rates; and that of a stress as large as the
    //  pressure. They are sizes, summed over the rows with these weights.
    std::array<scalar, 3>
    truncation(constNodeView f, const std::vector<scalar>& weights);
};

} // namespace Foam

#endif
