// SPDX-License-Identifier: GPL-3.0-or-later
// T, U or p on an opening, as the solvers write it. The value of the patch
// field is the state of the gas there, which need not be the one that is given.
//
//     Keyword  Meaning                                   Default
//     given    a field, an expression or a table         follows the gas
//     total    whether a given p is the total pressure   no
//     value    the gas on the patch, set by the solver   given
//     written  a copy of value, set by the solver
//
// Whoever edits value, as in a fixedValue patch, makes it differ from written.
// It is then taken for the given value.

#ifndef openingFvPatchField_H
#define openingFvPatchField_H

#include "fixedValueFvPatchFields.H"
#include "volFieldsFwd.H"
#include "wallValue.H"

namespace Foam
{

//- Instantiated for scalar and vector
template<class Type>
class openingFvPatchField : public fixedValueFvPatchField<Type>
{
    using base = fixedValueFvPatchField<Type>;
    using self = openingFvPatchField;
    using cellField = DimensionedField<Type, volMesh>;

    wallValue<Type> given_;
    bool isGiven_ = false;
    bool isTotal_ = false;

public:
    TypeName("opening");

    openingFvPatchField(const fvPatch& patch, const cellField& cells);
    openingFvPatchField(
        const fvPatch& patch, const cellField& cells, const dictionary& dict);
    openingFvPatchField(
        const self& other, const fvPatch& patch, const cellField& cells,
        const fvPatchFieldMapper& mapper);
    openingFvPatchField(const self& other) = default;
    openingFvPatchField(const self& other, const cellField& cells);

    //- What a patch field of any type that suits an opening asks for. Stops
    //  on other types.
    explicit openingFvPatchField(const fvPatchField<Type>& other);

    tmp<fvPatchField<Type>> clone() const override
    {
        return tmp<fvPatchField<Type>>(new self(*this));
    }

    tmp<fvPatchField<Type>> clone(const cellField& cells) const override
    {
        return tmp<fvPatchField<Type>>(new self(*this, cells));
    }

    bool isGiven() const { return isGiven_; }
    bool isTotal() const { return isTotal_; }

    //- In the case's units; the value of the cells if none is given
    const wallValue<Type>& given() const { return given_; }

    void autoMap(const fvPatchFieldMapper& mapper) override;
    void
    rmap(const fvPatchField<Type>& other, const labelList& addressing) override;
    void updateCoeffs() override;
    void write(Ostream& os) const override;
};

template<>
const word openingFvPatchField<scalar>::typeName;
template<>
const word openingFvPatchField<vector>::typeName;

} // namespace Foam

#endif
