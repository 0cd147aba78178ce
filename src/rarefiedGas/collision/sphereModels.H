// SPDX-License-Identifier: GPL-3.0-or-later
// What the models hardSphere and variableHardSphere are, by either method

#ifndef sphereModels_H
#define sphereModels_H

#include "collisionModel.H"

namespace Foam
{

inline bool isSphereModel(const word& model)
{
    return model == "hardSphere" || model == "variableHardSphere";
}

//- The keywords that size or shape the projection method's cubature
wordList cubatureKeywords();

//- Checks the dictionary "collision", and returns the viscosity exponent
scalar readSphereExponent(
    const word& model, const dictionary& dict, const collisionSetting& setting);

scalar spherePrandtlNumber(scalar viscosityExponent);

} // namespace Foam

#endif
