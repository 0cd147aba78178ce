// SPDX-License-Identifier: GPL-3.0-or-later
// The steady iteration's functions as they were released

#include "steadyIteration.H"

Foam::steadyResiduals Foam::steadyIteration::iterate(collisionModel& collisions)
{
    if (&collisions != &equation_.collisions())
    {
        noteNewCollisions(
            &collisions == &gas_.collisions() ? nullptr : &collisions);
    }

    // The caller may have changed f
    moments_.clear();
    return iterate();
}

void Foam::steadyIteration::clearDefect()
{
    equation_.defect().clear();
}

void Foam::steadyIteration::addToDefect(
    collisionModel& collisions, const scalar weight)
{
    equation_.defect().add(collisions, weight);
}

void Foam::steadyIteration::boundDefect()
{
    equation_.defect().bound();
}

Foam::constNodeView Foam::steadyIteration::defect() const
{
    return equation_.defect().values();
}

Foam::nodeView Foam::steadyIteration::makeDefect()
{
    return equation_.defect().make();
}
