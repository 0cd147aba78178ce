// SPDX-License-Identifier: GPL-3.0-or-later

#include "physicsRecord.H"

#include "SHA1.H"
#include "Time.H"
#include "kineticGas.H"
#include "molecularModel.H"
#include "sphereModels.H"

namespace Foam
{
namespace
{

template<class Value>
Ostream& putInDigest(Ostream& text, const Value& value)
{
    return text << value;
}

//- Later releases of OpenFOAM write no quotes for an empty string
Ostream& putInDigest(Ostream& text, const string& value)
{
    return value.empty() ? text << "\"\"" : text << value;
}

//- Twelve digits hide the rounding of the scales
template<class... Values>
string digest(const Values&... values)
{
    OStringStream text;
    text.precision(12);
    ((putInDigest(text, values) << ' '), ...);
    return SHA1(text.str()).digest().str();
}

//- In the order of the keywords, and without some
string entriesOf(const dictionary& dict, const wordList& leftOut)
{
    OStringStream text;
    text.precision(12);
    for (const word& key : dict.sortedToc())
    {
        if (!leftOut.found(key) && key[0] != '_')
        {
            text << dict.lookupEntry(key, keyType::LITERAL);
        }
    }
    return text.str();
}

//- What the collision model and its exponent do not say
std::string moleculesOf(const gasProperties& gas)
{
    const molecularModel& molecules = gas.molecules();
    return molecules.isDiatomic() || isAnisotropic(molecules.name())
               ? molecules.description()
               : "";
}

//- Empty for what the releases had, whose digests must stay
std::string flagsOf(const boundaryData& data)
{
    return std::string(data.isBody ? "body" : "")
           + (data.isTotalT ? "total" : "")
           + (data.givesTOnInflow ? "inflow" : "");
}

//- One number that a relative change of any term moves; 0 without terms
scalar exchangeOn(const boundaryData& data, const int face)
{
    const massExchange mass =
        data.exchangesMass ? data.exchange[face] : massExchange();
    const heatLoss loss = data.losesHeat ? data.losses[face] : heatLoss();
    scalar sum = 0;
    scalar weight = 1;
    for (const scalar term :
         {mass.sticking, mass.vapourPressure, mass.outgassing, loss.h,
          loss.radiation, loss.Ta})
    {
        weight *= M_SQRT1_2 + 0.1;
        sum += weight * std::asinh(term / ROOTVSMALL) / 100;
    }
    return sum;
}

word keyOf(const boundaryData& data)
{
    return "patch:" + data.name;
}

} // namespace
} // namespace Foam

Foam::physicsRecord Foam::physicsRecord::of(kineticGas& gas)
{
    const kineticInput& input = gas.input();
    const gasProperties& properties = input.gas();
    const collisionModel& collisions = gas.collisions();

    wordList leftOut{"model", "viscosityExponent", "seed", "method", "degree"};
    leftOut.append(cubatureKeywords());

    physicsRecord record;
    record.settings.set("Kn", digest(properties.k()));
    record.settings.set("force", digest(properties.force()));
    record.settings.set(
        "pressure", digest(properties.fixesPressure(), properties.pressure()));
    record.settings.set("meanDensity", digest(properties.meanDensity()));
    record.settings.set(
        "collision", digest(
                         collisions.type(), collisions.viscosityExponent(),
                         string(
                             entriesOf(gas.collisionSettings(), leftOut)
                             + moleculesOf(properties))));

    record.faces.assign(gas.cells().nBoundaryFaces(), monomialList{});
    for (const auto& patch : gas.cells().patches())
    {
        if (patch.kind != patchKind::physical)
        {
            continue;
        }
        const boundaryData& data = input.boundaries()[patch.index];
        const boundarySource& source = input.source(patch.index);
        record.settings.set(
            keyOf(data),
            digest(
                gas.transport().condition(patch.index).type(),
                string(
                    entriesOf(data.dict, wordList(1, word("type")))
                    + flagsOf(data)
                    + (data.rotationalAccommodation < 0
                           ? ""
                           : name(data.rotationalAccommodation))),
                source.laws(), data.givesP, data.givesU, data.givesT));

        const bool varies = input.varying().found(patch.index);
        const scalar time = gas.cells().mesh().time().value();
        const boundaryData now = varies ? source.dataAt(time) : data;
        for (int i = 0; i < patch.size; ++i)
        {
            const gasState& s = now.states[i];
            record.faces[patch.start + i] = {
                (data.givesHeatFlux() ? now.heatFluxes[i]
                 : data.givesP        ? s.p()
                                      : 0)
                    + exchangeOn(now, i),
                s.U.x(), s.U.y(), s.U.z(), data.givesT ? s.T : 0};
        }
    }
    return record;
}

Foam::wordList Foam::physicsRecord::changesFrom(
    const physicsRecord& old, const kineticGas& gas) const
{
    wordList changed;
    for (const word& key : settings.toc())
    {
        bool differs = settings.get<string>(key)
                       != old.settings.getOrDefault<string>(key, "");
        for (const auto& patch : gas.cells().patches())
        {
            const bool isThis =
                key == keyOf(gas.input().boundaries()[patch.index]);
            for (int i = 0; isThis && i < patch.size * width; ++i)
            {
                const int face = patch.start + i / width;
                const scalar now = faces[face][i % width];
                differs = differs
                          || mag(now - old.faces[face][i % width])
                                 > 1e-9 * (1 + mag(now));
            }
        }
        if (returnReduce(differs, orOp<bool>()))
        {
            changed.append(key);
        }
    }
    return changed;
}
