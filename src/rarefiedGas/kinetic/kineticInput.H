// SPDX-License-Identifier: GPL-3.0-or-later
// The boundary data and the initial state that the case's fields give, checked
// and in the paper's units. T and U stay registered, to take the results.

#ifndef kineticInput_H
#define kineticInput_H

#include "gasProperties.H"
#include "kineticBoundary.H"
#include "transportMesh.H"
#include "velocityRange.H"
#include "volFields.H"

namespace Foam
{

class kineticInput
{
    const transportMesh& cells_;
    const fvMesh& mesh_;
    const gasProperties& gas_;

    volScalarField T_;
    volVectorField U_;

    std::vector<boundaryData> boundaries_;
    stateRows initial_;
    bool givesDensity_ = false;

    //- Null if the start time has no such field
    autoPtr<volScalarField>
    readIfPresent(const word& name, const dimensionedScalar& scale) const;

    void readWall(label patch);
    void readOpening(label patch, const autoPtr<volScalarField>& p);
    void readInitial(const autoPtr<volScalarField>& p);

    //- The even axes, and those that walls face
    velocityRange symmetries() const;

public:
    //- "conditions" is the dictionary boundaries of boltzmannProperties
    kineticInput(
        const transportMesh& cells, const gasProperties& gas,
        const dictionary& conditions);

    const transportMesh& cells() const { return cells_; }
    const gasProperties& gas() const { return gas_; }

    volScalarField& T() { return T_; }
    volVectorField& U() { return U_; }

    //- For each patch of the mesh
    const std::vector<boundaryData>& boundaries() const { return boundaries_; }

    const stateRows& initial() const { return initial_; }

    //- Whether the initial density comes from a field rho or p
    bool givesDensity() const { return givesDensity_; }

    //- Of the walls and openings alone; empty if there are none
    velocityRange boundaryRange() const;

    //- With the initial state, where that lies well outside
    velocityRange range() const;

    //- How far the boundaries and the force are from holding an equilibrium,
    //  as a relative difference of temperature, pressure or speed
    scalar drive() const;
};

} // namespace Foam

#endif
