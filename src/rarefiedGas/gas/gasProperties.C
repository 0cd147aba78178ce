// SPDX-License-Identifier: GPL-3.0-or-later
// The gas of a case and its scales.

#include "gasProperties.H"
#include "dictionaryChecks.H"
#include "IOdictionary.H"
#include "Time.H"
#include "fvMesh.H"
#include "mathematicalConstants.H"

namespace Foam
{

gasProperties::gasProperties(const fvMesh& mesh)
    : gasProperties(
        IOdictionary(IOobject(
            "gasProperties", mesh.time().constant(), mesh, IOobject::MUST_READ,
            IOobject::NO_WRITE, false)),
        1)
{
}

gasProperties::gasProperties(const dictionary& dict, scalar domainSize)
{
    checkKeywords(
        dict, {"Kn", "meanDensity", "pressure", "viscosityExponent", "force"});
    fixesPressure_ = dict.found("pressure");
    givesMeanDensity_ = dict.found("meanDensity");
    viscosityExponent_ = readPositive(dict, "viscosityExponent", 0.5);
    force_ = dict.getOrDefault<vector>("force", Zero);
    readDimensionless(dict);
}

void gasProperties::readDimensionless(const dictionary& dict)
{
    meanFreePath_ = readNumber(dict, "Kn");
    if (meanFreePath_ < 0)
    {
        FatalIOErrorInFunction(dict)
            << "The entry 'Kn' is " << meanFreePath_
            << ", but it must not be negative." << exit(FatalIOError);
    }
    pressure_ = readPositive(dict, "pressure", 1);
    meanDensity_ = readPositive(dict, "meanDensity", 1);
}

scalar gasProperties::k() const
{
    return 0.5 * std::sqrt(constant::mathematical::pi) * meanFreePath_;
}

dimensionedScalar gasProperties::scale(
    const word& name, const dimensionSet& inSI, scalar value) const
{
    return {name, isSI_ ? inSI : dimless, value};
}

dimensionedScalar gasProperties::temperatureScale() const
{
    return scale("temperatureScale", dimTemperature, temperatureScale_);
}

dimensionedScalar gasProperties::velocityScale() const
{
    return scale("velocityScale", dimVelocity, velocityScale_);
}

dimensionedScalar gasProperties::pressureScale() const
{
    return scale("pressureScale", dimPressure, pressureScale_);
}

dimensionedScalar gasProperties::densityScale() const
{
    // p0 / (R T0)
    const scalar density = 2 * pressureScale_ / sqr(velocityScale_);
    return scale("densityScale", dimDensity, isSI_ ? density : 1);
}

dimensionedScalar gasProperties::timeScale() const
{
    return scale("timeScale", dimTime, 1 / velocityScale_);
}

dimensionedScalar gasProperties::heatFluxScale() const
{
    return scale(
        "heatFluxScale", dimPressure * dimVelocity,
        pressureScale_ * velocityScale_);
}

void gasProperties::checkTemperatures(scalar lowest, scalar highest) const
{
    if (lowest <= 0)
    {
        FatalErrorInFunction
            << "The field T has the temperature " << lowest
            << ". Temperatures are absolute and must be positive."
            << exit(FatalError);
    }
}

} // namespace Foam
