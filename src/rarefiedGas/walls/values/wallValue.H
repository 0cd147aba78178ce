// SPDX-License-Identifier: GPL-3.0-or-later
// A property of a wall or an opening, face by face. Its entry is an ordinary
// field (uniform or nonuniform), or a law of position and time: see valueLaw.H.

#ifndef wallValue_H
#define wallValue_H

#include "fvPatchFieldMapper.H"
#include "primitiveFields.H"
#include "wordList.H"

#include <memory>
#include <optional>

namespace Foam
{

class fvPatch;

template<class Type>
class valueLaw;

//- Instantiated for scalar and vector. With a law, all ranks must ask for its
//  values together.
template<class Type>
class wallValue
{
    //- Null for an ordinary field
    std::shared_ptr<const valueLaw<Type>> law_;

    //- A law is evaluated for this patch and time when it is first needed
    const fvPatch* patch_ = nullptr;
    scalar readTime_ = 0;
    mutable bool isEvaluated_ = true;
    mutable Field<Type> values_;

    //- Of a uniform field, also for the faces that the patch may yet get
    std::optional<Type> uniform_;

    // What now() gave last
    mutable Field<Type> latest_;
    mutable scalar latestTime_ = VGREAT;

    //- Names the entry and its file, for errors at later times
    string origin_;

    Field<Type> evaluate(const fvPatch& patch, scalar time) const;

public:
    explicit wallValue(label size);
    explicit wallValue(const Field<Type>& values) : values_(values) {}

    //- Uniform if all ranks have one value. They must call this together.
    static wallValue ofAllRanks(const Field<Type>& values);

    //- See keywordsOf for the main value
    wallValue(
        const word& key, const fvPatch& patch, const dictionary& dict,
        bool isMain = true);

    wallValue(
        const wallValue& other, const fvPatch& patch,
        const fvPatchFieldMapper& mapper);

    //- At the time of reading
    const Field<Type>& values() const;

    bool variesInTime() const;
    Field<Type> at(const fvPatch& patch, scalar time) const;

    //- At the mesh's time, at which an expression is parsed only once
    const Field<Type>& now(const fvPatch& patch) const;

    //- The text of an expression or a function of time; else empty
    string law() const;

    //- "In <file>, <key> of patch <name>"
    const string& origin() const { return origin_; }

    void autoMap(const fvPatchFieldMapper& mapper);
    void rmap(const wallValue& other, const labelList& addressing);
    void write(const word& key, Ostream& os) const;

    // Released forms

    wallValue(const wallValue& other, const fvPatchFieldMapper& mapper);

    static void
    checkKeywords(const dictionary& dict, const word& key, wordList known);
};

//- Onto another mesh, in which a face that nothing maps to takes the mean of
//  the old ones, unless it is told otherwise
template<class Type>
void mapFaces(
    const Field<Type>& old, const fvPatchFieldMapper& mapper,
    Field<Type>& values, const std::optional<Type>& otherwise = {})
{
    values = Field<Type>(
        mapper.size(),
        otherwise.value_or(old.empty() ? pTraits<Type>::zero : average(old)));
    values.map(old, mapper);
}

//- In the same form on every rank, even if it is uniform or empty there. Else
//  utilities that lack our library cannot put the ranks' parts together.
template<class Type>
void writeFaceList(const word& key, const Field<Type>& values, Ostream& os)
{
    os.writeKeyword(key) << word("nonuniform") << token::SPACE
                         << word("List<" + word(pTraits<Type>::typeName) + '>')
                         << token::SPACE
                         << static_cast<const UList<Type>&>(values);
    os.endEntry();
}

//- Of a value that is one number for the patch: its share for each unit of area
scalarField
perArea(const wallValue<scalar>& total, const fvPatch& patch, scalar time);

} // namespace Foam

#endif
