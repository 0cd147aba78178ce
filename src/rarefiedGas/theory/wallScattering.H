// SPDX-License-Identifier: GPL-3.0-or-later
// How a wall returns molecules. The fraction "accommodation" is scattered by
// the kernel of Cercignani and Lampis, and the rest reflected like light. With
// the other two at 1 that kernel is the diffuse one, and the wall is Maxwell's.

#ifndef wallScattering_H
#define wallScattering_H

#include "dictionary.H"

namespace Foam
{

struct wallScattering
{
    scalar accommodation = 1;

    //- Of the energy across the wall
    scalar normal = 1;

    //- Of the momentum along it; above 1 the molecules tend to turn back
    scalar tangential = 1;

    //- From accommodation, normalAccommodation and tangentialAccommodation
    static wallScattering read(const dictionary& dict);
};

} // namespace Foam

#endif
