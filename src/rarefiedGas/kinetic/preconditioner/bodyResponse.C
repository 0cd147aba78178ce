// SPDX-License-Identifier: GPL-3.0-or-later

#include "bodyResponse.H"
#include "boundaryResponse.H"
#include "sumOverRanks.H"

Foam::bodyResponse::bodyResponse(
    kineticTransport& transport, const transportMesh::boundaryPatch& patch,
    const cellModes& cells)
    : cells_(cells), patch_(patch), heat_(cells.n, patch.size),
      losses_(measureHeating(transport, patch, cells))
{
    const boundaryData& data = transport.dataOf(patch);
    const stateRows& walls = transport.heatFluxWallAt(patch.index)->states();
    const int* owners = cells.mesh.stencil().boundaryCell.data() + patch.start;

    // By how much the heat that it gives off grows with its temperature
    scalar conductance = 0;
    for (int i = 0; i < patch.size; ++i)
    {
        for (int m = 0; m < cells.n; ++m)
        {
            monomialList flow{};
            flow[cells.active[m]] = 1;
            heat_(m, i) = heatFluxWall::heatOf(flow, walls[i]);
        }
        conductance -= heat_.col(i).dot(losses_.col(i));
        if (data.losesHeat)
        {
            conductance += data.losses[i].slope(walls[i].T)
                           * mag(cells.mesh.boundaryArea(patch.start + i));
        }
        losses_.col(i) = (cells.modes.get(owners[i]) * losses_.col(i)).eval();
        slowness_ = min(
            slowness_, transport.collisions()->freePath(cells.states[owners[i]])
                           / cells.mesh.width());
    }
    losses_ /= max(sumOverRanks(conductance), VSMALL);
    reduce(slowness_, minOp<scalar>());
}

void Foam::bodyResponse::addTo(
    Eigen::MatrixXd& net, const Eigen::MatrixXd& flows) const
{
    const scalar heat = sumOverRanks(
        heat_.cwiseProduct(flows.middleCols(patch_.start, patch_.size)).sum());
    for (int i = 0; i < patch_.size; ++i)
    {
        net.col(cells_.mesh.stencil().boundaryCell[patch_.start + i]) +=
            heat * losses_.col(i);
    }
}
