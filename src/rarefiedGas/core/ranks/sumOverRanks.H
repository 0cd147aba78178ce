// SPDX-License-Identifier: GPL-3.0-or-later
// Reductions over all ranks, with the same result on each

#ifndef sumOverRanks_H
#define sumOverRanks_H

#include "primitiveFields.H"
#include "Pstream.H"
#include "PstreamReduceOps.H"
#include "Tuple2.H"

namespace Foam
{

inline scalar sumOverRanks(const scalar value)
{
    return returnReduce(value, sumOp<scalar>());
}

inline vector sumOverRanks(const vector& value)
{
    return returnReduce(value, sumOp<vector>());
}

//- Sums in place. clang does not accept OpenFOAM's sumOp for fields.
template<class Type>
void sumOverRanks(Field<Type>& values)
{
    reduce(
        values, [](const Field<Type>& a, const Field<Type>& b)
        { return Field<Type>(a + b); });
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

//- The largest value, and what its rank gives with it
template<class Type>
std::pair<scalar, Type> largestOverRanks(const scalar value, const Type& with)
{
    using entry = Tuple2<scalar, Type>;
    entry largest(value, with);
    reduce(
        largest, [](const entry& a, const entry& b)
        { return a.first() >= b.first() ? a : b; });
    return {largest.first(), largest.second()};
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
