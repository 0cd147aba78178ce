// SPDX-License-Identifier: GPL-3.0-or-later
// The velocity of a solid wall, which must be tangential to it. The value of
// the patch field is the velocity of the gas at the wall,
//
//     U = Uwall + thermal creep + shear slip + second-order terms
//       + Knudsen layer
//
// in snitSimpleFoam (kgf/wallConditions.H), and what the distribution gives in
// boltzmannFoam.
//
//     Keyword  Meaning                                   Default
//     Uwall    a field, an expression or a table         required
//     value    the gas at the wall, set by the solver    Uwall
//
// Example:
//     {
//         type    velocitySlip;
//         Uwall   "vector(0.01*sin(2*pi()*pos().x()), 0, 0)";
//     }

#ifndef velocitySlipFvPatchVectorField_H
#define velocitySlipFvPatchVectorField_H

#include "fixedValueFvPatchFields.H"
#include "wallValue.H"

namespace Foam
{

class velocitySlipFvPatchVectorField : public fixedValueFvPatchVectorField
{
    using base = fixedValueFvPatchVectorField;
    using self = velocitySlipFvPatchVectorField;
    using cellField = DimensionedField<vector, volMesh>;

    wallValue<vector> Uwall_;

public:
    TypeName("velocitySlip");

    velocitySlipFvPatchVectorField(
        const fvPatch& patch, const cellField& cells);

    velocitySlipFvPatchVectorField(
        const fvPatch& patch, const cellField& cells, const dictionary& dict);

    velocitySlipFvPatchVectorField(
        const self& other, const fvPatch& patch, const cellField& cells,
        const fvPatchFieldMapper& mapper);

    velocitySlipFvPatchVectorField(const self& other) = default;

    velocitySlipFvPatchVectorField(const self& other, const cellField& cells);

    tmp<fvPatchVectorField> clone() const override
    {
        return tmp<fvPatchVectorField>(new self(*this));
    }

    tmp<fvPatchVectorField> clone(const cellField& cells) const override
    {
        return tmp<fvPatchVectorField>(new self(*this, cells));
    }

    //- In the case's units
    const vectorField& Uwall() const { return Uwall_.values(); }

    //- The same at any time
    const wallValue<vector>& given() const { return Uwall_; }

    void autoMap(const fvPatchFieldMapper& mapper) override;

    void
    rmap(const fvPatchVectorField& other, const labelList& addressing) override;

    void write(Ostream& os) const override;
};

} // namespace Foam

#endif
