// SPDX-License-Identifier: GPL-3.0-or-later
// The unknowns of the KGF equations at the nodes, and what follows from them.
// In the theta of gasTransport.H conduction is linear, and the equations read
//
//     div(u/T) = 0
//     div(u) = D lap(theta)
//     div(u u/T) - div(mu S) = -grad(pressure) - W grad(stress)/T + F/T
//                              - W (2 gamma7/(9 D)) (u.grad(theta)) grad(1/T)
//
// where mu = Gamma1/2, S is twice the traceless strain rate,
// stress = (gamma7/9) |grad(theta)|^2, pressure = pDagger/2 - W stress/T and
// F = (p0/k)^2 times the force per mass. Hard spheres have theta = T^1.5,
// D = gamma2/3 and W = 1. Most of the thermal-stress force is a gradient, far
// larger than what drives the gas; here it is in the pressure.

#ifndef kgfState_H
#define kgfState_H

#include "kgfProblem.H"

namespace Foam
{

class kgfState
{
    const kgfProblem& problem_;

    //- For each link: the pressure difference less forceWork
    scalarField unbalanced_;

    void imposeHeatFluxes();
    void imposeFlows();

public:
    scalarField theta;
    vectorField u;
    scalarField pressure;

    //- The thermodynamic pressure
    scalar p0 = 1;

    //- On this rank's wall faces. wallConditions keeps it where the heat flux
    //  is given.
    scalarField wallT;

    //- Of the gas in the Knudsen layer, which sets its free path and its
    //  coefficients. wallConditions keeps it.
    scalarField layerT;

    // Kept by updateThermal

    //- For each open face: whether it has its given temperature
    boolList holdsT;

    scalarField T;
    vectorField gradTheta;
    scalarField stress;

    //- d(theta)/dT
    scalarField thetaPerT;

    //- W
    scalarField stressWeight;

    scalarField faceT;
    scalarField faceViscosity;

    //- On walls of given heat flux, gradTheta has that flux. The nodes' own
    //  d(theta)/dn exceeds it by this.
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

    // The parts of updateFlow, each from the others' last results

    //- netGradient
    void updateForces();

    void updateGradU();
    void updateFlux();

    //- Take p0 from the mass, unless it is given
    void updateThermodynamicPressure();

    vectorField gradT() const { return vectorField(gradTheta / thetaPerT); }

    //- u for a velocity v
    vector scaled(const vector& v) const;

    //- The u with which the gas leaves a wall face
    scalar blowing(label face) const;

    //- The pressure difference along a link that would balance the forces
    scalar forceWork(label link) const;

    //- What the momentum interpolation takes from the flow through a link, for
    //  a pressure difference that the cells' gradients do not explain
    scalar interpolationWeight(label link) const;

    //- (4/3) mu T: the pressure with which viscosity resists div(u/T)
    scalar pressurePerExpansion(label cell) const;

    //- The integral of netGradient over each cell, by Gauss's theorem. Volume
    //  times gradient would not conserve momentum, which among irregular
    //  triangles leaves an error that no refinement removes.
    vectorField netForce() const;

    //- The unknowns as one list, and back
    scalarField packed() const;
    void unpack(const scalarField& list);
};

} // namespace Foam

#endif
