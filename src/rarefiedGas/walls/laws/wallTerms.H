// SPDX-License-Identifier: GPL-3.0-or-later
// The temperature jump and the velocity slip, under every solver. With n into
// the gas, TB and uB the wall's values, e the length sqrt(pi)/2 times the mean
// free path, b = e sqrt(2 R T)/T and H the Hessian of the temperature:
//
//     T = TB + e d1 dT/dn + e^2 (d3 n.H.n + d5 kappaMean dT/dn)
//     u = uB - K1 b grad(TB) - e k0 S.n
//       - e b (a4 H.n + a5 kappaMean grad(TB) + a6 kappa.grad(TB))
//
// of which u takes the tangential part. All fields hold this rank's wall faces.

#ifndef wallTerms_H
#define wallTerms_H

#include "slipCoefficients.H"
#include "wallGeometry.H"

#include <vector>

namespace Foam
{

//- For each face
using wallCoefficients = std::vector<slipCoefficients>;

//- What the terms are made of, in any consistent units
struct gasAtWalls
{
    //- e and b
    scalarField freePath;
    scalarField creepFactor;

    scalarField TB;

    //- Along the wall: of TB, and of the T that the a5 and a6 terms take
    vectorField gradTB;
    vectorField gradCurved;

    scalarField dTdn;

    //- The tangential part of S.n
    vectorField shear;
};

//- The derivatives of T in the second-order terms. They follow from those along
//  the wall and the steady energy equation, so none is taken twice across it.
struct wallHessian
{
    scalarField dTdn;

    //- n.H.n, and the tangential part of H.n
    scalarField normal;
    vectorField mixed;

    //- The factor of -dTdn^2 in n.H.n
    scalarField bend;

    //- Zero
    explicit wallHessian(label size);

    //- The gas has the velocity u, and its conductivity goes as T^exponent.
    //  All ranks must call this together.
    wallHessian(
        const wallGeometry& walls, const gasAtWalls& gas, const vectorField& u,
        const scalarField& exponent, scalar gamma2);

    //- Changes to another gradient of T, across the wall and along it. The
    //  second derivatives along it stay, as lagging them is unstable.
    void follow(
        const wallGeometry& walls, const scalarField& across,
        const vectorField& along);
};

//- The terms of the conditions, each without its coefficient. The Knudsen layer
//  has the same terms.
struct wallTerms
{
    scalarField d1, d3, d5;
    vectorField K1, k0, a4, a5, a6;

    static wallTerms
    of(const wallGeometry& walls, const gasAtWalls& gas,
       const wallHessian& hessian);

    //- T - TB
    scalarField jump(const wallCoefficients& coefficients) const;

    //- u - uB
    vectorField slip(const wallCoefficients& coefficients) const;
};

vectorField tangential(const vectorField& field, const vectorField& normals);

//- The tangential part of S.n, from u and its derivative along n
vectorField wallShear(
    const wallGeometry& walls, const vectorField& u, const vectorField& dudn);

} // namespace Foam

#endif
