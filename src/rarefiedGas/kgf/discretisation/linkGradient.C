// SPDX-License-Identifier: GPL-3.0-or-later

#include "linkGradient.H"
#include "meshSymmetries.H"

namespace Foam
{
namespace
{

//- A regular cell keeps 0.14 or more of its determinant without its wall link
constexpr scalar leastSpan = 0.08;

//- Each cell's matrix, made regular in the mesh's empty directions
tensorField momentsOf(
    const cellLinks& links, const vectorField& weights,
    const vectorField& delta, const symmTensor& solved)
{
    tensorField moments(links.nNodes(), (tensor::I - solved) / links.gap());
    forAll(links, link)
    {
        const tensor moment = weights[link] * delta[link];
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
    vectorField delta(links.delta());
    vectorField direction(links.area());

    // A link around a wedge's axis must not weigh on the radial derivative
    const symmTensor around = sqr(symmetries.azimuthal());
    forAll(links.reflected(), i)
    {
        const label link = links.reflected()[i];
        if (det(links.reflections()[i]) > 0)
        {
            direction[link] = delta[link] = around & delta[link];
        }
    }

    const symmTensor solved = symmetries.resolved() + around;
    const vectorField full(direction / (mag(direction) * magSqr(delta)));
    vectorField weights(full);
    forAll(hasValue, i)
    {
        weights[links.nInterior() + i] *= hasValue[i];
    }

    // Where the other links hardly span the space, as in a corner tetrahedron,
    // a face without a value steps in as one with no difference
    const scalarField spanned(
        det(momentsOf(links, weights, delta, solved))
        / det(momentsOf(links, full, delta, solved)));
    vectorField steadied(weights);
    forAll(hasValue, i)
    {
        const label link = links.nInterior() + i;
        const scalar lack =
            max(1 - spanned[links.owner()[link]] / leastSpan, 0);
        steadied[link] += lack / 2 * (full[link] - weights[link]);
    }

    tensorField inverses(momentsOf(links, steadied, delta, solved));
    for (tensor& matrix : inverses)
    {
        matrix = solved & inv(matrix, det(matrix));
    }
    forAll(links, link)
    {
        ownerWeight_[link] = inverses[links.owner()[link]] & weights[link];
        if (link < links.nInternal())
        {
            neighbourWeight_[link] =
                inverses[links.neighbour()[link]] & weights[link];
        }
    }
}

} // namespace Foam
