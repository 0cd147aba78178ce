// SPDX-License-Identifier: GPL-3.0-or-later
// snitSimpleFoam, for the estimate of errors

#ifndef kgfAgain_H
#define kgfAgain_H

#include "estimatedSolver.H"
#include "gasProperties.H"

namespace Foam
{

class kgfAgain : public estimatedSolver
{
    const gasProperties& gas_;

public:
    explicit kgfAgain(const gasProperties& gas) : gas_(gas) {}

    bool solve(fvMesh& mesh, const reader& read) const override;
    std::string iterationAdvice() const override;
};

} // namespace Foam

#endif
