// SPDX-License-Identifier: GPL-3.0-or-later

#include "collisionModel.H"
#include "dictionaryChecks.H"
#include "galerkinCollision.H"
#include "sphereModels.H"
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

Foam::word Foam::collisionModel::readModel(
    const dictionary& dict, const collisionSetting& setting)
{
    return readChoice(
        dict, "model", dictionaryConstructorTablePtr_->sortedToc(),
        setting.viscosityExponent == 0.5 ? "hardSphere" : "variableHardSphere");
}

Foam::autoPtr<Foam::collisionModel> Foam::collisionModel::New(
    const dictionary& dict, const collisionSetting& setting)
{
    const word model = readModel(dict, setting);
    if (isSphereModel(model)
        && readChoice(dict, "method", {"galerkin", "projection"}, "projection")
               == "galerkin")
    {
        return galerkinCollision::New(model, dict, setting);
    }
    return dictionaryConstructorTablePtr_->cfind(model)()(dict, setting);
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

Foam::scalar Foam::collisionModel::stressRate(const gasState& state) const
{
    return state.p()
           / (slipCoefficients().gamma1 * setting_.k
              * std::pow(state.T, viscosityExponent_));
}

std::vector<Foam::scalar>
Foam::collisionModel::relax(nodeView f, scalar time, label step)
{
    const velocityMoments& moments = setting_.moments;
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
    const velocityMoments& moments = setting_.moments;

    momentRows all;
    for (int first = 0; first < f.nRows; first += rowsPerRun)
    {
        const int size = std::min(rowsPerRun, f.nRows - first);
        const momentRows values = moments.integrate(f.rows(first, size));
        for (int row = first; row < first + size; row += batchSize)
        {
            const int count = std::min(batchSize, first + size - row);
            const auto batch = values.begin() + (row - first);
            rateOfBatch(
                f.rows(row, count), {batch, batch + count},
                result.rows(row, count),
                stiffness.nRows ? stiffness.rows(row, count) : stiffness);
        }
        moments.restoreInvariants(
            result.rows(first, size), f.rows(first, size), values);
        append(all, values);
    }
    return all;
}
