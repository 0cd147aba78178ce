// SPDX-License-Identifier: GPL-3.0-or-later
// A coarser mesh than another, with the same patches on the same ranks. A
// collapse coarsens triangles and tetrahedra every way. Other cells are paired,
// which takes a step for each dimension to make them twice as large every way.

#ifndef coarserMesh_H
#define coarserMesh_H

#include "volFields.H"

#include <memory>

namespace Foam
{

struct meshParts;

class coarserMesh
{
public:
    enum class step
    {
        collapse,
        firstPairing,

        //- In another direction than those since the first
        nextPairing
    };

private:
    const fvMesh& fine_;
    std::unique_ptr<fvMesh> mesh_;

    // See meshParts
    labelList cellMap_;
    labelListList cellSources_;
    labelListList faceSources_;

    //- See pairCells
    labelList merges_;
    label leastMerges_ = 0;

    void build(meshParts parts, const Time& time);
    void pair(const labelList& merges, label leastMerges, const Time& time);

public:
    //- The time must have no mesh yet. "last" has made the fine mesh, and is
    //  needed for nextPairing. On all ranks together.
    coarserMesh(
        const fvMesh& fine, step kind, const coarserMesh* last,
        const Time& time);

    fvMesh& mesh() const { return *mesh_; }
    const labelList& cellMap() const { return cellMap_; }

    //- The means over the fine cells
    template<class Type>
    Field<Type> averaged(const Field<Type>& fine) const
    {
        Field<Type> means(mesh_->nCells());
        forAll(means, cell)
        {
            const scalarField volumes(fine_.V().field(), cellSources_[cell]);
            means[cell] = sum(volumes * Field<Type>(fine, cellSources_[cell]))
                          / sum(volumes);
        }
        return means;
    }

    //- To the centre of each cell, from that of its fine cells
    vectorField shifts() const
    {
        return vectorField(
            mesh_->cellCentres() - averaged(fine_.cellCentres()));
    }

    //- With its conditions, under the name of the fine one but not registered
    template<class Type>
    tmp<GeometricField<Type, fvPatchField, volMesh>>
    averaged(const GeometricField<Type, fvPatchField, volMesh>& fine) const;
};

} // namespace Foam

#endif
