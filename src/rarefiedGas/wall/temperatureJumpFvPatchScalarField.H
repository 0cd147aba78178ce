// SPDX-License-Identifier: GPL-3.0-or-later
// The temperature of a solid wall. The value of the patch field is the
// temperature of the gas at the wall, which differs from Twall by the jump
//
//     T = Twall + e d1 dT/dn + second-order terms + Knudsen layer
//
// in snitSimpleFoam (kgf/wallConditions.H), and by what the distribution gives
// in boltzmannFoam.
//
//     Keyword  Meaning                                   Default
//     Twall    a field, an expression or a table         required
//     value    the gas at the wall, set by the solver    Twall
//
// Example:
//     {
//         type    temperatureJump;
//         Twall   "1 - 0.5*cos(2*pi()*pos().x())";
//     }

#ifndef temperatureJumpFvPatchScalarField_H
#define temperatureJumpFvPatchScalarField_H

#include "fixedValueFvPatchFields.H"
#include "wallValue.H"

namespace Foam
{

class temperatureJumpFvPatchScalarField : public fixedValueFvPatchScalarField
{
    using base = fixedValueFvPatchScalarField;
    using self = temperatureJumpFvPatchScalarField;
    using cellField = DimensionedField<scalar, volMesh>;

    wallValue<scalar> Twall_;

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

    void autoMap(const fvPatchFieldMapper& mapper) override;

    void
    rmap(const fvPatchScalarField& other, const labelList& addressing) override;

    void write(Ostream& os) const override;
};

} // namespace Foam

#endif
