// SPDX-License-Identifier: GPL-3.0-or-later

#include "wedgeTurning.H"
#include "nodeKernels.H"
#include "steadyKernels.H"
#include "turningTables.H"

Foam::wedgeTurning::wedgeTurning(
    const transportMesh& mesh, const velocityMoments& moments,
    const velocityRange& range, const int nBlocks)
    : mesh_(mesh), moments_(moments),
      scheme_(turningScheme::New(moments.grid(), range)),
      change_(moments.grid().nBlocks(), batchSize),
      envelope_(moments.grid().nBlocks(), batchSize),
      stiffness_(moments.grid().nBlocks(), batchSize),
      shape_(moments.grid().nBlocks(), batchSize),
      crossSpeeds_(moments.grid().nBlocks(), batchSize),
      isNode_(moments.grid().nBlocks(), batchSize), coefficients_(nBlocks, 3),
      radialSpeeds_(moments.grid().nBlocks(), 1)
{
    const velocityGrid& grid = moments.grid();
    const int nNodes = int(grid.size());
    for (int i = 0; i < nNodes; ++i)
    {
        for (int row = 0; row < batchSize; ++row)
        {
            isNode_(row, i) = double(!grid.isPadding(i));
            crossSpeeds_(row, i) = std::hypot(
                grid[i][grid.wedge().radial], grid[i][grid.wedge().azimuthal]);
        }
        radialSpeeds_(0, i) =
            grid.wedge().outward * grid[i][grid.wedge().radial];
    }
    for (int first = 0; first < nBlocks * nodesPerBlock; first += nNodes)
    {
        for (const int block : blocksDownstream(moments.grid()))
        {
            blocks_.push_back(first / nodesPerBlock + block);
        }
        for (int i = 0; i < nNodes; ++i)
        {
            const auto [sources, rates, loss] = scheme_->inSweeps(i);
            for (int k = 0; k < 2; ++k)
            {
                coefficients_(k, first + i) = rates[k];
                sources_.push_back(first + sources[k]);
            }
            coefficients_(2, first + i) = loss;
        }
    }
}

Foam::momentRows Foam::wedgeTurning::gains(
    const int first, const momentRows& midway, const scalar time) const
{
    momentRows rates;
    for (int row = 0; row < int(midway.size()); ++row)
    {
        rates.push_back(mesh_.turningGains(first + row, midway[row]));
    }
    momentRows result;
    addTo(result, rates, time);
    return result;
}

void Foam::wedgeTurning::restore(
    nodeView change, constNodeView f, const momentRows& moments,
    const momentRows& targets)
{
    if (moments_.grid().spheres())
    {
        // In proportion to f alone, the correction could outgrow the little
        // that a node loses if it points almost along the axis
        const nodeView shape = shape_.rows(0, f.nRows);
        kernels::multiply(shape, f, crossSpeeds_.rows(0, f.nRows));
        moments_.restoreInvariants(
            change, shape, moments_.integrate(shape), targets);
    }
    else
    {
        moments_.restoreInvariants(change, f, moments, targets);
    }

    // Nothing carries away what the padding would gain
    kernels::multiply(change, change, isNode_.rows(0, f.nRows));
}

void Foam::wedgeTurning::addRate(
    const int first, constNodeView f, const momentRows& moments, nodeView rate,
    nodeView stiffness)
{
    if (terms_.all().nBlocks == 0)
    {
        envelopes_ = nodeArray<shortFloat>(
            f.nBlocks, scheme_->hasEnvelope() ? mesh_.nCells() : 0);
        passed_ = nodeArray<shortFloat>(f.nBlocks, mesh_.nCells());
        terms_ = nodeField(f.nBlocks, mesh_.nCells());
    }
    moments_.forParts(
        [&](constNodeView part, auto... others)
        {
            addPart(
                first, part,
                part.data == f.data ? moments : moments_.integrate(part),
                others...);
        },
        f, rate, stiffness, envelopes_.all(), terms_.all());
}

Foam::nodeView Foam::wedgeTurning::termOf(
    const int first, constNodeView f, const momentRows& moments,
    const bool withStiffness)
{
    const int nStiff = withStiffness ? f.nRows : 0;
    const nodeView term = change_.rows(0, f.nRows);
    scheme_->rate(
        &mesh_.curvatures()[first], f, term, envelope_.rows(0, nStiff),
        stiffness_.rows(0, nStiff));
    restore(term, f, moments, gains(first, moments, 1));
    return term;
}

