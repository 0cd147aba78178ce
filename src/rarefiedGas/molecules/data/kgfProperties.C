// SPDX-License-Identifier: GPL-3.0-or-later

#include "kgfProperties.H"
#include "IOdictionary.H"
#include "Time.H"
#include "dictionaryChecks.H"
#include "fvMesh.H"
#include "globalDictionary.H"

namespace Foam
{

kgfProperties::kgfProperties(const fvMesh& mesh, const slipCoefficients& ofGas)
    : allTerms(ofGas)
{
    const dictionary dict(readProperties(mesh, "kgfProperties"));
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
