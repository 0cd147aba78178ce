// SPDX-License-Identifier: GPL-3.0-or-later
// An expression of pos() and time(), in quotes or as a dictionary of the type
// expression, with the variables and functions of OpenFOAM's driver

#ifndef expressionLaw_H
#define expressionLaw_H

#include "stringList.H"
#include "valueLaw.H"

namespace Foam
{

template<class Type>
class expressionLaw : public valueLaw<Type>
{
    // With every $name replaced
    string expression_;
    stringList variables_;

    //- The other settings
    std::shared_ptr<dictionary> settings_;

    bool variesInTime_ = false;
    bool usesResults_ = false;

    //- With the variables, after semicolons
    std::string wholeText() const;

public:
    //- The entries are those of entriesOf(); the patch's have its $names
    expressionLaw(
        const word& key, const dictionary& entries, const dictionary& patch);

    std::unique_ptr<valueLaw<Type>> clone() const override
    {
        return std::make_unique<expressionLaw>(*this);
    }

    Field<Type>
    at(const fvPatch& patch, scalar time, const string& origin) const override;

    bool variesInTime() const override { return variesInTime_; }
    string text() const override;
    void write(const word& key, Ostream& os) const override;
};

} // namespace Foam

#endif
