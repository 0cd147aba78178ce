// SPDX-License-Identifier: GPL-3.0-or-later

#include "sphereModels.H"
#include "dictionaryChecks.H"
#include "slipCoefficients.H"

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
    if (!isHard)
    {
        keywords.append("viscosityExponent");
    }
    checkKeywords(dict, keywords);

    if (isHard && setting.viscosityExponent != 0.5)
    {
        FatalIOErrorInFunction(dict)
            << "Entry 'model' is hardSphere, but constant/gasProperties gives "
               "the viscosityExponent "
            << setting.viscosityExponent << '.' << nl
            << "Use variableHardSphere, or remove that exponent."
            << exit(FatalIOError);
    }
    return collisionModel::readViscosityExponent(dict, setting);
}

Foam::scalar Foam::spherePrandtlNumber(const scalar viscosityExponent)
{
    // From that of hard spheres to that of Maxwell molecules
    const scalar hard = slipCoefficients().gamma1 / slipCoefficients().gamma2;
    return hard + (2 * viscosityExponent - 1) * (2.0 / 3.0 - hard);
}
