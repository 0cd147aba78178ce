// SPDX-License-Identifier: GPL-3.0-or-later

#include "gridDoubts.H"
#include "nodeKernels.H"

namespace Foam
{
namespace
{

//- The molecules' share of the flow, by the cosine of their angle to the axis
scalar shareAt(const flightPaths::passage& p, const scalar cosine)
{
    const scalar sine = std::sqrt(max(1 - sqr(cosine), 0.0));
    return p.isSlit ? sqr(sine) / (mag(cosine) + p.angle)
                    : sqr(cosine) / (sine + p.angle);
}

//- Over the sphere, or the circle
scalar meanShare(const flightPaths::passage& p, const bool isPlane)
{
    // Panels that halve towards the passage
    scalar sum = 0;
    for (int i = 0; i < 30; ++i)
    {
        const scalar end = std::ldexp(M_PI_2, -i);
        for (const auto& [angle, weight] : gaussLegendre(4, end / 2, end))
        {
            const scalar fromAxis = p.isSlit ? M_PI_2 - angle : angle;
            sum += weight * (isPlane ? M_2_PI : std::sin(fromAxis))
                   * shareAt(p, std::cos(fromAxis));
        }
    }
    return sum;
}

//- Between the directions of the bulk of a gas, along the axes that count
scalar spacingOf(const velocityGrid& grid, const flightPaths& paths, scalar T)
{
    scalar widest = 0;
    if (const sphericalLattice* spheres = grid.spheres())
    {
        for (const sphericalLattice::ring& ring : spheres->rings())
        {
            const scalar across = std::cos(ring.latitude.x);
            widest =
                max(widest, paths.varies[spheres->pole()]
                                ? ring.latitude.weight / across
                                : across * M_PI_2 / scalar(ring.angles.size()));
        }
        return widest;
    }
    for (direction d = 0; d < 3; ++d)
    {
        const velocityAxis& axis = grid.axes()[d];
        label i = axis.halfSize();
        while (i + 1 < axis.size() && axis[i] < std::sqrt(T))
        {
            ++i;
        }
        widest = max(widest, paths.varies[d] * axis.weight(i) / (2 * axis[i]));
    }
    return widest;
}

//- Of mass, momentum and energy
scalar sizeOfFlow(const monomialList& m, const scalar T)
{
    using namespace monomial;
    return std::sqrt(
        sqr(m[unit]) + magSqr(vector(m[x], m[y], m[z])) / T
        + sqr((m[xx] + m[yy] + m[zz]) / (2 * T)));
}

//- For each face of a patch: the size of the flow that arrives, less that of
//  the patch's own gas; and the largest of it with alternating signs
std::array<scalarField, 2> signalAndNoise(
    const kineticTransport& transport,
    const transportMesh::boundaryPatch& patch, const scalar T)
{
    const velocityMoments& moments = transport.moments();
    const velocityGrid& grid = moments.grid();
    const constNodeView outgoing =
        moments.translation(transport.outgoing(patch));
    nodeField rows(grid.nBlocks(), 2 * patch.size);
    const nodeView signal = rows.rows(0, patch.size);
    const nodeView signedSignal = rows.rows(patch.size, patch.size);

    moments.setMaxwellian(signal, transport.condition(patch.index).states());
    if (transport.dataOf(patch).isWall)
    {
        std::vector<scalar> densities =
            transport.massFlows(patch.start, outgoing, 1);
        const std::vector<scalar> units =
            transport.massFlows(patch.start, signal, 1);
        std::transform(
            densities.begin(), densities.end(), units.begin(),
            densities.begin(), std::divides<>());
        kernels::scaleRows(signal, densities.data(), signal);
    }
    kernels::combine(signal, 1, outgoing, -1, signal);

    // The bits say which of a node's indices alternate. Along a ray through the
    // grid's diagonal, each by itself would cancel.
    std::array<scalarField, 2> sizes;
    sizes.fill(scalarField(patch.size, 0));
    for (const unsigned bits : {0, 1, 2, 4, 3, 5, 6})
    {
        if (grid.spheres() && (bits & 1U))
        {
            continue;
        }
        for (label node = 0; node < grid.size(); ++node)
        {
            label sum = 0;
            for (direction d = 0; d < 3; ++d)
            {
                sum += (bits >> d & 1U) ? grid.indexOf(node)[d] : 0;
            }
            for (int i = 0; i < patch.size; ++i)
            {
                signedSignal(i, node) = (sum % 2 ? -1 : 1) * signal(i, node);
            }
        }
        const momentRows flows =
            transport.halfFlows(patch.start, signedSignal, 1);
        scalarField& largest = sizes[bits > 0];
        forAll(largest, i)
        {
            largest[i] =
                max(largest[i],
                    sizeOfFlow(flows[i], T)
                        / mag(transport.mesh().boundaryArea(patch.start + i)));
        }
    }
    return sizes;
}

} // namespace
} // namespace Foam

