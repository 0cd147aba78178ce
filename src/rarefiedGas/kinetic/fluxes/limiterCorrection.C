// SPDX-License-Identifier: GPL-3.0-or-later

#include "limiterCorrection.H"

Foam::limiterCorrection::limiterCorrection(
    const transportMesh& mesh, const velocityMoments& moments,
    const bool rotates)
    : mesh_(mesh), monomials_(moments.gradModes(rotates)),
      functions_(
          (1 + int(rotates)) * moments.grid().nBlocks(), int(monomials_.size()))
{
    const velocityGrid& grid = moments.grid();
    for (label node = 0; node < grid.size(); ++node)
    {
        const monomialList values = monomials(grid[node]);
        for (int i = 0; i < int(monomials_.size()); ++i)
        {
            const int m = monomials_[i];
            const int part = m / monomial::rot;
            functions_(i, node + part * grid.size()) =
                grid.weight(node) * values[m % monomial::rot];
        }
    }
}

void Foam::limiterCorrection::adapt(
    const stateRows& states, const faceDissipation& faces)
{
    // Steps of log(T). Under the first, the limited nodes hold less than 1e-9
    // of the pressure, which is not worth a pass.
    constexpr scalar none = 0.04;
    constexpr scalar whole = 0.06;

    // Faces that keep more of it lie between cells too thin for this to matter
    constexpr scalar mostUpwinding = 0.05;

    const transportStencil& stencil = mesh_.stencil();
    cells_.clear();
    shares_.assign(stencil.neighbour.size(), 0);
    for (int cell = 0; faces.shares() && cell < mesh_.nCells(); ++cell)
    {
        const int first = stencil.firstSide[cell];
        const int last = stencil.firstSide[cell + 1];
        scalar ratio = 1;
        for (int s = first; s < last; ++s)
        {
            const scalar T = states[stencil.neighbour[s]].T / states[cell].T;
            ratio = std::max({ratio, T, 1 / T});
        }
        const scalar share =
            std::clamp((std::log(ratio) - none) / (whole - none), 0.0, 1.0);
        scalar sum = 0;
        for (int s = first; s < last; ++s)
        {
            sum += shares_[s] =
                share
                * max(1 - sqr(faces.ofScheme(s).theta / mostUpwinding), 0.0);
        }
        if (sum > 0)
        {
            cells_.push_back(cell);
        }
    }
    isNeeded_ = returnReduce(!cells_.empty(), orOp<bool>());
}

Foam::momentRows
Foam::limiterCorrection::flows(const kernels::transportState& state) const
{
    const int nSides = int(shares_.size());
    std::vector<scalar> sums(std::size_t(nSides) * monomials_.size(), 0);
    kernels::projectLimitedAway(state, cells_, functions_.all(), sums.data());

    momentRows own(nSides, monomialList{});
    auto sum = sums.cbegin();
    for (int s = 0; s < nSides; ++s)
    {
        for (const int m : monomials_)
        {
            own[s][m] = shares_[s] * *sum++;
        }
    }

    momentRows beyond;
    for (const int s : mesh_.stencil().boundarySide)
    {
        beyond.push_back(own[s]);
    }
    auto* const exchanged = reinterpret_cast<double*>(beyond.data());
    mesh_.exchange(exchanged, exchanged, monomial::count);

    momentRows others(nSides);
    for (int s = 0; s < nSides; ++s)
    {
        const int face = mesh_.boundaryFace(s);
        others[s] = face < 0 ? own[mesh_.opposite(s)]
                             : turned(beyond[face], mesh_.turn(face));
    }
    return difference(own, others);
}
