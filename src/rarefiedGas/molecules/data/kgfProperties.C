// SPDX-License-Identifier: GPL-3.0-or-later

#include "kgfProperties.H"
#include "IOdictionary.H"
#include "Time.H"
#include "dictionaryChecks.H"
#include "fvMesh.H"

namespace Foam
{

kgfProperties::kgfProperties(const fvMesh& mesh, const slipCoefficients& ofGas)
    : allTerms(ofGas)
{
    IOobject file(
        "kgfProperties", mesh.time().constant(), mesh, IOobject::MUST_READ,
        IOobject::NO_WRITE, false);
    const IOdictionary dict(file);
    checkKeywords(dict, {"order", "curvatureSlipTemperature", "coefficients"});

    order = readChoice(dict, "order", {"heat", "leading", "first", "second"});
    curvatureSlipUsesGas =
        readChoice(dict, "curvatureSlipTemperature", {"wall", "gas"}, "wall")
        == "gas";
    if (dict.found("coefficients"))
    {
        allTerms.read(dict.subDict("coefficients"));
        given = dict.subDict("coefficients").toc();
    }
    coefficients = allTerms.upTo(order);
    wallOrder = order;
}

kgfProperties kgfProperties::ifPresent(const fvMesh& mesh)
{
    IOobject file("kgfProperties", mesh.time().constant(), mesh);
    return file.typeHeaderOk<IOdictionary>(true) ? kgfProperties(mesh)
                                                 : kgfProperties();
}

} // namespace Foam
