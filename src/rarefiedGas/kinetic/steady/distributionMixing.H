// SPDX-License-Identifier: GPL-3.0-or-later
// Anderson acceleration of the iteration f -> G(f).
//
// The combination of past iterates is chosen from a sketch of each step (its
// moments). A step is remembered in two parts. That of the moment system has a
// few amplitudes a cell. That of the sweeps is the smaller where precision
// matters, at a small Kn, and has two bytes a node. Where the sweeps leave
// little, it need not be remembered.

#ifndef distributionMixing_H
#define distributionMixing_H

#include "andersonMixing.H"
#include "nodeField.H"

#include <Eigen/Core>
#include <vector>

namespace Foam
{

class distributionMixing
{
    andersonMixing anderson_;

    //- The sum of the amplitudes that have been applied
    scalarField position_;

    //- What the last mixing did to the nodes, and before that the changes of
    //  the sweeps' part from one iteration to the next, newest first
    std::vector<alignedArray<shortFloat>> storage_;

    bool mixesNodes_ = true;

    //- Of the mixing that is proposed
    scalarField weights_;

public:
    explicit distributionMixing(int depth);

    void restart();

    bool mixesNodes() const { return mixesNodes_; }

    //- Whether the sweeps' part is mixed too. This restarts.
    void mixNodes(bool mixes);

    int depth() const { return anderson_.depth(); }

    //- Remembers at least so many steps from now on
    void deepen(int depth) { anderson_.deepen(depth); }

    //- From the amplitudes of the moment system's step: what to add to them
    Eigen::MatrixXd
    propose(const Eigen::MatrixXd& amplitudes, const Eigen::MatrixXd& sketch);

    //- Takes a share of that, and mixes the sweeps' part of f to match
    void accept(
        const Eigen::MatrixXd& added, scalar share,
        nodeRows<const shortFloat> moved, nodeView f);

    // Released forms

    distributionMixing(int depth, std::size_t /*size*/)
        : distributionMixing(depth)
    {
    }

    //- Replaces G(start) in f by the accelerated iterate
    void mix(constNodeView start, nodeView f, const Eigen::VectorXd& sketch);
};

} // namespace Foam

#endif
