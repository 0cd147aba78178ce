// SPDX-License-Identifier: GPL-3.0-or-later
// The curvature of the walls, and derivatives along them, from polynomials
// fitted around each face within its smooth sheet: one through the corners for
// the shape, and one through the face centres for a field.

#ifndef wallGeometry_H
#define wallGeometry_H

#include "primitiveFields.H"
#include "transform.H"
#include "wallSurface.H"

#include <memory>

namespace Foam
{

class wallGeometry
{
    //- Weights of the values on the faces around one face
    struct stencil
    {
        labelList faces;
        vectorField gradient;
        scalarField laplacian;

        //- For the faces that are images; empty if none is
        tensorField turns;

        symmTensor curvature;
    };

    wallSurface surface_;

    //- Made on first use: a rank needs few beyond its own
    mutable std::vector<std::unique_ptr<stencil>> stencils_;

    vectorField normals_;
    symmTensorField curvature_;

    stencil makeStencil(label face) const;
    const stencil& stencilOf(label face) const;

public:
    //- The range is that of the surface
    wallGeometry(
        const polyMesh& mesh, const labelList& patches, scalar range = GREAT);

    const wallSurface& surface() const { return surface_; }

    // Fields hold this rank's faces, in the order of the patches. All ranks
    // must call gradient and laplacian together.

    //- Into the gas
    const vectorField& normals() const { return normals_; }

    //- The surface gradient of the normal: 1/R along the circle of a cylinder
    //  that has the gas outside
    const symmTensorField& curvature() const { return curvature_; }

    scalarField meanCurvature() const;

    vectorField gradient(const scalarField& values) const;

    //- The same for scalars or vectors
    template<class Type>
    auto gradientOf(const Field<Type>& values) const
    {
        const Field<Type> held(surface_.halo()(values));
        Field<typename outerProduct<vector, Type>::type> result(values.size());
        forAll(result, i)
        {
            result[i] = gradientAt(surface_.localStart() + i, held);
        }
        return result;
    }

    scalarField laplacian(const scalarField& values) const;

    //- The gradient at a face within the surface's range, from the values on
    //  all the faces that it holds
    template<class Type>
    typename outerProduct<vector, Type>::type
    gradientAt(const label face, const Field<Type>& allValues) const
    {
        const stencil& around = stencilOf(face);
        typename outerProduct<vector, Type>::type result = Zero;
        forAll(around.faces, i)
        {
            Type value = allValues[around.faces[i]];
            if (!around.turns.empty())
            {
                value = transform(around.turns[i], value);
            }
            result += around.gradient[i] * (value - allValues[face]);
        }
        return result;
    }
};

} // namespace Foam

#endif
