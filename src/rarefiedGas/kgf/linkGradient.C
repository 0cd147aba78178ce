// SPDX-License-Identifier: GPL-3.0-or-later

#include "linkGradient.H"
#include "meshSymmetries.H"

namespace Foam
{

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

    vectorField weighted(delta / pow3(mag(delta)));
    forAll(hasValue, i)
    {
        weighted[links.nInterior() + i] *= hasValue[i];
    }

    symmTensorField moments(links.nNodes(), Zero);
    forAll(links, link)
    {
        const symmTensor moment = symm(weighted[link] * delta[link]);
        moments[links.owner()[link]] += moment;
        moments[links.neighbour()[link]] += moment;
    }

    // A direction without links, such as an empty one, gets no gradient
    const symmTensor solved =
        symmetries.resolved() + sqr(symmetries.azimuthal());
    for (label cell = 0; cell < links.nCells(); ++cell)
    {
        const scalar size =
            tr(symmetries.resolved() & moments[cell]) + ROOTVSMALL;
        const symmTensor regular =
            moments[cell] / size + (symmTensor::I - solved) + 1e-8 * solved;
        moments[cell] = inv(regular, det(regular)) / size;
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
