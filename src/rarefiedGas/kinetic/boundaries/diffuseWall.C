// SPDX-License-Identifier: GPL-3.0-or-later

#include "diffuseWall.H"
#include "addToRunTimeSelectionTable.H"
#include "dictionaryChecks.H"
#include "kineticTransport.H"
#include "nodeKernels.H"

namespace Foam
{
defineTypeNameAndDebug(diffuseWall, 0);
addToRunTimeSelectionTable(kineticBoundary, diffuseWall, dictionary);
} // namespace Foam

Foam::diffuseWall::diffuseWall(
    const stateRows& states, const kineticTransport& transport, int start)
    : kineticBoundary(states, transport, start),
      unitInflow_(transport.massFlows(start, maxwellian_.all(), -1))
{
}

Foam::diffuseWall::diffuseWall(
    const boundaryData& data, const kineticTransport& transport, int start)
    : diffuseWall(data.states, transport, start)
{
    checkKeywords(data.dict, wordList(1, word("type")));
}

void Foam::diffuseWall::setWall(const stateRows& states)
{
    setStates(states);
    unitInflow_ = transport_.massFlows(start_, maxwellian_.all(), -1);
}

bool Foam::diffuseWall::moveTo(const stateRows& states)
{
    // A derived class may have kept more of the old states
    setWall(states);
    return typeid(*this) == typeid(diffuseWall);
}

void Foam::diffuseWall::emit(constNodeView outgoing, nodeView incoming)
{
    std::vector<scalar> flows = transport_.massFlows(start_, outgoing, 1);
    for (std::size_t face = 0; face < flows.size(); ++face)
    {
        flows[face] /= unitInflow_[face];
    }
    kernels::scaleRows(incoming, flows.data(), maxwellian_.all());
}
