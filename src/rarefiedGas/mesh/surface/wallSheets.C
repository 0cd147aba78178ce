// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallSheets.H"
#include "bitSet.H"
#include "gatherAll.H"
#include "ListOps.H"
#include "wallSurface.H"

namespace Foam
{
namespace
{

//- Gives each face the lowest name that can get to it over smooth edges
void spreadLowest(const wallSurface& surface, labelList& names)
{
    labelList order;
    sortedOrder(names, order);
    bitSet isReached(names.size());
    for (const label seed : order)
    {
        DynamicList<label> front;
        if (isReached.set(seed))
        {
            front.append(seed);
        }
        while (!front.empty())
        {
            for (const auto& edge : surface.neighbours(front.remove()))
            {
                if (isReached.set(edge.face))
                {
                    names[edge.face] = names[seed];
                    front.append(edge.face);
                }
            }
        }
    }
}

} // namespace

wallSheets::wallSheets(const wallSurface& surface)
{
    number(surface);
    countEdges(surface);
}

void wallSheets::number(const wallSurface& surface)
{
    const auto own = [&](const labelList& all)
    {
        return labelList(
            SubList<label>(all, surface.localSize(), surface.localStart()));
    };

    // A sheet is named after its first face
    labelList names(surface.halo().numbers());
    for (bool changed = true; changed;)
    {
        const labelList before(own(names));
        spreadLowest(surface, names);
        changed = returnReduce(own(names) != before, orOp<bool>());
        names = surface.halo()(own(names));
    }

    DynamicList<label> ownFirsts;
    for (const label face : identity(surface.localSize(), surface.localStart()))
    {
        if (names[face] == surface.halo().numbers()[face])
        {
            ownFirsts.append(names[face]);
        }
    }
    const labelField firsts(gatherAll(ownFirsts));
    ofFaces_.resize(names.size());
    forAll(names, face)
    {
        ofFaces_[face] = findSortedIndex(firsts, names[face]);
    }
    hollowEdges_.resize(firsts.size(), 0);
}

void wallSheets::countEdges(const wallSurface& surface)
{
    const auto& mirrors = surface.symmetries().mirrors();
    mirrorEdges_.resize(mirrors.size(), labelField(size(), 0));
    for (const label face : identity(surface.localSize(), surface.localStart()))
    {
        const label sheet = ofFaces_[face];
        for (const auto& edge : surface.neighbours(face))
        {
            const isometry& placed = surface.placement(edge);
            const vector inward = surface.centres()[face] - edge.edgeCentre;
            const vector onward =
                placed(surface.centres()[edge.face]) - edge.edgeCentre;
            hollowEdges_[sheet] +=
                label((onward & surface.normals()[face]) > 1e-3 * mag(onward));
            for (label i = 0; edge.mirrorPatch >= 0 && i < mirrors.size(); ++i)
            {
                const vector& normal = mirrors[i].normal;
                mirrorEdges_[i][sheet] += label(
                    (normal & placed.turn & normal) < -0.999
                    && mag((edge.edgeCentre - mirrors[i].origin) & normal)
                           < 0.1 * mag(inward));
            }
        }
    }
    sumOverRanks(hollowEdges_);
    for (labelField& counts : mirrorEdges_)
    {
        sumOverRanks(counts);
    }
}

} // namespace Foam
