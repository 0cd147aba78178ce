// SPDX-License-Identifier: GPL-3.0-or-later
// A body of given power, in the moment system. Each of its faces answers as a
// wall of fixed temperature. The energy that they all receive then changes that
// temperature, which acts on every face.

#ifndef bodyResponse_H
#define bodyResponse_H

#include "cellModes.H"

namespace Foam
{

class bodyResponse
{
    const cellModes& cells_;
    transportMesh::boundaryPatch patch_;

    //- For each face: the heat that it receives, from the moments' flow to it
    Eigen::MatrixXd heat_;

    //- For each face: its cell's loss of the modes, for a unit of that heat
    Eigen::MatrixXd losses_;

    scalar slowness_ = 1;

public:
    //- All ranks must make it together
    bodyResponse(
        kineticTransport& transport, const transportMesh::boundaryPatch& patch,
        const cellModes& cells);

    //- To the modes' net flow out of each cell. "flows" has the moments' flow
    //  out through each boundary face, at the fixed temperature.
    void addTo(Eigen::MatrixXd& net, const Eigen::MatrixXd& flows) const;

    //- The least share of an error of its temperature that shows in the flows,
    //  once the gas beside it has followed
    scalar slowness() const { return slowness_; }
};

} // namespace Foam

#endif
