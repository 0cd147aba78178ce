// SPDX-License-Identifier: GPL-3.0-or-later
// The order and the coefficients of the jump or the slip on one patch. What the
// patch leaves out is taken from constant/kgfProperties. It also keeps the
// patch's entries for the wall's accommodation.

#ifndef wallLaw_H
#define wallLaw_H

#include "dictionary.H"
#include "kgfProperties.H"

namespace Foam
{

class wallLaw
{
    //- Empty unless the patch has them
    word order_;
    dictionary coefficients_;
    dictionary accommodations_;

public:
    wallLaw() = default;

    //- Those that a patch with a law may have, beside its wall's value
    static wordList keywords();

    //- From a patch's entries, which may give the coefficients of these names
    wallLaw(const dictionary& dict, const wordList& names);

    const word& order(const kgfProperties& model) const
    {
        return order_.empty() ? model.wallOrder : order_;
    }

    bool gives(const word& coefficient) const
    {
        return coefficients_.found(coefficient);
    }

    const dictionary& accommodations() const { return accommodations_; }

    //- With zero for the terms that the order leaves out
    slipCoefficients coefficients(const kgfProperties& model) const;

    void write(Ostream& os) const;
};

//- The jump of the one, with the slip of the other
slipCoefficients
jumpAndSlip(const slipCoefficients& ofT, const slipCoefficients& ofU);

} // namespace Foam

#endif
