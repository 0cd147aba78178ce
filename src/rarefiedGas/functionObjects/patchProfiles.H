// SPDX-License-Identifier: GPL-3.0-or-later
// Fields face by face on patches, under either solver: one CSV file a patch
// and write, sorted along the patch's longest extent. On a symmetry patch the
// values are extrapolated to the plane, not copied from the cells.
//
//     Keyword  Meaning                       Default
//     patches  names, patterns or groups     required
//     fields   scalar and vector fields      (T U rho p wallHeatFlux)
//
// Example:
//     {
//         type            patchProfiles;
//         libs            ("librarefiedGas.so");
//         patches         (bottom top);
//         fields          (T U);
//         executeControl  writeTime;
//         writeControl    writeTime;
//     }

#ifndef patchProfiles_H
#define patchProfiles_H

#include "patchReport.H"

namespace Foam::functionObjects
{

class patchProfiles : public patchReport
{
    wordList fields_;

public:
    TypeName("patchProfiles");

    patchProfiles(const word& name, const Time& time, const dictionary& dict);

    bool read(const dictionary& dict) override;
    bool write() override;
};

} // namespace Foam::functionObjects

#endif
