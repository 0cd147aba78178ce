// SPDX-License-Identifier: GPL-3.0-or-later

#include "exchangeValues.H"
#include "fvPatch.H"
#include "physicoChemicalConstants.H"

const Foam::wordList& Foam::exchangeValues::massKeywords()
{
    static const wordList keys{"vapourPressure", "sticking", "outgassing"};
    return keys;
}

const Foam::wordList& Foam::exchangeValues::lossKeywords()
{
    static const wordList keys{"Ta", "h", "emissivity"};
    return keys;
}

Foam::exchangeValues::exchangeValues(
    const fvPatch& patch, const dictionary& dict)
{
    for (const word& key : dict.toc())
    {
        if (massKeywords().found(key) || lossKeywords().found(key))
        {
            values_.try_emplace(key, key, patch, dict, false);
        }
    }
    if (gives("Ta") != (gives("h") || gives("emissivity")))
    {
        FatalIOErrorInFunction(dict)
            << "Patch " << patch.name() << " has "
            << (gives("Ta") ? "'Ta', but neither 'h' nor 'emissivity'."
                            : "'h' or 'emissivity', but no 'Ta'.")
            << nl << "A loss of heat needs both: the temperature of the"
            << " surroundings, and a way to them." << exit(FatalIOError);
    }
}

Foam::exchangeValues::exchangeValues(
    const exchangeValues& other, const fvPatch& patch,
    const fvPatchFieldMapper& mapper)
{
    for (const auto& [key, value] : other.values_)
    {
        values_.try_emplace(key, value, patch, mapper);
    }
}

Foam::word Foam::exchangeValues::massKeyword() const
{
    for (const word& key : massKeywords())
    {
        if (gives(key))
        {
            return key;
        }
    }
    return word::null;
}

Foam::scalarField Foam::exchangeValues::at(
    const word& key, const fvPatch& patch, const scalar time,
    const scalar otherwise, const scalar most) const
{
    if (!gives(key))
    {
        return scalarField(patch.size(), otherwise);
    }
    scalarField values(values_.at(key).at(patch, time));
    for (const scalar value : values)
    {
        if (value < 0 || value > most)
        {
            FatalErrorInFunction
                << values_.at(key).origin().c_str() << " is " << value
                << " at the time " << time << '.' << nl << "Give a value from 0"
                << (most == 1 ? " to 1." : " up.") << exit(FatalError);
        }
    }
    return values;
}

std::vector<Foam::massExchange>
Foam::exchangeValues::massAt(const fvPatch& patch, const scalar time) const
{
    const scalarField sticking(
        at("sticking", patch, time, gives("vapourPressure") ? 1 : 0, 1));
    const scalarField pressure(at("vapourPressure", patch, time, 0));
    const scalarField outgassing(at("outgassing", patch, time, 0));
    std::vector<massExchange> faces;
    for (label i = 0; !massKeyword().empty() && i < patch.size(); ++i)
    {
        faces.push_back({sticking[i], pressure[i], outgassing[i]});
    }
    return faces;
}

std::vector<Foam::heatLoss> Foam::exchangeValues::lossesAt(
    const fvPatch& patch, const scalar time, const bool isSI) const
{
    const scalar sigma = isSI ? constant::physicoChemical::sigma.value() : 1;
    const scalarField h(at("h", patch, time, 0));
    const scalarField emissivity(
        at("emissivity", patch, time, 0, isSI ? 1 : VGREAT));
    const scalarField Ta(at("Ta", patch, time, 0));
    std::vector<heatLoss> faces;
    for (label i = 0; losesHeat() && i < patch.size(); ++i)
    {
        faces.push_back({h[i], sigma * emissivity[i], Ta[i]});
    }
    return faces;
}

Foam::string Foam::exchangeValues::laws() const
{
    string all;
    for (const auto& [key, value] : values_)
    {
        all += value.variesInTime() ? key + value.law() : "";
    }
    return all;
}

void Foam::exchangeValues::autoMap(const fvPatchFieldMapper& mapper)
{
    for (auto& [key, value] : values_)
    {
        value.autoMap(mapper);
    }
}

void Foam::exchangeValues::rmap(
    const exchangeValues& other, const labelList& addressing)
{
    for (auto& [key, value] : values_)
    {
        if (other.gives(key))
        {
            value.rmap(other.values_.at(key), addressing);
        }
    }
}

void Foam::exchangeValues::write(Ostream& os) const
{
    for (const auto& [key, value] : values_)
    {
        value.write(key, os);
    }
}
