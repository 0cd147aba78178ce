// SPDX-License-Identifier: GPL-3.0-or-later

#include "gmres.H"

#include <gtest/gtest.h>

TEST(gmres, isNotMisledByOneModeThatIsBlownUp)
{
    Eigen::VectorXd gains = Eigen::VectorXd::LinSpaced(20, 1, 2);
    gains[7] = 1e6;
    const Eigen::VectorXd exact = Eigen::VectorXd::LinSpaced(20, -1, 3);
    const auto apply = [&](const Eigen::MatrixXd& x) -> Eigen::MatrixXd
    { return gains.asDiagonal() * x; };

    const Foam::gmresResult result = Foam::gmres(apply, apply(exact), 1e-3, 20);

    EXPECT_LT((result.solution - exact).norm(), 3e-3 * exact.norm());
}
