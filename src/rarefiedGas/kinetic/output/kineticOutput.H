// SPDX-License-Identifier: GPL-3.0-or-later
// The fields that boltzmannFoam writes, in the case's units

#ifndef kineticOutput_H
#define kineticOutput_H

#include "kineticInput.H"

namespace Foam
{

//- The moments of the cells and of the boundary faces
struct flowMoments
{
    momentRows cells;
    momentRows faces;

    //- For each boundary face: the power per area of the gas on a moving wall
    std::vector<scalar> wallWork{};

    //- For each side of each cell: the net flow of mass out through it
    std::vector<scalar> massFlows{};

    //- For each boundary face; zero but on walls
    std::vector<scalar> wallT{};

    //- For each cell, in the steady mode: see cellVelocities.H
    std::vector<vector> velocities{};
};

class kineticOutput
{
    kineticInput& input_;

    volScalarField rho_;
    volScalarField p_;
    volSymmTensorField stress_;
    volVectorField heatFlux_;

    // Per unit area on walls and openings, for the function objects
    volScalarField wallHeatFlux_;
    volVectorField wallTraction_;
    volScalarField boundaryMassFlux_;

    //- Null unless a wall has a given heat flux
    autoPtr<volScalarField> wallTemperature_;

    //- Null in a monatomic gas
    autoPtr<volScalarField> translationalT_;
    autoPtr<volScalarField> rotationalT_;

    void setTemperatures(const flowMoments& moments);
    void setMassFlux(const flowMoments& moments) const;
    void setPatch(
        const transportMesh::boundaryPatch& patch, const flowMoments& moments);

public:
    explicit kineticOutput(kineticInput& input);

    void set(const flowMoments& moments);

    //- Logs the extremes, and the flows through each wall and opening
    void summarise() const;
};

} // namespace Foam

#endif
