// SPDX-License-Identifier: GPL-3.0-or-later
// The entries of temperatureJump by which a wall exchanges mass with the gas,
// and heat with its surroundings: see wallExchange.H

#ifndef exchangeValues_H
#define exchangeValues_H

#include "wallExchange.H"
#include "wallValue.H"

#include <map>
#include <vector>

namespace Foam
{

class exchangeValues
{
    //- Those that the patch has
    std::map<word, wallValue<scalar>> values_;

    //- Checked against its range, which begins at zero
    scalarField
    at(const word& key, const fvPatch& patch, scalar time, scalar otherwise,
       scalar most = VGREAT) const;

public:
    static const wordList& massKeywords();
    static const wordList& lossKeywords();

    exchangeValues() = default;
    exchangeValues(const fvPatch& patch, const dictionary& dict);
    exchangeValues(
        const exchangeValues& other, const fvPatch& patch,
        const fvPatchFieldMapper& mapper);

    bool gives(const word& key) const { return values_.count(key) > 0; }

    //- The first of the massKeywords that the patch has; else empty
    word massKeyword() const;

    bool losesHeat() const { return gives("Ta"); }

    // For each face, in the case's units; empty if the patch has no such
    // entries

    std::vector<massExchange> massAt(const fvPatch& patch, scalar time) const;

    //- In a dimensionless case Stefan and Boltzmann's constant is 1
    std::vector<heatLoss>
    lossesAt(const fvPatch& patch, scalar time, bool isSI) const;

    //- The texts of those that vary in time
    string laws() const;

    void autoMap(const fvPatchFieldMapper& mapper);
    void rmap(const exchangeValues& other, const labelList& addressing);
    void write(Ostream& os) const;
};

} // namespace Foam

#endif
