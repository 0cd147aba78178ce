// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceDissipation.H"
#include "vector2D.H"

namespace Foam
{
namespace
{

//- 1 for a gas at rest, down to 0 where it is fast or compressed
scalar slownessOf(const gasState& a, const gasState& b)
{
    // In the thermal speed and the pressure
    constexpr scalar fast = 0.2;

    const scalar speed = max(mag(a.U), mag(b.U)) / std::sqrt(min(a.T, b.T));
    const scalar compression = mag(a.p() - b.p()) / min(a.p(), b.p());
    return max(1 - sqr((speed + compression) / fast), 0.0);
}

//- Of a gas that is nearly at rest. Along a normal they are P, and the mass
//  that crosses a face both ways, but for a factor.
struct carriedMoments
{
    symmTensor P;
    symmTensor crossing;

    carriedMoments() = default;
    explicit carriedMoments(const scalar zero) : P(Zero), crossing(Zero) {}
    carriedMoments(const symmTensor& a, const symmTensor& b) : P(a), crossing(b)
    {
    }
    explicit carriedMoments(const gasState& gas)
        : P(gas.momentumFlux()),
          crossing((P + gas.p() * symmTensor::I) / std::sqrt(gas.T))
    {
    }

    void operator+=(const carriedMoments& b) { *this = *this + b; }
    carriedMoments operator+(const carriedMoments& b) const
    {
        return {P + b.P, crossing + b.crossing};
    }
    carriedMoments operator-(const carriedMoments& b) const
    {
        return {P - b.P, crossing - b.crossing};
    }
    carriedMoments operator*(const scalar x) const
    {
        return {x * P, x * crossing};
    }
};

//- Four times the volume over the area of the walls and openings
scalar hydraulicDiameter(const transportMesh& mesh)
{
    scalar area = 0;
    for (int face = 0; face < mesh.nBoundaryFaces(); ++face)
    {
        if (mesh.boundaryKind(face) == patchKind::physical)
        {
            area += mag(mesh.boundaryArea(face));
        }
    }
    return 4 * mesh.totalVolume()
           / (returnReduce(area, sumOp<scalar>()) + ROOTVSMALL);
}

} // namespace
} // namespace Foam

Foam::faceDissipation::faceDissipation(const transportMesh& mesh)
    : mesh_(mesh), thickness_(mesh.stencil().neighbour.size(), 0),
      slowness_(thickness_.size(), 0)
{
    const scalar diameter = hydraulicDiameter(mesh);
    for (int s = 0; s < int(thickness_.size()); ++s)
    {
        const scalar length = mesh.step(s) & vector(normalised(mesh.area(s)));
        friction_.push_back(max(sqr(length / diameter), 1.0));
    }
}

Foam::dissipation Foam::faceDissipation::with(
    const int side, const scalar upwindThickness, const scalar coupling) const
{
    // In thinner cells f is too far from Grad's form to tell what crosses
    constexpr scalar thinnest = 0.1;

    const scalar thickness = thickness_[side];
    const scalar slow = slowness_[side];
    if (thickness == 0)
    {
        return {};
    }
    const scalar theta = min(upwindThickness / thickness + 1 - slow, 1.0);
    const scalar cancelled =
        theta * slow * std::clamp(thickness / thinnest - 1, 0.0, 1.0);
    return {theta, cancelled + (1 - theta) * (1 + coupling / theta), cancelled};
}

Foam::dissipation Foam::faceDissipation::ofScheme(const int side) const
{
    // More of either adds to the error, and less slows the iteration
    constexpr scalar upwindThickness = 0.25;
    constexpr scalar coupling = 0.1;
    return with(side, upwindThickness, coupling / friction_[side]);
}

Foam::dissipation Foam::faceDissipation::ofPreconditioner(const int side) const
{
    // That is upwinding again, of suitably scaled unknowns
    constexpr scalar upwindThickness = 2;
    constexpr scalar coupling = 1;
    return with(side, upwindThickness * friction_[side], coupling);
}

void Foam::faceDissipation::adapt(
    const stateRows& states, const collisionModel& collisions)
{
    const transportStencil& stencil = mesh_.stencil();
    std::vector<scalar> freePaths;
    for (const gasState& state : states)
    {
        freePaths.push_back(collisions.freePath(state));
    }

    const std::vector<carriedMoments> carried(states.begin(), states.end());
    std::vector<vector2D> onSides(thickness_.size(), vector2D::zero);
    std::vector<vector2D> beyond(mesh_.nBoundaryFaces(), vector2D::zero);
    for (int cell = 0; cell < mesh_.nCells(); ++cell)
    {
        // Both depend on the normal, so the moments are reconstructed
        const auto momentsOf = [&](const int row) { return carried[row]; };
        stencil.forSides<carriedMoments>(
            cell, momentsOf,
            [&](const int s, const carriedMoments& change)
            {
                const int other = stencil.neighbour[s];
                const vector n = normalised(mesh_.area(s));
                thickness_[s] = 2 * mag(mesh_.step(s) & n)
                                / (freePaths[cell] + freePaths[other]);
                slowness_[s] = slownessOf(states[cell], states[other]);
                const carriedMoments onSide = carried[cell] + change;
                onSides[s] = {n & onSide.P & n, n & onSide.crossing & n};
                if (mesh_.boundaryFace(s) >= 0)
                {
                    beyond[mesh_.boundaryFace(s)] = onSides[s];
                }
            });
    }
    auto* const exchanged = reinterpret_cast<double*>(beyond.data());
    mesh_.exchange(exchanged, exchanged, vector2D::nComponents);

    shares_.resize(onSides.size());
    for (int s = 0; s < int(onSides.size()); ++s)
    {
        const int face = mesh_.boundaryFace(s);
        const vector2D& own = onSides[s];
        const vector2D& other =
            face < 0 ? onSides[mesh_.opposite(s)] : beyond[face];
        const auto jump = [&](const direction i) {
            return 2 * (own[i] - other[i])
                   / (mag(own[i]) + mag(other[i]) + VSMALL);
        };

        const dissipation kept = ofScheme(s);
        const scalar central = (1 - kept.theta) / 2;
        const scalar push =
            (kept.gain * jump(0) - kept.cancelled * jump(1)) / 4;
        shares_[s] = {central - push, central + push};
    }
    const bool hasAny = std::any_of(
        shares_.begin(), shares_.end(), std::mem_fn(&kernels::sideShares::any));
    if (!returnReduce(hasAny, orOp<bool>()))
    {
        shares_.clear();
    }
}

void Foam::faceDissipation::reset()
{
    std::fill(thickness_.begin(), thickness_.end(), 0);
    std::fill(slowness_.begin(), slowness_.end(), 0);
    shares_.clear();
}

Foam::scalar Foam::faceDissipation::largestThickness() const
{
    scalar largest = 0;
    for (const scalar thickness : thickness_)
    {
        largest = max(largest, thickness);
    }
    return returnReduce(largest, maxOp<scalar>());
}
