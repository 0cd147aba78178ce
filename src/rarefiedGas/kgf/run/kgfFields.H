// SPDX-License-Identifier: GPL-3.0-or-later
// The fields that snitSimpleFoam reads and writes, in the case's units.
// docs/kgf-keywords.md lists them.

#ifndef kgfFields_H
#define kgfFields_H

#include "kgfFlow.H"
#include "knudsenLayer.H"

namespace Foam
{

class kgfFields
{
    const fvMesh& mesh_;
    const gasProperties& gas_;
    std::unique_ptr<knudsenLayer> layer_;

    //- The registered field of that name, which is made on first use
    template<class Type>
    auto& field(const word& name, const dimensionSet& dimensions) const;

    template<class Type>
    void store(
        const cellLinks& links, const word& name,
        const dimensionedScalar& scale, const Field<Type>& nodes) const;

public:
    //- Read T and U, and p if the case has open boundaries
    kgfFields(const fvMesh& mesh, const gasProperties& gas);

    kgfBoundaries boundaries() const;

    //- In the cells, in the solver's units
    vectorField velocity() const;

    //- The least value of a scalar field, boundaries and all ranks included
    scalar lowest(const word& name) const;

    //- After the first update
    const knudsenLayer& layer() const { return *layer_; }

    //- Set every field from the flow and its Knudsen layer
    void update(const kgfProblem& problem, const kgfFlow& flow);
};

} // namespace Foam

#endif
