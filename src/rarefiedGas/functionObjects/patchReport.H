// SPDX-License-Identifier: GPL-3.0-or-later
// What the function objects on patches share: the choice of patches, fields
// from either solver or from disk, and the folder of their files.

#ifndef patchReport_H
#define patchReport_H

#include "fvMeshFunctionObject.H"
#include "loadTotals.H"

namespace Foam::functionObjects
{

class patchReport : public fvMeshFunctionObject
{
protected:
    template<class Type>
    using volField = GeometricField<Type, fvPatchField, volMesh>;

    labelList patches_;

    patchReport(const word& name, const Time& time, const dictionary& dict);

    //- Read `patches`, and stop on keywords that are neither OpenFOAM's nor own
    void readPatches(const dictionary& dict, const wordList& own);

    //- The solver's field, or under postProcess the written one; may be empty
    template<class Type>
    tmp<volField<Type>> findField(const word& name) const
    {
        return findResult<Type>(mesh_, name, postProcess);
    }

    //- postProcessing/<name>/<time>/<patch>.csv, with its folder made
    fileName csvFile(const word& timeName, label patchi) const;

public:
    bool execute() override { return true; }
};

} // namespace Foam::functionObjects

#endif
