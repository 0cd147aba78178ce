// SPDX-License-Identifier: GPL-3.0-or-later
// The connectivity and reconstruction weights of the transport scheme.
//
// The faces of a translational cyclic within a rank count as internal ones. The
// boundary faces are those of the other patches, in their order.

#ifndef transportMesh_H
#define transportMesh_H

#include "gasState.H"
#include "kineticPatches.H"
#include "nodeField.H"
#include "processorLinks.H"
#include "sumOverRanks.H"
#include "thinMesh.H"
#include "transportStencil.H"

namespace Foam
{

class fvMesh;

class transportMesh
{
public:
    struct boundaryPatch
    {
        label index;
        patchKind kind;
        int start;
        int size;

        //- Whether it takes the nodes to velocities that lie between nodes
        bool isTurned = false;
    };

private:
    struct side;

    //- Rows, and the steps to them
    using neighbourList = std::vector<std::pair<int, vector>>;

    const fvMesh& mesh_;
    scalar totalVolume_;
    const thinMesh thin_;
    std::vector<direction> axes_;
    wedgeAxes wedge_;
    scalar width_ = 0;
    scalar length_ = 0;

    //- For each cell of a wedge
    std::vector<scalar> curvatures_;

    //- For each cell: its sides, with that on the axis of a wedge
    std::vector<int> nSides_;

    std::vector<boundaryPatch> patches_;
    transportStencil stencil_;

    //- For each side: its area, the steps to its face and to the cell beyond
    //  (zero if there is none), and the other side of its face (or -1)
    std::vector<vector> areas_;
    std::vector<vector> toFaces_;
    std::vector<vector> steps_;
    std::vector<int> opposite_;

    //- For each side: its boundary face or -1, and its face of the mesh
    std::vector<int> boundaryFace_;
    std::vector<label> meshFace_;

    //- For each boundary face
    std::vector<patchKind> boundaryKinds_;
    std::vector<tensor> turns_;

    int nLinkedFaces_ = 0;
    std::vector<std::vector<int>> ghostSources_;

    mutable processorLinks links_;

    std::vector<side> collectSides();
    void addSides(const fvPatch& patch, std::vector<side>& sides);
    void countSidesOnWedge();
    void warnOfInvertedCells() const;

    //- Along the axes in which the gas can vary, or else the largest
    scalarField extents() const;

    void matchProcessorAreas(std::vector<side>& sides) const;

    //- The map that makes a set of vectors with this sum of squares isotropic
    static tensor roundFrame(const tensor& spread);

    //- Returns the frame in which the cell is round
    tensor addCell(label cell, const side* first, const side* last);
    void append(std::vector<double>& data, const vector& v) const;

    neighbourList otherNeighbours(int cell, int except) const;

    //- Returns the other neighbours of the cell beyond each boundary face
    std::vector<neighbourList> addGhostLayers();

    //- Takes this share of the neighbour beyond out of a side's value
    void cutBlend(int sideI, scalar share);

    void setGradients(const std::vector<tensor>& frames);

    void exchange(const processorLinks::rowArrays& rows, int nBlocks) const;

public:
    explicit transportMesh(const fvMesh& mesh);

    const fvMesh& mesh() const { return mesh_; }
    const transportStencil& stencil() const { return stencil_; }
    const std::vector<boundaryPatch>& patches() const { return patches_; }

    //- The axes that the mesh resolves
    const std::vector<direction>& axes() const { return axes_; }

    bool resolves(direction axis) const;

    //- Whether the gas can
    bool varies(const direction axis) const
    {
        return resolves(axis) && !thin_.isThin(axis);
    }

    const thinMesh& thin() const { return thin_; }
    const wedgeAxes& wedge() const { return wedge_; }

    //- For each cell of a wedge: one over its distance from the axis, such that
    //  a uniform pressure balances
    const std::vector<scalar>& curvatures() const { return curvatures_; }

    //- What a cell with these moments gains of each invariant, per volume,
    //  because the radial direction turns along the molecules' paths
    monomialList turningGains(int cell, const monomialList& moments) const;

    int nCells() const { return stencil_.nCells(); }
    int nBoundaryFaces() const { return stencil_.nBoundaryFaces(); }

    //- The ghosts of layer 0 are the cells beyond processor and symmetry faces;
    //  those of further layers are their neighbours
    int nGhostLayers() const { return int(ghostSources_.size()); }

    //- The boundary faces that have ghosts. They come first.
    int nLinkedFaces() const { return nLinkedFaces_; }

    int firstGhost(int layer) const { return nCells() + layer * nLinkedFaces_; }

    //- For each boundary face: the row that it sends or mirrors into a layer
    const int* ghostSources(int layer) const
    {
        return ghostSources_[layer].data();
    }

    scalar volume(int cell) const;

    //- Fewer than a quadrilateral or a hexahedron
    bool hasFewSides(int cell) const;

    //- About the cell's length, along its longest direction
    scalar extent(int cell) const;

    // Of the whole mesh

    scalar totalVolume() const { return totalVolume_; }

    //- The least extent along the axes in which the gas can vary
    scalar width() const { return width_; }

    //- The largest
    scalar length() const { return length_; }

    //- The volume average of value(cell)
    template<class Function>
    scalar mean(const Function& value) const
    {
        scalar sum = 0;
        for (int cell = 0; cell < nCells(); ++cell)
        {
            sum += volume(cell) * value(cell);
        }
        return sumOverRanks(sum) / totalVolume_;
    }

    const vector& area(int sideI) const { return areas_[sideI]; }
    const vector& toFace(int sideI) const { return toFaces_[sideI]; }
    const vector& step(int sideI) const { return steps_[sideI]; }
    int opposite(int sideI) const { return opposite_[sideI]; }
    int boundaryFace(int sideI) const { return boundaryFace_[sideI]; }
    label meshFace(int sideI) const { return meshFace_[sideI]; }
    patchKind boundaryKind(int face) const { return boundaryKinds_[face]; }

    //- Takes a vector from beyond a boundary face into the frame of its cell
    const tensor& turn(int face) const { return turns_[face]; }

    //- On any rank
    bool hasTurnedPatches() const;

    //- The other half of a rotational cyclic within this rank, or null
    const boundaryPatch* partnerOf(const boundaryPatch& patch) const;

    //- Points out of the gas
    const vector& boundaryArea(int face) const
    {
        return areas_[stencil_.boundarySide[face]];
    }

    //- Gives the rows of processor faces the values that the neighbour has
    //  there, not yet turned. Both have a row per boundary face.
    void exchange(constNodeView send, nodeView receive) const;

    //- The same on a mesh without turned patches, in this order of the blocks,
    //  while "work" takes those that have arrived
    void exchange(
        constNodeView send, nodeView receive, const int* order,
        const processorLinks::blockWork& work,
        const processorLinks::crossings* only = nullptr) const;

    //- The same for plain rows of a width
    void exchange(const double* send, double* receive, int width) const;
};

} // namespace Foam

#endif
