// SPDX-License-Identifier: GPL-3.0-or-later
// The temperature of a solid wall, or the heat that it gives off. The value of
// the patch field is the temperature of the gas at the wall,
//
//     T = Twall + e d1 dT/dn + second-order terms
//
// as wallTerms.H has it. updateCoeffs applies that under OpenFOAM's solvers,
// whose energy variable follows any mixed condition. snitSimpleFoam adds the
// Knudsen layer, and boltzmannFoam has what the distribution gives.
//
//     Keyword       Meaning                                Default
//     Twall         a field, an expression or a table      required, or
//     heatFlux      the same, into the gas                 in its place, or
//     power         of the patch, which has one temperature
//     Ta, h, emissivity; sticking, outgassing, vapourPressure: wallExchange.H
//     order         leading, first or second               kgfProperties
//     coefficients  d1, d3 and d5                          kgfProperties
//     accommodation and others: see wallAccommodation.H    1
//     value         the gas at the wall, set by the solver Twall
//
// Example:
//     {
//         type    temperatureJump;
//         Twall   "1 - 0.5*cos(2*pi()*pos().x())";
//     }

#ifndef temperatureJumpFvPatchScalarField_H
#define temperatureJumpFvPatchScalarField_H

#include "exchangeValues.H"
#include "mixedFvPatchFields.H"
#include "volFieldsFwd.H"
#include "wallLaw.H"
#include "wallValue.H"

namespace Foam
{

class temperatureJumpFvPatchScalarField : public mixedFvPatchScalarField
{
    using base = mixedFvPatchScalarField;
    using self = temperatureJumpFvPatchScalarField;
    using cellField = DimensionedField<scalar, volMesh>;

    //- Twall, heatFlux or power
    word key_ = "Twall";

    //- With a heat flux, the gas's at the time of reading
    wallValue<scalar> Twall_;

    //- Or the power
    wallValue<scalar> heatFlux_;

    exchangeValues exchange_;
    wallLaw law_;

    void requireAbsolute(const scalarField& Twall) const;

    //- Makes the mixed condition keep the present value
    void holdValue();

public:
    TypeName("temperatureJump");

    temperatureJumpFvPatchScalarField(
        const fvPatch& patch, const cellField& cells);

    temperatureJumpFvPatchScalarField(
        const fvPatch& patch, const cellField& cells, const dictionary& dict);

    temperatureJumpFvPatchScalarField(
        const self& other, const fvPatch& patch, const cellField& cells,
        const fvPatchFieldMapper& mapper);

    temperatureJumpFvPatchScalarField(const self& other) = default;

    temperatureJumpFvPatchScalarField(
        const self& other, const cellField& cells);

    tmp<fvPatchScalarField> clone() const override
    {
        return tmp<fvPatchScalarField>(new self(*this));
    }

    tmp<fvPatchScalarField> clone(const cellField& cells) const override
    {
        return tmp<fvPatchScalarField>(new self(*this, cells));
    }

    //- In the case's units
    const scalarField& Twall() const { return Twall_.values(); }

    //- The same at any time
    const wallValue<scalar>& given() const { return Twall_; }

    //- At the mesh's time, and checked
    const scalarField& TwallNow() const;

    //- Or a power: the wall's temperature is a result
    bool givesHeatFlux() const { return key_ != "Twall"; }

    //- Whether the patch has one temperature, and a power
    bool isBody() const { return key_ == "power"; }

    //- Whether the flux into the gas is known on each face
    bool givesGradient() const
    {
        return key_ == "heatFlux" && !exchange_.losesHeat();
    }

    //- Of a body, its power
    const wallValue<scalar>& heatFlux() const { return heatFlux_; }

    //- Of a body, the mean. All ranks must call this together.
    scalarField heatFluxAt(scalar time) const;

    //- For each face; empty if there are none
    std::vector<heatLoss> lossesAt(scalar time) const;

    const exchangeValues& exchange() const { return exchange_; }
    const wallLaw& law() const { return law_; }

    //- Replaces zeroGradient on the walls by a heat flux of zero
    static void adoptAdiabaticWalls(volScalarField& T, const volVectorField& U);

    void updateCoeffs() override;

    void evaluate(
        Pstream::commsTypes comms = Pstream::commsTypes::blocking) override;

    //- From the value, which another solver may have set
    tmp<scalarField> snGrad() const override
    {
        return patch().deltaCoeffs() * (*this - patchInternalField());
    }

    void autoMap(const fvPatchFieldMapper& mapper) override;

    void
    rmap(const fvPatchScalarField& other, const labelList& addressing) override;

    void write(Ostream& os) const override;
};

} // namespace Foam

#endif
