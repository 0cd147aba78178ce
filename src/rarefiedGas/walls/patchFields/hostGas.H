// SPDX-License-Identifier: GPL-3.0-or-later
// The gas at a wall under one of OpenFOAM's own solvers, the host: from its
// thermophysical model, or else from constant/gasProperties.

#ifndef hostGas_H
#define hostGas_H

#include "fvMesh.H"
#include "slipCoefficients.H"

#include <memory>

namespace Foam
{

class molecularModel;

class hostGas
{
public:
    //- On the faces of a patch, in the case's units
    struct state
    {
        //- e and b of wallTerms.H
        scalarField freePath;
        scalarField creepFactor;

        scalarField conductivity;

        //- The power of T that the host's conductivity goes as
        scalarField exponent;

        //- On d1, if the host is molecular and molecules() are not
        scalarField jumpFactor;
    };

    //- Whether the mesh has a thermophysical model of a fluid
    static bool hasThermo(const fvMesh& mesh);

    //- Stops, if there is neither that nor constant/gasProperties
    static std::unique_ptr<hostGas>
    New(const fvMesh& mesh, const slipCoefficients& transport);

    virtual ~hostGas() = default;

    //- Where the mean free path comes from, for the log
    virtual const char* source() const = 0;

    //- Those of constant/gasProperties, or else hard spheres
    virtual const molecularModel& molecules() const = 0;
    virtual scalar referenceTemperature() const = 0;

    //- All ranks must call these together

    virtual scalarField temperatureOn(const fvPatch& patch) const = 0;
    virtual state stateOn(const fvPatch& patch) const = 0;
};

} // namespace Foam

#endif
