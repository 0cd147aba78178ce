// SPDX-License-Identifier: GPL-3.0-or-later

#include "kgfProperties.H"
#include "IOdictionary.H"
#include "Time.H"
#include "dictionaryChecks.H"
#include "fvMesh.H"

namespace Foam
{

kgfProperties::kgfProperties(const fvMesh& mesh)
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
        coefficients.read(dict.subDict("coefficients"));
    }

    slipCoefficients& c = coefficients;
    if (order != "second")
    {
        c.a4 = c.a5 = c.a6 = c.d3 = c.d5 = 0;
    }
    if (order == "heat")
    {
        c.K1 = c.gamma3 = c.gamma7 = 0;
    }
}

} // namespace Foam
