// SPDX-License-Identifier: GPL-3.0-or-later
// The distribution function on a mesh, and the term zeta.grad f with its
// boundary conditions.

#ifndef kineticTransport_H
#define kineticTransport_H

#include "kineticBoundary.H"
#include "obliqueCorrection.H"
#include "PtrList.H"
#include "transportKernels.H"
#include "transportMesh.H"

namespace Foam
{

class kineticTransport
{
    const transportMesh& mesh_;
    const velocityMoments& moments_;

    nodeField f_;
    nodeField velocity_;
    nodeField outgoing_;
    nodeField incoming_;
    alignedArray<double> work_;
    kernels::transportState state_;

    //- For each of the mesh's patches; set for walls and openings
    PtrList<kineticBoundary> conditions_;

    //- For each boundary face
    std::vector<obliqueCorrection> corrections_;

    //- Fills the rows of symmetry faces with mirror images; "rows" says where
    //  each face's original is, by default in its own row
    void mirror(constNodeView from, const int* rows, nodeView to) const;

    void updateBoundaries(scalar time);

public:
    kineticTransport(
        const transportMesh& mesh, const velocityMoments& moments,
        const velocityRange& range,
        const std::vector<boundaryData>& boundaries);

    const transportMesh& mesh() const { return mesh_; }
    const velocityMoments& moments() const { return moments_; }

    //- The rows of the cells
    nodeView f() { return f_.rows(0, mesh_.nCells()); }
    constNodeView f() const { return f_.rows(0, mesh_.nCells()); }

    const kineticBoundary& condition(label patch) const
    {
        return conditions_[patch];
    }

    //- Whether no patch lets gas in or out
    bool closed() const;

    //- Face values within the range of the neighbours, or only positive
    void setTVD(bool tvd) { state_.tvd = tvd; }

    //- The time in which the fastest node crosses the thinnest cell
    scalar longestStep() const;

    //- Advances df/dt + zeta.grad f = 0
    void advect(scalar time);

    kernels::sweepNorms sweep(const kernels::sweepSource& source);

    //- The moments of the distribution on each boundary face. Its jump between
    //  the halves is the source of a Knudsen layer's y log(y), so these values
    //  hold that part whole, unlike any smooth extrapolation from the cells.
    momentRows boundaryMoments();

    //- The flow of mass out of the gas, or with sign -1 into it, through the
    //  boundary faces from the first on if they had these values
    std::vector<scalar>
    massFlows(int first, constNodeView values, scalar sign) const;
};

} // namespace Foam

#endif
