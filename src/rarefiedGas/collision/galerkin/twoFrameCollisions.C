// SPDX-License-Identifier: GPL-3.0-or-later

#include "twoFrameCollisions.H"
#include "nodeKernels.H"

namespace
{

//- Of the coldest gas that the grid was made for
constexpr Foam::scalar coldestFrame = 0.8;

} // namespace

Foam::twoFrameCollisions::twoFrameCollisions(
    const collisionModel& model, const lawBlend& blend,
    const galerkinTables& common, const scalar Tmin)
    : tables_(blend, common.bulk.modes.degree() - 2, common.grid.even),
      setting_{
          common, tables_, coldestFrame * Tmin,
          [&model, &blend](const scalar T, double* lawShares)
          {
              const lawBlend::shareList shares = blend.sharesAt(T);
              std::copy(shares.begin(), shares.end(), lawShares);
              return T / (model.viscosity(T) * model.setting().k);
          }},
      work_(kernels::twoFrameWorkSize(setting_)),
      rate_(
          int(common.grid.slotOfNode.size()) / nodesPerBlock,
          collisionModel::batchSize),
      frequency_(rate_.all().nBlocks, collisionModel::batchSize)
{
}

void Foam::twoFrameCollisions::blendInto(
    constNodeView f, const std::vector<scalar>& shares, nodeView rate,
    nodeView frequency)
{
    std::vector<int> rows;
    for (int row = 0; row < f.nRows; ++row)
    {
        rows.insert(rows.end(), shares[row] > 0, row);
    }
    const nodeView own = rate_.rows(0, int(rows.size()));
    kernels::gatherRows(own, f, rows.data());
    kernels::twoFrameRate(
        setting_, own, own, frequency_.rows(0, own.nRows), work_.data());

    for (int i = 0; i < own.nRows; ++i)
    {
        const scalar share = shares[rows[i]];
        const auto blend = [&](const nodeView to, constNodeView from)
        {
            // What is replaced as a whole need not be finite
            share < 1 ? kernels::combine(to, 1 - share, to, share, from)
                      : kernels::copy(to, from);
        };
        blend(rate.rows(rows[i], 1), own.rows(i, 1));
        if (frequency.nRows > 0)
        {
            blend(frequency.rows(rows[i], 1), frequency_.rows(i, 1));
        }
    }
}
