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
    //- A wall that takes less has hardly a finite slip or jump
    static constexpr scalar leastWithSlip = 1e-4;

    scalar accommodation = 1;

    //- Of the energy across the wall
    scalar normal = 1;

    //- Of the momentum along it; above 1 the molecules tend to turn back
    scalar tangential = 1;

    //- The share of the molecules that take the wall's rotational energy,
    //  whichever way they leave
    scalar rotational = ofEnergy();

    static wordList keywords();

    //- From those keywords; it leaves other entries alone
    static wallScattering
    read(const dictionary& dict, scalar least = leastWithSlip);

    //- The accommodation of a Maxwellian's translational energy
    scalar ofEnergy() const
    {
        return accommodation * (normal + tangential * (2 - tangential)) / 2;
    }

    bool isMaxwells() const { return normal == 1 && tangential == 1; }

    //- For the log, as in "a diffuse wall"
    std::string description() const;
};

} // namespace Foam

#endif
