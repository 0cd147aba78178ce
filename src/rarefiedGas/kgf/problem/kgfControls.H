// SPDX-License-Identifier: GPL-3.0-or-later
// What snitSimpleFoam takes from fvSchemes and from fvSolution's SIMPLE, and
// the residuals that it tests against them.

#ifndef kgfControls_H
#define kgfControls_H

#include "balances.H"
#include "linkOperators.H"

namespace Foam
{

//- How far an equation was from being satisfied at the start of an iteration,
//  relative to the size of its terms
template<class Type>
struct equationResidual
{
    Type initial = Zero;

    //- What the linear solver left of it
    Type final = Zero;

    label nIterations = 0;
};

struct kgfResiduals
{
    equationResidual<scalar> T;
    equationResidual<vector> U;
    equationResidual<scalar> p;

    // Estimated from the changes, relative to the range of T and the speed
    scalar errorT = 0;
    scalar errorU = 0;
};

class kgfControls
{
    const fvMesh& mesh_;
    scalar toleranceT_;
    scalar toleranceU_;
    scalar toleranceP_;

public:
    convectionScheme heatConvection;
    convectionScheme momentumConvection;
    label andersonDepth = 20;

    explicit kgfControls(const fvMesh& mesh);

    //- The largest ratio of a residual or an error to its tolerance
    scalar excess(const kgfResiduals& residuals) const;

    //- The same for the leading order, where a second stage follows
    scalar excessBeforeJumps(const kgfResiduals& residuals) const;

    bool accepts(const balances& sums) const;

    //- Log them as OpenFOAM does, and keep them for function objects
    void report(const kgfResiduals& residuals) const;
};

} // namespace Foam

#endif
