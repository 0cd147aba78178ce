// SPDX-License-Identifier: GPL-3.0-or-later
// The sums of twoFrameCollisions, with a cell in each lane of a vector

#ifndef twoFrameKernel_H
#define twoFrameKernel_H

#include "galerkinTables.H"
#include "nodeField.H"
#include "twoFrameTables.H"

namespace Foam::kernels
{

struct twoFrameSetting
{
    const galerkinTables& common;
    const twoFrameTables& tables;

    //- The least temperature of a frame that the nodes resolve
    double coldest;

    //- Returns the collision rates at rho = 1 and a temperature, over those of
    //  the tables, and sets the share of each of their laws
    std::function<double(double T, double* lawShares)> scaleAt;
};

//- The numbers that the kernel needs as room to work in
std::size_t twoFrameWorkSize(const twoFrameSetting& setting);

//- rate = J(f)/k, and frequency = the collision frequency
void twoFrameRate(
    const twoFrameSetting& setting, constNodeView f, nodeView rate,
    nodeView frequency, double* work);

} // namespace Foam::kernels

#endif
