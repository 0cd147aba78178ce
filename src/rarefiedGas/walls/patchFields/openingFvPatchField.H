// SPDX-License-Identifier: GPL-3.0-or-later
// T, U or p on an opening, as the solvers write it. The value of the patch
// field is the state of the gas there, which need not be the one that is given.
//
//     Keyword   Meaning                                  Default
//     given     a field, an expression or a table        follows the gas
//     total     whether a given p or T is the total one  no
//     onInflow  whether T is given only where gas enters no
//     value     the gas on the patch, set by the solver  given
//     written   a copy of value, set by the solver
//
// In place of given, U may have the outward normalVelocity, or the inward
// volumetricFlowRate or massFlowRate of the whole patch.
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

    //- What stands in its place
    wallValue<scalar> rate_;

    struct kind
    {
        //- Of the one or the other; empty if the field is free
        word key;
        bool isTotal = false;
        bool onInflow = false;
    };
    kind kind_;

public:
    TypeName("opening");

    //- An entry by which solverFieldFile says that it has checked the others
    static constexpr const char* checkedMark = "_checked";

    openingFvPatchField(const fvPatch& patch, const cellField& cells);
    openingFvPatchField(
        const fvPatch& patch, const cellField& cells, const dictionary& dict);
    openingFvPatchField(
        const self& other, const fvPatch& patch, const cellField& cells,
        const fvPatchFieldMapper& mapper);
    openingFvPatchField(const self& other) = default;
    openingFvPatchField(const self& other, const cellField& cells);

    //- What a patch field asks for that was read from a solverFieldFile. Stops
    //  on a type that suits no opening.
    explicit openingFvPatchField(const fvPatchField<Type>& other);

    tmp<fvPatchField<Type>> clone() const override
    {
        return tmp<fvPatchField<Type>>(new self(*this));
    }

    tmp<fvPatchField<Type>> clone(const cellField& cells) const override
    {
        return tmp<fvPatchField<Type>>(new self(*this, cells));
    }

    bool givesMassFlow() const { return kind_.key == "massFlowRate"; }
    bool isGiven() const { return !kind_.key.empty() && !givesMassFlow(); }
    bool isTotal() const { return kind_.isTotal; }
    bool isOnInflow() const { return kind_.onInflow; }

    // In the case's units. All ranks must call these together.

    //- The value of the cells if none is given
    const wallValue<Type>& given() const { return given_; }

    //- The same, or what a rate makes of U
    Field<Type> givenAt(scalar time) const;

    //- Into the gas, if it gives a mass flow
    scalarField massFluxAt(scalar time) const;

    //- The text of what varies in time; else empty
    string law() const;

    void autoMap(const fvPatchFieldMapper& mapper) override;
    void
    rmap(const fvPatchField<Type>& other, const labelList& addressing) override;
    void updateCoeffs() override;
    void write(Ostream& os) const override;
};

//- Stops on an opening that gives both a mass flow and a pressure
void requireFreePressure(
    const openingFvPatchField<vector>& U, const openingFvPatchField<scalar>& p);

template<>
const word openingFvPatchField<scalar>::typeName;
template<>
const word openingFvPatchField<vector>::typeName;

} // namespace Foam

#endif
