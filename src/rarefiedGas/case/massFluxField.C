// SPDX-License-Identifier: GPL-3.0-or-later

#include "massFluxField.H"
#include "gasProperties.H"
#include "surfaceFields.H"

void Foam::storeMassFlux(
    const fvMesh& mesh, const gasProperties& gas, const scalarField& onFaces)
{
    const dimensionedScalar scale = gas.densityScale() * gas.velocityScale();
    if (!mesh.foundObject<surfaceScalarField>("phi"))
    {
        const dimensionSet area = gas.isSI() ? dimArea : dimless;
        regIOobject::store(
            new surfaceScalarField(
                IOobject(
                    "phi", mesh.time().timeName(), mesh, IOobject::NO_READ,
                    IOobject::AUTO_WRITE),
                mesh, dimensionedScalar(scale.dimensions() * area, Zero)))
            .setOriented();
    }

    auto& phi = mesh.lookupObjectRef<surfaceScalarField>("phi");
    phi.primitiveFieldRef() =
        scale.value() * SubField<scalar>(onFaces, mesh.nInternalFaces());
    for (fvsPatchScalarField& patch : phi.boundaryFieldRef())
    {
        forAll(patch, i)
        {
            patch[i] = scale.value() * onFaces[patch.patch().start() + i];
        }
    }
}
