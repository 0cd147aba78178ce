// SPDX-License-Identifier: GPL-3.0-or-later

#include "collisionModel.H"
#include "dictionaryChecks.H"
#include "molecularModel.H"
#include "slipCoefficients.H"
#include "nodeKernels.H"

namespace Foam
{
defineTypeNameAndDebug(collisionModel, 0);
defineRunTimeSelectionTable(collisionModel, dictionary);
} // namespace Foam

Foam::collisionModel::collisionModel(
    const collisionSetting& setting, scalar viscosityExponent)
    : change_(setting.moments.grid().nBlocks(), batchSize), setting_(setting),
      viscosityExponent_(viscosityExponent)
{
}

Foam::scalar Foam::collisionModel::readViscosityExponent(
    const dictionary& dict, const collisionSetting& setting)
{
    const scalar omega =
        readPositive(dict, "viscosityExponent", setting.viscosityExponent);
    if (omega < 0.5 || omega > 1)
    {
        FatalIOErrorInFunction(dict)
            << "Entry 'viscosityExponent' is " << omega << '.' << nl
            << "Give a value from 0.5 (hard spheres) to 1 (Maxwell molecules)."
            << exit(FatalIOError);
    }
    return omega;
}

bool Foam::collisionModel::followsGas() const
{
    return setting_.molecules && !setting_.molecules->isPowerLaw()
           && viscosityExponent_ == setting_.viscosityExponent;
}

Foam::scalar Foam::collisionModel::viscosity(const scalar T) const
{
    return followsGas() ? setting_.molecules->viscosity(T)
                        : std::pow(T, viscosityExponent_);
}

Foam::rotationRates Foam::collisionModel::rotationAt(const scalar T) const
{
    const molecularModel& gas = *setting_.molecules;
    return gas.rotation(
        T, type() == gas.name() ? gas.elasticPr(T) : prandtlNumber());
}

Foam::scalar Foam::collisionModel::stressRate(const gasState& state) const
{
    return state.p()
           / (slipCoefficients().gamma1 * setting_.k * viscosity(state.T));
}

std::vector<Foam::scalar>
Foam::collisionModel::relax(nodeView f, scalar time, label step)
{
    const velocityMoments& moments = setting_.moments;
    f = moments.translation(f);
    beginStep(step);

    std::vector<scalar> excluded(f.nRows, 0);
    for (int row = 0; row < f.nRows; row += batchSize)
    {
        const nodeView batch = f.rows(row, std::min(batchSize, f.nRows - row));
        const nodeView change = change_.rows(0, batch.nRows);
        const momentRows before = moments.integrate(batch);

        relaxBatch(
            batch, velocityMoments::states(before), time, change,
            &excluded[row]);
        moments.restoreInvariants(change, batch, before);
        kernels::addKeepingPositive(batch, change, 0);
        for (int i = 0; i < batch.nRows; ++i)
        {
            excluded[row + i] /= before[i][monomial::unit];
        }
    }
    return excluded;
}

Foam::momentRows
Foam::collisionModel::rate(constNodeView f, nodeView result, nodeView stiffness)
{
    momentRows moments = setting_.moments.integrate(f);
    rate(f, moments, result, stiffness);
    return moments;
}

void Foam::collisionModel::rate(
    constNodeView f, const momentRows& moments, nodeView result,
    nodeView stiffness)
{
    const velocityMoments& space = setting_.moments;
    f = space.translation(f);
    result = space.translation(result);
    stiffness = space.translation(stiffness);

    for (int row = 0; row < f.nRows; row += batchSize)
    {
        const int count = std::min(batchSize, f.nRows - row);
        const auto batch = moments.begin() + row;
        rateOfBatch(
            f.rows(row, count), {batch, batch + count}, result.rows(row, count),
            stiffness.nRows ? stiffness.rows(row, count) : stiffness);
    }
    space.restoreInvariants(result, f, moments);
}
