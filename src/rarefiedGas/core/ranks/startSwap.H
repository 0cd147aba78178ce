// SPDX-License-Identifier: GPL-3.0-or-later
// Two ranks swap arrays without waiting for each other

#ifndef startSwap_H
#define startSwap_H

#include "IPstream.H"
#include "OPstream.H"

namespace Foam
{

//- Both arrays must stay until UPstream::waitRequests
template<class Type>
void startSwap(
    const int rank, const Type* sent, const std::size_t nSent, Type* received,
    const std::size_t nReceived, const int tag = UPstream::msgType())
{
    constexpr auto mode = UPstream::commsTypes::nonBlocking;
    UIPstream::read(
        mode, rank, reinterpret_cast<char*>(received),
        std::streamsize(sizeof(Type) * nReceived), tag);
    UOPstream::write(
        mode, rank, reinterpret_cast<const char*>(sent),
        std::streamsize(sizeof(Type) * nSent), tag);
}

} // namespace Foam

#endif
