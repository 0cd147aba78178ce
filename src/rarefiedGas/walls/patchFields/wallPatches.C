// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallPatches.H"
#include "volFields.H"
#include "wallFvPatch.H"

namespace Foam
{
namespace
{

template<class Wall, class Type>
const Wall& requireWallType(const fvPatchField<Type>& field)
{
    if (pTraits<Type>::rank == 1
        && (field.type() == "slip" || field.type() == "zeroGradient"))
    {
        FatalErrorInFunction
            << "Patch " << field.patch().name() << " is a wall of the type "
            << field.type() << " in " << field.internalField().objectPath()
            << '.' << nl << "For a mirror without friction, give it the type"
            << " symmetryPlane in the mesh and the fields, or symmetry if it is"
            << " not one plane." << nl << "A real wall, on which the gas slips"
            << " with friction, needs 'type velocitySlip; Uwall ...;'."
            << exit(FatalError);
    }
    if (field.type() != Wall::typeName)
    {
        FatalErrorInFunction
            << "Patch " << field.patch().name() << " has type " << field.type()
            << " in " << field.internalField().objectPath()
            << ", which the solver cannot treat on a wall. Use "
            << Wall::typeName << '.' << nl
            << "A wall needs 'type temperatureJump; Twall ...;' in T and"
            << " 'type velocitySlip; Uwall ...;' in U." << nl
            << "In place of Twall it may have heatFlux or power; zeroGradient "
               "is"
            << " adiabatic." << exit(FatalError);
    }
    return refCast<const Wall>(field);
}

} // namespace

bool isWallPatch(const fvPatchScalarField& T)
{
    return isA<wallFvPatch>(T.patch())
           || isA<temperatureJumpFvPatchScalarField>(T);
}

const temperatureJumpFvPatchScalarField& onWall(const fvPatchScalarField& T)
{
    return requireWallType<temperatureJumpFvPatchScalarField>(T);
}

const velocitySlipFvPatchVectorField& onWall(const fvPatchVectorField& U)
{
    return requireWallType<velocitySlipFvPatchVectorField>(U);
}

} // namespace Foam
