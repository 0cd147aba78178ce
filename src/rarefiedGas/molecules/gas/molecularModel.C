// SPDX-License-Identifier: GPL-3.0-or-later

#include "molecularModel.H"
#include "chapmanEnskog.H"
#include "collisionRules.H"
#include "dictionaryChecks.H"
#include "lennardJonesScattering.H"
#include "namedGas.H"
#include "slipCoefficients.H"

namespace Foam
{
namespace
{

//- Gives the viscosity within 2e-6, and the conductivity within 3e-5
constexpr int coarseDegree = 12;

//- mu/(rho D), in the first approximation of Chapman and Enskog
scalar schmidtNumber(const scatteringLaw& law, const scalar T)
{
    // For hard spheres the two integrals are as 1 to 3, and this is 5/6
    return 2.5 * collisionIntegral(law, 1, 1, T)
           / collisionIntegral(law, 2, 2, T);
}

//- The entries of a dictionary, and for those that it lacks the named gas's
class gasParameters
{
    const dictionary& dict_;
    const word model_;
    const scalar T0_;
    std::optional<namedGas> gas_;

    wordList used_{"gas", "referenceTemperature"};

    template<class Default>
    scalar read(const word& key, scalar least, scalar most, Default otherwise)
    {
        used_.append(key);
        const scalar value = dict_.found(key)
                                 ? readWithin(dict_, key, least, most)
                                 : std::clamp(otherwise(), least, most);
        text += ", " + key + word::printf(" %.4g", value);
        return value;
    }

    const namedGas& gasFor(const word& key) const
    {
        if (!gas_)
        {
            FatalIOErrorInFunction(dict_)
                << model_ << " needs the entry '" << key << "'." << nl
                << "Give it, or name the 'gas'." << exit(FatalIOError);
        }
        return *gas_;
    }

public:
    //- The model, and all that has been read
    std::string text;

    gasParameters(const dictionary& dict, const word& key, const word& model)
        : dict_(dict), model_(model),
          T0_(readPositive(
              dict, "referenceTemperature", molecularModel::usualTemperature)),
          text(model)
    {
        used_.append(key);
        if (dict.found("gas"))
        {
            gas_.emplace(dict, T0_);
            text = gas_->symbol().c_str() + (" as " + text);
        }
    }

    const diatomicGas* diatomic() const
    {
        return gas_ ? gas_->diatomic() : nullptr;
    }

    //- 0 if there is no such entry
    scalar ifGiven(const word& key, const scalar least, const scalar most)
    {
        return dict_.found(key) ? read(key, least, most, [] { return 0.0; })
                                : 0;
    }

    scalar viscosityExponent(const bool hasDefault)
    {
        return read(
            "viscosityExponent", 0.5, 1,
            [&]
            {
                return hasDefault && !gas_
                           ? 0.5
                           : gasFor("viscosityExponent").viscosityExponent(T0_);
            });
    }

    //- By default, the spheres diffuse as the gas's Lennard-Jones molecules do
    scalar scatteringExponent(const crossSection& total)
    {
        return read(
            "scatteringExponent", 1, 3,
            [&]
            {
                // This is 3 alpha/(alpha + 2)
                const scalar overHard =
                    schmidtNumber(isotropicScattering(total), 1)
                    / schmidtNumber(
                        lennardJonesScattering(
                            gasFor("scatteringExponent").wellDepth() / T0_),
                        1);
                return 2 * overHard / (3 - overHard);
            });
    }

    scalar relativeWellDepth()
    {
        return read(
                   "wellDepth", 1e-3 * T0_, 4 * T0_,
                   [&] { return gasFor("wellDepth").wellDepth(); })
               / T0_;
    }

    scalar Pr()
    {
        return read("Pr", 0.1, 1.5, [] { return 2.0 / 3.0; });
    }

