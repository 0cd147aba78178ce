// SPDX-License-Identifier: GPL-3.0-or-later
// Two ranks pass arrays, mostly without waiting for each other

#ifndef startSwap_H
#define startSwap_H

#include "IPstream.H"
#include "OPstream.H"

namespace Foam
{

//- The array must stay until UPstream::waitRequests
template<class Type>
void startSending(
    const int rank, const Type* sent, const std::size_t size, const int tag)
{
    UOPstream::write(
        UPstream::commsTypes::nonBlocking, rank,
        reinterpret_cast<const char*>(sent),
        std::streamsize(sizeof(Type) * size), tag);
}

template<class Type>
void receive(
    const UPstream::commsTypes mode, const int rank, Type* received,
    const std::size_t size, const int tag)
{
    UIPstream::read(
        mode, rank, reinterpret_cast<char*>(received),
        std::streamsize(sizeof(Type) * size), tag);
}

//- Both arrays must stay until UPstream::waitRequests
template<class Type>
void startSwap(
    const int rank, const Type* sent, const std::size_t nSent, Type* received,
    const std::size_t nReceived, const int tag = UPstream::msgType())
{
    receive(UPstream::commsTypes::nonBlocking, rank, received, nReceived, tag);
    startSending(rank, sent, nSent, tag);
}

} // namespace Foam

#endif
