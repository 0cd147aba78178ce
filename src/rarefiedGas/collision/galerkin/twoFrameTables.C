// SPDX-License-Identifier: GPL-3.0-or-later

#include "twoFrameTables.H"
#include "galerkinMatrices.H"

Foam::twoFrameTables::twoFrameTables(
    const lawBlend& blend, const int degree, const std::array<bool, 3>& even)
    : pairTables(
        blend, max(degree, balancedDegree), even,
        [](const scatteringLaw& law, const hermiteModes& of)
        { return quadraticTerms(law, of, of.degree(), 0, balancedDegree); }),
      modes(max(degree, balancedDegree), even), balanced(balancedDegree, even)
{
}
