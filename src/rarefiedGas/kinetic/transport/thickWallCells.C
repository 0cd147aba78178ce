// SPDX-License-Identifier: GPL-3.0-or-later

#include "thickWallCells.H"
#include "kineticTransport.H"
#include "nodeKernels.H"
#include "wallAccommodation.H"

#include <numeric>

namespace Foam
{
namespace
{

//- Their rows stay in the second-level cache
constexpr int facesPerRun = 16;

//- For a cell of so many mean free paths
scalar missedShare(const scalar thickness)
{
    // None up to the first thickness, and half of it so much further on. All of
    // it would leave the layer of a cell that resolves it undecided.
    constexpr scalar resolved = 0.25;
    constexpr scalar half = 0.5;
    const scalar x = sqr(max(thickness - resolved, 0.0) / half);
    return x / (1 + x);
}

//- The layer is a linear theory, which fades as the gas departs from the wall
scalar linearShare(const gasState& gas, const gasState& wall)
{
    constexpr scalar departure = 0.3;
    return 1
           / (1
              + sqr(
                  (sqr(std::log(gas.T / wall.T))
                   + magSqr(gas.U - wall.U) / wall.T)
                  / sqr(departure)));
}

//- The layer fades as a wall becomes a mirror, whose slip and jump the cells do
//  not miss. What it makes of the mesh's error does not fade by itself, and
//  would exceed all that such a wall exchanges.
scalar accommodatedShare(const scalar energy, const scalar momentum)
{
    constexpr scalar whole = 0.1;
    return std::min({energy, momentum, whole}) / whole;
}

using modeList = Eigen::Matrix<scalar, -1, 1, 0, monomial::count, 1>;

//- The monomials of a wall's own velocity, c = (zeta - U)/sqrt(T)
struct wallFrame
{
    const gasState& wall;

    const scalar speed = std::sqrt(wall.T);

    scalar unitOf(const int m) const
    {
        using namespace monomial;
        return m == unit ? 1
               : m < xx  ? speed
               : m < xe  ? wall.T
                         : wall.T * speed;
    }

    //- A polynomial of c as one of zeta
    monomialList inZeta(monomialList p) const
    {
        for (int m = 0; m < monomial::ee; ++m)
        {
            p[m] /= unitOf(m);
        }
        return shifted(p, wall.U);
    }

    static monomialList alone(const int m)
    {
        monomialList p{};
        p[m] = 1;
        return p;
    }

    //- The moments of zeta as those of c
    modeList
    momentsOfC(const monomialList& m, const std::vector<int>& modes) const
    {
        const monomialList moved = momentsAbout(m, wall.U);
        modeList result(modes.size());
        for (Eigen::Index i = 0; i < result.size(); ++i)
        {
            result[i] = moved[modes[i]] / unitOf(modes[i]);
        }
        return result;
    }

    //- The reverse
    monomialList momentsOfZeta(monomialList ofC) const
    {
        for (int m = 0; m < monomial::ee; ++m)
        {
            ofC[m] *= unitOf(m);
        }
        return momentsAbout(ofC, -wall.U);
    }
};

} // namespace
} // namespace Foam

void Foam::thickWallCells::adapt(
    const stateRows& states, collisionModel& collisions)
{
    const transportMesh& mesh = transport_.mesh();
    const int nBlocks = transport_.moments().grid().nBlocks();
    for (const boundaryPatch& patch : mesh.patches())
    {
        if (patch.kind != patchKind::physical
            || !transport_.condition(patch.index).isWall())
        {
            continue;
        }
        const kineticBoundary& condition = transport_.condition(patch.index);
        std::vector<scalar> shares;
        for (int face = patch.start; face < patch.start + patch.size; ++face)
        {
            const int cell = mesh.stencil().boundaryCell[face];
            const gasState& gas = states[cell];
            const int side = mesh.stencil().boundarySide[face];
            const vector n = normalised(mesh.area(side));
            shares.push_back(missedShare(
                2 * (mesh.toFace(side) & n) / collisions.freePath(gas)));
        }
        if (std::accumulate(shares.begin(), shares.end(), 0.0) == 0)
        {
            if (patch.size > 0)
            {
                patches_.erase(patch.start);
            }
            continue;
        }

        wallPatch& data = patches_[patch.start];
        if (data.faces.empty())
        {
            data.faces.resize(patch.size);
            data.fromOutgoing = nodeField(nBlocks, patch.size);
        }
        if (work_.all().nRows == 0)
        {
            work_ = nodeField(nBlocks, facesPerRun);
            maxwellians_ = nodeField(nBlocks, facesPerRun);
        }
        for (int i = 0; i < patch.size; ++i)
        {
            const int cell = mesh.stencil().boundaryCell[patch.start + i];
            data.faces[i].share =
                shares[i] * linearShare(states[cell], condition.states()[i]);
            extrapolateMaxwellian(
                patch.start + i, states, data.faces[i].share,
                data.fromOutgoing.rows(i, 1));
        }

        // A molecule that sticks is accommodated too
        const scalar returned = 1 - transport_.dataOf(patch).meanSticking;
        const scalar energy = 1 - returned * (1 - condition.diffuseFraction());
        const scalar momentum =
            1 - returned * (1 - condition.momentumFraction());
        data.accommodated = accommodatedShare(energy, momentum);
        data.layer = nullptr;
        if (min(energy, momentum) > 0
            && wallAccommodation::isKnown(condition.type()))
        {
            const halfSpace& layer =
                layers_
                    .try_emplace(
                        {energy, momentum}, collisions, energy, momentum)
                    .first->second;
            data.layer = layer.isSolved() ? &layer : nullptr;
            setWalls(patch, data);
        }
    }
}

