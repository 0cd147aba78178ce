// SPDX-License-Identifier: GPL-3.0-or-later
// The term of an axisymmetric flow that turns velocities. See wedgeTurning.

#ifndef turningKernel_H
#define turningKernel_H

#include "nodeField.H"

#include <array>
#include <vector>

namespace Foam::kernels
{

//- At the distance 1 from the axis
struct turningNode
{
    //- a.grad v = sum of weights (v[others] - v)
    std::array<int, 6> others;
    std::array<double, 6> weights;

    //- The same to first order, from the nodes upstream; "loss" is the sum of
    //  the rates or more
    std::array<int, 2> sources;
    std::array<double, 2> rates;
    double loss;

    //- Its indices along the axial, the radial and the azimuthal axis
    std::array<int, 3> index;

    double weight;
    double radialSpeed;
    double turnedSqr;

    //- The weight of a high moment, and the Gaussian of the hottest gas for
    //  which that moment is 1 among the nodes of this axial speed
    double tailWeight;
    double tailShape;
};

struct turningTables
{
    std::vector<turningNode> nodes;

    //- The nodes as they are stored, and from upstream to downstream
    std::vector<int> stored;
    std::vector<int> order;

    int nAxialNodes = 0;

    //- A reference that followed a colder beam would stall the steady mode
    double coldestReference = 0;

    //- Of both axes that turn
    std::vector<double> speeds;

    //- The doubles that the kernels need to work in, for any vector unit
    std::size_t workSize() const
    {
        return 8 * (5 * nodes.size() + 3L * nAxialNodes + speeds.size());
    }
};

//- For rows with these curvatures: the term, and if they have rows, its
//  envelope and what its stiffness exceeds that of the first order by
void turningRate(
    const turningTables& tables, const double* curvatures, constNodeView f,
    nodeView rate, nodeView envelope, nodeView stiffness, double* work);

//- The change of f that makes up for what transport over a time does to a
//  uniform f
void uniformChange(
    constNodeView radialSpeeds, const double* curvatures, constNodeView f,
    double time, nodeView change);

//- The change of f by the rest of the term over a time
void turningChange(
    const turningTables& tables, const double* curvatures, constNodeView f,
    double time, nodeView change, double* work);

} // namespace Foam::kernels

#endif
