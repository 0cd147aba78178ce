// SPDX-License-Identifier: GPL-3.0-or-later

#include "dictionaryChecks.H"
#include "galerkinCollision.H"
#include "sphereModels.H"

Foam::word Foam::collisionModel::readModel(
    const dictionary& dict, const collisionSetting& setting)
{
    const word ofGas = modelOfGas(setting);
    const word model = readChoice(
        dict, "model", dictionaryConstructorTablePtr_->sortedToc(), ofGas);

    // The released tutorials have that entry, for the integral against a model
    return model == "hardSphere" && isAnisotropic(ofGas) ? ofGas : model;
}

Foam::autoPtr<Foam::collisionModel> Foam::collisionModel::New(
    const dictionary& dict, const collisionSetting& setting)
{
    const word model = readModel(dict, setting);
    const word usual =
        setting.moments.grid().spheres() ? "galerkin" : "projection";
    if (isSphereModel(model)
        && readChoice(dict, "method", {"galerkin", "projection"}, usual)
               == "galerkin")
    {
        return galerkinCollision::New(model, dict, setting);
    }
    return dictionaryConstructorTablePtr_->cfind(model)()(dict, setting);
}