void Foam::thickWallCells::extrapolateMaxwellian(
    const int face, const stateRows& states, const scalar share,
    nodeView result) const
{
    if (share == 0)
    {
        kernels::combine(result, 0, result, 0, result);
        return;
    }
    const transportStencil& stencil = transport_.mesh().stencil();
    const gasState& own = states[stencil.boundaryCell[face]];
    stateRows terms;
    std::vector<scalar> weights;
    scalar p = 0;
    scalar T = 0;
    vector U = vector::zero;
    stencil.forWeights(
        stencil.boundaryCell[face], stencil.boundarySide[face],
        [&](const int row, const scalar weight)
        {
            // On a square mesh most neighbours have none, but for rounding
            if (mag(weight) < 1e-13)
            {
                return;
            }
            terms.push_back(states[row]);
            weights.push_back(share * weight);
            p += weight * states[row].p();
            T += weight * states[row].T;
            U += weight * states[row].U;
        });
    T = max(T, own.T / 2);
    terms.emplace_back(max(p, own.p() / 2) / T, U, T);
    weights.push_back(-share);

    nodeField maxwellians(result.nBlocks, int(terms.size()));
    transport_.moments().setMaxwellian(maxwellians.all(), terms);
    for (int i = 0; i < int(terms.size()); ++i)
    {
        kernels::combine(
            result, i > 0, result, weights[i], maxwellians.rows(i, 1));
    }
}

void Foam::thickWallCells::setWalls(const boundaryPatch& patch, wallPatch& data)
{
    const stateRows& walls = transport_.condition(patch.index).states();
    bool isCurrent = true;
    for (int i = 0; i < patch.size; ++i)
    {
        wallFace& face = data.faces[i];
        isCurrent = isCurrent && face.flows.rows() > 0
                    && face.wall.T == walls[i].T && face.wall.U == walls[i].U;
        face.wall = walls[i];
    }
    for (int first = 0; !isCurrent && first < patch.size; first += facesPerRun)
    {
        setFlows(
            patch, data, first,
            work_.rows(0, std::min(facesPerRun, patch.size - first)));
    }
}

Foam::constNodeView Foam::thickWallCells::maxwellians(
    const boundaryPatch& patch, const wallPatch& data, const int first,
    const int count)
{
    constexpr scalar rounding = 1e-14;

    // The condition has them, unless it is being tried at other states
    const kineticBoundary& condition = transport_.condition(patch.index);
    stateRows walls;
    bool areSame = true;
    for (int i = first; i < first + count; ++i)
    {
        const gasState& wall = walls.emplace_back(data.faces[i].wall);
        const gasState& now = condition.states()[i];
        areSame =
            areSame && mag(now.T - wall.T) + mag(now.U - wall.U) < rounding;
    }
    if (areSame)
    {
        return condition.maxwellians().rows(first, count);
    }
    transport_.moments().setMaxwellian(maxwellians_.rows(0, count), walls);
    return maxwellians_.rows(0, count);
}

