// SPDX-License-Identifier: GPL-3.0-or-later

#include "projectVersion.H"

std::string Foam::rarefiedFoamVersion()
{
    return std::to_string(RAREFIED_FOAM / 10000) + '.'
           + std::to_string(RAREFIED_FOAM / 100 % 100) + '.'
           + std::to_string(RAREFIED_FOAM % 100);
}
