// SPDX-License-Identifier: GPL-3.0-or-later
// A collision model of one's own: J/k = (p/viscosity) (M - f), for the cell's
// Maxwellian M. In constant/boltzmannProperties:
//
//     collision { model plainBGK; }

#include "addToRunTimeSelectionTable.H"
#include "collisionModel.H"
#include "dictionaryChecks.H"
#include "nodeKernels.H"

namespace Foam
{

class plainBGK : public collisionModel
{
    //- result = factors (M - f)
    void approach(
        constNodeView f, const stateRows& states,
        const std::vector<scalar>& factors, nodeView result) const
    {
        setting_.moments.setMaxwellian(result, states);
        kernels::combine(result, 1, result, -1, f);
        kernels::scaleRows(result, factors.data(), result);
    }

    void relaxBatch(
        constNodeView f, const stateRows& states, const scalar time,
        nodeView change, scalar* /*excluded*/) override
    {
        std::vector<scalar> relaxed;
        for (const gasState& state : states)
        {
            relaxed.push_back(-std::expm1(-stressRate(state) * time));
        }
        approach(f, states, relaxed, change);
    }

    void rateOfBatch(
        constNodeView f, const stateRows& states, nodeView rate,
        nodeView stiffness) override
    {
        std::vector<scalar> rates;
        for (const gasState& state : states)
        {
            rates.push_back(stressRate(state));
        }
        approach(f, states, rates, rate);

        for (int row = 0; row < stiffness.nRows; ++row)
        {
            for (int block = 0; block < stiffness.nBlocks; ++block)
            {
                std::fill_n(
                    stiffness.at(block, row), nodesPerBlock, rates[row]);
            }
        }
    }

public:
    TypeName("plainBGK");

    plainBGK(const dictionary& dict, const collisionSetting& setting)
        : collisionModel(setting, readViscosityExponent(dict, setting))
    {
        checkKeywords(dict, {"model", "viscosityExponent"});
    }

    scalar prandtlNumber() const override { return 1; }
};

defineTypeNameAndDebug(plainBGK, 0);
addToRunTimeSelectionTable(collisionModel, plainBGK, dictionary);

} // namespace Foam
