// SPDX-License-Identifier: GPL-3.0-or-later

#include "obliqueFilter.H"
#include "ghostMoments.H"
#include "kineticTransport.H"

namespace
{

//- In mean free paths: the error has died out by then
constexpr Foam::scalar deepestRow = 3;

} // namespace

Foam::obliqueFilter::obliqueFilter(
    const kineticTransport& transport, const stateRows& states,
    const collisionModel& collisions)
    : mesh_(transport.mesh()), states_(states),
      places_(mesh_.firstGhost(mesh_.nGhostLayers()))
{
    for (const auto& patch : mesh_.patches())
    {
        const bool isWall = patch.kind == patchKind::physical
                            && transport.condition(patch.index).isWall();
        for (int face = patch.start; isWall && face < patch.start + patch.size;
             ++face)
        {
            const int cell = mesh_.stencil().boundaryCell[face];
            const vector n = normalised(mesh_.boundaryArea(face));
            const scalar depth =
                (mesh_.toFace(mesh_.stencil().boundarySide[face]) & n)
                / collisions.freePath(states[cell]);
            if (cmptMax(cmptMag(n)) < 1 - 1e-12 && !mesh_.hasFewSides(cell)
                && places_[cell].row == 0)
            {
                places_[cell] = {1, depth, n};
                faces_.push_back(face);
            }
        }
    }
    for (scalar row = 2; addRow(collisions, row);)
    {
        ++row;
    }
}

bool Foam::obliqueFilter::addRow(
    const collisionModel& collisions, const scalar row)
{
    using namespace monomial;
    setGhostMoments(
        mesh_, {unit, unit, x, y, z},
        reinterpret_cast<double*>(places_.data()));

    const transportStencil& stencil = mesh_.stencil();
    bool found = false;
    for (int cell = 0; cell < mesh_.nCells(); ++cell)
    {
        for (int s = stencil.firstSide[cell];
             places_[cell].row == 0 && s < stencil.firstSide[cell + 1]; ++s)
        {
            const place& inner = places_[stencil.neighbour[s]];
            if (inner.row == row - 1 && inner.depth < deepestRow
                && !mesh_.hasFewSides(cell)
                && (inner.normal & mesh_.area(s)) > 0.9 * mag(mesh_.area(s)))
            {
                const scalar step = (mesh_.step(s) & inner.normal)
                                    / collisions.freePath(states_[cell]);
                places_[cell] = {row, inner.depth + step, inner.normal};
                found = true;
            }
        }
    }
    return returnReduce(found, orOp<bool>());
}

std::vector<Foam::vector>
Foam::obliqueFilter::ripples(std::vector<vector> values) const
{
    // (1 - G)^order for a Gaussian G that is 2.5 cells wide. Of a wave of 8
    // cells that is 62%, and of one of 40 cells 0.04%.
    constexpr int order = 3;
    const int nDirections = max(int(mesh_.axes().size()) - 1, 1);
    const int nPasses = 12 * nDirections;
    const scalar share = 0.25 / nDirections;

    if (returnReduce(faces_.empty(), andOp<bool>()))
    {
        return std::vector<vector>(values.size(), vector::zero);
    }
    const transportStencil& stencil = mesh_.stencil();
    values.resize(places_.size(), vector::zero);
    for (int i = 0; i < order; ++i)
    {
        std::vector<vector> smooth = values;
        for (int pass = 0; pass < nPasses; ++pass)
        {
            setGhostMoments(
                mesh_, {monomial::x, monomial::y, monomial::z},
                reinterpret_cast<double*>(smooth.data()));
            const std::vector<vector> old = smooth;
            for (int cell = 0; cell < mesh_.nCells(); ++cell)
            {
                for (int s = stencil.firstSide[cell];
                     places_[cell].row > 0 && s < stencil.firstSide[cell + 1];
                     ++s)
                {
                    const int other = stencil.neighbour[s];
                    const bool isAlong =
                        places_[other].row == places_[cell].row
                        && (places_[other].normal & places_[cell].normal) > 0.9;
                    smooth[cell] += share * isAlong * (old[other] - old[cell]);
                }
            }
        }
        for (int cell = 0; cell < mesh_.nCells(); ++cell)
        {
            values[cell] -= smooth[cell];
        }
    }
    return values;
}

Foam::vector Foam::obliqueFilter::limited(
    const vector& ripple, const int cell, const scalar share) const
{
    const gasState& gas = states_[cell];
    const scalar most =
        share * mag(gas.heatFlux & places_[cell].normal) / gas.p();
    return ripple * min(1.0, most / (mag(ripple) + VSMALL));
}

void Foam::obliqueFilter::filterCells(std::vector<vector>& velocities) const
{
    // Three times the error between circles on the normal grid
    const auto largestError = [](const scalar depth)
    { return 4e-3 / (1 + 10 * depth); };

    const std::vector<vector> noise = ripples(velocities);
    for (int cell = 0; cell < mesh_.nCells(); ++cell)
    {
        velocities[cell] -=
            limited(noise[cell], cell, largestError(places_[cell].depth));
    }
}

void Foam::obliqueFilter::filterWalls(momentRows& faces) const
{
    // The same for what obliqueCorrection leaves
    constexpr scalar largestError = 6e-4;

    const std::vector<int>& cells = mesh_.stencil().boundaryCell;
    std::vector<vector> velocities(mesh_.nCells(), vector::zero);
    for (const int face : faces_)
    {
        velocities[cells[face]] = gasState(faces[face]).U;
    }
    const std::vector<vector> noise = ripples(velocities);
    for (const int face : faces_)
    {
        const int cell = cells[face];
        const vector& n = places_[cell].normal;
        const vector change =
            limited(noise[cell] - (noise[cell] & n) * n, cell, largestError);
        for (direction d = 0; d < 3; ++d)
        {
            faces[face][monomial::x + d] -=
                faces[face][monomial::unit] * change[d];
        }
    }
}
