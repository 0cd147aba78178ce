// SPDX-License-Identifier: GPL-3.0-or-later
// The terms of the collision integral that are quadratic in Hermite amplitudes,
// laid out for the kernels

#ifndef pairTables_H
#define pairTables_H

#include "panelMatrix.H"

#include <functional>

namespace Foam
{

class lawBlend;
class scatteringLaw;
struct quadraticTerms;

struct pairTables
{
    using pairLists =
        std::array<std::vector<std::array<int, 2>>, hermiteModes::nClasses>;

    using termsOfLaw = std::function<quadraticTerms(
        const scatteringLaw&, const hermiteModes&)>;

    //- Of the blend's middle law
    pairLists pairs;
    classPanels quadratic;

    //- For each law, if there are several: how its quadratic terms of a low
    //  degree differ from those. Thermal stress needs their change with T.
    pairLists lowPairs;
    std::vector<classPanels> lowChanges;

    pairTables(
        const lawBlend& blend, int degree, const std::array<bool, 3>& even,
        const termsOfLaw& termsOf);

    //- In any one class
    int mostPairs() const;

    std::size_t nWeights() const;
};

} // namespace Foam

#endif
