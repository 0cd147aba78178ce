// SPDX-License-Identifier: GPL-3.0-or-later
// The right side of the Boltzmann equation, J(f)/k, for the rows of a node
// field. Models are selected at run time by the keyword "model".
//
// A model works on a batch of rows and need conserve only roughly: this class
// then restores mass, momentum and energy in double precision. In a diatomic
// gas it stands for the elastic collisions, and sees f alone.

#ifndef collisionModel_H
#define collisionModel_H

#include "rotationRates.H"
#include "velocityMoments.H"
#include "velocityRange.H"
#include "autoPtr.H"
#include "dictionary.H"
#include "runTimeSelectionTables.H"

namespace Foam
{

class molecularModel;

//- What a collision model is built for
struct collisionSetting
{
    const velocityMoments& moments;
    velocityRange range;

    //- sqrt(pi)/2 times the mean free path of hard spheres at rho = 1
    scalar k;

    scalar viscosityExponent;

    //- Whether rate() will be used, and not relax()
    bool steady;

    //- If null, they are spheres of the viscosityExponent
    const molecularModel* molecules = nullptr;

    //- Whether so few molecules collide that a rough integral will do
    bool collidesRarely = false;
};

class collisionModel
{
    nodeField change_;

protected:
    const collisionSetting setting_;
    scalar viscosityExponent_;
    bool mayRound_ = false;

    //- Whether the viscosity is the gas's, and no power of T
    bool followsGas() const;

    virtual void beginStep(label step) {}

    //- The change of f over a time, and the rate excluded from each row
    virtual void relaxBatch(
        constNodeView f, const stateRows& states, scalar time, nodeView change,
        scalar* excluded) = 0;

    //- J(f)/k and, if it has rows, each node's relaxation rate
    virtual void rateOfBatch(
        constNodeView f, const stateRows& states, nodeView rate,
        nodeView stiffness) = 0;

public:
    static constexpr int batchSize = 16;

    TypeName("collisionModel");

    declareRunTimeSelectionTable(
        autoPtr, collisionModel, dictionary,
        (const dictionary& dict, const collisionSetting& setting),
        (dict, setting));

    collisionModel(const collisionSetting& setting, scalar viscosityExponent);

    //- The entry model, by default the potential of the gas
    static word
    readModel(const dictionary& dict, const collisionSetting& setting);

    //- Spheres take the projection method, unless "method" says otherwise or
    //  the grid is spherical
    static autoPtr<collisionModel>
    New(const dictionary& dict, const collisionSetting& setting);

    virtual ~collisionModel() = default;

    //- The entry viscosityExponent, by default that of the gas
    static scalar readViscosityExponent(
        const dictionary& dict, const collisionSetting& setting);

    const collisionSetting& setting() const { return setting_; }
    scalar viscosityExponent() const { return viscosityExponent_; }

    //- Over that at T = 1. A model with the gas's exponent has the gas's.
    scalar viscosity(scalar T) const;

    //- Of a diatomic gas, such that it has its conductivity with this model
    rotationRates rotationAt(scalar T) const;

    //- Pressure over viscosity: the rate at which stress decays
    scalar stressRate(const gasState& state) const;

    //- A multiple of that, for each row of moments
    std::vector<scalar>
    stressRates(const momentRows& moments, const scalar factor) const
    {
        std::vector<scalar> rates;
        for (const monomialList& row : moments)
        {
            rates.push_back(factor * stressRate(gasState(row)));
        }
        return rates;
    }

    //- How far a molecule of the thermal speed flies in that time
    scalar freePath(const gasState& state) const
    {
        return std::sqrt(state.T) / stressRate(state);
    }

    //- Lets rate() use single precision, to about 1e-6 of its terms
    void allowRounding(const bool allows) { mayRound_ = allows; }

    virtual scalar prandtlNumber() const = 0;

    //- Advances df/dt = J(f)/k. Returns, for each row, epsilon_J: the
    //  collision frequency that was excluded to keep f positive, times k.
    std::vector<scalar> relax(nodeView f, scalar time, label step);

    //- Evaluates J(f)/k. If "stiffness" has rows it gets a rate for each node
    //  that is safe to relax it with. Returns the moments of f.
    momentRows rate(constNodeView f, nodeView result, nodeView stiffness = {});

    //- The same with those moments given
    void rate(
        constNodeView f, const momentRows& moments, nodeView result,
        nodeView stiffness);

    // For models that integrate by cubature

    virtual scalar nPoints() const { return 0; }

    //- The memory of the cubature in bytes, before it is built
    virtual scalar memory() const { return 0; }

    //- Adapts the cubature of the next steps to the last one's epsilon_J
    virtual void adapt(scalar epsilonJ) {}

    //- Changes to one of many independent cubatures; the first is 0
    virtual void selectSample(label sample) {}

    //- What a restarted run needs to go on exactly
    virtual void save(dictionary& state) const {}
    virtual void restore(const dictionary& state) {}
};

} // namespace Foam

#endif
