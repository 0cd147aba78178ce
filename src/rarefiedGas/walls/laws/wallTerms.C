// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallTerms.H"

namespace Foam
{

vectorField tangential(const vectorField& field, const vectorField& normals)
{
    return vectorField(field - (field & normals) * normals);
}

vectorField wallShear(
    const wallGeometry& walls, const vectorField& u, const vectorField& dudn)
{
    // As u.n = 0 all along the wall, grad(u).n is -kappa.u there
    return tangential(dudn - (walls.curvature() & u), walls.normals());
}

wallHessian::wallHessian(const label size)
    : dTdn(size, 0), normal(size, 0), mixed(size, Zero), bend(size, 0)
{
}

wallHessian::wallHessian(
    const wallGeometry& walls, const gasAtWalls& gas, const vectorField& u,
    const scalarField& exponent, const scalar gamma2)
    : dTdn(gas.dTdn),
      mixed(walls.gradient(dTdn) - (walls.curvature() & gas.gradTB)),
      bend(exponent / gas.TB)
{
    // The thermal diffusivity is gamma2 b T/2
    const scalarField laplacian(
        (2 * (u & gas.gradTB) / (gamma2 * max(gas.creepFactor, ROOTVSMALL))
         - exponent * (sqr(dTdn) + magSqr(gas.gradTB)))
        / gas.TB);
    normal =
        laplacian - walls.laplacian(gas.TB) - 2 * walls.meanCurvature() * dTdn;
}

void wallHessian::follow(
    const wallGeometry& walls, const scalarField& across,
    const vectorField& along)
{
    normal -=
        (bend * (across + dTdn) + 2 * walls.meanCurvature()) * (across - dTdn);
    dTdn = across;
    mixed = walls.gradient(dTdn) - (walls.curvature() & along);
}

wallTerms wallTerms::of(
    const wallGeometry& walls, const gasAtWalls& gas,
    const wallHessian& hessian)
{
    const vectorField& n = walls.normals();
    const scalarField& e = gas.freePath;
    const scalarField& b = gas.creepFactor;
    const scalarField kappaMean(walls.meanCurvature());

    wallTerms terms;
    terms.d1 = e * gas.dTdn;
    terms.d3 = sqr(e) * hessian.normal;
    terms.d5 = sqr(e) * kappaMean * hessian.dTdn;
    terms.K1 = -b * tangential(gas.gradTB, n);
    terms.k0 = -e * gas.shear;
    terms.a4 = -e * b * tangential(hessian.mixed, n);
    terms.a5 = -e * b * kappaMean * tangential(gas.gradCurved, n);
    terms.a6 = -e * b * tangential(walls.curvature() & gas.gradCurved, n);
    return terms;
}

scalarField wallTerms::jump(const wallCoefficients& coefficients) const
{
    scalarField sum(d1.size());
    forAll(sum, i)
    {
        const slipCoefficients& c = coefficients[i];
        sum[i] = c.d1 * d1[i] + c.d3 * d3[i] + c.d5 * d5[i];
    }
    return sum;
}

vectorField wallTerms::slip(const wallCoefficients& coefficients) const
{
    vectorField sum(K1.size());
    forAll(sum, i)
    {
        const slipCoefficients& c = coefficients[i];
        sum[i] = c.K1 * K1[i] + c.k0 * k0[i] + c.a4 * a4[i] + c.a5 * a5[i]
                 + c.a6 * a6[i];
    }
    return sum;
}

} // namespace Foam
