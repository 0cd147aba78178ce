// SPDX-License-Identifier: GPL-3.0-or-later

#include "halfSpace.H"
#include "denseAlgebra.H"
#include "halfSpaceModes.H"

namespace Foam
{
namespace
{

using Eigen::ArrayXd;
using Eigen::MatrixXd;
using Eigen::VectorXd;

//- The powers of c_n and of the squared speed along the wall, in each half
constexpr int nNormalPowers = 4;
constexpr int nTangentPowers = 3;
constexpr int nHalf = nNormalPowers * nTangentPowers;

//- A column for each function
MatrixXd sideBySide(const std::vector<ArrayXd>& functions)
{
    MatrixXd all(functions.front().size(), functions.size());
    for (Eigen::Index i = 0; i < all.cols(); ++i)
    {
        all.col(i) = functions[i];
    }
    return all;
}

//- The nodes, in a gas at rest in the middle of the grid's temperatures
struct layerGas
{
    collisionModel& collisions;
    const velocityGrid& grid = collisions.setting().moments.grid();
    const velocityRange& range = collisions.setting().range;
    const scalar T = std::sqrt(range.Tmin * range.Tmax);

    ArrayXd component(const direction d) const
    {
        return ArrayXd::NullaryExpr(
            grid.size(), [&](const Eigen::Index node)
            { return grid[label(node)][d] / std::sqrt(T); });
    }

    const ArrayXd speedSqr =
        component(0).square() + component(1).square() + component(2).square();
    const ArrayXd maxwellian =
        (-speedSqr.min(200)).exp() / std::pow(M_PI * T, 1.5);
    const ArrayXd weights = ArrayXd::NullaryExpr(
        grid.size(),
        [this](const Eigen::Index node) { return grid.weight(label(node)); });

    //- The means of a b over the Maxwellian
    MatrixXd products(const MatrixXd& a, const MatrixXd& b) const
    {
        return a.transpose() * (weights * maxwellian).matrix().asDiagonal() * b;
    }

    //- Of -L between the functions, but for a factor
    MatrixXd losses(const MatrixXd& functions) const
    {
        constexpr scalar nudge = 1e-6;
        const int n = int(functions.cols());
        nodeField f(grid.nBlocks(), n + 1);
        nodeField rate(grid.nBlocks(), n + 1);
        for (int row = 0; row <= n; ++row)
        {
            for (label node = 0; node < grid.size(); ++node)
            {
                const scalar change =
                    row < n ? nudge * functions(node, row) : 0;
                f(row, node) =
                    max(maxwellian[node] * (1 + change), distributionFloor);
            }
        }
        collisions.rate(f.all(), rate.all());
        const MatrixXd lost = MatrixXd::NullaryExpr(
            grid.size(), n,
            [&](const Eigen::Index node, const Eigen::Index row) {
                return weights[node]
                       * (rate(n, int(node)) - rate(int(row), int(node)));
            });
        const MatrixXd matrix = functions.transpose() * lost;
        return (matrix + matrix.transpose()) / matrix.trace();
    }
};

//- The odd or the even problem. All but the first two have a column for each of
//  some functions.
struct layerProblem
{
    ArrayXd normal;

    //- What multiplies each function of the basis
    ArrayXd factor;

    //- The invariants that a layer cannot take up, the one asked for last
    MatrixXd shifts;

    //- As in halfSpaceModes
    int harmonic;

    MatrixXd modes;

    //- The stress and the heat flux that the last modes stand for. The answer
    //  is made exact for the shapes that those have in the gas.
    MatrixXd fluxes;

