// SPDX-License-Identifier: GPL-3.0-or-later
// The checkpoint of the start time, if there is one that belongs to its fields

#ifndef checkpoint_H
#define checkpoint_H

#include "checkpointLayout.H"
#include "kineticOutput.H"
#include "physicsRecord.H"

#include <functional>

namespace Foam
{

class argList;

class checkpoint
{
    const transportMesh& mesh_;
    fileName folder_;
    dictionary manifest_;
    bool found_ = false;
    bool isOfOtherGas_ = false;

    //- Stops on all ranks if any has a fault
    void require(const std::string& fault) const;

    void readManifest();
    velocityGrid storedGrid() const;
    bool hasRotation() const { return manifest_.found("rotation"); }

    //- Calls take(cell, its row on the stored grid)
    void readNodes(
        const word& stem,
        const std::function<void(int, constNodeView)>& take) const;

    momentRows readRows(
        const word& stem, const checkpointLayout::places& at, int nRows,
        label width) const;

    //- Whether they are what was written with the checkpoint, cell by cell
    bool matches(const stateRows& fields) const;

public:
    //- Also gives the time its exact value
    checkpoint(const kineticInput& input, Time& time);

    //- See resultWriter
    static void setAsideUnfinished(const argList& args);

    bool found() const { return found_; }

    //- Whether its fields were written for another molar mass
    bool isOfOtherGas() const { return isOfOtherGas_; }

    velocityRange range() const;

    //- What the scheme and the collision model saved
    const dictionary& state() const { return manifest_.subDict("state"); }

    //- Interpolates if the grid is another. A g that the checkpoint lacks is in
    //  equilibrium with f.
    void readDistribution(const velocityMoments& moments, nodeView f) const;

    flowMoments readMomentSums() const;

    bool hasGrid(const velocityMoments& moments) const;

    //- Another table of the stored grid's nodes
    void readTable(const word& stem, nodeView values) const;

    //- The names of what has changed since. A checkpoint of release 2661217
    //  does not know its physics, and gives none.
    wordList changes(kineticGas& gas) const;
};

} // namespace Foam

#endif
