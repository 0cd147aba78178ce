// SPDX-License-Identifier: GPL-3.0-or-later

#include "rankGroup.H"
#include "IPstream.H"
#include "OPstream.H"

Foam::rankGroup::rankGroup(const int stride, const int nCells)
{
    const int rank = UPstream::myProcNo();
    leader_ = rank - rank % (size * stride);
    isMember_ = rank != leader_ && rank % stride == 0;
    for (int i = 1;
         rank == leader_ && i < size && rank + i * stride < UPstream::nProcs();
         ++i)
    {
        members_.push_back(rank + i * stride);
    }
    sizes_ = join(scalarField(1, nCells));
}

Foam::scalarField Foam::rankGroup::join(const UList<scalar>& own) const
{
    if (isMember_)
    {
        OPstream out(UPstream::commsTypes::scheduled, leader_);
        out << own;
    }
    if (UPstream::myProcNo() != leader_)
    {
        return {};
    }
    scalarField joined(own);
    for (const int member : members_)
    {
        IPstream in(UPstream::commsTypes::scheduled, member);
        joined.append(scalarField(in));
    }
    return joined;
}

Foam::scalarField
Foam::rankGroup::part(const scalar* joined, const int width) const
{
    if (isMember_)
    {
        IPstream in(UPstream::commsTypes::scheduled, leader_);
        return scalarField(in);
    }
    scalarField own;
    forAll(sizes_, i)
    {
        scalarField values(label(sizes_[i]) * width);
        std::copy_n(joined, values.size(), values.begin());
        joined += values.size();
        if (i == 0)
        {
            own.transfer(values);
        }
        else
        {
            OPstream out(UPstream::commsTypes::scheduled, members_[i - 1]);
            out << values;
        }
    }
    return own;
}
