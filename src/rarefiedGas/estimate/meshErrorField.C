// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshErrorField.H"
#include "gradScheme.H"
#include "resultWriter.H"
#include "sumOverRanks.H"
#include "Time.H"
#include "zeroGradientFvPatchFields.H"

template<class Type>
Foam::meshErrorField::profile<Type>::profile(
    const fvMesh& mesh, const word& name)
{
    const auto& field =
        mesh.lookupObject<GeometricField<Type, fvPatchField, volMesh>>(name);
    values = field.primitiveField();
    slopes = fv::gradScheme<Type>::New(mesh, IStringStream("leastSquares")())
                 ->calcGrad(field, "slopes")
                 ->primitiveField();
}

template<class Type>
Foam::Field<Type> Foam::meshErrorField::profile<Type>::changeTo(
    const profile& result, const coarserMesh& next) const
{
    return Field<Type>(
        result.values - next.averaged(values)
        - (next.shifts() & next.averaged(slopes)));
}

Foam::meshErrorField::meshErrorField(const fvMesh& mesh)
    : field_(
        IOobject(
            "meshError", mesh.time().timeName(), mesh, IOobject::NO_READ,
            IOobject::NO_WRITE, false),
        mesh, dimensionedScalar(dimless, Zero),
        zeroGradientFvPatchScalarField::typeName),
      last_(mesh), cellMap_(identity(mesh.nCells()))
{
    // Of the largest relative variation: a field that varies by less, as p does
    // in a slow flow, is no more than a trace of the others
    constexpr scalar trace = 0.03;

    const auto& T = mesh.lookupObject<volScalarField>("T");
    const auto& p = mesh.lookupObject<volScalarField>("p");
    const auto& rho = mesh.lookupObject<volScalarField>("rho");
    const std::array<scalar, 3> sizes{
        gMax(last_.T.values), gMax(last_.p.values),
        std::sqrt(mag(gSum(last_.p.values) / gSum(rho.primitiveField())))};
    const std::array<scalar, 3> variations{
        (max(T) - min(T)).value(), (max(p) - min(p)).value(),
        gMax(mag(last_.U.values)())};

    scalar largest = SMALL;
    for (std::size_t i = 0; i < sizes.size(); ++i)
    {
        largest = max(largest, variations[i] / sizes[i]);
    }
    for (std::size_t i = 0; i < sizes.size(); ++i)
    {
        units_[i] = max(variations[i], trace * largest * sizes[i]);
    }
}

void Foam::meshErrorField::add(const coarserMesh& next)
{
    const state result(next.mesh());

    // The level of the pressure belongs to no place
    const scalarField ofPressure(last_.p.changeTo(result.p, next));
    const scalarField changes(
        max(max(mag(last_.T.changeTo(result.T, next)) / units_[0],
                mag(ofPressure - gAverage(ofPressure)) / units_[1]),
            mag(last_.U.changeTo(result.U, next)) / units_[2]));
    forAll(cellMap_, cell)
    {
        cellMap_[cell] = next.cellMap()[cellMap_[cell]];
        field_[cell] += changes[cellMap_[cell]];
    }
    last_ = result;
}

Foam::point Foam::meshErrorField::write()
{
    field_.correctBoundaryConditions();
    resultWriter::require(
        field_.time(),
        field_.write() ? "" : field_.objectPath() + " is cut short");

    const label cell = findMax(field_.primitiveField());
    return largestOverRanks(
               cell < 0 ? -1 : field_[cell],
               cell < 0 ? point::zero : field_.mesh().C()[cell])
        .second;
}
