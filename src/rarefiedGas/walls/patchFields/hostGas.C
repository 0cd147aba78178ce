// SPDX-License-Identifier: GPL-3.0-or-later

#include "hostGas.H"
#include "fluidThermo.H"
#include "gasProperties.H"
#include "molecularModel.H"

namespace Foam
{
namespace
{

const fluidThermo* thermoOf(const fvMesh& mesh)
{
    return mesh.findObject<fluidThermo>(basicThermo::dictName);
}

bool hasGasProperties(const fvMesh& mesh)
{
    return IOobject("gasProperties", mesh.time().constant(), mesh)
        .typeHeaderOk<IOdictionary>(true);
}

//- The molecules that have the model's viscosity, face by face
class thermoGas : public hostGas
{
    const fluidThermo& thermo_;
    const slipCoefficients transport_;

    //- Null if the case has none
    std::unique_ptr<const gasProperties> gas_;
    const molecularModel spheres_{dictionary()};

    //- From the conductivities on the face and in its cell
    scalarField exponentOn(const fvPatch& patch) const
    {
        const auto logRatio = [&](const fvPatchScalarField& field)
        { return scalarField(log(field / field.patchInternalField())); };
        const scalarField ofT(
            logRatio(thermo_.T().boundaryField()[patch.index()]));
        const tmp<volScalarField> alpha(thermo_.alpha());
        const scalarField ofAlpha(
            logRatio(alpha().boundaryField()[patch.index()]));
        return scalarField(
            min(max(ofAlpha * ofT / (sqr(ofT) + 1e-12), 0.0), 1.0));
    }

public:
    thermoGas(const fvMesh& mesh, const slipCoefficients& transport)
        : thermo_(*thermoOf(mesh)), transport_(transport),
          gas_(
              hasGasProperties(mesh) ? std::make_unique<gasProperties>(mesh)
                                     : nullptr)
    {
    }

    const molecularModel& molecules() const override
    {
        return gas_ ? gas_->molecules() : spheres_;
    }

    scalar referenceTemperature() const override
    {
        return gas_ && gas_->isSI() ? gas_->temperatureScale().value()
                                    : molecularModel::usualTemperature;
    }

    const char* source() const override { return "the thermophysical model"; }

    scalarField temperatureOn(const fvPatch& patch) const override
    {
        return thermo_.T().boundaryField()[patch.index()];
    }

    state stateOn(const fvPatch& patch) const override
    {
        const label patchi = patch.index();
        const scalarField& p = thermo_.p().boundaryField()[patchi];
        const scalarField T(temperatureOn(patch));
        const scalarField rho(thermo_.rho(patchi));
        const scalarField mu(thermo_.mu(patchi));
        if (!(gMin(min(min(p, rho), min(T, mu))) > 0))
        {
            FatalErrorInFunction
                << "On patch " << patch.name() << " the pressure, the density,"
                << " the temperature or the viscosity is not above zero, so the"
                << " gas has no mean free path." << nl
                << "Give an absolute p, and a viscosity in"
                << " constant/thermophysicalProperties. If both are there, the"
                << " run has diverged: relax it, or shorten its step."
                << exit(FatalError);
        }

        // mu = gamma1 e rho sqrt(2 R T)/2
        state gas;
        const scalarField speed(sqrt(2 * p / rho));
        gas.freePath = 2 * mu / (transport_.gamma1 * rho * speed);
        gas.creepFactor = gas.freePath * speed / T;
        gas.conductivity = thermo_.kappa(patchi);
        gas.exponent = exponentOn(patch);

        // Kennard's jump goes as kappa/(mu (cv + R/2)); for spheres cv = 1.5 R
        const scalarField R(p / (rho * T));
        const scalarField cv(max(thermo_.Cp(p, T, patchi) - R, R));
        const scalar ofSpheres = 1.25 * transport_.gamma2 / transport_.gamma1;
        gas.jumpFactor = gas.conductivity / (mu * (cv + R / 2)) / ofSpheres;
        forAll(cv, face)
        {
            const bool isMonatomic = cv[face] < 1.6 * R[face];
            gas.jumpFactor[face] = isMonatomic || molecules().isDiatomic()
                                       ? 1
                                       : gas.jumpFactor[face];
        }
        return gas;
    }
};

//- At a uniform pressure, as in snitSimpleFoam
class givenGas : public hostGas
{
    const fvMesh& mesh_;
    const gasProperties gas_;
    const slipCoefficients transport_;
    const scalar T0_ = gas_.temperatureScale().value();

