// SPDX-License-Identifier: GPL-3.0-or-later
// The walls and open boundaries of a case: checked, and in the solver's units.

#ifndef kgfBoundaries_H
#define kgfBoundaries_H

#include "boolList.H"
#include "fvPatchFieldsFwd.H"
#include "labelRange.H"
#include "primitiveFields.H"
#include "volFieldsFwd.H"
#include "wallExchange.H"
#include "wallLaw.H"
#include "wallScattering.H"
#include "wordList.H"

#include <vector>

namespace Foam
{

class fvMesh;
class gasProperties;

struct kgfBoundaries
{
    labelList wallPatches;
    labelList openPatches;

    // For this rank's wall faces, in the order of the patches

    //- What sets a face's temperature: itself, its heat flux, that flux less
    //  its losses, or the sum of those over its patch
    enum rule
    {
        givenT,
        givenFlux,
        faceBalance,
        bodyBalance
    };
    List<rule> heatRule;

    bool floats(const label face) const
    {
        return heatRule[face] >= faceBalance;
    }

    //- Unless it is given, a first guess: see kgfState
    scalarField wallT;
    vectorField wallU;

    //- Where the rule is givenFlux
    boolList givesHeatFlux;

    // Fluxes are into the gas, and over k
    scalarField wallHeatFlux;
    std::vector<heatLoss> wallLosses;
    scalarField outgassing;

    //- The faces of each body, of which a rank may have none
    std::vector<labelRange> bodies;

    //- Of T and of U, for each wall patch
    std::vector<std::pair<wallLaw, wallLaw>> laws;
    std::vector<wallScattering> scattering;

    // For its open faces. Where the velocity is not fixed, the pressure is.

    scalarField openT;
    vectorField openU;
    scalarField openP;
    boolList fixesT;
    boolList onlyOnInflow;
    boolList fixesU;
    boolList isTotalP;

    // Over all ranks
    wordList varying;

    bool hasHeatFluxWalls = false;

    // Of the temperatures that are given
    scalar lowestT;
    scalar highestT;
    bool fixesPressureLevel;

    //- The mean over the open faces, if there are any
    scalar openPressure = 0;

    kgfBoundaries(
        const volScalarField& T, const volVectorField& U,
        const volScalarField& p, const gasProperties& gas);

    //- Whether the mesh has a patch that is neither a wall nor a constraint
    static bool hasOpenPatches(const volScalarField& T);
    static bool isOpen(const fvPatchScalarField& T);

private:
    //- On the open faces
    vectorField openMassFlux_;

    //- The first patch that gives off a given mass, if any
    word feeder_;

    scalar pressureArea_ = 0;

    void addOpening(
        const fvPatchScalarField& T, const fvPatchVectorField& U,
        const fvPatchScalarField& p, const gasProperties& gas);

    //- Once all patches are added
    void completeOpenings(
        const volScalarField& T, const volVectorField& U,
        const volScalarField& p);

    //- If no temperature is given: those at which the walls lose all their heat
    void guessFromLosses();

    void addWall(
        const fvPatchScalarField& T, const fvPatchVectorField& U,
        const gasProperties& gas);
};

} // namespace Foam

#endif
