// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchConditions.H"
#include "kineticTransport.H"
#include "nodeKernels.H"

Foam::patchConditions::patchConditions(
    const kineticTransport& transport, std::vector<boundaryData> data)
    : transport_(transport), conditions_(label(data.size())),
      data_(std::move(data))
{
}

void Foam::patchConditions::construct(const velocityRange& range)
{
    for (const boundaryPatch& patch : transport_.mesh().patches())
    {
        if (patch.kind != patchKind::physical)
        {
            continue;
        }
        const boundaryData& data = data_[patch.index];
        conditions_.set(
            patch.index, kineticBoundary::New(data, transport_, patch.start));
        if (transport_.rotates())
        {
            rotations_.try_emplace(
                patch.index, data, conditions_[patch.index], transport_,
                patch.start);
        }
        if (data.givesHeatFlux())
        {
            heatFluxWalls_.try_emplace(patch.index, patch, data, range);
        }
        if (data.isWall && data.exchangesMass)
        {
            vapours_
                .try_emplace(patch.index, transport_, patch.start, patch.size)
                .first->second.set(data);
        }
        keepMass_ = keepMass_ && data.isWall && !data.exchangesMass;
        for (const massExchange& face : data.exchange)
        {
            haveSourceWall_ = haveSourceWall_ || face.outgassing > 0
                              || face.sticking * face.vapourPressure > 0;
        }
        if (data.isWall)
        {
            weighReturn(patch);
        }
    }
    reduce(keepMass_, andOp<bool>());
    reduce(haveSourceWall_, orOp<bool>());
}

void Foam::patchConditions::weighReturn(const boundaryPatch& patch)
{
    // Far above the rounding of the sums
    constexpr scalar tolerance = 1e-10;

    kineticBoundary& wall = conditions_[patch.index];
    nodeField rows(transport_.moments().grid().nBlocks(), 2 * patch.size);
    const nodeView out = rows.rows(0, patch.size);
    const nodeView in = rows.rows(patch.size, patch.size);
    transport_.moments().setMaxwellian(out, wall.states());

    // At two densities, as an evaporating wall keeps the mass at one
    std::array<std::vector<scalar>, 2> returned;
    for (std::vector<scalar>& shares : returned)
    {
        wall.emit(out, in);
        shares = transport_.massFlows(patch.start, in, -1);
        const std::vector<scalar> arriving =
            transport_.massFlows(patch.start, out, 1);
        for (int i = 0; i < patch.size; ++i)
        {
            shares[i] /= arriving[i];
            keepMass_ = keepMass_ && !(mag(shares[i] - 1) > tolerance);
        }
        kernels::combine(out, 0.5, out, 0, out);
    }
    for (int i = 0; i < patch.size; ++i)
    {
        haveSourceWall_ =
            haveSourceWall_ || returned[1][i] > returned[0][i] + tolerance;
    }
}

const Foam::heatFluxWall*
Foam::patchConditions::heatFluxWallAt(const label patch) const
{
    return heatFluxWalls_.count(patch) ? &heatFluxWalls_.at(patch) : nullptr;
}

Foam::heatFluxWall* Foam::patchConditions::heatFluxWallAt(const label patch)
{
    return heatFluxWalls_.count(patch) ? &heatFluxWalls_.at(patch) : nullptr;
}

const Foam::wallVapour* Foam::patchConditions::vapourAt(const label patch) const
{
    return vapours_.count(patch) ? &vapours_.at(patch) : nullptr;
}

Foam::scalar
Foam::patchConditions::rotationalAccommodation(const label patch) const
{
    return transport_.rotates() ? rotations_.at(patch).accommodation() : 0;
}

void Foam::patchConditions::move(
    const boundaryPatch& patch, const boundaryData& data)
{
    data_[patch.index] = data;
    heatFluxWall* wall = heatFluxWallAt(patch.index);
    wall ? wall->moveTo(data) : setStates(patch, data);
}

void Foam::patchConditions::setStates(
    const boundaryPatch& patch, const boundaryData& data)
{
    if (!conditions_[patch.index].moveTo(data.states))
    {
        conditions_.set(
            patch.index, kineticBoundary::New(data, transport_, patch.start));
    }
    if (vapours_.count(patch.index))
    {
        vapours_.at(patch.index).set(data);
    }
}

void Foam::patchConditions::notice(
    const boundaryPatch& patch, constNodeView outgoing)
{
    conditions_[patch.index].notice(transport_.moments().translation(outgoing));
}

void Foam::patchConditions::emit(
    const boundaryPatch& patch, thickWallCells& layers, constNodeView outgoing,
    nodeView incoming)
{
    kineticBoundary& condition = conditions_[patch.index];
    const constNodeView out = transport_.moments().translation(outgoing);
    const nodeView in = transport_.moments().translation(incoming);
    const wallVapour* vapour = vapourAt(patch.index);
    condition.emit(out, in);
    if (vapour)
    {
        vapour->apply(in);
    }
    layers.correctIncoming(patch, out, in);
    if (transport_.rotates())
    {
        rotations_.at(patch.index).emit(condition, vapour, outgoing, incoming);
    }
}

void Foam::patchConditions::reflect(
    const boundaryPatch& patch, constNodeView outgoing, nodeView incoming) const
{
    const kineticBoundary& condition = conditions_[patch.index];
    const velocityMoments& moments = transport_.moments();
    kernels::combine(incoming, 0, incoming, 0, incoming);
    condition.reflect(
        moments.translation(outgoing), moments.translation(incoming));
    if (transport_.rotates())
    {
        rotations_.at(patch.index).reflect(condition, outgoing, incoming);
    }
    if (const wallVapour* vapour = vapourAt(patch.index))
    {
        vapour->applyToChange(incoming);
    }
}