    const volScalarField* field() const
    {
        return mesh_.findObject<volScalarField>("T");
    }

    template<class Field>
    void requireUnits(const word& name, const dimensionedScalar& scale) const
    {
        const auto* given = mesh_.findObject<Field>(name);
        if (given && given->dimensions() != scale.dimensions())
        {
            FatalErrorInFunction
                << "Entry 'dimensions' of " << given->objectPath() << " is "
                << given->dimensions() << ", but the units of"
                << " constant/gasProperties need " << scale.dimensions() << '.'
                << nl << "Give the gas with 'units SI;' there."
                << exit(FatalError);
        }
    }

    //- In the units of gasProperties
    scalar pressure() const
    {
        if (gas_.fixesPressure() || !field())
        {
            return gas_.fixesPressure() ? gas_.pressure() : gas_.meanDensity();
        }
        const scalarField& V = mesh_.cellVolumes();
        return gas_.meanDensity() * gSum(V)
               / gSum(V * T0_ / field()->primitiveField());
    }

public:
    givenGas(const fvMesh& mesh, const slipCoefficients& transport)
        : mesh_(mesh), gas_(mesh), transport_(transport)
    {
        requireUnits<volScalarField>("T", gas_.temperatureScale());
        requireUnits<volVectorField>("U", gas_.velocityScale());
        if (field())
        {
            gas_.checkTemperatures(
                min(*field()).value(), max(*field()).value());
        }
    }

    const char* source() const override { return "constant/gasProperties"; }

    const molecularModel& molecules() const override
    {
        return gas_.molecules();
    }

    scalar referenceTemperature() const override { return T0_; }

    scalarField temperatureOn(const fvPatch& patch) const override
    {
        return field() ? scalarField(field()->boundaryField()[patch.index()])
                       : scalarField(patch.size(), T0_);
    }

    state stateOn(const fvPatch& patch) const override
    {
        const scalarField T(temperatureOn(patch) / T0_);
        if (!(gMin(T) > 0))
        {
            FatalErrorInFunction
                << "On patch " << patch.name() << " the temperature has fallen"
                << " to " << gMin(T) * T0_ << '.' << nl
                << "Check that T is absolute, and that no heatFlux draws more"
                << " than the gas can bring." << exit(FatalError);
        }
        scalarField viscosity(T.size());
        scalarField overSpheres(T.size(), 1);
        forAll(T, face)
        {
            viscosity[face] = gas_.k() * molecules().viscosity(T[face]);
            if (!molecules().isHardSphere())
            {
                overSpheres[face] = molecules().conductivity(T[face]) * 0.4
                                    * slipCoefficients().gamma1
                                    / slipCoefficients().gamma2;
            }
        }

        state gas;
        gas.freePath = viscosity * sqrt(T) / pressure();
        gas.creepFactor =
            gas.freePath * gas_.velocityScale().value() / (T0_ * sqrt(T));
        gas.conductivity = 1.25 * transport_.gamma2 * overSpheres * viscosity
                           * gas_.heatFluxScale().value() / T0_;

        // Such hosts have a constant diffusivity
        gas.exponent = scalarField(T.size(), 0);
        gas.jumpFactor = scalarField(T.size(), 1);
        return gas;
    }
};

} // namespace

bool hostGas::hasThermo(const fvMesh& mesh)
{
    return thermoOf(mesh) != nullptr;
}

std::unique_ptr<hostGas>
hostGas::New(const fvMesh& mesh, const slipCoefficients& transport)
{
    if (hasThermo(mesh))
    {
        return std::make_unique<thermoGas>(mesh, transport);
    }
    if (!hasGasProperties(mesh))
    {
        FatalErrorInFunction
            << "temperatureJump and velocitySlip need the gas's mean free path."
            << " This solver has no thermophysical model, and there is no "
            << mesh.time().path() / "constant/gasProperties" << '.' << nl
            << "Add constant/gasProperties, with for example 'units SI; gas Ar;"
            << " referenceTemperature 300; pressure 100;'" << exit(FatalError);
    }
    return std::make_unique<givenGas>(mesh, transport);
}

} // namespace Foam
