// SPDX-License-Identifier: GPL-3.0-or-later

#include "linearCollisions.H"
#include "collisionRules.H"
#include "galerkinMatrices.H"

#include <map>

namespace Foam
{
namespace
{

using Eigen::MatrixXd;
using Eigen::VectorXd;

//- A collision keeps the mean velocity G and the relative speed g, and damps
//  the harmonic of the order j in the direction of g at the rate s_0 - s_j of
//  the law's moments. The odd ones cancel between the two molecules. So
//
//      <a, -L b> = 2 mean over G, g of sum over even j of (s_0 - s_j) a_j b_j
//
//  where a_j are the harmonics of a(G + g/2). This has all of that but the law.
//  The mean over G is a polynomial of g^2, so it is taken at a few nodes only.
class pairHarmonics
{
    const int degree_;
    const int nOrders_ = degree_ / 2;

    const std::vector<quadraturePoint> cosines_ =
        gaussLegendre(degree_ + 1, -1, 1);

    //- For each m: a row for each cosine, and a column for each j = 2, 4, ...
    std::vector<MatrixXd> projections_;

    //- Those at which the law is taken
    std::vector<scalar> speeds_;

    //- From the rates at those speeds to the weighted rates at the nodes
    MatrixXd toNodes_;

    //- For each l: a matrix as a column, for each j and then each node
    std::vector<MatrixXd> products_;

    //- Returns the nodes, in g^2/2
    std::vector<quadraturePoint> placeNodes();

    //- With G along the polar axis
    void add(int node, scalar g, scalar G, scalar weight);

    int count(const int l) const { return (degree_ - l) / 2 + 1; }

public:
    explicit pairHarmonics(int degree);

    std::vector<MatrixXd> losses(const scatteringLaw& law) const;
};

pairHarmonics::pairHarmonics(const int degree)
    : degree_(degree),
      projections_(degree_ + 1, MatrixXd(cosines_.size(), nOrders_)),
      products_(degree_ + 1)
{
    for (int i = 0; i < int(cosines_.size()); ++i)
    {
        const MatrixXd P =
            cosines_[i].weight / 2 * burnett::angular(cosines_[i].x);
        for (int m = 0; m <= degree_; ++m)
        {
            for (int j = 0; j < nOrders_; ++j)
            {
                projections_[m](i, j) = P(2 * (j + 1), m);
            }
        }
    }

    const auto means =
        orthonormalPolynomials::laguerre(count(0), 0.5, M_2_SQRTPI).gaussRule();
    const std::vector<quadraturePoint> nodes = placeNodes();
    for (int l = 0; l <= degree_; ++l)
    {
        products_[l].setZero(
            Eigen::Index(count(l)) * count(l), toNodes_.rows() * nOrders_);
    }
    for (int node = 0; node < int(nodes.size()); ++node)
    {
        for (const auto [twiceSqr, share] : means)
        {
            add(node, std::sqrt(2 * nodes[node].x), std::sqrt(twiceSqr / 2),
                share);
        }
    }
}

std::vector<quadraturePoint> pairHarmonics::placeNodes()
{
    const auto basis =
        orthonormalPolynomials::laguerre(degree_ + 1, 0.5, M_2_SQRTPI);
    std::vector<quadraturePoint> nodes = basis.gaussRule();

    // Row i gives Lagrange's polynomial of node i
    MatrixXd lagrange(nodes.size(), basis.size());
    for (int i = 0; i < lagrange.rows(); ++i)
    {
        lagrange.row(i) = nodes[i].weight * basis(nodes[i].x);
    }
    forSpeeds(
        degree_,
        [&](const double x, const double weight)
        {
            speeds_.push_back(M_SQRT2 * x);
            toNodes_.conservativeResize(lagrange.rows(), toNodes_.cols() + 1);
            toNodes_.rightCols(1) = weight * lagrange * basis(x * x);
        });
    return nodes;
}

void pairHarmonics::add(
    const int node, const scalar g, const scalar G, const scalar weight)
{
    const scalar half = g / 2;
    std::vector<MatrixXd> angular;
    VectorXd speeds(cosines_.size());
    for (int i = 0; i < speeds.size(); ++i)
    {
        const scalar along = G + half * cosines_[i].x;
        speeds[i] =
            std::sqrt(sqr(along) + sqr(half) * (1 - sqr(cosines_[i].x)));
        angular.push_back(burnett::angular(along / speeds[i]));
    }

    for (int l = 0; l <= degree_; ++l)
    {
        const int n = count(l);
        MatrixXd radial(n, speeds.size());
        for (int i = 0; i < speeds.size(); ++i)
        {
            radial.col(i) = burnett::radial(l, speeds[i]).head(n);
        }

        // The mean over m is that over the direction of G
        MatrixXd weighted, harmonics;
        for (int m = 0; m <= l; ++m)
        {
            weighted = projections_[m];
            for (int i = 0; i < speeds.size(); ++i)
            {
                weighted.row(i) *= angular[i](l, m);
            }
            harmonics.noalias() = radial * weighted;
            const scalar share = 2 * weight * (m ? 2 : 1) / (2 * l + 1);

            // An order below m has no such harmonic
            for (int j = (m - 1) / 2; j < nOrders_; ++j)
            {
                Eigen::Map<MatrixXd>(
                    &products_[l](0, j * toNodes_.rows() + node), n, n)
                    .noalias() +=
                    (share * harmonics.col(j))
                        .lazyProduct(harmonics.col(j).transpose());
            }
        }
    }
}

std::vector<MatrixXd> pairHarmonics::losses(const scatteringLaw& law) const
{
    MatrixXd atSpeeds(speeds_.size(), nOrders_);
    for (int i = 0; i < atSpeeds.rows(); ++i)
    {
        const scalar total = law.legendreMoment(0, speeds_[i]);
        for (int j = 0; j < nOrders_; ++j)
        {
            atSpeeds(i, j) =
                total - law.legendreMoment(2 * (j + 1), speeds_[i]);
        }
    }
    const VectorXd rates = (toNodes_ * atSpeeds).eval().reshaped();
    std::vector<MatrixXd> matrices;
    for (int l = 0; l <= degree_; ++l)
    {
        const VectorXd flat = products_[l] * rates;
        matrices.emplace_back(flat.reshaped(count(l), count(l)));
    }
    return matrices;
}

} // namespace

linearCollisions::linearCollisions(
    std::shared_ptr<const scatteringLaw> ofGas, const scalar T,
    const scalar factor, const int degree)
    : law(std::make_shared<lawAtTemperature>(std::move(ofGas), T, factor))
{
    static std::map<int, pairHarmonics> harmonics;
    losses = harmonics.try_emplace(degree, degree).first->second.losses(*law);
}

linearCollisions::linearCollisions(const scalar stressRate, const scalar Pr)
    : rate(stressRate)
{
    for (int l = 0; l <= burnett::degree; ++l)
    {
        losses.emplace_back(
            rate * MatrixXd::Identity(burnett::count(l), burnett::count(l)));
    }

    // Mass, energy and momentum; then the heat flux
    losses[0](0, 0) = losses[0](1, 1) = losses[1](0, 0) = 0;
    losses[1](1, 1) *= Pr;
}

scalar linearCollisions::frequency(const scalar speed) const
{
    return law ? collisionFrequency(*law, speed) : rate;
}

} // namespace Foam
