// SPDX-License-Identifier: GPL-3.0-or-later
// The coefficients of jump and slip on one wall, at any of its temperatures.
// Those that the case gives stand first. K1, k0, d1 and a4 are else computed
// for the gas and the wall, and the rest are those of hard spheres.

#ifndef patchSlip_H
#define patchSlip_H

#include "slipTheory.H"
#include "wallLaw.H"

namespace Foam
{

class patchSlip
{
    //- Null if the paper has this gas and wall
    const slipTheory* theory_;
    wallScattering scattering_;

    //- With zero for the terms that the order leaves out
    slipCoefficients given_;

    //- Which are computed
    bool k0_, K1_, d1_, a4_;

public:
    //- A law is null if its field has another condition. The theory must
    //  outlive this.
    patchSlip(
        const wallLaw* ofT, const wallLaw* ofU, const kgfProperties& model,
        const wallScattering& scattering, const slipTheory& theory);

    bool isComputed() const { return theory_ != nullptr; }

    //- T is over the reference
    slipCoefficients at(scalar T) const;
    layerSeries layersAt(scalar T) const;

    //- For each term, the factor on its layer: a coefficient that is given
    //  scales it, against that of hard spheres
    slipCoefficients layerFactors() const;

    //- Logs what is computed, at this temperature, and what is only scaled
    void describe(const word& patch, scalar T) const;
};

} // namespace Foam

#endif
