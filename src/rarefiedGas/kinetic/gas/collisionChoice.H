// SPDX-License-Identifier: GPL-3.0-or-later
// The collision model of a run. For spheres without collision/method it picks
// the method: Galerkin's, unless the entries or the velocity grid call for the
// projection method.

#ifndef collisionChoice_H
#define collisionChoice_H

#include "collisionModel.H"

namespace Foam
{

class galerkinCollision;
class transportMesh;

class collisionChoice
{
    const dictionary& settings_;
    const collisionSetting setting_;
    autoPtr<collisionModel> model_;

    //- Whether the case leaves the method open
    bool isOpen_ = false;

    //- The last estimate; negative if there is none
    scalar truncationError_ = -1;

    //- What that makes of heat flows and forces
    scalar loadError_ = 0;

    //- Null with any other method
    galerkinCollision* galerkin();

    //- Empty if Galerkin's method can be tried
    std::string reasonForProjection(const dictionary& controls) const;

    void build(const word& method, const std::string& reason);

public:
    //- The controls are constant/boltzmannProperties; the settings, which must
    //  outlive this, are its "collision"
    collisionChoice(
        const dictionary& controls, const dictionary& settings,
        const collisionSetting& setting, const dictionary& savedState);

    //- What of those controls needs a Cartesian grid; empty if nothing does
    static std::string againstSpheres(const dictionary& controls, bool steady);

    collisionModel& model() { return model_(); }
    const collisionModel& model() const { return model_(); }

    //- Estimates the truncation error of Galerkin's method, if that is the
    //  method. Returns whether it is too large.
    bool isFailing(constNodeView f, const transportMesh& cells);

    //- For the closing summary
    void report() const;

    void save(dictionary& state) const;

    // Released forms

    bool review(constNodeView f, const transportMesh& cells);
    bool turnToProjection(const std::string& reason);
};

} // namespace Foam

#endif
