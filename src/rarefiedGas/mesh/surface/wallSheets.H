// SPDX-License-Identifier: GPL-3.0-or-later
// The smooth pieces of wall. Their numbers and properties are those of the
// whole mesh, however little of a piece a rank holds.

#ifndef wallSheets_H
#define wallSheets_H

#include "labelField.H"

namespace Foam
{

class wallSurface;

class wallSheets
{
    labelList ofFaces_;

    //- For each sheet: its edges that bend towards the gas
    labelField hollowEdges_;

    //- For each mirror and sheet: its edges in that plane
    List<labelField> mirrorEdges_;

    void number(const wallSurface& surface);
    void countEdges(const wallSurface& surface);

public:
    wallSheets() = default;

    //- All ranks together
    explicit wallSheets(const wallSurface& surface);

    label size() const { return hollowEdges_.size(); }

    //- For each face that the surface holds
    const labelList& ofFaces() const { return ofFaces_; }

    //- Whether it curves round the gas anywhere, and so can face itself
    bool isHollow(const label sheet) const { return hollowEdges_[sheet] > 0; }

    //- Whether it joins its image in that one of the mesh's mirrors
    bool runsInto(const label sheet, const label mirror) const
    {
        return mirrorEdges_[mirror][sheet] > 0;
    }
};

} // namespace Foam

#endif
