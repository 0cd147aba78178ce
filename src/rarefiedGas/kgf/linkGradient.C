// SPDX-License-Identifier: GPL-3.0-or-later

#include "linkGradient.H"
#include "meshSymmetries.H"

namespace Foam
{
namespace
{

//- A regular cell keeps 0.14 or more of its determinant without its wall link
constexpr scalar leastSpan = 0.08;

//- Each cell's normal matrix, made regular in the mesh's empty directions
symmTensorField momentsOf(
    const cellLinks& links, const vectorField& weighted,
    const vectorField& delta, const symmTensor& solved)
{
    symmTensorField moments(links.nNodes(), (symmTensor::I - solved) / links.gap());
    forAll(links, link)
    {
        const symmTensor moment = symm(weighted[link] * delta[link]);
        moments[links.owner()[link]] += moment;
        moments[links.neighbour()[link]] += moment;
    }
    moments.resize(links.nCells());
    return moments;
}

} // namespace

linkGradient::linkGradient(
    const cellLinks& links, const meshSymmetries& symmetries,
    const boolList& hasValue)
    : links_(links), ownerWeight_(links.size()),
      neighbourWeight_(links.nInternal())
{
    // A link around a wedge's axis must not weigh on the radial derivative
    vectorField delta(links.delta());
    forAll(links.reflected(), i)
    {
        if (det(links.reflections()[i]) > 0)
        {
            vector& around = delta[links.reflected()[i]];
            around = sqr(symmetries.azimuthal()) & around;
        }
    }

    const symmTensor solved =
        symmetries.resolved() + sqr(symmetries.azimuthal());
    const vectorField full(delta / pow3(mag(delta)));
    vectorField weighted(full);
    forAll(hasValue, i)
    {
        weighted[links.nInterior() + i] *= hasValue[i];
    }

    // Where the other links hardly span the space, as in a corner tetrahedron,
    // a face without a value steps in as one with no difference
    const scalarField spanned(
        det(momentsOf(links, weighted, delta, solved))
        / det(momentsOf(links, full, delta, solved)));
    vectorField steadied(weighted);
    forAll(hasValue, i)
    {
        const label link = links.nInterior() + i;
        const scalar lack = max(1 - spanned[links.owner()[link]] / leastSpan, 0);
        steadied[link] += lack / 2 * (full[link] - weighted[link]);
    }

    symmTensorField moments(momentsOf(links, steadied, delta, solved));
    for (symmTensor& moment : moments)
    {
        moment = inv(moment, det(moment));
    }

    forAll(links, link)
    {
        ownerWeight_[link] =
            solved & (moments[links.owner()[link]] & weighted[link]);
        if (link < links.nInternal())
        {
            neighbourWeight_[link] =
                solved & (moments[links.neighbour()[link]] & weighted[link]);
        }
    }
}

} // namespace Foam
