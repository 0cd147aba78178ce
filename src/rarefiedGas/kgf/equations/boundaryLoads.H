// SPDX-License-Identifier: GPL-3.0-or-later
// What the gas gives to each wall and open face, per unit area, with the
// powers of k taken out so that it stays finite in the continuum limit.

#ifndef boundaryLoads_H
#define boundaryLoads_H

#include "wallConditions.H"

namespace Foam
{

//- All fields are on the nodes, and zero in the cells unless stated
struct boundaryLoads
{
    //- In the cells too
    scalarField pDagger;

    //- Heat by conduction, over k
    scalarField heatFlux;

    //- Over k
    scalarField massFlux;

    //- p0/k^2 times the force, without that of the uniform p0. It differs from
    //  the true stress by terms that cancel over a closed body.
    vectorField traction;

    // In the cells too: the fields that the heat flux and the traction are the
    // normal parts of, but for the momentum that a flow carries
    vectorField conduction;
    symmTensorField stress;

    boundaryLoads(
        const kgfProblem& problem, const wallConditions& walls,
        const kgfState& state);
};

//- On the nodes, like boundaryLoads::heatFlux: what a pressure gradient drives
//  through the openings at second order. It is the reciprocal of thermal creep,
//  and so exact for the whole of a channel's section.
scalarField
pressureDrivenHeatFlux(const kgfProblem& problem, const kgfState& state);

//- Scales the fluxes through the open faces so that as much leaves as enters.
//  It is for terms whose sources in the gas the theory leaves out.
scalarField
balancedOverOpenings(const cellLinks& links, const scalarField& flux);

} // namespace Foam

#endif
