// SPDX-License-Identifier: GPL-3.0-or-later
// A property of a wall, face by face. Its entry is an ordinary field (uniform
// or nonuniform), or a quoted expression of the face centre pos().

#ifndef wallValue_H
#define wallValue_H

#include "primitiveFields.H"

namespace Foam
{

class fvPatch;
class fvPatchFieldMapper;

//- Instantiated for scalar and vector
template<class Type>
class wallValue
{
    //- Empty if the entry is a field
    string expression_;

    Field<Type> values_;

public:
    explicit wallValue(label size);

    wallValue(const word& key, const fvPatch& patch, const dictionary& dict);

    wallValue(const wallValue& other, const fvPatchFieldMapper& mapper);

    const Field<Type>& values() const { return values_; }

    void autoMap(const fvPatchFieldMapper& mapper);

    void rmap(const wallValue& other, const labelList& addressing);

    void write(const word& key, Ostream& os) const;
};

} // namespace Foam

#endif
