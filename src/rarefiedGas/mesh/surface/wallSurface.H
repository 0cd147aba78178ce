// SPDX-License-Identifier: GPL-3.0-or-later
// The faces of the walls, and how they join into smooth sheets. A rank holds
// enough around its own for nothing to depend on the decomposition.
// Beyond a symmetry or cyclic patch, or a wedge's axis, the surface continues
// with images of its own faces.

#ifndef wallSurface_H
#define wallSurface_H

#include "meshSymmetries.H"
#include "rankHalo.H"
#include "wallSheets.H"

#include <vector>

namespace Foam
{

class wallSurface
{
public:
    //- The face across an edge
    struct neighbour
    {
        label face;

        //- Index of the isometry that brings it there; 0 is the identity
        label placement;

        //- The symmetry patch that it is mirrored in, or -1
        label mirrorPatch;

        point edgeCentre;
        vector edgeDirection;

        //- Between the two normals, in radians
        scalar angle;
    };

    //- An edge at which the wall is not smooth
    struct corner
    {
        label face;
        neighbour edge;

        //- Whether it juts into the gas, as does the rim of a thin plate
        bool isConvex;
    };

private:
    meshSymmetries symmetries_;
    globalIndex numbering_;
    rankHalo halo_;
    label localStart_ = 0;

    List<pointField> polygons_;
    pointField centres_;
    vectorField normals_;

    std::vector<isometry> placements_;
    std::vector<std::vector<neighbour>> neighbours_;
    std::vector<corner> corners_;
    wallSheets sheets_;

    // These take and give the numbers of the faces among those of all ranks

    labelList facesWithin(
        const polyMesh& mesh, const UList<pointField>& own, scalar range) const;

    //- Needs the neighbours of this rank's faces
    labelList withRings(const labelList& numbers) const;

    neighbour across(
        label face, const point& from, const point& to, label other,
        label placement, label mirrorPatch) const;

    label addPlacement(const isometry& placement);
    void joinFaces();
    void joinMirrorImages(const polyMesh& mesh);
    void joinAcrossAxis();
    bool isSharp(label face, const neighbour& edge) const;
    bool jutsOut(label face, const neighbour& edge) const;

    //- Whether another face at that edge hides this one, as beside a baffle
    bool isBehind(label face, const neighbour& edge) const;

    void cutSharpEdges();

public:
    //- The range that takes in only the faces of a rank's own cells
    static constexpr scalar ownFaces = -1;

    //- A rank holds the faces within the range of its cells, by default all,
    //  and around them as many as a fit on one of them needs
    wallSurface(
        const polyMesh& mesh, const labelList& patches, scalar range = GREAT);

    const meshSymmetries& symmetries() const { return symmetries_; }

    //- Of the faces that this rank holds, to which all else refers
    label size() const { return polygons_.size(); }

    //- Of the faces of all ranks
    const globalIndex& numbering() const { return numbering_; }

    //- Gives the values on the faces held
    const rankHalo& halo() const { return halo_; }

    // This rank's faces are consecutive, in the order of the patches

    label localStart() const { return localStart_; }
    label localSize() const { return numbering_.localSize(); }

    const List<pointField>& polygons() const { return polygons_; }
    const pointField& centres() const { return centres_; }

    //- Unit normals of the flat faces, into the gas
    const vectorField& normals() const { return normals_; }

    //- Only those across smooth edges
    const std::vector<neighbour>& neighbours(const label face) const
    {
        return neighbours_[face];
    }

    const isometry& placement(const neighbour& edge) const
    {
        return placements_[edge.placement];
    }

    //- Once for each side
    const std::vector<corner>& corners() const { return corners_; }

    //- For each face, the smooth piece of wall that it belongs to
    const labelList& sheets() const { return sheets_.ofFaces(); }
    label nSheets() const { return sheets_.size(); }
    const wallSheets& sheetProperties() const { return sheets_; }

    //- The point of a face that is nearest to x
    point nearestPoint(label facei, const point& x) const;
};

} // namespace Foam

#endif