void Foam::wedgeTurning::addPart(
    const int first, constNodeView f, const momentRows& moments, nodeView rate,
    nodeView stiffness, nodeRows<shortFloat> envelopes, nodeView terms)
{
    for (int row = 0; row < f.nRows; row += batchSize)
    {
        const int count = std::min(batchSize, f.nRows - row);
        const nodeView term = termOf(
            first + row, f.rows(row, count),
            {moments.begin() + row, moments.begin() + row + count},
            stiffness.nRows > 0);
        kernels::copy(terms.rows(first + row, count), term);
        kernels::combine(
            rate.rows(row, count), 1, rate.rows(row, count), 1, term);
        if (stiffness.nRows > 0 && scheme_->hasEnvelope())
        {
            const nodeView sum = stiffness.rows(row, count);
            kernels::combine(sum, 1, sum, 1, stiffness_.rows(0, count));
            kernels::shorten(
                envelope_.rows(0, count), envelopes.rows(first + row, count));
        }
    }
}

void Foam::wedgeTurning::renewRate(
    const int first, constNodeView f, nodeView change)
{
    moments_.forParts(
        [&](constNodeView part, nodeView terms, nodeView result)
        {
            for (int row = 0; row < f.nRows; row += batchSize)
            {
                const int count = std::min(batchSize, f.nRows - row);
                const constNodeView batch = part.rows(row, count);
                const nodeView old = terms.rows(first + row, count);
                const nodeView term = termOf(
                    first + row, batch, moments_.integrate(batch), false);
                kernels::combine(result.rows(row, count), 1, term, -1, old);
                kernels::copy(old, term);
            }
        },
        f, terms_.all(), change);
}

Foam::kernels::sweptTurning Foam::wedgeTurning::forSweeps()
{
    return {mesh_.curvatures().data(), blocks_.data(),   coefficients_.all(),
            sources_.data(),           envelopes_.all(), passed_.all()};
}

template<class Action>
void Foam::wedgeTurning::forBatches(nodeView f, const Action& action)
{
    moments_.forParts(
        [&](nodeView part)
        {
            for (int first = 0; first < f.nRows; first += batchSize)
            {
                const int count = std::min(batchSize, f.nRows - first);
                action(first, part.rows(first, count), change_.rows(0, count));
            }
        },
        f);
}

void Foam::wedgeTurning::advance(nodeView f, const scalar time)
{
    forBatches(
        f,
        [&](const int first, nodeView batch, nodeView change)
        {
            const double* curvatures = &mesh_.curvatures()[first];
            const nodeView uniform = envelope_.rows(0, batch.nRows);
            const nodeView whole = stiffness_.rows(0, batch.nRows);
            kernels::uniformChange(
                radialSpeeds_.all(), curvatures, batch, time, uniform);
            kernels::combine(whole, 1, batch, 1, uniform);
            scheme_->change(curvatures, whole, time, change);
            kernels::combine(whole, 1, whole, 0.5, change);
            kernels::combine(change, 1, change, 1, uniform);
            restore(
                change, batch, moments_.integrate(batch),
                gains(first, moments_.integrate(whole), time));
            kernels::addKeepingPositive(batch, change, 0);
        });
}

void Foam::wedgeTurning::turn(nodeView f, const scalar time)
{
    turned_.clear();
    afterTurn_.clear();
    forBatches(
        f,
        [&](const int first, nodeView batch, nodeView change)
        {
            scheme_->change(&mesh_.curvatures()[first], batch, time, change);
            kernels::multiply(change, change, isNode_.rows(0, batch.nRows));
            kernels::addKeepingPositive(batch, change, 0);
            append(turned_, moments_.integrate(change));
            append(afterTurn_, moments_.integrate(batch));
        });
}

void Foam::wedgeTurning::settle(nodeView f, const scalar time)
{
    int done = 0;
    forBatches(
        f,
        [&](const int first, nodeView batch, nodeView change)
        {
            kernels::uniformChange(
                radialSpeeds_.all(), &mesh_.curvatures()[first], batch, time,
                change);
            const auto ofBatch = [&](const momentRows& all) -> momentRows {
                return {all.begin() + done, all.begin() + done + batch.nRows};
            };
            const momentRows moments = moments_.integrate(batch);
            momentRows ends = ofBatch(afterTurn_);
            addTo(ends, moments, 1);
            addTo(ends, moments_.integrate(change), 1);
            restore(
                change, batch, moments,
                difference(gains(first, ends, time / 2), ofBatch(turned_)));
            kernels::addKeepingPositive(batch, change, 0);
            done += batch.nRows;
        });
}
