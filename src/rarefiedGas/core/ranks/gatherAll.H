// SPDX-License-Identifier: GPL-3.0-or-later
// Joins the ranks' lists into one that every rank holds.

#ifndef gatherAll_H
#define gatherAll_H

#include "globalIndex.H"
#include "SubField.H"
#include "sumOverRanks.H"

namespace Foam
{

//- The sum of localSize over the ranks below this one
inline label sizeOnLowerRanks(const label localSize)
{
    return globalIndex(localSize).localStart();
}

//- The lists of all ranks, in the order of the ranks
template<class Type>
Field<Type> gatherAll(const UList<Type>& local)
{
    const globalIndex numbering(local.size());
    Field<Type> all(numbering.size(), Zero);
    std::copy(local.begin(), local.end(), all.begin() + numbering.localStart());
    sumOverRanks(all);
    return all;
}

//- The same on the master alone, and empty on the others
template<class Type>
Field<Type> gatherOnMaster(const UList<Type>& local)
{
    Field<Type> all;
    globalIndex(local.size()).gather(local, all);
    return all;
}

} // namespace Foam

#endif
