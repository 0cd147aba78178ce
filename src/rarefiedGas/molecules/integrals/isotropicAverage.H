// SPDX-License-Identifier: GPL-3.0-or-later
// A weighted sum of H_a(u) H_b(v) over pairs of vectors, each pair averaged
// over all its rotations.
//
// In Burnett's functions R_nl(|u|) Y_lm(u), which span the same polynomials, a
// pair gives R_nl(|u|) R_n'l(|v|) P_l(cos(u, v)) between equal l and m, and
// else nothing. So the sum is kept as one small matrix for each l.

#ifndef isotropicAverage_H
#define isotropicAverage_H

#include "hermiteModes.H"

#include <Eigen/Core>

namespace Foam
{

//- For each class of modes: a matrix between its members
using classMatrices = std::array<Eigen::MatrixXd, hermiteModes::nClasses>;

class isotropicAverage
{
    int degree_;
    std::vector<Eigen::MatrixXd> radial_;

public:
    explicit isotropicAverage(int degree);

    //- The vectors lie in one plane, and v along its first axis
    void add(double weight, const Eigen::Vector2d& u, double v);

    //- Between hermiteModes(degree); a row is a mode of u
    classMatrices inHermiteModes() const;
};

} // namespace Foam

#endif
