// SPDX-License-Identifier: GPL-3.0-or-later
// The heat flow, mass flow, force and moment that the gas gives to patches,
// under either solver: one CSV file a patch, with a row for each write.
// Totals are for the meshed part; a comment line says which part that is.
//
//     Keyword  Meaning                       Default
//     patches  names, patterns or groups     required
//     centre   the point of the moment       (0 0 0)
//
// Example:
//     {
//         type            patchLoads;
//         libs            ("librarefiedGas.so");
//         patches         (bottom);
//         executeControl  writeTime;
//         writeControl    writeTime;
//     }

#ifndef patchLoads_H
#define patchLoads_H

#include "OFstream.H"
#include "patchReport.H"

#include <map>

namespace Foam::functionObjects
{

class patchLoads : public patchReport
{
    point centre_ = Zero;
    string coverage_;

    //- By patch, on the master
    std::map<label, OFstream> files_;

    fileName fileOf(label patchi) const;

public:
    TypeName("patchLoads");

    patchLoads(const word& name, const Time& time, const dictionary& dict);

    bool read(const dictionary& dict) override;
    bool write() override;

    const labelList& patches() const { return patches_; }
    const point& centre() const { return centre_; }

    //- Ends a patch's file with these loads of the present time, and gives it
    //  columns for their errors. On all ranks together.
    void addErrors(
        label patchi, const loadTotals::loadList& loads,
        const loadTotals::loadList& errors) const;
};

} // namespace Foam::functionObjects

#endif
