// SPDX-License-Identifier: GPL-3.0-or-later
// The field Ma = |U|/sqrt(gamma p/rho). OpenFOAM's MachNo needs a
// thermophysical model, so our solvers run this function under that name.

#ifndef machNumber_H
#define machNumber_H

#include "fvMeshFunctionObject.H"

namespace Foam::functionObjects
{

class machNumber : public fvMeshFunctionObject
{
    word result_;

    //- cp/cv
    scalar gamma_;

public:
    TypeName("machNumber");

    machNumber(const word& name, const Time& time, const dictionary& dict);

    bool execute() override;
    bool write() override { return writeObject(result_); }
};

} // namespace Foam::functionObjects

#endif
