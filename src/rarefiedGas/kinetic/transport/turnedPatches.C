// SPDX-License-Identifier: GPL-3.0-or-later

#include "turnedPatches.H"
#include "kineticTransport.H"
#include "nodeKernels.H"

Foam::turnedPatches::turnedPatches(
    const kineticTransport& transport, const velocityRange& range)
    : transport_(transport), mesh_(transport.mesh()),
      moments_(transport.moments()), images_(moments_.grid()),
      departure_(moments_, range, batchSize),
      work_(moments_.grid().nBlocks(), 2 * batchSize)
{
}

template<class Action>
void Foam::turnedPatches::forBatches(const Action& action)
{
    for (const auto& patch : mesh_.patches())
    {
        for (int i = 0; patch.isTurned && i < patch.size; i += batchSize)
        {
            const int count = std::min(batchSize, patch.size - i);
            action(patch.start + i, count, work_.rows(0, count));
        }
    }
}

void Foam::turnedPatches::setEnvelope(nodeView result, constNodeView f) const
{
    moments_.setMaxwellian(
        result, velocityMoments::states(moments_.integrate(f)));
    kernels::combine(result, 2, result, 1, f);
}

void Foam::turnedPatches::turn(nodeView f)
{
    forBatches(
        [&](const int first, const int count, nodeView)
        {
            const nodeView rows = f.rows(first, count);
            stateRows states =
                velocityMoments::states(moments_.integrate(rows));
            const std::vector<scalar> tails = departure_.amplitudesOf(rows);
            departure_.setGas(states, tails);
            departure_.fromGas(rows);
            for (int row = 0; row < count; ++row)
            {
                const tensor& turn = mesh_.turn(first + row);
                images_.apply(turn, rows, row);
                states[row].U = turn & states[row].U;
            }
            departure_.setGas(states, tails);
            departure_.toGas(rows);
        });
}

void Foam::turnedPatches::weighChange(nodeView change, constNodeView cells)
{
    forBatches(
        [&](const int first, const int count, nodeView envelope)
        {
            const nodeView f = work_.rows(batchSize, count);
            kernels::gatherRows(f, cells, &mesh_.stencil().boundaryCell[first]);
            setEnvelope(envelope, f);
            const nodeView rows = change.rows(first, count);
            kernels::saturatedRatio(rows, rows, envelope);
        });
}

void Foam::turnedPatches::turnChange(nodeView change, constNodeView ghosts)
{
    forBatches(
        [&](const int first, const int count, nodeView envelope)
        {
            const nodeView rows = change.rows(first, count);
            for (int row = 0; row < count; ++row)
            {
                images_.apply(mesh_.turn(first + row), rows, row);
            }
            const constNodeView f = ghosts.rows(first, count);
            setEnvelope(envelope, f);
            kernels::multiply(rows, rows, envelope);
        });
}

void Foam::turnedPatches::conserve(constNodeView outgoing, nodeView incoming)
{
    // Net flows, as those of the halves have an error of quadrature that
    // depends on the normal, even in a gas at rest
    momentRows entering(mesh_.nBoundaryFaces(), monomialList{});
    momentRows net = entering;
    forBatches(
        [&](const int first, const int count, nodeView)
        {
            const momentRows in =
                transport_.halfFlows(first, incoming.rows(first, count), -1);
            const momentRows out =
                transport_.halfFlows(first, outgoing.rows(first, count), 1);
            std::copy_n(in.begin(), count, &entering[first]);
            std::copy_n(difference(out, in).begin(), count, &net[first]);
        });

    momentRows beyond = net;
    auto* const exchanged = reinterpret_cast<double*>(beyond.data());
    mesh_.exchange(exchanged, exchanged, monomial::count);

    forBatches(
        [&](const int first, const int count, nodeView change)
        {
            momentRows theirs;
            for (int face = first; face < first + count; ++face)
            {
                theirs.push_back(turned(beyond[face], mesh_.turn(face)));
            }
            momentRows missing;
            addTo(missing, theirs, 0.5);
            addTo(missing, {&net[first], &net[first] + count}, 0.5);

            // With the moments of the flow, the targets are those of a flow
            const nodeView rows = incoming.rows(first, count);
            kernels::combine(change, 0, rows, 0, rows);
            moments_.restoreInvariants(
                change, rows, {&entering[first], &entering[first] + count},
                missing);
            kernels::addKeepingPositive(rows, change, 0);
        });
}
