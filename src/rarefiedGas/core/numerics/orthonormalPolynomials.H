// SPDX-License-Identifier: GPL-3.0-or-later
// The first few polynomials that are orthonormal with a weight, by their
// recurrence of three terms

#ifndef orthonormalPolynomials_H
#define orthonormalPolynomials_H

#include "gaussRules.H"

#include <Eigen/Core>

namespace Foam
{

class orthonormalPolynomials
{
    //- x p_k = step_k p_(k - 1) + centre_k p_k + step_(k + 1) p_(k + 1), and
    //  p_0 = 1/step_0
    Eigen::VectorXd centres_;
    Eigen::VectorXd steps_;

    explicit orthonormalPolynomials(int size) : centres_(size), steps_(size) {}

public:
    //- For the weight that a much finer rule stands for
    orthonormalPolynomials(int size, const std::vector<quadraturePoint>& rule);

    //- For the weight factor x^power exp(-x), with x > 0
    static orthonormalPolynomials
    laguerre(int size, double power, double factor = 1);

    int size() const { return int(centres_.size()); }

    //- All of them at x
    Eigen::VectorXd operator()(double x) const;

    //- With as many points as polynomials
    std::vector<quadraturePoint> gaussRule() const;
};

} // namespace Foam

#endif
