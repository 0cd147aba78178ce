// SPDX-License-Identifier: GPL-3.0-or-later
// The boundary data and the initial state that the case's fields give, checked
// and in the paper's units. T and U stay registered, to take the results.

#ifndef kineticInput_H
#define kineticInput_H

#include "boundarySource.H"
#include "massBudget.H"
#include "transportMesh.H"
#include "velocityRange.H"
#include "volFields.H"

#include <map>
#include <optional>

namespace Foam
{

class kineticInput
{
    const transportMesh& cells_;
    const fvMesh& mesh_;
    const gasProperties& gas_;

    volScalarField T_;
    volVectorField U_;

    //- Null if the start time has none
    autoPtr<volScalarField> p_;

    //- By the index of the patch
    std::map<label, boundarySource> sources_;
    std::vector<boundaryData> boundaries_;
    labelList varying_;

    //- Of the walls and openings, over the time of the run
    velocityRange boundaryStates_ = velocityRange::empty();
    stateRows initial_;
    bool givesDensity_ = false;
    scalar ambientPressure_ = 1;
    std::optional<massBudget> budget_;

    //- The mean of |rho T/p - 1|, if the start time has both
    scalar pressureMismatch_ = 0;

    //- Null if the start time has no such field
    autoPtr<volScalarField>
    readIfPresent(const word& name, const dimensionedScalar& scale) const;

    void checkConditionNames(const dictionary& conditions) const;
    void readInitial();
    void dropMotionAcrossMirrors();
    void setAmbientPressure();
    void includeStates(const boundaryData& data);
    void surveyBoundaries(bool marches);

public:
    //- "conditions" is the dictionary boundaries of boltzmannProperties
    kineticInput(
        const transportMesh& cells, const gasProperties& gas,
        const dictionary& conditions, bool marches = false);

    const transportMesh& cells() const { return cells_; }
    const gasProperties& gas() const { return gas_; }

    volScalarField& T() { return T_; }
    volVectorField& U() { return U_; }

    //- For each patch of the mesh
    const std::vector<boundaryData>& boundaries() const { return boundaries_; }

    labelList walls() const;

    //- The patches whose states vary in a march
    const labelList& varying() const { return varying_; }
    const boundarySource& source(label patch) const
    {
        return sources_.at(patch);
    }

    //- Behind an outflow: that of the far field, or else of gasProperties
    scalar ambientPressure() const { return ambientPressure_; }

    const massBudget& budget() const { return *budget_; }

    //- The size of the pressure: the budget's if there is one, else the unit
    scalar pressureLevel() const
    {
        return budget_->exists() ? budget_->level() : 1;
    }

    //- If p is not that of rho and T
    void warnOfPressureMismatch() const;

    //- Null if the start time has no p
    const volScalarField* p() const { return p_.get(); }

    const stateRows& initial() const { return initial_; }

    //- Whether the initial density comes from a field rho or p
    bool givesDensity() const { return givesDensity_; }

    //- The relative error of a field that was written as text
    static scalar rounding();

    //- Of the walls and openings alone; empty if there are none
    velocityRange boundaryRange() const;

    //- With the initial state, where that lies well outside
    velocityRange range() const;

    //- How far the boundaries and the force are from holding an equilibrium,
    //  as a relative difference of temperature, pressure or speed
    scalar drive() const;

    //- That of the openings' pressures and the exchange of mass alone
    scalar pressureDrive() const;

    //- The drive up to 1. With nothing to drive the gas it is 1, which makes
    //  the residuals absolute.
    scalar residualScale() const;
};

} // namespace Foam

#endif
