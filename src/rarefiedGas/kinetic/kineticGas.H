// SPDX-License-Identifier: GPL-3.0-or-later
// The discrete Boltzmann equation of a case, put together from
// constant/boltzmannProperties: velocity grid, collisions, force, transport
// and the distribution, at its initial state.

#ifndef kineticGas_H
#define kineticGas_H

#include "collisionModel.H"
#include "externalForce.H"
#include "kineticOutput.H"
#include "kineticTransport.H"

#include <memory>

namespace Foam
{

class checkpoint;

class kineticGas
{
    const kineticInput& input_;
    const bool steady_;
    velocityRange range_;
    const velocityGrid grid_;
    const velocityMoments moments_;
    autoPtr<collisionModel> collisions_;
    externalForce force_;
    std::unique_ptr<kineticTransport> transport_;

    //- What a closed domain keeps
    scalar meanDensity_ = 1;

    void describeGrid(const dictionary& gridDict) const;
    void reserveMemory(scalar schemeCopies) const;
    void initialise(const checkpoint& start);

public:
    //- The scheme will need the memory of schemeCopies distributions
    kineticGas(
        const kineticInput& input, const dictionary& controls,
        const checkpoint& start, bool steady, scalar schemeCopies);

    const kineticInput& input() const { return input_; }
    const transportMesh& cells() const { return input_.cells(); }
    const velocityRange& range() const { return range_; }
    const velocityGrid& grid() const { return grid_; }
    const velocityMoments& moments() const { return moments_; }

    collisionModel& collisions() { return collisions_(); }
    externalForce& force() { return force_; }
    kineticTransport& transport() { return *transport_; }
    nodeView f() { return transport_->f(); }

    flowMoments presentMoments();

    scalar meanDensity(const momentRows& moments) const;

    //- The factor that gives a closed domain its mean density or pressure
    scalar massCorrection(const momentRows& moments) const;

    //- Stops unless every state is finite, with positive density and T
    void checkStates(const stateRows& states) const;

    //- Warns if the gas has left what the velocity grid can hold
    void checkGridAgainst(const momentRows& moments) const;
};

} // namespace Foam

#endif
