// SPDX-License-Identifier: GPL-3.0-or-later
// Anderson acceleration of the iteration f -> G(f).
//
// The combination of past iterates is chosen from a sketch of each step (its
// moments), and their differences are kept in single precision. The history
// thus takes half a distribution for each step that it remembers.

#ifndef distributionMixing_H
#define distributionMixing_H

#include "nodeField.H"

#include <Eigen/Core>
#include <deque>
#include <vector>

namespace Foam
{

class distributionMixing
{
    struct step
    {
        //- The changes of G and of the sketch from one iteration to the next
        float* change;
        Eigen::VectorXd sketchChange;
    };

    //- Allocated as the history grows
    std::size_t depth_;
    const std::size_t size_;
    std::vector<alignedArray<float>> storage_;
    std::deque<step> history_;

    //- The storage that holds the last mixing's correction; null at a start
    float* pending_ = nullptr;

    Eigen::VectorXd lastSketch_;

    //- Storage that no step of the history has
    float* spare();

public:
    //- "size" is the number of values of a distribution
    distributionMixing(int depth, std::size_t size);

    void restart();

    //- Remembers at least so many steps from now on
    void deepen(int depth) { depth_ = std::max(depth_, std::size_t(depth)); }

    //- Replaces G(start) in f by the accelerated iterate
    void mix(constNodeView start, nodeView f, const Eigen::VectorXd& sketch);
};

} // namespace Foam

#endif
