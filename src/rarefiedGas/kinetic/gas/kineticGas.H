// SPDX-License-Identifier: GPL-3.0-or-later
// The discrete Boltzmann equation of a case, put together from
// constant/boltzmannProperties: velocity grid, collisions, force, transport
// and the distribution, at its initial state.

#ifndef kineticGas_H
#define kineticGas_H

#include "collisionChoice.H"
#include "externalForce.H"
#include "gridRange.H"
#include "kineticOutput.H"
#include "kineticTransport.H"
#include "rotationalCollisions.H"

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
    const flightPaths paths_;
    const velocityMoments moments_;
    const dictionary collisionSettings_;
    std::unique_ptr<collisionChoice> collisions_;
    std::unique_ptr<rotationalCollisions> rotation_;
    externalForce force_;
    std::unique_ptr<kineticTransport> transport_;

    //- What a closed domain keeps
    scalar meanDensity_ = 1;

    wordList changes_;

    //- In bytes: this rank's part of what was free at the start
    scalar memoryAllowed_ = 0;

    //- In bytes: of a row of the distribution, and of the whole run at its peak
    scalar rowSize() const;
    scalar memoryWith(scalar schemeCopies) const;

    //- Brings a start whose pressure is far off to that of the massBudget
    void balanceMass();

    // The start is null if there is no checkpoint

    void initialise(const checkpoint* start);

    kineticGas(
        const kineticInput& input, const dictionary& controls,
        const gridChoice& choice, const checkpoint* start, bool steady,
        scalar schemeCopies);

public:
    //- The scheme will need the memory of schemeCopies distributions
    kineticGas(
        const kineticInput& input, const dictionary& controls,
        const checkpoint& start, bool steady, scalar schemeCopies);

    //- A steady one on a given grid, from the Maxwellians of the fields
    kineticGas(
        const kineticInput& input, const dictionary& controls,
        const gridChoice& choice, scalar schemeCopies);

    const kineticInput& input() const { return input_; }
    const transportMesh& cells() const { return input_.cells(); }
    const velocityRange& range() const { return range_; }
    const velocityGrid& grid() const { return grid_; }
    const flightPaths& paths() const { return paths_; }
    const velocityMoments& moments() const { return moments_; }

    collisionModel& collisions() { return collisions_->model(); }

    //- Null in a monatomic gas
    rotationalCollisions* rotation() { return rotation_.get(); }

    collisionChoice& method() { return *collisions_; }
    const dictionary& collisionSettings() const { return collisionSettings_; }
    externalForce& force() { return force_; }
    kineticTransport& transport() { return *transport_; }
    nodeView f() { return transport_->f(); }

    //- Logs the peak of a run whose scheme holds so many distributions
    void announceMemory(scalar schemeCopies) const;

    //- Whether all ranks have room for that
    bool hasMemoryFor(scalar schemeCopies) const;

    //- What differs from the physics of the checkpoint that the run starts from
    const wordList& changes() const { return changes_; }

    //- Gives the walls and openings that vary their states at this time
    void moveBoundaries(scalar time);

    //- See collisionChoice::isFailing
    bool hasUnresolvedCollisions()
    {
        return collisions_->isFailing(moments_.translation(f()), cells());
    }

    //- For the closing summary
    void reportCollisions()
    {
        hasUnresolvedCollisions();
        collisions_->report();
    }

    //- Whether the free path is short and the drive slow and gentle. Such a gas
    //  is near equilibrium, and collisions damp what a sweep leaves.
    bool isNearContinuum();

    //- Brings the steady mode's face values up to date with these moments of f
    void adaptTransport(const momentRows& moments);

    flowMoments presentMoments();

    //- See flowMoments
    std::vector<scalar> wallWork(const momentRows& faces) const;

    scalar meanDensity(const momentRows& moments) const;

    //- The factor that gives a closed domain its mean density or pressure
    scalar massCorrection(const momentRows& moments) const;

    //- Whether every state of every rank is finite, with positive density and T
    static bool isSound(const stateRows& states);

    //- Stops unless they are
    void checkStates(const stateRows& states) const;

    //- Warns if the gas vibrates, or is not dilute
    void checkGridAgainst(const momentRows& moments) const;

    //- A released form
    bool reviewMethod()
    {
        return collisions_->review(moments_.translation(f()), cells());
    }
};

} // namespace Foam

#endif
