// SPDX-License-Identifier: GPL-3.0-or-later

#include "collisionCubature.H"
#include "arrangeInRuns.H"
#include "korobovLattice.H"

#include <numeric>
#include <random>

Foam::collisionCubature::collisionCubature(
    const velocityGrid& grid, const velocityRange& range, int stencilSize,
    const crossSection& sigma, bool symmetric)
    : grid_(grid), range_(range), stencil_(grid, stencilSize, range),
      sigma_(sigma),
      sampling_(symmetric ? pairSampling(grid, range) : pairSampling(grid)),
      symmetric_(symmetric)
{
    terms_.stencilSize = stencilSize;
    terms_.nImages = symmetric ? int(grid.nOctants()) : 1;
    for (label node = 0; node < grid.size(); ++node)
    {
        terms_.slotOfNode.push_back(
            int(node % grid.octantSize() * grid.nOctants()
                + node / grid.octantSize()));
        terms_.nodeWeights.push_back(grid.weight(node));
    }

    constexpr scalar nTrialPoints = 20000;
    draw(nTrialPoints, 0, -1);
    projectAll();
    yield_ = nPoints() / std::accumulate(nDraws_.begin(), nDraws_.end(), 0.0);
}

void Foam::collisionCubature::draw(
    scalar nLatticePoints, label seed, std::int64_t stream)
{
    std::seed_seq key{std::int64_t(seed), stream, stream >> 32};
    std::mt19937_64 random(key);

    collisions_.clear();
    nDraws_.assign(sampling_.nParts(), 0);
    for (label part = 0; part < sampling_.nParts(); ++part)
    {
        // More than the largest lattice holds: several shifts of a smaller one
        const scalar wanted = nLatticePoints * sampling_.share(part);
        const auto nShifts = label(
            std::ceil(wanted / scalar(korobovLattice::table().back().size)));
        const auto lattice = korobovLattice::atLeast(wanted / nShifts);

        for (label i = 0; i < nShifts; ++i)
        {
            korobovLattice::point shift;
            for (double& component : shift)
            {
                component = std::ldexp(double(random() >> 11), -53);
            }

            // Without a branch, which would be unpredictable
            std::size_t n = collisions_.size();
            collisions_.resize(n + lattice.size);
            lattice.forPoints(
                shift,
                [&](const korobovLattice::point& u)
                {
                    collision& c = collisions_[n];
                    sampling_.draw(part, u.data(), c.alpha, c.beta);
                    c.polar = float(u[6]);
                    c.azimuth = float(u[7]);
                    n += (grid_.nodeAt(c.alpha) | grid_.nodeAt(c.beta)) >= 0;
                });
            collisions_.resize(n);
            nDraws_[part] += scalar(lattice.size);
        }
    }

    if (!symmetric_)
    {
        std::shuffle(collisions_.begin(), collisions_.end(), random);
    }
}

Foam::drawnCollision Foam::collisionCubature::evaluate(const collision& c) const
{
    const auto volume = [this](const index& i)
    {
        const auto& axes = grid_.axes();
        return axes[0].weight(i[0]) * axes[1].weight(i[1])
               * axes[2].weight(i[2]);
    };
    const vector first = grid_.velocity(c.alpha);
    const vector second = grid_.velocity(c.beta);

    const float height = 2 * c.polar - 1;
    const float ring = std::sqrt(1 - height * height);
    const float angle = float(2 * M_PI) * c.azimuth;
    vector omega(ring * std::cos(angle), ring * std::sin(angle), height);
    omega *= (3 - magSqr(omega)) / 2; // To unit length in double precision

    return {
        first, second, omega,
        sigma_(mag(first - second)) * volume(c.alpha) * volume(c.beta)
            / (4 * sampling_.expectedDraws(nDraws_, c.alpha, c.beta))};
}

void Foam::collisionCubature::projectAll(const std::vector<float>& factors)
{
    terms_.slots.resize(collisions_.size() * terms_.slotsPerTerm());
    terms_.weights.resize(collisions_.size() * terms_.weightsPerTerm());
    int* slot = terms_.slots.data();
    float* weight = terms_.weights.data();

    for (std::size_t n = 0; n < collisions_.size(); ++n)
    {
        const collision& c = collisions_[n];
        const drawnCollision drawn = evaluate(c);
        projectionStencil::projection after;
        if (c.alpha == c.beta
            || !stencil_.project(c.alpha, c.beta, drawn.omega, after))
        {
            continue;
        }
        const label a = grid_.nodeAt(c.alpha);
        const label b = grid_.nodeAt(c.beta);
        *slot++ = terms_.slotOfNode[a];
        *slot++ = terms_.slotOfNode[b];
        *weight++ = float(
            drawn.strength * (factors.empty() ? 1 : factors[n])
            / (terms_.nImages * grid_.weight(a) * grid_.weight(b)));
        for (int i = 0; i < 2 * stencil_.size(); ++i)
        {
            *slot++ = terms_.slotOfNode[after.nodes[i]];
            *weight++ = float(after.weights[i]);
        }
    }
    terms_.slots.resize(slot - terms_.slots.data());
    terms_.weights.resize(weight - terms_.weights.data());
    nPoints_ = scalar(terms_.size()) * terms_.nImages;
}

void Foam::collisionCubature::generate(
    scalar nPoints, label seed, std::int64_t stream)
{
    draw(nPoints / yield_, seed, stream);
    if (!symmetric_)
    {
        projectAll();
        return;
    }
    projectAll(controlVariateFactors(
        collisions_.size(),
        [this](std::size_t n) { return evaluate(collisions_[n]); }, sigma_,
        range_));
    collisions_ = std::vector<collision>();
    arrangeInRuns(terms_, grid_);
}
