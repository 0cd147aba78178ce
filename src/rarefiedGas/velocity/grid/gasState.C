// SPDX-License-Identifier: GPL-3.0-or-later

#include "gasState.H"

Foam::monomialList Foam::monomials(const vector& zeta)
{
    const scalar x = zeta.x(), y = zeta.y(), z = zeta.z(), e = magSqr(zeta);
    return {1,     x,     y,     z,     x * x, y * y, z * z,
            x * y, x * z, y * z, x * e, y * e, z * e, e * e};
}

Foam::monomialList Foam::shifted(const monomialList& p, const vector& U)
{
    using namespace monomial;

    monomialList q = p;
    for (direction i = 0; i < 3; ++i)
    {
        const scalar cubic = p[xe + i];
        q[unit] -= U[i] * (p[x + i] + cubic * magSqr(U));
        q[x + i] += cubic * magSqr(U);
        q[rot] -= U[i] * p[rotX + i];

        for (direction j = 0; j < 3; ++j)
        {
            q[product(i, j)] -= 2 * cubic * U[j];
            q[xx + j] -= cubic * U[i];
            q[x + j] += 2 * cubic * U[i] * U[j];

            if (j >= i)
            {
                const scalar quadratic = p[product(i, j)];
                q[x + i] -= quadratic * U[j];
                q[x + j] -= quadratic * U[i];
                q[unit] += quadratic * U[i] * U[j];
            }
        }
    }
    return q;
}

Foam::monomialList Foam::quadraticForm(const symmTensor& A)
{
    return {0,      0,      0,          0,          A.xx(),
            A.yy(), A.zz(), 2 * A.xy(), 2 * A.xz(), 2 * A.yz()};
}

Foam::symmTensor Foam::secondMoments(const monomialList& m)
{
    using namespace monomial;
    return {m[xx], m[xy], m[xz], m[yy], m[yz], m[zz]};
}

Foam::scalar Foam::totalEnergy(const monomialList& m)
{
    using namespace monomial;
    return m[xx] + m[yy] + m[zz] + m[rot];
}

Foam::vector Foam::energyFlux(const monomialList& m)
{
    using namespace monomial;
    return {m[xe] + m[rotX], m[ye] + m[rotY], m[ze] + m[rotZ]};
}

Foam::monomialList Foam::turned(const monomialList& m, const tensor& turn)
{
    using namespace monomial;
    const vector U = turn & vector(m[x], m[y], m[z]);
    const tensor P = turn & secondMoments(m) & turn.T();
    const vector q = turn & vector(m[xe], m[ye], m[ze]);
    const vector r = turn & vector(m[rotX], m[rotY], m[rotZ]);
    return {m[unit], U.x(),  U.y(),  U.z(),  P.xx(), P.yy(),
            P.zz(),  P.xy(), P.xz(), P.yz(), q.x(),  q.y(),
            q.z(),   m[ee],  m[rot], r.x(),  r.y(),  r.z()};
}

Foam::gasState::gasState(
    scalar density, const vector& velocity, scalar temperature)
    : rho(density), U(velocity), T(temperature), stress(p() * symmTensor::I),
      Trot(temperature)
{
}

Foam::gasState::gasState(const monomialList& m)
    : rho(m[monomial::unit]),
      U(vector(m[monomial::x], m[monomial::y], m[monomial::z]) / rho)
{
    using namespace monomial;

    stress = 2 * (secondMoments(m) - rho * sqr(U));
    T = tr(stress) / (3 * rho);
    heatFlux = vector(m[xe], m[ye], m[ze]) - (stress & U)
               - (1.5 * p() + rho * magSqr(U)) * U;
    Trot = m[rot] / rho;
    rotationalHeatFlux = vector(m[rotX], m[rotY], m[rotZ]) - m[rot] * U;
}

Foam::monomialList Foam::gasState::heatFluxPolynomial() const
{
    // (4/5) q.c (c^2/T - 5/2)/(p T)
    monomialList inC{};
    for (direction i = 0; i < 3; ++i)
    {
        const scalar amplitude = 0.8 * heatFlux[i] / (p() * T);
        inC[monomial::xe + i] = amplitude / T;
        inC[monomial::x + i] = -2.5 * amplitude;
    }
    return shifted(inC, U);
}

Foam::monomialList Foam::gasState::stressPolynomial() const
{
    // dev(stress):cc/(p T)
    return shifted(quadraticForm(dev(stress) / (p() * T)), U);
}

Foam::monomialList Foam::momentsAbout(const monomialList& m, const vector& U)
{
    using namespace monomial;
    const vector flow(m[x], m[y], m[z]);
    const vector drift = flow - m[unit] * U;
    const symmTensor P =
        secondMoments(m) - twoSymm(U * flow) + m[unit] * sqr(U);
    const vector q = vector(m[xe], m[ye], m[ze]) - 2 * (P & U)
                     - tr(secondMoments(m)) * U - magSqr(U) * drift;
    return {m[unit], drift.x(), drift.y(), drift.z(), P.xx(), P.yy(), P.zz(),
            P.xy(),  P.xz(),    P.yz(),    q.x(),     q.y(),  q.z()};
}
