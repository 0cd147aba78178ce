// SPDX-License-Identifier: GPL-3.0-or-later
// The gas of a case and its scales.

#include "gasProperties.H"
#include "dictionaryChecks.H"
#include "molecularModel.H"
#include "molecule.H"
#include "namedGas.H"
#include "globalDictionary.H"
#include "Time.H"
#include "fvMesh.H"
#include "mathematicalConstants.H"

namespace Foam
{
namespace
{

word rounded(scalar value)
{
    return word::printf("%.6g", value);
}

void logScale(std::string what, scalar value, const char* unit)
{
    what.resize(23, ' ');
    Info << "    " << what.c_str() << rounded(value) << ' ' << unit << nl;
}

//- The shortest side of the bounding box, among the resolved directions
scalar shortestSide(const fvMesh& mesh)
{
    const vector span = mesh.bounds().span();
    scalar side = cmptMax(span);
    for (direction axis = 0; axis < vector::nComponents; ++axis)
    {
        if (mesh.geometricD()[axis] > 0)
        {
            side = min(side, span[axis]);
        }
    }
    return side;
}

//- Stop on an entry that belongs to the other kind of case, or to neither
void checkEntries(const dictionary& dict, bool isSI)
{
    wordList onlySI{"molarMass", "viscosity", "diameter", "referenceLength"};
    wordList known{"units", "Kn", "pressure", "meanDensity", "force"};
    known.append(onlySI);
    known.append(molecularModel::keywords());
    checkKeywords(dict, known);

    // A dimensionless case may name a gas for its potential or its rotation
    const bool isDiatomic =
        dict.found("gas")
        && namedGas(dict, molecularModel::usualTemperature).diatomic();
    if (!dict.found("Kn") || !(dict.found("potential") || isDiatomic))
    {
        onlySI.append(wordList{"gas", "referenceTemperature"});
    }

    for (const word& key : onlySI)
    {
        if (!isSI && dict.found(key))
        {
            FatalIOErrorInFunction(dict)
                << "The entry '" << key << "' has no meaning in a dimensionless"
                << " case. Remove it, or add 'units SI;'" << exit(FatalIOError);
        }
    }
    if (isSI && dict.found("Kn"))
    {
        FatalIOErrorInFunction(dict)
            << "In an SI case 'Kn' follows from the gas and the pressure."
            << " Remove it." << exit(FatalIOError);
    }
    if (dict.found("pressure") && dict.found("meanDensity"))
    {
        FatalIOErrorInFunction(dict)
            << "'pressure' and 'meanDensity' both set the amount of gas."
            << " Remove one of them." << exit(FatalIOError);
    }
}

std::shared_ptr<const molecularModel> readMolecules(const dictionary& dict)
{
    dictionary entries(dict);
    for (const word& key : dict.toc())
    {
        if (!molecularModel::keywords().found(key))
        {
            entries.remove(key);
        }
    }
    return std::make_shared<molecularModel>(entries);
}

} // namespace

gasProperties::gasProperties(const fvMesh& mesh)
    : gasProperties(readProperties(mesh, "gasProperties"), shortestSide(mesh))
{
}

gasProperties::gasProperties(const dictionary& dict, scalar domainSize)
    : isSI_(
        readChoice(dict, "units", {"dimensionless", "SI"}, "dimensionless")
        == "SI"),
      force_(dict.getOrDefault<vector>("force", Zero)),
      fixesPressure_(dict.found("pressure")),
      givesMeanDensity_(dict.found("meanDensity"))
{
    checkEntries(dict, isSI_);
    molecules_ = readMolecules(dict);
    if (isSI_)
    {
        readSI(dict, domainSize);
        checkDomainSize(domainSize);
        checkDensity(1);
    }
    else
    {
        readDimensionless(dict);
    }
    Info << "Molecules: " << molecules_->description().c_str() << nl << endl;
}

scalar gasProperties::viscosityExponent() const
{
    return molecules_->viscosityExponent();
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

    Info << "Gas: dimensionless, Kn = " << Kn() << ", k = " << rounded(k())
         << nl << endl;
}

void gasProperties::readSI(const dictionary& dict, scalar domainSize)
{
    if (!fixesPressure_ && !givesMeanDensity_)
    {
        FatalIOErrorInFunction(dict)
            << "An SI case needs 'pressure' (Pa) or 'meanDensity' (kg/m3)."
            << exit(FatalIOError);
    }
    temperatureScale_ = readPositive(dict, "referenceTemperature");
    const molecule sphere(dict, temperatureScale_);
    const scalar RT = sphere.gasConstant() * temperatureScale_;

    velocityScale_ = std::sqrt(2 * RT);
    pressureScale_ = fixesPressure_ ? readPositive(dict, "pressure")
                                    : readPositive(dict, "meanDensity") * RT;
    meanFreePath_ = sphere.meanFreePath(pressureScale_);

    // (2 pi/3) n d^3, with the free path 1/(sqrt(2) pi n d^2)
    packing_ = M_SQRT2 / 3 * sphere.diameter() / meanFreePath_;
    referenceLength_ = readPositive(dict, "referenceLength", domainSize);
    force_ /= 2 * RT;

    Info << "Reference state and scales (SI):" << nl;
    logScale("temperature", temperatureScale_, "K");
    logScale("pressure", pressureScale_, "Pa");
    logScale("density", densityScale().value(), "kg/m3");
    logScale("velocity, sqrt(2 R T)", velocityScale_, "m/s");
    logScale("viscosity", sphere.viscosity(), "Pa s");
    logScale("hard-sphere diameter", sphere.diameter(), "m");
    logScale("mean free path", meanFreePath_, "m");
    logScale("reference length", referenceLength_, "m");
    Info << "    Kn = " << rounded(Kn()) << nl << endl;
}

void gasProperties::checkDomainSize(scalar domainSize) const
{
    // In m. A continuum of a smaller size is as likely to be meant, and so is a
    // high vacuum of a larger one.
    constexpr scalar largeForContinuum = 0.099;
    constexpr scalar smallForVacuum = 1e-3;

    const scalar domainKn = meanFreePath_ / domainSize;
    if ((domainKn < 1e-3 && domainSize > largeForContinuum)
        || domainSize > min(10, 300 * referenceLength_))
    {
        WarningInFunction
            << "The mesh is " << domainSize
            << " m across, which gives Kn = " << rounded(domainKn) << '.' << nl
            << "    If it is in millimetres, run: transformPoints -scale 0.001"
            << nl << endl;
    }
    else if (domainKn > 1e3 && domainSize < smallForVacuum)
    {
        WarningInFunction
            << "The mesh is " << domainSize
            << " m across, which gives Kn = " << rounded(domainKn) << '.' << nl
            << "    Check that it is in metres and the pressure in Pa." << nl
            << endl;
    }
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
            << ". Temperatures are absolute and must be positive"
            << (isSI_ ? ": if it is in Celsius, add 273.15." : ".")
            << exit(FatalError);
    }

