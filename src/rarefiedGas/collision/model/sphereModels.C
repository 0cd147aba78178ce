// SPDX-License-Identifier: GPL-3.0-or-later

#include "sphereModels.H"
#include "dictionaryChecks.H"
#include "molecularModel.H"
#include "slipCoefficients.H"

Foam::word Foam::modelOfGas(const collisionSetting& setting)
{
    if (setting.molecules && isAnisotropic(setting.molecules->name()))
    {
        return setting.molecules->name();
    }
    return setting.viscosityExponent == 0.5 ? "hardSphere"
                                            : "variableHardSphere";
}

Foam::wordList Foam::cubatureKeywords()
{
    return {"stencil", "points", "pointsPerNode", "maxExcluded"};
}

Foam::scalar Foam::readSphereExponent(
    const word& model, const dictionary& dict, const collisionSetting& setting)
{
    const bool isHard = model == "hardSphere";
    wordList keywords{"model", "method", "degree", "seed"};
    keywords.append(cubatureKeywords());
    if (model == "variableHardSphere")
    {
        keywords.append("viscosityExponent");
    }
    checkKeywords(dict, keywords);

    const word ofGas = modelOfGas(setting);
    if (model != ofGas && (isAnisotropic(model) || isAnisotropic(ofGas)))
    {
        FatalIOErrorInFunction(dict)
            << "Entry 'model' is " << model << ", but the potential of "
            << "constant/gasProperties is " << ofGas << '.' << nl
            << "Remove the entry, and choose the 'potential' there."
            << exit(FatalIOError);
    }
    if (isHard && setting.viscosityExponent != 0.5)
    {
        FatalIOErrorInFunction(dict)
            << "Entry 'model' is hardSphere, but constant/gasProperties gives "
               "the viscosityExponent "
            << setting.viscosityExponent << '.' << nl
            << "Use variableHardSphere, or remove that exponent."
            << exit(FatalIOError);
    }
    return isAnisotropic(model)
               ? setting.viscosityExponent
               : collisionModel::readViscosityExponent(dict, setting);
}

Foam::scalar Foam::spherePrandtlNumber(const scalar viscosityExponent)
{
    // From that of hard spheres to that of Maxwell molecules
    const scalar hard = slipCoefficients().gamma1 / slipCoefficients().gamma2;
    return hard + (2 * viscosityExponent - 1) * (2.0 / 3.0 - hard);
}
