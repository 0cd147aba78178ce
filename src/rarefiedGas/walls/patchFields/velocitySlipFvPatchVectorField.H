// SPDX-License-Identifier: GPL-3.0-or-later
// The velocity of a solid wall, which must be tangential to it. The value of
// the patch field is the velocity of the gas at the wall,
//
//     U = Uwall + thermal creep + shear slip + second-order terms
//
// as wallTerms.H has it. updateCoeffs applies that under OpenFOAM's solvers.
// snitSimpleFoam adds the Knudsen layer, and boltzmannFoam has what the
// distribution gives.
//
//     Keyword       Meaning                                Default
//     Uwall         a field, an expression or a table      required
//     order         leading, first or second               kgfProperties
//     coefficients  K1, k0, a4, a5 and a6                  kgfProperties
//     accommodation and others: see wallAccommodation.H    1
//     value         the gas at the wall, set by the solver Uwall
//
// Example:
//     {
//         type    velocitySlip;
//         Uwall   "vector(0.01*sin(2*pi()*pos().x()), 0, 0)";
//     }

#ifndef velocitySlipFvPatchVectorField_H
#define velocitySlipFvPatchVectorField_H

#include "fixedValueFvPatchFields.H"
#include "wallLaw.H"
#include "wallValue.H"

namespace Foam
{

class velocitySlipFvPatchVectorField : public fixedValueFvPatchVectorField
{
    using base = fixedValueFvPatchVectorField;
    using self = velocitySlipFvPatchVectorField;
    using cellField = DimensionedField<vector, volMesh>;

    wallValue<vector> Uwall_;
    wallLaw law_;

    //- The value is share & (the cell's) + offset; empty until updateCoeffs
    tensorField share_;
    vectorField offset_;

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

    //- At the mesh's time. All ranks must call this together: it stops unless
    //  the wall moves along itself.
    const vectorField& UwallNow() const;

    const wallLaw& law() const { return law_; }

    void updateCoeffs() override;

    void evaluate(
        Pstream::commsTypes comms = Pstream::commsTypes::blocking) override;

    tmp<vectorField> gradientInternalCoeffs() const override;
    tmp<vectorField> gradientBoundaryCoeffs() const override;

    void autoMap(const fvPatchFieldMapper& mapper) override;

    void
    rmap(const fvPatchVectorField& other, const labelList& addressing) override;

    void write(Ostream& os) const override;
};

} // namespace Foam

#endif
