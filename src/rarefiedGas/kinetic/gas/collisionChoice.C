// SPDX-License-Identifier: GPL-3.0-or-later

#include "collisionChoice.H"
#include "dictionaryChecks.H"
#include "galerkinCollision.H"
#include "nodeKernels.H"
#include "sphereModels.H"
#include "transportMesh.H"

namespace Foam
{
namespace
{

//- Of heat flows and forces
constexpr scalar largestLoadError = 5e-3;

//- Empty if there is none
std::string entryOfProjection(const dictionary& controls, const bool steady)
{
    const dictionary settings = subDictOrEmpty(controls, "collision");
    for (const word& key : cubatureKeywords())
    {
        if (settings.found(key))
        {
            return "collision/" + key + " is an entry of that method";
        }
    }
    if (settings.getOrDefault<label>("seed", 0) != 0)
    {
        return "collision/seed asks for a cubature of its own";
    }
    if (steady
        && subDictOrEmpty(controls, "steady").getOrDefault<label>("shifts", 0))
    {
        return "steady/shifts is an entry of that method";
    }
    return "";
}

} // namespace
} // namespace Foam

std::string Foam::collisionChoice::againstSpheres(
    const dictionary& controls, const bool steady)
{
    const dictionary settings = subDictOrEmpty(controls, "collision");
    const word model = settings.getOrDefault<word>("model", "hardSphere");
    if (!isSphereModel(model))
    {
        return model == "BGK" || model == "Shakhov"
                   ? ""
                   : "the collision model " + model;
    }
    const bool projects = settings.found("method")
                              ? settings.get<word>("method") == "projection"
                              : !entryOfProjection(controls, steady).empty();
    return projects ? "the projection method" : "";
}

Foam::collisionChoice::collisionChoice(
    const dictionary& controls, const dictionary& settings,
    const collisionSetting& setting, const dictionary& /*savedState*/)
    : settings_(settings), setting_(setting)
{
    const word name = collisionModel::readModel(settings, setting);
    if (settings.getOrDefault<word>("model", name) != name)
    {
        IOWarningInFunction(settings)
            << "Entry 'model' is hardSphere, but the potential of "
            << "constant/gasProperties is " << name << ", which is taken." << nl
            << "    Remove the entry, or give 'potential hardSphere;' there."
            << nl << endl;
    }
    isOpen_ = isSphereModel(name) && !settings.found("method");
    if (!isOpen_)
    {
        build("", isSphereModel(name) ? "collision/method says so" : "");
        const std::string unused = reasonForProjection(controls);
        if (galerkin() && !unused.empty())
        {
            Info << "    in spite of what speaks for the projection method: "
                 << unused.c_str() << endl;
        }
        return;
    }
    const std::string reason = reasonForProjection(controls);
    if (reason.empty())
    {
        build(
            "galerkin",
            "it has no noise, and nothing in the case speaks against it");
    }
    else
    {
        build("projection", reason);
    }
}

std::string
Foam::collisionChoice::reasonForProjection(const dictionary& controls) const
{
    constexpr int leastResolved = 10;

    if (std::string entry = entryOfProjection(controls, setting_.steady);
        !entry.empty())
    {
        return entry;
    }
    const int degree = galerkinCollision::resolvedDegree(
        setting_.moments.grid(), setting_.range);
    if (degree < leastResolved && !settings_.found("degree")
        && !setting_.moments.grid().spheres())
    {
        return "the velocity grid resolves polynomials only to the degree "
               + std::to_string(degree);
    }
    return "";
}

void Foam::collisionChoice::build(const word& method, const std::string& reason)
{
    dictionary settings(settings_);
    if (!method.empty())
    {
        settings.set("method", method);
    }
    model_ = collisionModel::New(settings, setting_);

    Info << "Collisions: " << model_->type() << ", viscosity exponent "
         << model_->viscosityExponent() << ", on " << kernels::vectorUnit()
         << " vectors" << endl;
    if (!reason.empty())
    {
        Info << "    method "
             << (galerkin() ? "galerkin of degree "
                                  + std::to_string(galerkin()->degree())
                            : "projection")
                    .c_str()
             << ": " << reason.c_str() << endl;
    }
    if (isAnisotropic(model_->type()) && !galerkin())
    {
        Info << "    that method lacks this potential: variableHardSphere of "
             << "the exponent " << model_->viscosityExponent()
             << " stands in, at the rate that gives the gas's viscosity"
             << endl;
    }
}

Foam::galerkinCollision* Foam::collisionChoice::galerkin()
{
    return dynamic_cast<galerkinCollision*>(model_.get());
}

bool Foam::collisionChoice::isFailing(
    constNodeView f, const transportMesh& cells)
{
    if (!galerkin())
    {
        return false;
    }

    // A molecule flies twice the width on average
    const stateRows states =
        velocityMoments::states(setting_.moments.integrate(f));
    const scalar nCollisions =
        2 * cells.width()
        * cells.mean([&](int cell)
                     { return 1 / model_->freePath(states[cell]); });

    // No error of so few could show
    constexpr scalar fewCollisions = 1e-5;
    if (nCollisions < fewCollisions)
    {
        return false;
    }

    std::vector<scalar> volumes(cells.nCells());
    for (int cell = 0; cell < cells.nCells(); ++cell)
    {
        volumes[cell] = cells.volume(cell);
    }
    std::array<scalar, 3> sizes = galerkin()->truncation(f, volumes);
    sumOverRanks(sizes.data(), sizes.size());
    const auto [change, size, whole] = sizes;

    // A gas that is as near to equilibrium as the grid can tell has none
    const scalar gridError =
        max(setting_.range.momentError(setting_.moments.grid()), 1e-12);
    truncationError_ = size < gridError * whole ? 0 : change / size;

    // What a gas of many collisions makes of that, as measured between plates
    constexpr scalar ofLoads = 0.3;
    loadError_ = ofLoads * truncationError_ * min(nCollisions, 1.0);
    return !(loadError_ <= largestLoadError);
}

void Foam::collisionChoice::report() const
{
    const auto* galerkin = dynamic_cast<const galerkinCollision*>(model_.get());
    if (!galerkin || truncationError_ < 0)
    {
        return;
    }
    Info << "    truncation error of the collision integral "
         << truncationError_ << nl;
    if (loadError_ > largestLoadError)
    {
        WarningInFunction
            << "Method galerkin has not resolved the collisions: heat flows "
            << "and forces may be off by "
            << word::printf("%.1f", 100 * loadError_) << "%." << nl
            << "    In collision of constant/boltzmannProperties, "
            << (galerkin->degree() < galerkinCollision::mostDegree
                    ? "raise 'degree' from "
                          + std::to_string(galerkin->degree())
                          + ". That may need a finer velocityGrid."
                    : "give 'method projection; pointsPerNode 3200;'.")
                   .c_str()
            << nl << endl;
    }
}

void Foam::collisionChoice::save(dictionary& state) const
{
    model_->save(state);
}
