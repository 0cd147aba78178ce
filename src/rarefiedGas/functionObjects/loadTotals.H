// SPDX-License-Identifier: GPL-3.0-or-later
// What the gas gives to a patch, from the fields of either solver

#ifndef loadTotals_H
#define loadTotals_H

#include "Time.H"
#include "volFields.H"

#include <vector>

namespace Foam
{

//- The solver's field or, if it may read, the written one; may be empty
template<class Type>
tmp<GeometricField<Type, fvPatchField, volMesh>>
findResult(const fvMesh& mesh, const word& name, const bool mayRead)
{
    using volField = GeometricField<Type, fvPatchField, volMesh>;
    if (mesh.foundObject<volField>(name))
    {
        return mesh.lookupObject<volField>(name);
    }
    IOobject file(
        name, mesh.time().timeName(), mesh, IOobject::MUST_READ,
        IOobject::NO_WRITE, false);
    if (mayRead && file.typeHeaderOk<volField>(true, true, false))
    {
        return tmp<volField>::New(file, mesh);
    }
    return tmp<volField>();
}

class loadTotals
{
public:
    //- A number, or the three components of a vector
    struct load
    {
        word name;
        scalarField values;

        word column(const label i) const
        {
            return values.size() == 1 ? name
                                      : word(name + vector::componentNames[i]);
        }
    };

    using loadList = std::vector<load>;

private:
    const fvMesh& mesh_;
    const bool mayRead_;
    const tmp<volScalarField> heat_;
    const tmp<volScalarField> mass_;
    const tmp<volVectorField> traction_;
    const tmp<volScalarField> scaledHeat_;
    const tmp<volVectorField> scaledTraction_;
    const tmp<volScalarField> wallT_;
    const tmp<volVectorField> U_;

    //- The results that stand for what the patch is not given: the temperature
    //  of a heated wall, and the pressure of an inlet of given mass flow
    loadList unknownsOn(const fvPatch& patch) const;

    //- Through a cyclic, symmetry or wedge patch, from the cells beside it
    loadList throughGas(label patchi, const point& centre) const;

public:
    //- If it may read, the fields need not be in memory
    explicit loadTotals(const fvMesh& mesh, bool mayRead = false);

    //- Whether there is a result
    bool exist() const;

    //- The area first. Moments are about the centre. On all ranks together.
    loadList on(label patchi, const point& centre) const;
};

} // namespace Foam

#endif
