// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallLaw.H"
#include "dictionaryChecks.H"
#include "wallScattering.H"

namespace Foam
{

wordList wallLaw::keywords()
{
    wordList known{"type", "patchType", "value", "order", "coefficients"};
    known.append(wallScattering::keywords());
    return known;
}

wallLaw::wallLaw(const dictionary& dict, const wordList& names)
{
    if (dict.found("order"))
    {
        order_ = readChoice(dict, "order", {"leading", "first", "second"});
    }
    const dictionary given = subDictOrEmpty(dict, "coefficients");
    checkKeywords(given, names);
    slipCoefficients().read(given);

    // A plain copy would refer to the file's dictionary, which is soon gone
    coefficients_.merge(given);

    wallScattering::read(dict, 0);
    for (const word& key : wallScattering::keywords())
    {
        if (dict.found(key))
        {
            accommodations_.add(dict.lookupEntry(key, keyType::LITERAL));
        }
    }
}

slipCoefficients wallLaw::coefficients(const kgfProperties& model) const
{
    slipCoefficients own = model.allTerms;
    own.read(coefficients_);
    return own.upTo(order(model));
}

void wallLaw::write(Ostream& os) const
{
    if (!order_.empty())
    {
        os.writeEntry("order", order_);
    }
    const int precision = os.precision(15);
    accommodations_.writeEntries(os);
    if (!coefficients_.empty())
    {
        coefficients_.writeEntry("coefficients", os);
    }
    os.precision(precision);
}

slipCoefficients
jumpAndSlip(const slipCoefficients& ofT, const slipCoefficients& ofU)
{
    slipCoefficients both = ofU;
    both.d1 = ofT.d1;
    both.d3 = ofT.d3;
    both.d5 = ofT.d5;
    return both;
}

} // namespace Foam
