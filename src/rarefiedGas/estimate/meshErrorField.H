// SPDX-License-Identifier: GPL-3.0-or-later
// Shows where the mesh is too coarse: how much T, p and U change in each cell
// as the mesh is coarsened. Each is taken over the most that it varies in the
// case, and the largest of the three counts.

#ifndef meshErrorField_H
#define meshErrorField_H

#include "coarserMesh.H"

namespace Foam
{

class meshErrorField
{
    //- In the cells
    template<class Type>
    struct profile
    {
        Field<Type> values;
        Field<typename outerProduct<vector, Type>::type> slopes;

        profile(const fvMesh& mesh, const word& name);

        //- In the cells of the next mesh, which has that result
        Field<Type>
        changeTo(const profile& result, const coarserMesh& next) const;
    };

    struct state
    {
        profile<scalar> T;
        profile<scalar> p;
        profile<vector> U;

        explicit state(const fvMesh& mesh)
            : T(mesh, "T"), p(mesh, "p"), U(mesh, "U")
        {
        }
    };

    volScalarField field_;

    //- On the last mesh, and the cell of that mesh for each of the first
    state last_;
    labelList cellMap_;

    //- What T, p and U are taken over
    std::array<scalar, 3> units_{};

public:
    //- From the result that the mesh holds
    explicit meshErrorField(const fvMesh& mesh);

    //- Adds the change from the last mesh to the next, which holds its result
    void add(const coarserMesh& next);

    //- Returns the place of the largest
    point write();
};

} // namespace Foam

#endif
