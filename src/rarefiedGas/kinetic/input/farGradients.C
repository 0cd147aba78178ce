// SPDX-License-Identifier: GPL-3.0-or-later

#include "farGradients.H"
#include "denseAlgebra.H"
#include "fvMesh.H"

namespace Foam
{
namespace
{

bool isFarField(const boundaryData& data)
{
    return data.dict.getOrDefault<word>("type", data.defaultType) == "farField";
}

class linearFit
{
    //- For each face of the far fields on this rank
    std::vector<scalar> areas_;
    Eigen::MatrixX3d places_;

    Eigen::MatrixXd summed(Eigen::MatrixXd values) const
    {
        sumOverRanks(values.data(), values.size());
        return values;
    }

public:
    linearFit(std::vector<scalar> areas, const Eigen::MatrixX3d& places)
        : areas_(std::move(areas)), places_(centred(places))
    {
    }

    //- Less the mean of each column
    Eigen::MatrixXd centred(const Eigen::MatrixXd& values) const
    {
        const Eigen::MatrixXd ones = Eigen::VectorXd::Ones(values.rows());
        return values - ones * products(ones, values) / products(ones, ones)(0);
    }

    Eigen::MatrixXd
    products(const Eigen::MatrixXd& a, const Eigen::MatrixXd& b) const
    {
        return summed(
            a.transpose()
            * Eigen::VectorXd::Map(areas_.data(), a.rows()).asDiagonal() * b);
    }

    //- A column for each of the values; and the share of their variation that
    //  it misses. Across a flat patch it is zero.
    std::pair<Eigen::MatrixXd, scalar>
    gradient(const Eigen::MatrixXd& given) const
    {
        const Eigen::MatrixXd values = centred(given);
        const eigenPairs spread(products(places_, places_));
        const Eigen::MatrixXd moments = products(places_, values);
        Eigen::MatrixXd slopes =
            Eigen::MatrixXd::Zero(moments.rows(), moments.cols());
        for (Eigen::Index i = 0; i < spread.values.size(); ++i)
        {
            if (spread.values[i] > 1e-8 * spread.values.maxCoeff())
            {
                const Eigen::MatrixXd axis = spread.vectors.col(i);
                slopes +=
                    axis * (axis.transpose() * moments) / spread.values[i];
            }
        }
        const Eigen::MatrixXd misses = values - places_ * slopes;
        return {
            slopes, std::sqrt(
                        products(misses, misses).trace()
                        / (products(values, values).trace() + VSMALL))};
    }
};

//- Within any one far field. Two uniform ones may be the sides of a shock.
template<class Value>
bool varies(const std::vector<boundaryData>& boundaries, const Value& valueOf)
{
    bool result = false;
    for (const boundaryData& data : boundaries)
    {
        if (isFarField(data))
        {
            vectorField values(label(data.states.size()));
            std::transform(
                data.states.begin(), data.states.end(), values.begin(),
                valueOf);
            result = cmptMax(gMax(values) - gMin(values)) > 1e-12 || result;
        }
    }
    return result;
}

} // namespace
} // namespace Foam

void Foam::fitFarGradients(
    const transportMesh& cells, std::vector<boundaryData>& boundaries)
{
    // Of the variation
    constexpr scalar mostMissed = 0.1;

    std::vector<scalar> areas;
    std::vector<vector> places, velocities;
    std::vector<scalar> temperatures;
    for (const auto& patch : cells.patches())
    {
        const boundaryData& data = boundaries[patch.index];
        for (int i = 0; isFarField(data) && i < patch.size; ++i)
        {
            point place =
                cells.mesh().boundaryMesh()[patch.index].faceCentres()[i];
            for (direction d = 0; d < 3; ++d)
            {
                place[d] *= cells.resolves(d);
            }
            areas.push_back(mag(cells.boundaryArea(patch.start + i)));
            places.push_back(place);
            velocities.push_back(data.states[i].U);
            temperatures.push_back(data.states[i].T);
        }
    }
    const bool heats = varies(
        boundaries, [](const gasState& s) { return vector::uniform(s.T); });
    const bool shears =
        varies(boundaries, [](const gasState& s) { return s.U; });
    if (!heats && !shears)
    {
        return;
    }

    const auto n = Eigen::Index(areas.size());
    const auto asRows = [n](const std::vector<vector>& list) -> Eigen::MatrixXd
    {
        return Eigen::Matrix3Xd::Map(
                   reinterpret_cast<const double*>(list.data()), 3, n)
            .transpose();
    };
    const linearFit fit(areas, asRows(places));
    const auto [ofT, missOfT] =
        fit.gradient(Eigen::VectorXd::Map(temperatures.data(), n));
    const auto [ofU, missOfU] = fit.gradient(asRows(velocities));
    for (boundaryData& data : boundaries)
    {
        for (direction i = 0; i < 3 && isFarField(data); ++i)
        {
            data.gradT[i] = heats && missOfT < mostMissed ? ofT(i, 0) : 0;
            for (direction j = 0; j < 3 && shears && missOfU < mostMissed; ++j)
            {
                data.gradU(i, j) = ofU(i, j);
            }
        }
    }
    if (heats && missOfT >= mostMissed)
    {
        WarningInFunction
            << "On the far fields, T misses a linear field by "
            << std::lround(100 * missOfT) << "% of its variation. The gas that "
            << "enters then carries no heat, which drives a false wind." << nl
            << "    Make T linear there, or make the patch a wall." << nl
            << endl;
    }
}
