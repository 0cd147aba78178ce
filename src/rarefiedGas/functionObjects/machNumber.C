// SPDX-License-Identifier: GPL-3.0-or-later

#include "machNumber.H"
#include "addToRunTimeSelectionTable.H"
#include "gasProperties.H"
#include "molecularModel.H"
#include "volFields.H"

namespace Foam::functionObjects
{

defineTypeNameAndDebug(machNumber, 0);
addToRunTimeSelectionTable(functionObject, machNumber, dictionary);

machNumber::machNumber(
    const word& name, const Time& time, const dictionary& dict)
    : fvMeshFunctionObject(name, time, dict),
      result_(dict.getOrDefault<word>("result", "Ma"))
{
    const scalar cp = gasProperties(mesh_).molecules().heatCapacity();
    gamma_ = cp / (cp - 1);
}

bool machNumber::execute()
{
    const auto* U = findObject<volVectorField>("U");
    const auto* p = findObject<volScalarField>("p");
    const auto* rho = findObject<volScalarField>("rho");
    if (!U || !p || !rho)
    {
        return false;
    }

    // The velocities of a dimensionless case are in sqrt(2 R T0)
    const scalar units = p->dimensions().dimensionless() ? 0.5 : 1;
    return store(result_, mag(*U) / sqrt(units * gamma_ * mag(*p / *rho)));
}

} // namespace Foam::functionObjects
