// SPDX-License-Identifier: GPL-3.0-or-later

#include "linearCollisions.H"
#include "collisionRules.H"
#include "galerkinMatrices.H"

namespace Foam
{
namespace
{

using Eigen::MatrixXd;
using Eigen::VectorXd;

class lawAtTemperature : public scatteringLaw
{
    std::shared_ptr<const scatteringLaw> law_;
    scalar speed_;
    scalar factor_;

public:
    lawAtTemperature(
        std::shared_ptr<const scatteringLaw> law, scalar T, scalar factor)
        : law_(std::move(law)), speed_(std::sqrt(T)), factor_(factor)
    {
    }

    scalar legendreMoment(int order, scalar g) const override
    {
        return factor_ * law_->legendreMoment(order, speed_ * g) / speed_;
    }

    scalar speedExponent() const override { return law_->speedExponent(); }
};

//- A collision keeps the mean velocity G and the relative speed g, and damps
//  the harmonic of the order j in the direction of g at the rate s_0 - s_j of
//  the law's moments. The odd ones cancel between the two molecules. So
//
//      <a, -L b> = 2 mean over G, g of sum over even j of (s_0 - s_j) a_j b_j
//
//  where a_j are the harmonics of a(G + g/2). This has all of that but the law.
class pairHarmonics
{
    static constexpr int nOrders = burnett::degree / 2;

    const std::vector<quadraturePoint> cosines_ =
        gaussLegendre(burnett::degree + 1, -1, 1);

    //- For each m: a row for each cosine, and a column for each j = 2, 4, ...
    std::vector<MatrixXd> projections_;

    std::vector<scalar> speeds_;

    //- For each l: a matrix as a column, for each g and then each j
    std::vector<MatrixXd> products_;

    //- At the last g, with G along the polar axis
    void add(scalar G, scalar weight);

public:
    pairHarmonics();

    std::vector<MatrixXd> losses(const scatteringLaw& law) const;
};

pairHarmonics::pairHarmonics()
    : projections_(burnett::degree + 1, MatrixXd(cosines_.size(), nOrders)),
      products_(burnett::degree + 1)
{
    for (int i = 0; i < int(cosines_.size()); ++i)
    {
        const MatrixXd P =
            cosines_[i].weight / 2 * burnett::angular(cosines_[i].x);
        for (int m = 0; m <= burnett::degree; ++m)
        {
            for (int j = 0; j < nOrders; ++j)
            {
                projections_[m](i, j) = P(2 * (j + 1), m);
            }
        }
    }

    const auto means = burnett::radial(0).gaussRule();
    forSpeeds(
        burnett::degree,
        [&](const double x, const double weight)
        {
            speeds_.push_back(M_SQRT2 * x);
            for (int l = 0; l <= burnett::degree; ++l)
            {
                products_[l].conservativeResizeLike(MatrixXd::Zero(
                    burnett::count(l) * burnett::count(l),
                    Eigen::Index(speeds_.size()) * nOrders));
            }
            for (const auto [twiceSqr, share] : means)
            {
                add(std::sqrt(twiceSqr / 2), weight * share);
            }
        });
}

void pairHarmonics::add(const scalar G, const scalar weight)
{
    const scalar half = speeds_.back() / 2;
    std::vector<MatrixXd> angular;
    VectorXd speeds(cosines_.size());
    for (int i = 0; i < speeds.size(); ++i)
    {
        const scalar along = G + half * cosines_[i].x;
        speeds[i] =
            std::sqrt(sqr(along) + sqr(half) * (1 - sqr(cosines_[i].x)));
        angular.push_back(burnett::angular(along / speeds[i]));
    }

    for (int l = 0; l <= burnett::degree; ++l)
    {
        const int n = burnett::count(l);
        MatrixXd radial(n, speeds.size());
        for (int i = 0; i < speeds.size(); ++i)
        {
            radial.col(i) = burnett::radial(l, speeds[i]);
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
            for (int j = 0; j < nOrders; ++j)
            {
                Eigen::Map<MatrixXd>(
                    &products_[l](0, products_[l].cols() - nOrders + j), n, n)
                    .noalias() +=
                    (share * harmonics.col(j))
                        .lazyProduct(harmonics.col(j).transpose());
            }
        }
    }
}

std::vector<MatrixXd> pairHarmonics::losses(const scatteringLaw& law) const
{
    VectorXd rates(speeds_.size() * nOrders);
    for (int i = 0; i < rates.size(); ++i)
    {
        const scalar g = speeds_[i / nOrders];
        rates[i] = law.legendreMoment(0, g)
                   - law.legendreMoment(2 * (1 + i % nOrders), g);
    }
    std::vector<MatrixXd> matrices;
    for (int l = 0; l <= burnett::degree; ++l)
    {
        const VectorXd flat = products_[l] * rates;
        matrices.emplace_back(
            flat.reshaped(burnett::count(l), burnett::count(l)));
    }
    return matrices;
}

} // namespace

linearCollisions::linearCollisions(
    std::shared_ptr<const scatteringLaw> ofGas, const scalar T,
    const scalar factor)
    : law(std::make_shared<lawAtTemperature>(std::move(ofGas), T, factor))
{
    static const pairHarmonics harmonics;
    losses = harmonics.losses(*law);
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
