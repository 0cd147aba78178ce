// SPDX-License-Identifier: GPL-3.0-or-later
// What T, U and p give on one wall or opening: checked, in the paper's units,
// and at any time

#ifndef boundarySource_H
#define boundarySource_H

#include "gasProperties.H"
#include "kineticBoundary.H"
#include "openingFvPatchField.H"
#include "wallPatches.H"

namespace Foam
{

class boundarySource
{
    const fvPatch& patch_;
    const gasProperties& gas_;

    //- The start time's folder, for messages
    fileName folder_;

    // The patch fields of a wall, or else of an opening
    const temperatureJumpFvPatchScalarField* wallT_ = nullptr;
    const velocitySlipFvPatchVectorField* wallU_ = nullptr;
    const openingFvPatchField<scalar>* openT_ = nullptr;
    const openingFvPatchField<vector>* openU_ = nullptr;
    const openingFvPatchField<scalar>* openP_ = nullptr;

    //- A wall that follows the gas starts from the temperature beside it
    scalarField startT_;

    boundaryData data_;

    void readWall(
        const volScalarField& T, const volVectorField& U,
        const dictionary& conditions);
    void readOpening(volScalarField& T, volVectorField& U, volScalarField* p);

    //- In the paper's units; empty if the patch has none
    std::vector<massExchange> exchangeAt(scalar time) const;
    std::vector<heatLoss> lossesAt(scalar time) const;

    void refuse(
        const word& field, const std::string& fault, scalar time,
        const char* remedy) const;

    //- Removes the normal part of a wall's velocity, which must be small
    void alignWithWall(vectorField& U, scalar time) const;

public:
    //- An opening's patch fields become of the type opening. p may be null.
    boundarySource(
        const fvPatch& patch, const gasProperties& gas, volScalarField& T,
        volVectorField& U, volScalarField* p, const dictionary& conditions);

    //- At the start time
    const boundaryData& data() const { return data_; }

    boundaryData dataAt(scalar time) const;

    //- Sets what can vary in time, and leaves the rest
    void update(boundaryData& data, scalar time) const;

    bool variesInTime() const;
    stateRows statesAt(scalar time) const;

    //- Empty unless it is a wall of given heat flux
    std::vector<scalar> heatFluxesAt(scalar time) const;

    //- The expressions and tables by which the states vary in time
    string laws() const;
};

} // namespace Foam

#endif
