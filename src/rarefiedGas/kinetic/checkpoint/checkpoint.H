// SPDX-License-Identifier: GPL-3.0-or-later
// The checkpoint of the start time, if there is one that belongs to its fields

#ifndef checkpoint_H
#define checkpoint_H

#include "kineticOutput.H"

namespace Foam
{

class argList;

class checkpoint
{
    const transportMesh& mesh_;
    fileName folder_;
    dictionary manifest_;
    bool found_ = false;

    //- Stops on all ranks if any has a fault
    void require(const std::string& fault) const;

    void readManifest();
    velocityGrid storedGrid() const;

public:
    //- Also gives the time its exact value
    checkpoint(const kineticInput& input, Time& time);

    //- Renames the time folders whose writing was cut short, so that
    //  latestTime is the last whole one. Call it before constructing Time.
    static void setAsideUnfinished(const argList& args);

    bool found() const { return found_; }

    velocityRange range() const;

    //- What the scheme and the collision model saved
    const dictionary& state() const { return manifest_.subDict("state"); }

    //- Interpolates if the grid is another
    void readDistribution(const velocityMoments& moments, nodeView f) const;

    flowMoments readMomentSums() const;
};

} // namespace Foam

#endif
