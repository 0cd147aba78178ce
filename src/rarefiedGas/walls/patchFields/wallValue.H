// SPDX-License-Identifier: GPL-3.0-or-later
// A property of a wall or an opening, face by face. Its entry is an ordinary
// field (uniform or nonuniform), a quoted expression of the face centre pos()
// and of time(), or one of OpenFOAM's functions of time, such as a table.

#ifndef wallValue_H
#define wallValue_H

#include "primitiveFields.H"
#include "wordList.H"

#include <memory>

namespace Foam
{

class fvPatch;
class fvPatchFieldMapper;

template<class Type>
class Function1;

//- Instantiated for scalar and vector
template<class Type>
class wallValue
{
    //- Empty unless the entry is an expression
    string expression_;

    //- Null unless it is a function of time
    std::shared_ptr<const Function1<Type>> function_;

    Field<Type> values_;

    // What now() gave last
    mutable Field<Type> latest_;
    mutable scalar latestTime_ = VGREAT;

    //- Names the entry and its file, for errors at later times
    string origin_;

public:
    explicit wallValue(label size);
    explicit wallValue(const Field<Type>& values) : values_(values) {}
    wallValue(const word& key, const fvPatch& patch, const dictionary& dict);
    wallValue(const wallValue& other, const fvPatchFieldMapper& mapper);

    //- Stop on a keyword of a patch's dictionary that is neither one of the
    //  known, nor belongs to the value of that key
    static void
    checkKeywords(const dictionary& dict, const word& key, wordList known);

    //- At the time of reading
    const Field<Type>& values() const { return values_; }

    bool variesInTime() const;
    Field<Type> at(const fvPatch& patch, scalar time) const;

    //- At the mesh's time, at which an expression is parsed only once
    const Field<Type>& now(const fvPatch& patch) const;

    //- The text of an expression or a function of time; else empty
    string law() const;

    void autoMap(const fvPatchFieldMapper& mapper);
    void rmap(const wallValue& other, const labelList& addressing);
    void write(const word& key, Ostream& os) const;
};

} // namespace Foam

#endif
