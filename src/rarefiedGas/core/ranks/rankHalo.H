// SPDX-License-Identifier: GPL-3.0-or-later
// Some of the items that the ranks own between them, numbered in the order of
// the ranks, and a way to get their values from the owners.

#ifndef rankHalo_H
#define rankHalo_H

#include "globalIndex.H"
#include "mapDistribute.H"
#include "UIndirectList.H"

#include <memory>

namespace Foam
{

class rankHalo
{
    labelList numbers_;

    //- Of each in what the map delivers
    labelList places_;
    std::shared_ptr<const mapDistribute> map_;

public:
    rankHalo() = default;

    //- All ranks together. The numbers may repeat.
    rankHalo(const globalIndex& items, const labelUList& numbers);

    //- Ascending
    const labelList& numbers() const { return numbers_; }

    //- Where a number is among those, or would be
    label find(label number) const;

    //- From the values of each rank's own items. All ranks together.
    template<class Type>
    List<Type> operator()(const UList<Type>& own) const
    {
        List<Type> delivered(own);
        map_->distribute(delivered);
        return List<Type>(UIndirectList<Type>(delivered, places_));
    }
};

} // namespace Foam

#endif
