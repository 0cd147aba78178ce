// SPDX-License-Identifier: GPL-3.0-or-later
// How the molecules of a gas collide, at any temperature T over the reference.
// Its viscosity at the reference is that of hard spheres, so k keeps its
// meaning. docs/gas.md lists the keywords.

#ifndef molecularModel_H
#define molecularModel_H

#include "dictionary.H"
#include "rotationRates.H"
#include "scatteringLaw.H"
#include "temperatureTable.H"

#include <memory>

namespace Foam
{

struct diatomicGas;
struct linearCollisions;

//- In units of sqrt(2 R T0), with the heat capacity over R
inline scalar soundSpeed(const scalar T, const scalar heatCapacity)
{
    return std::sqrt(heatCapacity / (2 * heatCapacity - 2) * T);
}

class molecularModel
{
    word name_;
    std::string description_;

    //- In K
    scalar T0_;

    //- A relaxation model has variable hard spheres here, for their diffusion
    std::shared_ptr<const scatteringLaw> law_;

    //- Of a relaxation model; else 0
    scalar modelPr_ = 0;

    scalar viscosityExponent_ = 0.5;

    // Of a diatomic gas: its data, and what the entries give in their place.
    // What is not given is 0.
    const diatomicGas* diatomic_ = nullptr;
    scalar bulkViscosityRatio_ = 0;
    scalar Pr_ = 0;

    //- log(viscosity/T^exponent), the elastic Prandtl number, and Schmidt's
    temperatureTable<3> elastic_;

    temperatureTable<3>::values findElastic(scalar T) const;

public:
    //- In K, unless the entries give another
    static constexpr scalar usualTemperature = 300;

    //- Those of gasProperties
    static wordList keywords();

    static wordList potentials();

    explicit molecularModel(const dictionary& dict);

    molecularModel(const molecularModel&) = delete;

    //- Of the potential, or of the relaxation model
    const word& name() const { return name_; }

    //- With its parameters, for the log
    const std::string& description() const { return description_; }

    const std::shared_ptr<const scatteringLaw>& law() const { return law_; }

    bool isDiatomic() const { return diatomic_ || bulkViscosityRatio_ > 0; }

    //- Whether elastic collisions are alike at all temperatures, but for their
    //  rate
    bool isPowerLaw() const { return name_ != "LennardJones"; }

    //- Whether all its collisions are
    bool isSelfSimilar() const { return isPowerLaw() && !isDiatomic(); }

    //- The gas of the paper
    bool isHardSphere() const
    {
        return !isDiatomic() && modelPr_ == 0 && viscosityExponent_ == 0.5
               && (name_ == "hardSphere" || name_ == "variableHardSphere");
    }

    //- At constant pressure, over R
    scalar heatCapacity() const { return isDiatomic() ? 3.5 : 2.5; }

    //- Over the reference: from here on, the model lacks vibration
    scalar vibratesFrom() const;

    //- At the reference
    scalar viscosityExponent() const { return viscosityExponent_; }

    //- Over that at the reference
    scalar viscosity(scalar T) const;

    //- In units of mu R
    scalar conductivity(scalar T) const;

    //- The Prandtl number that the gas would have without rotation
    scalar elasticPr(scalar T) const;

    //- Of a diatomic gas, beside elastic collisions of this Prandtl number
    rotationRates rotation(scalar T, scalar ofElastic) const;

    linearCollisions at(scalar T) const;
};

} // namespace Foam

#endif
