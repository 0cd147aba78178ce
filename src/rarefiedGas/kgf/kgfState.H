// SPDX-License-Identifier: GPL-3.0-or-later
// The unknowns of the KGF equations at the nodes, and what follows from them.
// With theta = T^1.5 conduction is linear, and the equations read
//
//     div(u/T) = 0
//     div(u) = (gamma2/3) lap(theta)
//     div(u u/T) - div(mu S) = -grad(pressure) - grad(stress)/T + F/T
//                              - (2 gamma7/(3 gamma2)) (u.grad(theta))
//                              grad(1/T)
//
// where mu = gamma1 sqrt(T)/2, S is twice the traceless strain rate,
// stress = (gamma7/9) |grad(theta)|^2, pressure = pDagger/2 - stress/T and
// F = (p0/k)^2 times the force per mass. Most of the thermal-stress force is a
// gradient, far larger than what drives the gas; here it is in the pressure.

#ifndef kgfState_H
#define kgfState_H

#include "kgfProblem.H"

namespace Foam
{

class kgfState
{
    const kgfProblem& problem_;

    void imposeHeatFluxes();

public:
    scalarField theta;
    vectorField u;
    scalarField pressure;

    //- The thermodynamic pressure
    scalar p0 = 1;

    //- On this rank's wall faces. wallConditions keeps it where the heat flux
    //  is given.
    scalarField wallT;

    // Kept by updateThermal

    scalarField T;
    vectorField gradTheta;
    scalarField stress;
    scalarField faceT;
    scalarField faceViscosity;

    //- On walls of given heat flux, gradTheta has that flux. This is by how
    // much
    //  the nodes' own d(theta)/dn exceeds it.
    scalarField excessGradient;

    // Kept by updateFlow

    tensorField gradU;

    //- The pressure gradient less the thermal-stress and external forces
    vectorField netGradient;

    //- Of u/T, through each link
    scalarField flux;

    //- The gas at rest, at a uniform temperature
    explicit kgfState(const kgfProblem& problem);

    //- After theta has changed
    void updateThermal();

    //- After anything has changed
    void updateFlow();

    //- Take p0 from the mass, unless it is given
    void updateThermodynamicPressure();

    //- u for a velocity v
    vector scaled(const vector& v) const;

    //- The pressure difference along a link that would balance the forces
    scalar forceWork(label link) const;

    //- The unknowns as one list, and back
    scalarField packed() const;
    void unpack(const scalarField& list);
};

} // namespace Foam

#endif
