// SPDX-License-Identifier: GPL-3.0-or-later
// Reductions over all ranks, with the same result on each

#ifndef sumOverRanks_H
#define sumOverRanks_H

#include "Pstream.H"
#include "gatherAll.H"

namespace Foam
{

inline scalar sumOverRanks(const scalar value)
{
    return returnReduce(value, sumOp<scalar>());
}

inline void sumOverRanks(scalar* values, const std::ptrdiff_t size)
{
    if (UPstream::parRun())
    {
        scalarField sums(UList<scalar>(values, label(size)));
        sumOverRanks(sums);
        std::copy(sums.begin(), sums.end(), values);
    }
}

//- The first text that is not empty
inline string firstOverRanks(const std::string& text)
{
    string first(text);
    reduce(
        first,
        [](const string& a, const string& b) { return a.empty() ? b : a; });
    return first;
}

} // namespace Foam

#endif
