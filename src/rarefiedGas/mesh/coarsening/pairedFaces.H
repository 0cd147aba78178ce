// SPDX-License-Identifier: GPL-3.0-or-later
// The faces of a mesh whose cells are joined in pairs. The faces within a pair
// go. Two faces that met there merge, if they lead to the same pair or patch.
// A point that is then left on an edge goes too, so a curved wall gets the
// longer chords of a coarser mesh.

#ifndef pairedFaces_H
#define pairedFaces_H

#include "faceList.H"
#include "boolList.H"

namespace Foam
{

class polyMesh;

class pairedFaces
{
    const polyMesh& mesh_;
    const labelList& partners_;

    //- For each face: the one that it merges with, or itself
    labelList mates_;

    //- For each face that leads: its corners, with the owner's pair behind it
    faceList outlines_;

    //- For each point
    boolList isKept_;

    label pairOf(const label cell) const { return min(cell, partners_[cell]); }

    bool isWithinPair(label face) const;

    //- Its corners as seen from within a pair
    face seenFrom(label facei, label pair) const;

    //- Empty unless the two make one polygon that is flat enough
    face joined(label a, label b) const;

    void findMates();
    void agreeAcrossRanks();

    //- How far each point would move; GREAT for one that must stay
    scalarField straightening() const;

    void choosePoints();

public:
    //- For each cell: its partner, or itself. On all ranks together.
    pairedFaces(const polyMesh& mesh, const labelList& partners);

    //- Whether it stays, and stands for its mate too
    bool leads(const label face) const
    {
        return !isWithinPair(face) && mates_[face] >= face;
    }

    label mate(const label face) const { return mates_[face]; }

    //- Of a face that leads, in the points of the mesh
    face corners(label facei) const;
};

} // namespace Foam

#endif
