// SPDX-License-Identifier: GPL-3.0-or-later

#include "boxedCollisions.H"
#include "gridMaps.H"
#include "nodeKernels.H"

namespace Foam
{
namespace
{

constexpr int batch = collisionModel::batchSize;

//- Of an interpolation, each way. With two, the conductivity is 1% off.
constexpr int nPoints = 3;

//- Under which the bulk of the fastest gas sees a step of the box
scalar angleOfBox(const collisionSetting& setting)
{
    const velocityRange& range = setting.range;
    const velocityAxis& axis = setting.moments.grid().axes()[0];
    return axis.weight(axis.halfSize())
           / (max(mag(range.speed), range.expandedSpeed())
              + 1.5 * std::sqrt(range.inBox().Tmin));
}

//- The polynomials by which Grad's expansion gives these states the stress and
//  the heat flux of some more moments
momentRows fluxPolynomials(const momentRows& missing, const stateRows& states)
{
    using namespace monomial;
    momentRows ofStress, ofHeatFlux;
    for (int row = 0; row < int(states.size()); ++row)
    {
        gasState gas = states[row];
        const monomialList m = momentsAbout(missing[row], gas.U);
        gas.stress = 2 * secondMoments(m);
        gas.heatFlux = vector(m[xe], m[ye], m[ze])
                       - 2.5 * gas.T * vector(m[x], m[y], m[z]);
        ofStress.push_back(gas.stressPolynomial());
        ofHeatFlux.push_back(gas.heatFluxPolynomial());
    }
    addTo(ofStress, ofHeatFlux, 1);
    return ofStress;
}

} // namespace
} // namespace Foam

Foam::boxedCollisions::boxedCollisions(const collisionSetting& setting)
    : moments_(setting.moments),
      evenedGrid_(evenedGrid(setting.moments.grid(), angleOfBox(setting))),
      boxGrid_(setting.moments.grid().box()), evenedMoments_(evenedGrid_),
      boxMoments_(boxGrid_), spheres_(setting.moments, setting.range, batch),
      evened_(evenedMoments_, setting.range, batch),
      box_(boxMoments_, setting.range, batch),
      averaging_(averagingMap(setting.moments.grid(), evenedGrid_)),
      toBox_(interpolationMap(evenedGrid_, boxGrid_, nPoints)),
      fromBox_(interpolationMap(boxGrid_, setting.moments.grid(), nPoints)),
      work_(std::max(
          {setting.moments.grid().size(), evenedGrid_.size(),
           boxGrid_.size()})),
      evenedF_(evenedGrid_.nBlocks(), batch), boxF_(boxGrid_.nBlocks(), batch),
      boxRate_(boxGrid_.nBlocks(), batch),
      boxFrequency_(boxGrid_.nBlocks(), batch),
      frequency_(setting.moments.grid().nBlocks(), batch)
{
}

void Foam::boxedCollisions::fillBox(constNodeView f, const stateRows& states)
{
    const nodeView evened = evenedF_.rows(0, f.nRows);
    const nodeView boxF = boxF_.rows(0, f.nRows);
    const nodeView change = boxRate_.rows(0, f.nRows);

    kernels::mapRowsLike(
        averaging_, f, spheres_.maxwellians(), evened_.maxwellians(), evened,
        work_);
    evened_.fromGas(evened);
    kernels::mapRows(toBox_, evened, boxF, work_);
    box_.toGas(boxF);

    // Averaging takes a few percent off the stress
    const momentRows wanted = moments_.integrate(f);
    const momentRows found = boxMoments_.integrate(boxF);
    kernels::combine(change, 0, boxF, 0, boxF);
    boxMoments_.restoreInvariants(
        change, boxF, found, difference(wanted, found));
    kernels::addKeepingPositive(boxF, change, keptFraction);
    kernels::combine(change, 0, boxF, 0, boxF);
    boxMoments_.addPolynomial(
        change, box_.maxwellians(),
        fluxPolynomials(
            difference(wanted, boxMoments_.integrate(boxF)), states));
    kernels::addKeepingPositive(boxF, change, keptFraction);
}

void Foam::boxedCollisions::evaluate(
    constNodeView f, const stateRows& states, nodeView rate, nodeView frequency,
    const integral& inBox)
{
    const nodeView boxF = boxF_.rows(0, f.nRows);
    const nodeView boxRate = boxRate_.rows(0, f.nRows);
    const nodeView boxFrequency = boxFrequency_.rows(0, f.nRows);
    frequency = frequency.nRows ? frequency : frequency_.rows(0, f.nRows);

    const std::vector<scalar> tails = spheres_.amplitudesOf(f);
    for (smoothDeparture* each : {&spheres_, &evened_, &box_})
    {
        each->setGas(states, tails);
    }
    fillBox(f, states);

    inBox(boxF, boxRate, boxFrequency);

    // What is interpolated is the gain over the frequency
    kernels::addOver(boxF, boxRate, boxFrequency);
    box_.fromGas(boxF);
    kernels::mapRows(fromBox_, boxF, rate, work_);
    spheres_.toGas(rate);
    kernels::mapRows(fromBox_, boxFrequency, frequency, work_);
    kernels::combine(rate, 1, rate, -1, f);
    kernels::multiply(rate, rate, frequency);
}
