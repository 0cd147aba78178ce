// SPDX-License-Identifier: GPL-3.0-or-later
// A wall of one's own: diffuse, with spots of another temperature that are far
// smaller than a face. The spots may absorb a share of the molecules that hit
// them. In boundaries of constant/boltzmannProperties:
//
//     top { type spottedWall; coverage 0.3; temperatureRatio 1.2; absorbed 0; }

#include "addToRunTimeSelectionTable.H"
#include "dictionaryChecks.H"
#include "kineticBoundary.H"
#include "kineticTransport.H"
#include "nodeKernels.H"

#if RAREFIED_FOAM < 300
#error "This needs rarefiedFoam 0.3.0 or later"
#endif

namespace Foam
{

class spottedWall : public kineticBoundary
{
    //- What each face emits for a unit flow of mass
    nodeField emission_;

    //- Adds the present Maxwellians, so that they carry that share of the flow
    void addEmission(const scalar share)
    {
        std::vector<scalar> factors =
            transport_.massFlows(start_, maxwellian_.all(), -1);
        for (scalar& factor : factors)
        {
            factor = share / factor;
        }
        kernels::addScaledRows(
            emission_.all(), factors.data(), maxwellian_.all());
    }

public:
    TypeName("spottedWall");

    spottedWall(
        const boundaryData& data, const kineticTransport& transport,
        const int start)
        : kineticBoundary(data.states, transport, start),
          emission_(transport.moments().grid().nBlocks(), int(states_.size()))
    {
        checkKeywords(
            data.dict, {"type", "coverage", "temperatureRatio", "absorbed"});
        const scalar coverage = readWithin(data.dict, "coverage", 0, 1);
        const scalar ratio = readPositive(data.dict, "temperatureRatio");
        const scalar absorbed = data.dict.found("absorbed")
                                    ? readWithin(data.dict, "absorbed", 0, 1)
                                    : 0;

        stateRows spots;
        for (const gasState& wall : data.states)
        {
            spots.emplace_back(1, wall.U, ratio * wall.T);
        }
        setStates(spots);
        addEmission(coverage * (1 - absorbed));
        setStates(data.states);
        addEmission(1 - coverage);
    }

    void emit(constNodeView outgoing, nodeView incoming) override
    {
        const std::vector<scalar> arriving =
            transport_.massFlows(start_, outgoing, 1);
        kernels::scaleRows(incoming, arriving.data(), emission_.all());
    }

    scalar diffuseFraction() const override { return 1; }
};

defineTypeNameAndDebug(spottedWall, 0);
addToRunTimeSelectionTable(kineticBoundary, spottedWall, dictionary);

} // namespace Foam
