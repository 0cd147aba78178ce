// SPDX-License-Identifier: GPL-3.0-or-later
// Sums the terms of the collision integral in single precision, with one cell
// in each lane of a vector. g = log(f/M) for any Maxwellian M: it cancels from
// every term, and rounding then scales with the departure from equilibrium.

#ifndef projectionKernels_H
#define projectionKernels_H

#include "collisionTerms.H"
#include "nodeField.H"

namespace Foam::kernels
{

//- The exponent of a term is cut here, so that single precision holds it
constexpr float largestExponent = 40;

//- A term is excluded if it would change a node by more than this fraction
constexpr float largestTermChange = 0.9F;

//- A march applies this many terms at a time
constexpr int termsPerGroup = 16;

//- The size of the work space, in floats
inline std::size_t collisionTileSize(const collisionTerms& terms)
{
    return 4 * terms.slotOfNode.size() * nodesPerBlock;
}

//- Applies the groups of terms in turn, each to the result of those before,
//  over a time in units of k. Gives the change of f, and for each row the
//  part of the collision rate that was excluded to keep f positive.
//  The change may take the place of g.
void relaxByTerms(
    const collisionTerms& terms, double time, constNodeView f, constNodeView g,
    nodeView change, double* excluded, float* tile);

//- rate = factor J(f). If "stiffness" has rows it gets a bound on the rate at
//  which each node relaxes, -d(rate)/df. The rate may take the place of g.
void sumTerms(
    const collisionTerms& terms, double factor, constNodeView f,
    constNodeView g, nodeView rate, nodeView stiffness, float* tile);

} // namespace Foam::kernels

#endif
