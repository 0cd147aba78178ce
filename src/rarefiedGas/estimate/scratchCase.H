// SPDX-License-Identifier: GPL-3.0-or-later
// The case on a coarser mesh, with the fields of the finer one. They lie in a
// folder beside the times for as long as this lives, so that a solver reads
// them as it reads any start.

#ifndef scratchCase_H
#define scratchCase_H

#include "coarserMesh.H"
#include "Time.H"

namespace Foam
{

class scratchCase
{
    Time time_;
    const coarserMesh coarser_;

    template<class Type>
    void copyField(const fvMesh& fine, const word& name) const;

public:
    //- From the fields that are written at the present time of the mesh. The
    //  arguments are those of coarserMesh.
    scratchCase(
        const fvMesh& fine, coarserMesh::step kind, const coarserMesh* last);

    ~scratchCase();

    const coarserMesh& coarser() const { return coarser_; }
    fvMesh& mesh() const { return coarser_.mesh(); }
};

} // namespace Foam

#endif
