// SPDX-License-Identifier: GPL-3.0-or-later
// The walls of a mesh under one of OpenFOAM's own solvers. It turns the
// equations of wallTerms.H into linear relations between each face and its
// cell, which the patch fields give to the solver's matrices. The jump and the
// slip are stiff, and are implicit in these; the rest lags by an iteration.
//
// Derivatives along a wall cross patches and ranks, so all walls go together.

#ifndef slipWalls_H
#define slipWalls_H

#include "hostBody.H"
#include "hostGas.H"
#include "patchSlip.H"
#include "regIOobject.H"
#include "volFieldsFwd.H"
#include "fvPatchFieldsFwd.H"
#include "wallTerms.H"

#include <map>

namespace Foam
{

class temperatureJumpFvPatchScalarField;

class slipWalls : public regIOobject
{
public:
    //- T = target + length dT/dn. On faces that lose heat, dT/dn - dTdn stands
    //  for dT/dn there; on a wall of given heat flux, dT/dn = dTdn alone.
    struct jumpRelation
    {
        scalarField target;
        scalarField length;
        scalarField dTdn;
    };

    //- U = share & (U of the cell) + offset
    struct slipRelation
    {
        tensorField share;
        vectorField offset;
    };

private:
    const fvMesh& mesh_;
    const kgfProperties model_;
    const std::unique_ptr<hostGas> gas_;
    const labelList patches_;
    const wallGeometry geometry_;
    const slipTheory theory_;

    //- By the index of the patch
    std::map<label, patchSlip> laws_;
    std::map<label, hostBody> bodies_;

    // For this rank's faces
    jumpRelation jumps_;
    slipRelation slips_;

    //- The part of the last jump that does not go as dT/dn
    scalarField laggedJump_;

    bool isUpdated_ = false;
    bool hasWarned_ = false;

    //- What the patch fields and the host give on the faces
    struct survey;

    void describe(const fvPatch& patch) const;
    void addPatch(survey& all, const fvPatch& patch);
    void addTemperature(
        survey& all, const fvPatch& patch, const hostGas::state& gas,
        const scalarField& length);

    //- Of a body, or of faces that lose heat to their surroundings
    scalarField balancedTemperature(
        const temperatureJumpFvPatchScalarField& wall,
        const scalarField& conductance);

    void relateSlips(const survey& all, const vectorField& slip);
    void warnIfRarefied(const scalarField& freePath);
    void update();

    template<class Type>
    Field<Type> on(const fvPatch& patch, const Field<Type>& all) const;

    //- Those of the field's mesh, brought up to date by its first slip patch
    template<class Type>
    static const slipWalls& of(const fvPatchField<Type>& field);

    explicit slipWalls(const fvMesh& mesh);

public:
    TypeName("slipWalls");

    // A field is solved for once it has been in a matrix, or if there is a
    // thermophysical model. Until then its values must stay: utilities and our
    // own solvers evaluate it too.
    static bool applyTo(const fvPatchScalarField& T);
    static bool applyTo(const fvPatchVectorField& U);

    // All ranks must call these together, patch after patch
    static jumpRelation jumpOn(const fvPatchScalarField& T);
    static slipRelation slipOn(const fvPatchVectorField& U);

    bool writeData(Ostream& /*os*/) const override { return true; }
};

} // namespace Foam

#endif
