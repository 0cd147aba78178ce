// SPDX-License-Identifier: GPL-3.0-or-later

#include "heatFluxWall.H"
#include "kineticTransport.H"
#include "sumOverRanks.H"

namespace
{

// Of the temperatures that the velocity grid was chosen for: the farthest that
// it can emit, and that it emits well
constexpr Foam::scalar gridReach = 4;
constexpr Foam::scalar goodReach = 1.5;

} // namespace

Foam::heatFluxWall::heatFluxWall(
    const transportMesh::boundaryPatch& patch, boundaryData data,
    const velocityRange& range)
    : patch_(patch), data_(std::move(data)), coldest_(range.Tmin / gridReach),
      hottest_(gridReach * range.stagnationTemperature())
{
    if (data_.isBody)
    {
        for (const gasState& wall : data_.states)
        {
            bodyT_ = max(bodyT_, wall.T);
        }
        reduce(bodyT_, maxOp<scalar>());
        for (gasState& wall : data_.states)
        {
            wall = {1, wall.U, bodyT_};
        }
    }
}

Foam::scalar
Foam::heatFluxWall::heatOf(const monomialList& flow, const gasState& wall)
{
    using namespace monomial;
    return totalEnergy(flow) - 2 * (wall.U & vector(flow[x], flow[y], flow[z]));
}

void Foam::heatFluxWall::moveTo(const boundaryData& data)
{
    const stateRows found = std::exchange(data_, data).states;
    for (int i = 0; i < patch_.size; ++i)
    {
        data_.states[i] = {1, data.states[i].U, found[i].T};
    }
}

std::vector<Foam::scalar> Foam::heatFluxWall::conductances(
    const kineticTransport& transport, constNodeView outgoing) const
{
    // A unit of mass that is emitted diffusely takes the energy 2 T, and T more
    // in its rotation
    const scalar ofReturned =
        2 * transport.condition(patch_.index).diffuseFraction()
        + transport.rotationalAccommodation(patch_.index);
    const scalar ofOwn = transport.rotates() ? 3 : 2;

    std::vector<scalar> result = transport.massFlows(patch_.start, outgoing, 1);
    for (int i = 0; i < patch_.size; ++i)
    {
        // The flux of the vapour falls as 1/sqrt(T)
        const massExchange own =
            data_.exchangesMass ? data_.exchange[i] : massExchange();
        const scalar vapour = own.sticking * own.vapourPressure
                              / (2 * std::sqrt(M_PI * data_.states[i].T));
        result[i] =
            ofReturned * (1 - own.sticking) * result[i]
            + ofOwn * (own.outgassing + vapour / 2)
                  * mag(transport.mesh().boundaryArea(patch_.start + i));
    }
    return result;
}

Foam::scalar Foam::heatFluxWall::stepped(
    const scalar T, const scalar surplus, const scalar conductance) const
{
    const scalar next = conductance > 0 ? T + surplus / conductance : T;
    return std::isnan(next) ? T : std::clamp(next, coldest_, hottest_);
}

Foam::momentRows
Foam::heatFluxWall::emit(kineticTransport& transport, constNodeView outgoing)
{
    // A step leaves the velocity grid's error of the slope, about a thousandth
    constexpr int mostSteps = 30;
    constexpr scalar tolerance = 1e-13;

    // The rounding of the heat moves T by more, as the wall comes to be a
    // mirror
    const scalar weight =
        max(transport.condition(patch_.index).diffuseFraction(), 1e-6);
    const std::vector<scalar> toGas = conductances(transport, outgoing);
    for (int step = 1;; ++step)
    {
        momentRows flows = transport.flowsWith(patch_, data_, outgoing);
        stateRows next = data_.states;
        std::array<scalar, 2> body{};
        scalar change = 0;
        for (int i = 0; i < patch_.size; ++i)
        {
            const gasState& wall = data_.states[i];
            const heatLoss loss =
                data_.losesHeat ? data_.losses[i] : heatLoss();
            const scalar area =
                mag(transport.mesh().boundaryArea(patch_.start + i));
            const scalar surplus =
                heatOf(flows[i], wall)
                + area * (data_.heatFluxes[i] - loss.at(wall.T));
            const scalar conductance = toGas[i] + area * loss.slope(wall.T);
            body = {body[0] + surplus, body[1] + conductance};
            next[i] = {1, wall.U, stepped(wall.T, surplus, conductance)};
            change = max(change, mag(next[i].T / wall.T - 1));
        }
        scalar nextOfBody = bodyT_;
        if (data_.isBody)
        {
            sumOverRanks(body.data(), body.size());
            nextOfBody = stepped(bodyT_, body[0], body[1]);
            change = mag(nextOfBody / bodyT_ - 1);
            for (gasState& wall : next)
            {
                wall = {1, wall.U, nextOfBody};
            }
        }
        if (weight * change < tolerance || step == mostSteps)
        {
            return flows;
        }
        data_.states = next;
        bodyT_ = nextOfBody;
    }
}

bool Foam::heatFluxWall::isOutOfReach() const
{
    return std::any_of(
        data_.states.begin(), data_.states.end(),
        [this](const gasState& wall)
        { return wall.T <= coldest_ || wall.T >= hottest_; });
}

bool Foam::heatFluxWall::exceedsGrid() const
{
    return std::any_of(
        data_.states.begin(), data_.states.end(),
        [this](const gasState& wall)
        { return wall.T > hottest_ * goodReach / gridReach; });
}
