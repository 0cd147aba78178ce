// SPDX-License-Identifier: GPL-3.0-or-later
// The mesh as nodes and links. A link is a face that is not empty, and joins a
// cell to the node beyond: another cell, the image of a cell behind a coupled,
// symmetry or wedge patch, or the centre of a wall or open face.
//
//     links:  internal | to images | to walls | to open faces
//     nodes:  cells    | images    | walls    | open faces

#ifndef cellLinks_H
#define cellLinks_H

#include "SubField.H"
#include "primitiveFields.H"

namespace Foam
{

class fvMesh;

class cellLinks
{
    const fvMesh& mesh_;
    label nCells_;
    label nInternal_;
    label nInterior_ = 0;
    label nWalls_ = 0;

    labelList patchStart_;
    labelList owner_;
    labelList neighbour_;
    scalarField volume_;
    vectorField area_;
    vectorField delta_;
    vectorField toFace_;
    scalarField areaByDistance_;
    scalarField fraction_;

    labelList reflected_;
    tensorField reflections_;

    scalar totalVolume_;
    scalar gap_ = 0;

    void addPatch(label patchi);

public:
    //- Every other patch must be empty, coupled, a symmetry or a wedge
    cellLinks(
        const fvMesh& mesh, const labelList& wallPatches,
        const labelList& openPatches);

    const fvMesh& mesh() const { return mesh_; }

    label size() const { return owner_.size(); }
    label nCells() const { return nCells_; }
    label nNodes() const { return nCells_ + size() - nInternal_; }
    label nInternal() const { return nInternal_; }

    //- Links with gas on both sides: internal, or to an image
    label nInterior() const { return nInterior_; }

    label nWalls() const { return nWalls_; }
    label nOpen() const { return size() - nInterior_ - nWalls_; }
    label wallLink(const label i) const { return nInterior_ + i; }
    label openLink(const label i) const { return nInterior_ + nWalls_ + i; }

    //- The link of a patch's first face; -1 for an empty patch
    label patchStart(const label patchi) const { return patchStart_[patchi]; }

    const labelList& owner() const { return owner_; }
    const labelList& neighbour() const { return neighbour_; }

    const scalarField& volume() const { return volume_; }
    scalar totalVolume() const { return totalVolume_; }

    //- Twice the volume over the area of the walls: the width of a channel
    scalar gap() const { return gap_; }

    //- Area vector, out of the owner
    const vectorField& area() const { return area_; }

    //- From the owner to the neighbour
    const vectorField& delta() const { return delta_; }

    //- From the owner to the face centre
    const vectorField& toFace() const { return toFace_; }

    //- Area over the normal part of delta
    const scalarField& areaByDistance() const { return areaByDistance_; }

    //- The part of delta on the owner's side of the face
    const scalarField& fraction() const { return fraction_; }

    //- Links from a cell to its own image, and what turns it into the image
    const labelList& reflected() const { return reflected_; }
    const tensorField& reflections() const { return reflections_; }

    //- Copy the cells' values to their images: scalar, vector or tensor
    template<class Type>
    void updateImages(Field<Type>& nodes) const;
};

} // namespace Foam

#endif
