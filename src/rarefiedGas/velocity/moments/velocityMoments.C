// SPDX-License-Identifier: GPL-3.0-or-later

#include "velocityMoments.H"
#include "nodeKernels.H"

#include <Eigen/Cholesky>

namespace
{

Foam::scalar energy(const Foam::monomialList& m)
{
    using namespace Foam::monomial;
    return m[xx] + m[yy] + m[zz];
}

} // namespace

void Foam::addTo(momentRows& a, const momentRows& b, const scalar factor)
{
    a.resize(b.size(), monomialList{});
    for (std::size_t row = 0; row < b.size(); ++row)
    {
        for (int m = 0; m < monomial::count; ++m)
        {
            a[row][m] += factor * b[row][m];
        }
    }
}

Foam::velocityMoments::velocityMoments(const velocityGrid& grid) : grid_(grid)
{
    // Monomials that change sign with an even axis have no moment
    std::array<bool, monomial::count> odd{};
    for (direction d = 0; d < 3; ++d)
    {
        if (!grid.even()[d])
        {
            freeAxes_.push_back(d);
            continue;
        }
        vector reflected = vector::one;
        reflected[d] = -1;
        const monomialList signs = monomials(reflected);
        for (int m = 0; m < monomial::count; ++m)
        {
            odd[m] = odd[m] || signs[m] < 0;
        }
    }
    for (int m = 0; m < monomial::rot; ++m)
    {
        if (!odd[m])
        {
            active_.push_back(m);
        }
    }

    const int nActive = int(active_.size());
    monomials_ = nodeField(grid.nBlocks(), nActive);
    weightedMonomials_ = nodeField(grid.nBlocks(), nActive);
    invariants_ = nodeField(grid.nBlocks(), nInvariants());
    weightedInvariants_ = nodeField(grid.nBlocks(), nInvariants());

    for (label node = 0; node < grid.size(); ++node)
    {
        const monomialList values = monomials(grid[node]);
        for (int m = 0; m < nActive; ++m)
        {
            monomials_(m, node) = values[active_[m]];
            weightedMonomials_(m, node) =
                grid.weight(node) * values[active_[m]];
        }
        for (int m = 0; m < nInvariants(); ++m)
        {
            invariants_(m, node) =
                m + 1 < nInvariants() ? values[active_[m]] : energy(values);
            weightedInvariants_(m, node) =
                grid.weight(node) * invariants_(m, node);
        }
    }
}

std::vector<Foam::scalar>
Foam::velocityMoments::exponents(const stateRows& states) const
{
    std::vector<scalar> coefficients;
    coefficients.reserve(states.size() * nInvariants());
    for (const gasState& s : states)
    {
        coefficients.push_back(
            std::log(s.rho) - 1.5 * std::log(M_PI * s.T) - magSqr(s.U) / s.T);
        for (const direction d : freeAxes_)
        {
            coefficients.push_back(2 * s.U[d] / s.T);
        }
        coefficients.push_back(-1 / s.T);
    }
    return coefficients;
}

std::vector<int> Foam::velocityMoments::rotationalModes() const
{
    std::vector<int> modes{monomial::rot};
    for (const direction d : freeAxes_)
    {
        modes.push_back(monomial::rotX + d);
    }
    return modes;
}

Foam::momentRows Foam::velocityMoments::onRotation(momentRows polynomials)
{
    for (monomialList& p : polynomials)
    {
        for (int m = monomial::rot; m < monomial::count; ++m)
        {
            p[m - monomial::rot] += p[m];
        }
    }
    return polynomials;
}

Foam::momentRows Foam::velocityMoments::integrate(constNodeView f) const
{
    momentRows moments(f.nRows, monomialList{});
    std::vector<scalar> sums(f.nRows * active_.size());
    const auto take = [&](constNodeView part, const std::vector<int>& modes)
    {
        kernels::project(
            part, weightedMonomials_.rows(0, int(modes.size())), sums.data());
        auto sum = sums.cbegin();
        for (monomialList& row : moments)
        {
            for (const int m : modes)
            {
                row[m] = *sum++;
            }
        }
    };
    take(translation(f), active_);
    if (rotation(f).nBlocks > 0)
    {
        take(rotation(f), rotationalModes());
    }
    return moments;
}

