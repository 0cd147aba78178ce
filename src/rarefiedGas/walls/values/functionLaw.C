// SPDX-License-Identifier: GPL-3.0-or-later

#include "functionLaw.H"
#include "UniformValueField.H"
#include "csvTable.H"
#include "fvPatch.H"
#include "valueEntries.H"

namespace Foam
{

template<class Type>
wordList functionLaw<Type>::types()
{
    wordList all = PatchFunction1<Type>::dictionaryConstructorTablePtr_->toc();
    all.append(Function1<Type>::dictionaryConstructorTablePtr_->toc());
    all.append("uniform");
    return wordHashSet(all).sortedToc();
}

template<class Type>
void functionLaw<Type>::makeFunction(const fvPatch& patch) const
{
    // Some functions of time, such as the ramps, are not listed for patches
    const word form = formOf(*inlined_, key_);
    if (form == "uniform"
        || PatchFunction1<Type>::dictionaryConstructorTablePtr_->found(form))
    {
        function_.reset(
            PatchFunction1<Type>::New(patch.patch(), key_, *inlined_).ptr());
        return;
    }
    function_ = std::make_shared<PatchFunction1Types::UniformValueField<Type>>(
        patch.patch(), form, key_, settingsOf(*inlined_, key_));
}

template<class Type>
Field<Type> functionLaw<Type>::at(
    const fvPatch& patch, const scalar time, const string& origin) const
{
    if (!inlined_)
    {
        inlined_ = std::make_shared<dictionary>(entries_->name());
        inlined_->merge(*entries_);
        inlineCsvTables(*inlined_);
    }
    Field<Type> values;
    const std::string complaint = complaintOf(
        [&]
        {
            // Mapped data can only be read forwards in time
            if (time < std::exchange(lastTime_, time))
            {
                makeFunction(patch);
            }
            values = function_->value(time);
        });
    if (!complaint.empty())
    {
        const word form = formOf(*entries_, key_);
        FatalErrorInFunction
            << origin.c_str() << " has the type " << form
            << ", which OpenFOAM cannot evaluate at the time " << time << ':'
            << nl << complaint.c_str() << nl
            << (form == "mappedFile"
                    ? "It needs the files points and <time>/<fieldTable> in "
                      "constant/boundaryData/"
                          + patch.name()
                          + ". Points on one line need 'mapMethod nearest;'."
                    : "Correct that entry.")
                   .c_str()
            << exit(FatalError);
    }
    return values;
}

template<class Type>
bool functionLaw<Type>::variesInTime() const
{
    const word offset = formOf(settingsOf(*entries_, key_), "offset");
    return !function_->constant()
           || !(offset.empty() || offset == "uniform" || offset == "constant");
}

template<class Type>
string functionLaw<Type>::text() const
{
    // The releases' checkpoints know a csvFile by its name, and not by its rows
    OStringStream own;
    own.precision(15);
    const auto writeFunctionOfTime = [&]
    { Function1<Type>::New(key_, *entries_)->writeData(own); };
    if (!complaintOf(writeFunctionOfTime).empty())
    {
        function_->writeData(own);
    }
    return own.str();
}

template<class Type>
void functionLaw<Type>::write(const word& /*key*/, Ostream& os) const
{
    entries_->writeEntries(os);
}

template class functionLaw<scalar>;
template class functionLaw<vector>;

} // namespace Foam
