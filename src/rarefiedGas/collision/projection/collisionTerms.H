// SPDX-License-Identifier: GPL-3.0-or-later
// The terms of a discrete collision integral, as the kernels read them.
//
// A term moves the mass  Delta = c m_a m_b (exp(E) - 1)  from the nodes of its
// stencils, in the proportions r, to each of the nodes a and b, where
// m = weight f  and  E = sum(r log f) - log f_a - log f_b.

#ifndef collisionTerms_H
#define collisionTerms_H

#include <cstddef>
#include <vector>

namespace Foam
{

struct collisionTerms
{
    //- In a symmetric cubature, this many terms in a row share their first
    //  stencil's nodes; terms without strength fill the runs
    static constexpr int runLength = 4;

    //- The number of nodes that each velocity is projected on
    int stencilSize = 0;

    //- A term also acts in its mirror images: slot xor i for i < nImages
    int nImages = 1;

    //- For each term: a, b and the two stencils. A slot is a node's place in
    //  the kernels' tile, where mirror images lie side by side.
    std::vector<int> slots;

    //- For each term: c and the two stencils' r
    std::vector<float> weights;

    //- The slot and the quadrature weight of each stored node
    std::vector<int> slotOfNode;
    std::vector<double> nodeWeights;

    int slotsPerTerm() const { return 2 + 2 * stencilSize; }
    int weightsPerTerm() const { return 1 + 2 * stencilSize; }

    std::size_t size() const { return slots.size() / slotsPerTerm(); }
};

} // namespace Foam

#endif
