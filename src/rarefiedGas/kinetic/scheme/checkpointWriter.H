// SPDX-License-Identifier: GPL-3.0-or-later
// Writes the checkpoint of the present time. It is made in a folder with the
// ending .partial, which takes its final name only when the tables and the
// manifest are on the disk. The time's fields follow it.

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
    dictionary physics_;

    //- Whether this rank made the folder, which ranks with one root share
    bool isKeeper_ = false;

    //- Entries of the state that need all their digits
    std::string exactState_;

    //- Stops on all ranks if any has a fault, after giving back the space
    void require(const std::string& fault) const;

    void writeTable(
        const word& stem, const checkpointLayout::places& at, label width,
        const pointTable::recordAction& fill) const;

    void writeRows(
        const word& stem, const checkpointLayout::places& at, label width,
        const momentRows& rows) const;

    std::string manifest(const flowMoments& results) const;

public:
    //- Writes the distribution
    explicit checkpointWriter(kineticGas& gas);

    dictionary& state() { return state_; }
    void setExactly(const word& key, scalar value);
    void writeNodes(const word& stem, constNodeView values) const;
    void writeMomentSums(const flowMoments& sums) const;

    //- Completes the checkpoint, calls writeFields, which says whether it
    //  succeeded, and removes all but the last nKept up to this time. Returns
    //  false, with the checkpoint removed, if the fields failed.
    bool commit(
        const flowMoments& results, const std::function<bool()>& writeFields,
        label nKept);
};

} // namespace Foam

#endif
