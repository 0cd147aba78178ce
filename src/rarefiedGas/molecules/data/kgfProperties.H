// SPDX-License-Identifier: GPL-3.0-or-later
// The model that constant/kgfProperties chooses: see docs/kgf-keywords.md.

#ifndef kgfProperties_H
#define kgfProperties_H

#include "slipCoefficients.H"
#include "wordList.H"

namespace Foam
{

class fvMesh;

struct kgfProperties
{
    //- heat, leading, first or second
    word order = "second";

    //- With the terms that the order leaves out set to zero
    slipCoefficients coefficients;

    // What a wall starts from, unless it has an order or coefficients itself
    word wallOrder = "second";
    slipCoefficients allTerms;

    //- The names of the coefficients that the file gives
    wordList given;

    //- Whether the a5 and a6 terms take the gas temperature, not the wall's
    bool curvatureSlipUsesGas = false;

    kgfProperties() = default;

    //- The file's coefficients replace those of the gas
    explicit kgfProperties(
        const fvMesh& mesh, const slipCoefficients& ofGas = {});

    //- The defaults, if the case has no such file
    static kgfProperties ifPresent(const fvMesh& mesh);

    //- Whether a second stage, with jump and slip, follows the leading order
    bool hasJumps() const { return order == "first" || order == "second"; }
};

} // namespace Foam

#endif
