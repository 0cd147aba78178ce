// SPDX-License-Identifier: GPL-3.0-or-later
// The gas of a case, from constant/gasProperties, and the scales between the
// case's units and the solvers' own: the reference temperature T0 and pressure
// p0, the velocity sqrt(2 R T0) and the length unit of the mesh.
// docs/gas.md lists the keywords.

#ifndef gasProperties_H
#define gasProperties_H

#include "dimensionedScalar.H"
#include "vector.H"

#include <memory>

namespace Foam
{

class fvMesh;
class molecularModel;

class gasProperties
{
    bool isSI_ = false;
    scalar meanFreePath_ = 0;
    scalar referenceLength_ = 1;
    std::shared_ptr<const molecularModel> molecules_;
    vector force_ = Zero;

    bool fixesPressure_ = false;
    bool givesMeanDensity_ = false;
    scalar pressure_ = 1;
    scalar meanDensity_ = 1;

    scalar temperatureScale_ = 1;
    scalar velocityScale_ = 1;
    scalar pressureScale_ = 1;

    //- The second virial coefficient times the reference density; 0 if unknown
    scalar packing_ = 0;

    mutable bool hasWarnedOfVibration_ = false;
    mutable bool hasWarnedOfDensity_ = false;

    void readDimensionless(const dictionary& dict);
    void readSI(const dictionary& dict, scalar domainSize);

    //- Warn if the Knudsen number points to a mesh that is not in metres
    void checkDomainSize(scalar domainSize) const;

    dimensionedScalar
    scale(const word& name, const dimensionSet& inSI, scalar value) const;

public:
    //- Read constant/gasProperties and log the Knudsen number and the scales
    explicit gasProperties(const fvMesh& mesh);

    //- domainSize is the default of an SI case's referenceLength
    gasProperties(const dictionary& dict, scalar domainSize);

    bool isSI() const { return isSI_; }

    //- Mean free path at the reference state over the reference length
    scalar Kn() const { return meanFreePath_ / referenceLength_; }

    //- The length in Kn, in mesh units: 1 in a dimensionless case
    scalar referenceLength() const { return referenceLength_; }

    //- sqrt(pi)/2 times the mean free path, in mesh units, of the hard-sphere
    //  gas with the same viscosity at the reference temperature. It may be 0.
    scalar k() const;

    const molecularModel& molecules() const { return *molecules_; }

    //- At the reference temperature
    scalar viscosityExponent() const;

    //- Uniform force per mass, in units of 2 R T0 per mesh unit
    const vector& force() const { return force_; }

    //- Whether the pressure is given, and not the mean density
    bool fixesPressure() const { return fixesPressure_; }
    bool givesMeanDensity() const { return givesMeanDensity_; }

    //- In the solvers' units; 1 unless given
    scalar pressure() const { return pressure_; }
    scalar meanDensity() const { return meanDensity_; }

    // A value in the case is its scale times the value in the solvers' units

    dimensionedScalar temperatureScale() const;
    dimensionedScalar velocityScale() const;
    dimensionedScalar pressureScale() const;
    dimensionedScalar densityScale() const;
    dimensionedScalar timeScale() const;
    dimensionedScalar heatFluxScale() const;

    //- Stop or warn if the case's extreme temperatures, in its own units and
    //  over all ranks, cannot be absolute temperatures of this gas
    void checkTemperatures(scalar lowest, scalar highest) const;

    //- Warn, once, if the molecules vibrate at this temperature of the case
    void checkVibration(scalar highest) const;

    //- Warn, once, if the gas is not dilute at this density of the solvers
    void checkDensity(scalar highest) const;
};

} // namespace Foam

#endif
