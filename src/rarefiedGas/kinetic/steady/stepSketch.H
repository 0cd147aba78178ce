// SPDX-License-Identifier: GPL-3.0-or-later
// A few numbers a cell that stand for a step of f in Anderson's least squares.
//
// The moments alone do not show the error of single nodes, which is the slowest
// where collisions are few. Sums of step/sqrt(f) over the nodes, with random
// signs, have on average the sum of squares integral(step^2/f).

#ifndef stepSketch_H
#define stepSketch_H

#include "velocityMoments.H"

#include <Eigen/Core>

namespace Foam
{

class stepSketch
{
    //- Rows of +-sqrt(weight), which the cells take in turn
    nodeField factors_;

public:
    //- One row: the nodes' weights
    explicit stepSketch(constNodeView weights);

    //- A column for each cell: the amplitudes of the whole step, and then the
    //  sums of the sweeps' part of it
    Eigen::MatrixXd operator()(
        const Eigen::MatrixXd& amplitudes, nodeRows<const shortFloat> moved,
        constNodeView f, const stateRows& states) const;
};

} // namespace Foam

#endif