Foam::stateRows Foam::velocityMoments::states(const momentRows& moments)
{
    return {moments.begin(), moments.end()};
}

void Foam::velocityMoments::setMaxwellian(
    nodeView f, const stateRows& states) const
{
    kernels::exponential(
        translation(f), invariants_.all(), exponents(states).data());
    if (rotation(f).nBlocks > 0)
    {
        std::vector<scalar> energies;
        for (const gasState& state : states)
        {
            energies.push_back(state.Trot);
        }
        kernels::scaleRows(rotation(f), energies.data(), f);
    }
}

void Foam::velocityMoments::setDeparture(
    nodeView g, constNodeView f, const stateRows& states) const
{
    kernels::logarithm(g, f, invariants_.all(), exponents(states).data());
}

std::vector<Foam::scalar>
Foam::velocityMoments::ofActive(const momentRows& polynomials) const
{
    std::vector<scalar> coefficients;
    coefficients.reserve(polynomials.size() * active_.size());
    for (const monomialList& row : polynomials)
    {
        for (const int m : active_)
        {
            coefficients.push_back(row[m]);
        }
    }
    return coefficients;
}

void Foam::velocityMoments::addPolynomial(
    nodeView result, constNodeView weight, const momentRows& polynomials) const
{
    kernels::addExpansion(
        translation(result), weight, monomials_.all(),
        ofActive(polynomials).data());
    if (rotation(result).nBlocks > 0)
    {
        kernels::addExpansion(
            rotation(result), rotation(weight), monomials_.all(),
            ofActive(onRotation(polynomials)).data());
    }
}

void Foam::velocityMoments::moveMaxwellian(
    nodeView f, const stateRows& from, const stateRows& to,
    const momentRows& polynomials) const
{
    kernels::moveExponential(
        translation(f), invariants_.all(), exponents(from).data(),
        exponents(to).data(), monomials_.all(), ofActive(polynomials).data());
    if (rotation(f).nBlocks > 0)
    {
        const auto ofEnergy = [this](stateRows states)
        {
            for (gasState& state : states)
            {
                state.rho *= state.Trot;
            }
            return exponents(states);
        };
        kernels::moveExponential(
            rotation(f), invariants_.all(), ofEnergy(from).data(),
            ofEnergy(to).data(), monomials_.all(),
            ofActive(onRotation(polynomials)).data());
    }
}

void Foam::velocityMoments::restoreInvariants(
    nodeView change, constNodeView f, const momentRows& momentsOfF,
    const momentRows& targets) const
{
    using namespace monomial;
    const int n = nInvariants();
    const int last = n - 1;

    std::vector<scalar> coefficients(std::size_t(change.nRows) * n);
    kernels::project(change, weightedInvariants_.all(), coefficients.data());

    for (int row = 0; row < change.nRows; ++row)
    {
        const monomialList& m = momentsOfF[row];
        const monomialList target =
            targets.empty() ? monomialList{} : targets[row];
        scalar* c = coefficients.data() + std::ptrdiff_t(row) * n;

        // The lower half of the invariants' Gram matrix with the weight f
        Eigen::Matrix<scalar, 5, 5> gram;
        gram.setIdentity();
        Eigen::Matrix<scalar, 5, 1> missing;
        missing.setZero();

        gram(0, 0) = m[unit];
        gram(last, 0) = energy(m);
        gram(last, last) = m[ee];
        missing[0] = target[unit] - c[0];
        missing[last] = energy(target) - c[last];
        for (int i = 1; i < last; ++i)
        {
            const direction d = freeAxes_[i - 1];
            gram(i, 0) = m[x + d];
            gram(last, i) = m[xe + d];
            missing[i] = target[x + d] - c[i];
            for (int j = 1; j <= i; ++j)
            {
                gram(i, j) = m[product(d, freeAxes_[j - 1])];
            }
        }
        missing = gram.llt().solve(missing).eval();
        std::copy_n(missing.data(), n, c);
    }
    kernels::addExpansion(change, f, invariants_.all(), coefficients.data());
}