void Foam::thickWallCells::setFlows(
    const boundaryPatch& patch, wallPatch& data, const int first, nodeView work)
{
    // Sums over the nodes, so that the ragged edge of an oblique half space
    // does not turn one mode into another
    const velocityMoments& moments = transport_.moments();
    const std::vector<int> modes = moments.gradModes();
    const constNodeView ofWalls = maxwellians(patch, data, first, work.nRows);
    wallFace* const faces = &data.faces[first];

    std::vector<Eigen::MatrixXd> flows(
        work.nRows, Eigen::MatrixXd(modes.size(), modes.size()));
    for (int mode = 0; mode < int(modes.size()); ++mode)
    {
        momentRows polynomials;
        for (int i = 0; i < work.nRows; ++i)
        {
            polynomials.push_back(
                wallFrame{faces[i].wall}.inZeta(wallFrame::alone(modes[mode])));
        }
        kernels::combine(work, 0, ofWalls, 0, ofWalls);
        moments.addPolynomial(work, ofWalls, polynomials);
        const momentRows carried =
            transport_.halfFlows(patch.start + first, work, -1);
        for (int i = 0; i < work.nRows; ++i)
        {
            flows[i].col(mode) =
                wallFrame{faces[i].wall}.momentsOfC(carried[i], modes);
        }
    }
    for (int i = 0; i < work.nRows; ++i)
    {
        faces[i].flows.compute(flows[i]);
    }
}

void Foam::thickWallCells::correctOutgoing(nodeView outgoing)
{
    // A node of the far tails that changed by more would swing in the sweeps
    constexpr scalar largestShare = 0.2;

    for (auto& [start, data] : patches_)
    {
        kernels::subtractUpTo(
            outgoing.rows(start, int(data.faces.size())),
            data.fromOutgoing.all(), largestShare);
    }
}

void Foam::thickWallCells::correctIncoming(
    const boundaryPatch& patch, constNodeView outgoing, nodeView incoming)
{
    const auto found = patches_.find(patch.start);
    if (patch.size == 0 || found == patches_.end() || !found->second.layer)
    {
        return;
    }
    for (int first = 0; first < patch.size; first += facesPerRun)
    {
        const int count = std::min(facesPerRun, patch.size - first);
        correctIncoming(
            patch, found->second, first, outgoing.rows(first, count),
            incoming.rows(first, count));
    }
}

void Foam::thickWallCells::correctIncoming(
    const boundaryPatch& patch, wallPatch& data, const int first,
    constNodeView outgoing, nodeView incoming)
{
    const int start = patch.start + first;
    const velocityMoments& moments = transport_.moments();
    const std::vector<int> modes = moments.gradModes();
    const nodeView work = work_.rows(0, incoming.nRows);

    kernels::combine(work, 1, outgoing, -1, incoming);
    const momentRows mismatches = transport_.halfFlows(start, work, -1);
    const wallVapour* vapour = transport_.vapourAt(patch.index);
    std::vector<scalar> factors = transport_.massFlows(start, incoming, -1);
    momentRows polynomials;
    for (int i = 0; i < work.nRows; ++i)
    {
        wallFace& face = data.faces[first + i];
        const wallFrame frame{face.wall};
        const modeList amplitudes =
            face.share * data.accommodated
            * face.flows.solve(frame.momentsOfC(mismatches[i], modes));
        monomialList mismatch{};
        for (int mode = 0; mode < int(modes.size()); ++mode)
        {
            mismatch[modes[mode]] = amplitudes[mode];
        }
        const halfSpace::response response = data.layer->solve(
            mismatch, -normalised(transport_.mesh().boundaryArea(start + i)));
        polynomials.push_back(frame.inZeta(response.absorbed));
        face.layer = response.layer;

        // The wall keeps its share of the layer's molecules too. The cells do
        // not see those arrive, so it emits that much less.
        const scalar kept = (vapour ? vapour->sticking(first + i) : 0)
                            * response.oneWayFlux * std::sqrt(face.wall.T)
                            * mag(transport_.mesh().boundaryArea(start + i));
        factors[i] = max(factors[i] - kept, factors[i] / 2);
    }

    // The wall's density then makes up for the mass
    kernels::combine(work, 0, work, 0, work);
    moments.addPolynomial(
        work, maxwellians(patch, data, first, work.nRows), polynomials);
    kernels::addKeepingPositive(incoming, work, keptFraction);
    const std::vector<scalar> now = transport_.massFlows(start, incoming, -1);
    for (int i = 0; i < work.nRows; ++i)
    {
        factors[i] /= max(now[i], VSMALL);
    }
    kernels::scaleRows(incoming, factors.data(), incoming);
}

void Foam::thickWallCells::addLayers(momentRows& moments) const
{
    for (const auto& [start, data] : patches_)
    {
        for (std::size_t i = 0; data.layer && i < data.faces.size(); ++i)
        {
            using namespace monomial;
            monomialList& sum = moments[start + i];
            const wallFace& face = data.faces[i];
            const monomialList layer =
                wallFrame{face.wall}.momentsOfZeta(face.layer);

            // Its molecules rotate as the others do
            const scalar Trot = sum[rot] / sum[unit];
            for (int m = 0; m < count; ++m)
            {
                sum[m] += m < rot ? layer[m] : Trot * layer[m - rot];
            }
        }
    }
}