    MatrixXd momentsAsked;
};

//- Orthonormal, and even in c_n; none if the grid cannot tell them apart
MatrixXd evenBasis(const layerGas& gas, const layerProblem& problem)
{
    std::vector<ArrayXd> powers;
    const ArrayXd across = problem.normal.abs();
    ArrayXd start = problem.factor;
    for (int i = 0; i < nNormalPowers; ++i, start *= across)
    {
        powers.push_back(start);
        for (int j = 1; j < nTangentPowers; ++j)
        {
            powers.emplace_back(
                powers.back() * (gas.speedSqr - across.square()));
        }
    }
    const MatrixXd all = sideBySide(powers);
    const MatrixXd factor = choleskyFactor(gas.products(all, all));
    return factor.size() == 0
               ? MatrixXd()
               : MatrixXd(solveSquare(factor, all.transpose()).transpose());
}

//- For each mode as a mismatch: the shift, and the moments of its layer
MatrixXd solveLayer(
    const layerGas& gas, const layerProblem& problem,
    const scalar accommodation)
{
    const MatrixXd even = evenBasis(gas, problem);
    if (even.size() == 0)
    {
        return {};
    }
    const MatrixXd odd = problem.normal.sign().matrix().asDiagonal() * even;
    const auto leaving = [&](const MatrixXd& functions) -> MatrixXd
    { return gas.products(even + odd, functions); };

    const MatrixXd streaming =
        gas.products(odd, problem.normal.matrix().asDiagonal() * even);
    const MatrixXd losses =
        gas.losses((MatrixXd(even.rows(), 2 * nHalf) << even, odd).finished());
    const halfSpaceModes layers(
        streaming, losses.topLeftCorner(nHalf, nHalf),
        losses.bottomRightCorner(nHalf, nHalf), problem.harmonic);

    // Chapman and Enskog's functions take the place of Grad's
    const MatrixXd modes = leaving(problem.modes);
    MatrixXd shapes = modes;
    shapes.rightCols(problem.fluxes.cols()) =
        layers.evenResponse * gas.products(even, problem.fluxes)
        + layers.oddResponse * gas.products(odd, problem.fluxes);

    MatrixXd parts(nHalf, nHalf);
    parts << accommodation * layers.even + (2 - accommodation) * layers.odd,
        leaving(problem.shifts);
    const MatrixXd amounts = solveSquare(parts, shapes);

    // The moments that are asked for are even in c_n
    MatrixXd answers(1 + problem.momentsAsked.cols(), shapes.cols());
    answers << amounts.bottomRows(1),
        -gas.products(problem.momentsAsked, even) * layers.even
            * amounts.topRows(layers.rates.size());

    // The solver knows a shape by the flow of its modes
    const MatrixXd flows = modes.transpose() * streaming;
    return answers * solveSquare(flows * shapes, flows * modes);
}

} // namespace
} // namespace Foam

Foam::halfSpace::halfSpace(
    collisionModel& collisions, const scalar ofEnergy, const scalar ofMomentum)
    : odd_(Eigen::MatrixXd::Zero(3, 3))
{
    // The grid is finest along an axis that walls face
    const layerGas gas{collisions};
    const auto& faces = gas.range.facesWall;
    const auto across =
        direction(std::max_element(faces.begin(), faces.end()) - faces.begin());
    const ArrayXd n = gas.component(across);
    const ArrayXd& e = gas.speedSqr;
    const ArrayXd one = ArrayXd::Ones(n.size());

    even_ = solveLayer(
        gas,
        {n, one, sideBySide({one, e}), 0, sideBySide({one, n, n * n, e, n * e}),
         sideBySide({n * (e - 2.5)}),
         sideBySide({one, e - n * n, n.abs() / 2})},
        ofEnergy);

    for (const direction along : {(across + 1) % 3, (across + 2) % 3})
    {
        if (!gas.grid.even()[along])
        {
            const ArrayXd t = gas.component(along);
            odd_ = solveLayer(
                gas,
                {n, t, sideBySide({t}), 1, sideBySide({t, t * n, t * e}),
                 sideBySide({t * n, t * (e - 2.5)}), sideBySide({t, t * e})},
                ofMomentum);
            break;
        }
    }
}

Foam::halfSpace::response
Foam::halfSpace::solve(const monomialList& p, const vector& n) const
{
    using namespace monomial;
    const vector linear(p[x], p[y], p[z]);
    const vector cubic(p[xe], p[ye], p[ze]);
    const symmTensor square(
        p[xx], p[xy] / 2, p[xz] / 2, p[yy], p[yz] / 2, p[zz]);
    const symmTensor tangent = symmTensor::I - sqr(n);
    const scalar alongWall = (square && tangent) / 2;

    Eigen::Matrix<scalar, 5, 1> evenModes;
    evenModes << p[unit], linear & n, (n & square & n) - alongWall, alongWall,
        cubic & n;
    const Eigen::Vector4d even = even_ * evenModes;
    const auto odd = [&](const int row) -> vector
    {
        return tangent
               & (odd_(row, 0) * linear + odd_(row, 1) * 2 * (square & n)
                  + odd_(row, 2) * cubic);
    };

    // The shift of temperature is left to the cells as c^2 + a + b c_n, which
    // carries no mass and no normal momentum. Else their error in the heat flux
    // would push on the wall, and a false normal velocity push back.
    const scalar b = -std::sqrt(M_PI) / (4 - M_PI);
    const scalar a = -2 - std::sqrt(M_PI) / 2 * b;

    response result{p, {even[1]}, even[3]};
    result.absorbed[unit] -= a * even[0];
    const tensor spread(tangent * (even[2] / 2));
    for (direction i = 0; i < 3; ++i)
    {
        result.absorbed[x + i] -= odd(0)[i] + b * even[0] * n[i];
        result.absorbed[xx + i] -= even[0];
        result.layer[x + i] = odd(1)[i];
        result.layer[xe + i] = odd(2)[i];
        for (direction j = i; j < 3; ++j)
        {
            result.layer[product(i, j)] = spread(i, j);
        }
    }
    return result;
}
