// SPDX-License-Identifier: GPL-3.0-or-later
// One of OpenFOAM's PatchFunction1: a table or a wave in time, mapped data, or
// a value that a coordinate system turns and scales

#ifndef functionLaw_H
#define functionLaw_H

#include "valueLaw.H"

namespace Foam
{

template<class Type>
class PatchFunction1;

template<class Type>
class functionLaw : public valueLaw<Type>
{
    word key_;
    std::shared_ptr<const dictionary> entries_;

    // Made when it is first needed, which spares the utilities its files

    mutable std::shared_ptr<dictionary> inlined_;
    mutable std::shared_ptr<const PatchFunction1<Type>> function_;
    mutable scalar lastTime_ = VGREAT;

    void makeFunction(const fvPatch& patch) const;

public:
    //- The entries are those of entriesOf()
    functionLaw(const word& key, std::shared_ptr<const dictionary> entries)
        : key_(key), entries_(std::move(entries))
    {
    }

    //- The types that this OpenFOAM has
    static wordList types();

    std::unique_ptr<valueLaw<Type>> clone() const override
    {
        return std::make_unique<functionLaw>(key_, entries_);
    }

    Field<Type>
    at(const fvPatch& patch, scalar time, const string& origin) const override;

    bool variesInTime() const override;
    string text() const override;
    void write(const word& key, Ostream& os) const override;
};

} // namespace Foam

#endif
