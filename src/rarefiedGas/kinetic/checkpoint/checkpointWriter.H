// SPDX-License-Identifier: GPL-3.0-or-later
// Writes the checkpoint of the present time. It is made in a folder with the
// ending .partial, which takes its final name only when the tables, the time's
// fields and the manifest are all on the disk.

#ifndef checkpointWriter_H
#define checkpointWriter_H

#include "checkpointLayout.H"
#include "kineticGas.H"
#include "pointTable.H"

namespace Foam
{

class checkpointWriter
{
    kineticGas& gas_;
    const Time& time_;
    fileName final_;
    fileName partial_;
    dictionary state_;

    //- Entries of the state that need all their digits
    std::string exactState_;

    //- Stops on all ranks if any has a fault, after giving back the space
    void require(const std::string& fault) const;

    void writeTable(
        const word& stem, const checkpointLayout::places& at, label width,
        const pointTable::recordAction& fill) const;

    std::string manifest(const flowMoments& results) const;

public:
    //- Writes the distribution
    explicit checkpointWriter(kineticGas& gas);

    dictionary& state() { return state_; }
    void setExactly(const word& key, scalar value);
    void writeMomentSums(const flowMoments& sums) const;

    //- Calls writeFields, which says whether it succeeded, completes the
    //  checkpoint and removes all but the last nKept up to this time
    void commit(
        const flowMoments& results, const std::function<bool()>& writeFields,
        label nKept);
};

} // namespace Foam

#endif