Foam::scalar Foam::passageError(
    const velocityGrid& grid, const flightPaths& paths, const scalar T)
{
    if (paths.passages.empty())
    {
        return 0;
    }
    flightPaths::passage p = paths.passages.front();
    const wedgeAxes& wedge = grid.wedge();
    if (wedge.exist() && nearestAxis(p.axis) == wedge.radial)
    {
        p = {false, tensor(tensor::I).row(wedge.axial()), p.angle};
    }
    const bool isPlane = paths.nDimensions() == 2 && !wedge.exist();
    const vector counts =
        isPlane ? vector(paths.varies[0], paths.varies[1], paths.varies[2])
                : vector::one;
    scalar sum = 0;
    scalar total = 0;
    for (label node = 0; node < grid.size(); ++node)
    {
        const vector zeta = cmptMultiply(grid[node], counts);
        const scalar weight = grid.weight(node) * magSqr(zeta)
                              * std::exp(-magSqr(grid[node]) / T);
        sum += weight * shareAt(p, (zeta & p.axis) / (mag(zeta) + VSMALL));
        total += weight;
    }
    return mag(sum / total / meanShare(p, isPlane) - 1);
}

Foam::scalar Foam::wallFlowError(const kineticTransport& transport)
{
    const velocityMoments& moments = transport.moments();
    std::array<scalar, 2> sums{};
    for (const auto& patch : transport.mesh().patches())
    {
        if (patch.kind != patchKind::physical)
        {
            continue;
        }
        stateRows states = transport.condition(patch.index).states();
        for (gasState& state : states)
        {
            state = {1, vector::zero, state.T};
        }
        nodeField f(moments.grid().nBlocks(), patch.size);
        moments.setMaxwellian(f.all(), states);
        const std::vector<scalar> flows =
            transport.massFlows(patch.start, f.all(), 1);
        for (int i = 0; i < patch.size; ++i)
        {
            const scalar exact =
                mag(transport.mesh().boundaryArea(patch.start + i))
                * std::sqrt(states[i].T / (4 * M_PI));
            sums[0] += mag(flows[i] - exact);
            sums[1] += exact;
        }
    }
    sumOverRanks(sums.data(), sums.size());
    return sums[0] / (sums[1] + VSMALL);
}

Foam::scalar Foam::rayError(
    kineticTransport& transport, const flightPaths& paths, const scalar T)
{
    // Of the largest signal: a patch with less has no profile to speak of
    constexpr scalar faint = 1e-3;

    // Half of the nodes have at least twice the error of all
    constexpr scalar ofHalf = 2;

    const scalar most =
        paths.rayError(spacingOf(transport.moments().grid(), paths, T));
    if (most < faint)
    {
        return most;
    }
    transport.updateFaces();
    std::vector<std::pair<scalar, scalar>> patches;
    scalar strongest = 1e-10;
    for (const auto& patch : transport.mesh().patches())
    {
        if (patch.kind == patchKind::physical)
        {
            const auto [signal, noise] = signalAndNoise(transport, patch, T);
            patches.emplace_back(gMax(signal), gMax(noise));
            strongest = max(strongest, patches.back().first);
        }
    }
    scalar largest = 0;
    for (const auto& [signal, noise] : patches)
    {
        largest =
            max(largest, noise / (ofHalf * max(signal, faint * strongest)));
    }
    return min(largest, most);
}
