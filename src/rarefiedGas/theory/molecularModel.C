// SPDX-License-Identifier: GPL-3.0-or-later

#include "molecularModel.H"
#include "chapmanEnskog.H"
#include "collisionRules.H"
#include "dictionaryChecks.H"
#include "lennardJonesScattering.H"
#include "nobleGas.H"
#include "slipCoefficients.H"

namespace Foam
{
namespace
{

//- The entries of a dictionary, and for those that it lacks the named gas's
class gasParameters
{
    const dictionary& dict_;
    const word model_;
    const scalar T0_;
    const nobleGas* gas_ = nullptr;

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

    const nobleGas& gasFor(const word& key) const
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
            gas_ = &nobleGas::named(dict, T0_);
            text = gas_->symbol + (" as " + text);
        }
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
        const auto ratio = [](const scatteringLaw& law) {
            return collisionIntegral(law, 2, 2, 1)
                   / collisionIntegral(law, 1, 1, 1);
        };
        return read(
            "scatteringExponent", 1, 3,
            [&]
            {
                // This is 3 alpha/(alpha + 2)
                const scalar overHard =
                    ratio(lennardJonesScattering(
                        gasFor("scatteringExponent").wellDepth / T0_))
                    / ratio(isotropicScattering(total));
                return 2 * overHard / (3 - overHard);
            });
    }

    scalar relativeWellDepth()
    {
        return read(
                   "wellDepth", 1e-3 * T0_, 4 * T0_,
                   [&] { return gasFor("wellDepth").wellDepth; })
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
                    << "Entry '" << key << "' has no meaning for " << model_
                    << '.' << nl << "Remove it." << exit(FatalIOError);
            }
        }
    }
};

std::shared_ptr<const scatteringLaw>
readLaw(const word& potential, gasParameters& given)
{
    if (potential == "LennardJones")
    {
        return std::make_shared<lennardJonesScattering>(
            given.relativeWellDepth());
    }
    const crossSection total = crossSection::fromViscosityExponent(
        potential == "hardSphere" ? 0.5 : given.viscosityExponent(false));
    return std::make_shared<softSphereScattering>(
        total, potential == "variableSoftSphere"
                   ? given.scatteringExponent(total)
                   : 1);
}

} // namespace

molecularModel::molecularModel(const dictionary& dict)
{
    const bool relaxes = dict.found("model");
    const word key = relaxes ? "model" : "potential";
    const word name = relaxes ? readChoice(dict, key, {"BGK", "Shakhov"})
                              : readChoice(
                                  dict, key,
                                  {"hardSphere", "variableHardSphere",
                                   "variableSoftSphere", "LennardJones"},
                                  "hardSphere");

    gasParameters given(dict, key, name);
    if (relaxes)
    {
        viscosityExponent_ = given.viscosityExponent(true);
        Pr_ = name == "Shakhov" ? given.Pr() : 1;
    }
    else
    {
        law_ = readLaw(name, given);
        lawFactor_ = chapmanEnskog(at(1)).gamma1() / slipCoefficients().gamma1;
    }
    given.refuseOthers();
    description_ = given.text;
}

linearCollisions molecularModel::at(const scalar T) const
{
    if (law_)
    {
        return {law_, T, lawFactor_};
    }
    return {
        std::pow(T, 0.5 - viscosityExponent_) / slipCoefficients().gamma1, Pr_};
}

} // namespace Foam
