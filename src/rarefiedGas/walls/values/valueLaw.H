// SPDX-License-Identifier: GPL-3.0-or-later
// A given value that is computed from the position and the time: by OpenFOAM's
// expressions, or by one of its PatchFunction1. A law keeps the entries that
// the user wrote and writes them back, so that they hold on any mesh.

#ifndef valueLaw_H
#define valueLaw_H

#include "dictionary.H"
#include "primitiveFields.H"

#include <functional>
#include <memory>

namespace Foam
{

class fvPatch;

template<class Type>
class valueLaw
{
public:
    virtual ~valueLaw() = default;

    //- For another patch
    virtual std::unique_ptr<valueLaw> clone() const = 0;

    // All ranks must call these together. The origin names the entry and its
    // file, for errors.

    virtual Field<Type>
    at(const fvPatch& patch, scalar time, const string& origin) const = 0;

    //- Once at() has been called

    virtual bool variesInTime() const = 0;

    //- What a checkpoint knows it by
    virtual string text() const = 0;

    virtual void write(const word& key, Ostream& os) const = 0;
};

//- The message of the fatal error that the action ends in, if any
std::string complaintOf(const std::function<void()>& action);

} // namespace Foam

#endif
