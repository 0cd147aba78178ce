// SPDX-License-Identifier: GPL-3.0-or-later
// The transport term, linearised and projected on the modes of each cell. The
// scheme's reconstruction takes the moments, and that of zeta^4, to each side.
// There a matrix gives their flow: the scheme's flux, or a boundary's response.

#ifndef momentTransport_H
#define momentTransport_H

#include "blockSystem.H"
#include "bodyResponse.H"

namespace Foam
{

class momentTransport
{
    using flowMatrix = momentBasis::flowMatrix;

    const cellModes& cells_;
    const transportMesh& mesh_;
    const faceDissipation& faces_;
    const int n_;

    // For each side

    //- From the moments on it, and from that of zeta^4, to their net flow out
    narrowBlocks flows_;
    Eigen::MatrixXf flowsOfFourth_;

    //- The two factors of their part that the scheme's shares hold
    Eigen::MatrixXf pushed_;
    Eigen::MatrixXf pushing_;

    //- The share of the reconstruction that is taken
    std::vector<scalar> orders_;

    std::vector<bodyResponse> bodies_;

    //- With that of the first order
    blockSystem upwind_;

    //- Columns of moments beyond a boundary face, in the frame of its cell
    template<class Matrix>
    Matrix turnedAt(int face, Matrix moments) const;

    void store(int side, const flowMatrix& flow);

    //- Stores those of a side and of the opposite one. Returns the same two for
    //  the multigrid.
    std::array<flowMatrix, 2>
    setFlows(int side, const gasState& own, const gasState& other);

    //- From a cell's amplitudes to this flow of its moments
    momentBasis::matrix ofCell(const flowMatrix& flow, int cell) const;

    //- The same for the cell beyond a boundary face, whose state is turned
    momentBasis::matrix
    ofGhost(const flowMatrix& flow, int face, gasState state) const;

    //- Gives upwind_ an entry for each side that has another cell beyond it,
    //  and returns their places
    std::vector<int> makeEntries();

    void addFaces(const stateRows& states);

    //- flowThrough(side, moments of its cell, their change to the side)
    template<class Flow>
    Eigen::MatrixXd
    netFlows(const Eigen::MatrixXd& amplitudes, const Flow& flowThrough) const;

public:
    //- The states are those of the cells and of the ghosts
    momentTransport(
        kineticTransport& transport, const cellModes& cells,
        const stateRows& states);

    //- Upwinds to the first order between cells that are thinner than this
    //  path of each cell
    void dampWithin(const std::vector<scalar>& paths);

    //- The least bodyResponse::slowness, or 1
    scalar slowness() const;

    //- Can be called once
    blockSystem releaseFirstOrder() { return std::move(upwind_); }

    //- The modes' net flow out of each cell
    Eigen::MatrixXd apply(const Eigen::MatrixXd& amplitudes) const;

    //- The part of that which goes down the jumps of faceDissipation
    Eigen::MatrixXd pushes(const Eigen::MatrixXd& amplitudes) const;
};

} // namespace Foam

#endif
