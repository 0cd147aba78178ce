// SPDX-License-Identifier: GPL-3.0-or-later

#include "totalMassFlux.H"
#include "correctionMatrix.H"
#include "fvMesh.H"
#include "linkOperators.H"

namespace Foam
{
namespace
{

//- Changes the flux between cells so that no cell gains mass
void removeSources(const cellLinks& links, scalarField& flux)
{
    // Of the flow through a section, summed over the cells
    constexpr scalar tolerance = 1e-7;
    constexpr label mostPasses = 30;

    const auto gain = [&]
    {
        const scalarField net(
            netOutflow(links, [&](const label link) { return -flux[link]; }));
        return scalarField(
            net - gSum(net) / links.totalVolume() * links.volume());
    };
    const scalar section =
        gSum(mag(flux * links.delta())) / links.mesh().bounds().mag();

    correctionMatrix matrix(links, "p");
    matrix.assemble(links.areaByDistance());
    scalarField anchor(links.nCells(), 0);
    anchor[0] = Pstream::master() * matrix.diagonal()[0];
    matrix.setBoundaryDiagonal(anchor);

    for (label pass = 0;
         pass < mostPasses && gSumMag(gain()) > tolerance * section; ++pass)
    {
        const scalarField potential(matrix.solve(gain()));
        for (label link = 0; link < links.nInterior(); ++link)
        {
            flux[link] += links.areaByDistance()[link]
                          * (potential[links.owner()[link]]
                             - potential[links.neighbour()[link]]);
        }
    }
}

} // namespace

scalarField totalMassFlux(
    const kgfProblem& problem, const kgfState& state,
    const knudsenLayer::correction& layer)
{
    const cellLinks& links = problem.links;
    vectorField momentum(layer.u / state.T);
    links.updateImages(momentum);
    const scalarField throughOpenings(layerMassFlux(problem, state, layer));

    scalarField flux(state.flux);
    forAll(links, link)
    {
        const vector& area = links.area()[link];
        flux[link] +=
            link < links.nInterior()
                ? between(links, link, momentum) & area
                : throughOpenings[links.neighbour()[link]] * mag(area);
    }
    removeSources(links, flux);
    return flux;
}

} // namespace Foam
