// SPDX-License-Identifier: GPL-3.0-or-later
// How one wall returns molecules, for every solver. Each of these entries may
// stand with the wall in T, in U, or in boundaries of boltzmannProperties.
// Where it stands twice, it must be the same.
//
//     keyword                 | of                             | default
//     accommodation           | Maxwell's wall                 | 1
//     normalAccommodation     | Cercignani and Lampis's wall   | 1
//     tangentialAccommodation | the same                       | 1
//     rotationalAccommodation | either, for a diatomic gas     | the energy's

#ifndef wallAccommodation_H
#define wallAccommodation_H

#include "wallLaw.H"
#include "wallScattering.H"

namespace Foam
{

class fvMesh;
class fvPatch;

struct wallAccommodation
{
    //- The patch's in boltzmannProperties and the fields', but for the
    //  rotational accommodation
    dictionary entries;

    //- Of boltzmannFoam's condition: the one given, or that the entries imply
    word type;

    //- Diffuse, if the type is a user's own
    wallScattering scattering;
    bool givesRotational = false;

    //- "conditions" is the dictionary boundaries
    wallAccommodation(
        const fvPatch& patch, const wallLaw& ofT, const wallLaw& ofU,
        const dictionary& conditions);

    //- Those of the case; none if it has no boltzmannProperties
    static dictionary conditionsOf(const fvMesh& mesh);

    static bool isKnown(const word& type);
};

} // namespace Foam

#endif