    if (isSI_ && lowest < nobleGas::lowestTemperature)
    {
        WarningInFunction << "The field T goes down to " << lowest << " K."
                          << " If it is in Celsius, add 273.15." << nl << endl;
    }
    else if (
        lowest > 10 * temperatureScale_ || highest < 0.1 * temperatureScale_)
    {
        WarningInFunction << "The field T, from " << lowest << " to " << highest
                          << ", is far from the reference temperature "
                          << temperatureScale_ << " at which Kn is defined."
                          << nl
                          << (isSI_ ? "    Check 'referenceTemperature'"
                                    : "    For kelvins, set 'units SI;'")
                          << " in constant/gasProperties." << nl << endl;
    }
    checkVibration(highest);
}

void gasProperties::checkDensity(const scalar highest) const
{
    constexpr scalar most = 0.02;

    if (highest * packing_ > most && !std::exchange(hasWarnedOfDensity_, true))
    {
        WarningInFunction
            << "The gas is not dilute: the size of its molecules changes its "
            << "pressure and its transport by about "
            << std::lround(100 * highest * packing_) << "%." << nl
            << "    The Boltzmann equation holds up to about "
            << rounded(pressureScale_ * most / packing_)
            << " Pa here. Check that the pressure is in Pa." << nl << endl;
    }
}

void gasProperties::checkVibration(const scalar highest) const
{
    const scalar limit = molecules_->vibratesFrom() * temperatureScale_;
    if (highest > limit && !std::exchange(hasWarnedOfVibration_, true))
    {
        WarningInFunction
            << "The temperature reaches " << highest << ". Above " << limit
            << " vibration holds over 3% of this gas's heat capacity." << nl
            << "    The model has no vibration. Its conductivity is the"
            << " measured one, but it stores and" << nl
            << "    carries too little heat, and shocks come out too hot." << nl
            << endl;
    }
}

} // namespace Foam
