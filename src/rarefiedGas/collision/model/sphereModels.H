// SPDX-License-Identifier: GPL-3.0-or-later
// What the models that are named after a potential are, by either method

#ifndef sphereModels_H
#define sphereModels_H

#include "collisionModel.H"

namespace Foam
{

//- Whether only Galerkin's method has this potential, and only from the gas
inline bool isAnisotropic(const word& model)
{
    return model == "variableSoftSphere" || model == "LennardJones";
}

inline bool isSphereModel(const word& model)
{
    return model == "hardSphere" || model == "variableHardSphere"
           || isAnisotropic(model);
}

word modelOfGas(const collisionSetting& setting);

//- The keywords that size or shape the projection method's cubature
wordList cubatureKeywords();

//- Checks the dictionary "collision", and returns the viscosity exponent
scalar readSphereExponent(
    const word& model, const dictionary& dict, const collisionSetting& setting);

scalar spherePrandtlNumber(scalar viscosityExponent);

} // namespace Foam

#endif