    void refuseOthers() const
    {
        for (const word& key : dict_.toc())
        {
            if (!used_.found(key))
            {
                FatalIOErrorInFunction(dict_)
                    << "Entry '" << key << "' has no meaning for "
                    << text.c_str() << '.' << nl
                    << (key == "Pr" || key == "bulkViscosityRatio"
                            ? "Remove it: it is for a diatomic gas."
                            : "Remove it, or choose another 'potential'.")
                    << exit(FatalIOError);
            }
        }
    }
};

std::shared_ptr<const scatteringLaw>
readLaw(const word& potential, gasParameters& given)
{
    if (potential == "hardSphere")
    {
        return std::make_shared<isotropicScattering>(
            crossSection::fromViscosityExponent(0.5));
    }
    std::shared_ptr<const scatteringLaw> law;
    if (potential == "LennardJones")
    {
        law =
            std::make_shared<lennardJonesScattering>(given.relativeWellDepth());
    }
    else
    {
        const crossSection total =
            crossSection::fromViscosityExponent(given.viscosityExponent(false));
        law = std::make_shared<softSphereScattering>(
            total, potential == "variableSoftSphere"
                       ? given.scatteringExponent(total)
                       : 1);
    }
    return std::make_shared<lawAtTemperature>(
        law, 1,
        chapmanEnskog({law, 1, 1, coarseDegree}).gamma1()
            / slipCoefficients().gamma1);
}

word readName(const dictionary& dict)
{
    if (dict.found("model"))
    {
        return readChoice(dict, "model", {"BGK", "Shakhov"});
    }
    const bool isDiatomic =
        dict.found("gas")
        && namedGas(dict, molecularModel::usualTemperature).diatomic();
    return readChoice(
        dict, "potential", molecularModel::potentials(),
        dict.found("viscosityExponent") ? "variableHardSphere"
        : isDiatomic                    ? "LennardJones"
                                        : "hardSphere");
}

} // namespace

wordList molecularModel::keywords()
{
    return {
        "gas",
        "referenceTemperature",
        "potential",
        "viscosityExponent",
        "scatteringExponent",
        "wellDepth",
        "bulkViscosityRatio",
        "Pr"};
}

wordList molecularModel::potentials()
{
    return {
        "hardSphere", "variableHardSphere", "variableSoftSphere",
        "LennardJones"};
}

molecularModel::molecularModel(const dictionary& dict)
    : name_(readName(dict)),
      T0_(readPositive(dict, "referenceTemperature", usualTemperature)),
      elastic_([this](const scalar T) { return findElastic(T); })
{
    const bool relaxes = dict.found("model");
    gasParameters given(dict, relaxes ? "model" : "potential", name_);
    law_ =
        relaxes ? std::make_shared<isotropicScattering>(
            crossSection::fromViscosityExponent(given.viscosityExponent(true)))
                : readLaw(name_, given);
    viscosityExponent_ =
        isPowerLaw() && dict.found("viscosityExponent")
            ? readNumber(dict, "viscosityExponent")
            : std::clamp(1 - law_->speedExponent() / 2, 0.5, 1.0);

    diatomic_ = given.diatomic();
    if (diatomic_ || !dict.found("gas"))
    {
        bulkViscosityRatio_ = given.ifGiven("bulkViscosityRatio", 0.1, 100);
    }
    if (isDiatomic())
    {
        Pr_ = given.ifGiven("Pr", 0.6, 0.85);
    }
    modelPr_ = !relaxes         ? 0
               : name_ == "BGK" ? 1
               : isDiatomic()   ? 2.0 / 3.0
                                : given.Pr();
    given.refuseOthers();
    description_ = given.text + (isDiatomic() ? ", with rotation" : "");
}

temperatureTable<3>::values molecularModel::findElastic(const scalar T) const
{
    const chapmanEnskog f({law_, T, 1, coarseDegree});
    return {
        std::log(f.gamma1() / slipCoefficients().gamma1)
            + (0.5 - viscosityExponent_) * std::log(T),
        f.gamma1() / f.gamma2(), schmidtNumber(*law_, T)};
}

scalar molecularModel::vibratesFrom() const
{
    return diatomic_ ? diatomic_->vibratesFrom / T0_ : GREAT;
}

scalar molecularModel::viscosity(const scalar T) const
{
    return isPowerLaw()
               ? std::pow(T, viscosityExponent_)
               : std::exp(
                   viscosityExponent_ * std::log(T) + elastic_.cubic(T)[0]);
}

scalar molecularModel::elasticPr(const scalar T) const
{
    return modelPr_ > 0 ? modelPr_ : elastic_.cubic(isPowerLaw() ? 1 : T)[1];
}

scalar molecularModel::conductivity(const scalar T) const
{
    const scalar Pr = elasticPr(T);
    return isDiatomic() ? rotation(T, Pr).conductivity(Pr) : 2.5 / Pr;
}

rotationRates
molecularModel::rotation(const scalar T, const scalar ofElastic) const
{
    constexpr scalar universalGasConstant = 8314.462618;

    const scalar kelvins = std::clamp(
        T * T0_, diatomicGas::lowestTemperature,
        diatomicGas::highestTemperature);
    rotationRates rates(
        bulkViscosityRatio_ > 0 ? bulkViscosityRatio_
                                : diatomic_->bulkViscosityRatio(kelvins));
    if (Pr_ > 0)
    {
        rates.setConductivity(heatCapacity() / Pr_, ofElastic);
    }
    else if (diatomic_)
    {
        rates.setConductivity(
            diatomic_->conductivity(kelvins) * diatomic_->molarMass
                / (diatomic_->viscosity(kelvins) * universalGasConstant),
            ofElastic);
    }
    else
    {
        rates.rr += elastic_.cubic(isPowerLaw() ? 1 : T)[2];
    }
    return rates;
}

linearCollisions molecularModel::at(const scalar T) const
{
    const scalar stressRate =
        std::sqrt(T) / (slipCoefficients().gamma1 * viscosity(T));
    linearCollisions collisions = modelPr_ > 0
                                      ? linearCollisions(stressRate, modelPr_)
                                      : linearCollisions(law_, T, 1);
    if (isDiatomic())
    {
        collisions.rate = stressRate;
        collisions.rotation = rotation(T, elasticPr(T));
    }
    return collisions;
}

} // namespace Foam
