// SPDX-License-Identifier: GPL-3.0-or-later

#include "turnedPatches.H"
#include "kineticTransport.H"
#include "nodeKernels.H"

Foam::turnedPatches::turnedPatches(const kineticTransport& transport)
    : transport_(transport), mesh_(transport.mesh()),
      moments_(transport.moments()), images_(moments_.grid()),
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

Foam::stateRows Foam::turnedPatches::referencesOf(constNodeView f) const
{
    stateRows states = velocityMoments::states(moments_.integrate(f));
    for (gasState& state : states)
    {
        state.rho *= 2;
    }
    return states;
}

void Foam::turnedPatches::setEnvelope(
    nodeView result, constNodeView f, const stateRows& R) const
{
    moments_.setMaxwellian(result, R);
    kernels::combine(result, 1, result, 1, f);
}

void Foam::turnedPatches::turn(nodeView f)
{
    forBatches(
        [&](const int first, const int count, nodeView v)
        {
            const nodeView rows = f.rows(first, count);
            stateRows references = referencesOf(rows);
            setEnvelope(v, rows, references);
            moments_.setDeparture(v, v, references);
            for (int row = 0; row < count; ++row)
            {
                const tensor& turn = mesh_.turn(first + row);
                images_.apply(turn, v, row);
                references[row].U = turn & references[row].U;
            }
            moments_.setMaxwellian(rows, references);
            kernels::scaleByExpm1(rows, v);
        });
}

void Foam::turnedPatches::weighChange(nodeView change, constNodeView cells)
{
    forBatches(
        [&](const int first, const int count, nodeView envelope)
        {
            const nodeView f = work_.rows(batchSize, count);
            kernels::gatherRows(f, cells, &mesh_.stencil().boundaryCell[first]);
            setEnvelope(envelope, f, referencesOf(f));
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
            setEnvelope(envelope, f, referencesOf(f));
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
