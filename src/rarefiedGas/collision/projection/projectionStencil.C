// SPDX-License-Identifier: GPL-3.0-or-later

#include "projectionStencil.H"

Foam::projectionStencil::projectionStencil(
    const velocityGrid& grid, int size, const velocityRange& range)
    : grid_(grid), size_(size)
{
    for (direction d = 0; d < 3; ++d)
    {
        const velocityAxis& axis = grid.axes()[d];
        std::vector<double> dividers;
        for (label i = 1; i < axis.size(); ++i)
        {
            const scalar middle = (axis[i - 1] + axis[i]) / 2;
            const scalar step = axis[i] - axis[i - 1];
            const scalar fall = 2 * mag(middle) * step / range.Tmin;
            const bool steep =
                size > 2 && fall > 2 && mag(middle) > range.speed[d];
            dividers.push_back(
                middle + (steep ? sign(middle) * step * (0.5 - 1 / fall) : 0));
        }
        centreOf_[d] = intervalFinder(dividers);
    }
}

bool Foam::projectionStencil::findInner(const vector& zeta, index& node) const
{
    for (direction d = 0; d < 3; ++d)
    {
        node[d] = centreOf_[d](zeta[d]);
        if (node[d] == 0 || node[d] + 1 == grid_.axes()[d].size())
        {
            return false;
        }
    }
    return true;
}

bool Foam::projectionStencil::twoPoint(
    const index& alpha, const index& beta, const vector& zeta,
    projection& result) const
{
    // The partner is the mirror image in the centre of mass, so momentum is
    // kept by any node. Energy is kept by blending the nearest corner of the
    // cell around zeta with the nearest one across the sphere of collision.
    const vector centre = (grid_.velocity(alpha) + grid_.velocity(beta)) / 2;
    const scalar exact = magSqr(zeta - centre);

    index nearest, side;
    scalar excess = -exact; // The energy of the nearest corner over the exact
    vector addedEnergy, addedDistance; // By a step along each axis
    for (direction d = 0; d < 3; ++d)
    {
        const velocityAxis& axis = grid_.axes()[d];
        nearest[d] = centreOf_[d](zeta[d]);
        const scalar node = axis[nearest[d]];
        const scalar offset = zeta[d] - node;
        const scalar h = axis[1] - axis[0];
        if (mag(offset) > 0.5001 * h)
        {
            return false;
        }
        side[d] = 2 * label(offset > 0) - 1;
        excess += sqr(node - centre[d]);
        addedEnergy[d] = h * (h + 2 * side[d] * (node - centre[d]));
        addedDistance[d] = h * (h - 2 * mag(offset));
    }

    // Corner c steps along the axes whose bits are set. The number of the
    // corner rides on its distance, which keeps the search free of branches.
    std::array<scalar, 8> energy{}, distance{};
    std::int64_t best = INT64_MAX;
    for (direction d = 0; d < 3; ++d)
    {
        for (int c = 0, bit = 1 << d; c < bit; ++c)
        {
            energy[c + bit] = energy[c] + addedEnergy[d];
            distance[c + bit] = distance[c] + addedDistance[d];
            const bool across = (excess + energy[c + bit]) * excess <= 0;
            const std::int64_t key = std::int64_t(distance[c + bit] * 1e9) * 8
                                     + c + bit + (std::int64_t(!across) << 60);
            best = std::min(best, key);
        }
    }
    const int corner = int(best & 7);

    // A node on the sphere itself needs no second one
    const bool onSphere = mag(excess) < 1e-12 * exact;
    if (!onSphere && best >= std::int64_t(1) << 59)
    {
        return false;
    }
    const scalar r = onSphere ? 0 : -excess / energy[corner];

    index other, partner, otherPartner;
    for (direction d = 0; d < 3; ++d)
    {
        other[d] = nearest[d] + ((corner >> d) & 1) * side[d];
        partner[d] = alpha[d] + beta[d] - nearest[d];
        otherPartner[d] = alpha[d] + beta[d] - other[d];
    }
    result.nodes[0] = grid_.nodeAt(nearest);
    result.nodes[1] = grid_.nodeAt(other);
    result.nodes[2] = grid_.nodeAt(partner);
    result.nodes[3] = grid_.nodeAt(otherPartner);
    result.weights[0] = result.weights[2] = 1 - r;
    result.weights[1] = result.weights[3] = r;
    return true;
}

bool Foam::projectionStencil::fivePoint(
    const vector& zeta, label* nodes, scalar* weights) const
{
    index centre;
    if (!findInner(zeta, centre))
    {
        return false;
    }

    // Three neighbours towards zeta and one diagonally away from it
    const vector eta = zeta - grid_.velocity(centre);
    index away = centre;
    vector hTowards, hAway;
    for (direction d = 0; d < 3; ++d)
    {
        const label side = 2 * label(eta[d] > 0) - 1;
        index towards = centre;
        towards[d] += side;
        away[d] -= side;
        nodes[1 + d] = grid_.nodeAt(towards);

        const velocityAxis& axis = grid_.axes()[d];
        hTowards[d] = axis[towards[d]] - axis[centre[d]];
        hAway[d] = axis[away[d]] - axis[centre[d]];
    }
    nodes[0] = grid_.nodeAt(centre);
    nodes[4] = grid_.nodeAt(away);

    weights[4] = (eta & (eta - hTowards)) / (hAway & (hAway - hTowards));
    weights[0] = 1 - weights[4];
    for (direction d = 0; d < 3; ++d)
    {
        weights[1 + d] = (eta[d] - weights[4] * hAway[d]) / hTowards[d];
        weights[0] -= weights[1 + d];
    }
    return true;
}

bool Foam::projectionStencil::sevenPoint(
    const vector& zeta, label* nodes, scalar* weights) const
{
    index centre;
    if (!findInner(zeta, centre))
    {
        return false;
    }

    // Lagrange's quadratic along each axis
    nodes[0] = grid_.nodeAt(centre);
    weights[0] = 1;
    for (direction d = 0; d < 3; ++d)
    {
        const velocityAxis& axis = grid_.axes()[d];
        index up = centre;
        index down = centre;
        const scalar eta = zeta[d] - axis[centre[d]];
        const scalar hUp = axis[++up[d]] - axis[centre[d]];
        const scalar hDown = axis[--down[d]] - axis[centre[d]];
        const scalar common = eta / (hUp * hDown * (hUp - hDown));

        nodes[1 + 2 * d] = grid_.nodeAt(up);
        nodes[2 + 2 * d] = grid_.nodeAt(down);
        weights[1 + 2 * d] = common * (eta - hDown) * hDown;
        weights[2 + 2 * d] = -common * (eta - hUp) * hUp;
        weights[0] -= weights[1 + 2 * d] + weights[2 + 2 * d];
    }
    return true;
}

bool Foam::projectionStencil::project(
    const index& alpha, const index& beta, const vector& omega,
    projection& result) const
{
    const vector a = grid_.velocity(alpha);
    const vector b = grid_.velocity(beta);
    const vector half = omega * (mag(a - b) / 2);
    const vector first = (a + b) / 2 + half;
    const vector second = (a + b) / 2 - half;

    label* nodes = result.nodes.data();
    scalar* weights = result.weights.data();

    bool found = false;
    switch (size_)
    {
    case 2:
        found = twoPoint(alpha, beta, first, result);
        break;
    case 5:
        found = fivePoint(first, nodes, weights)
                && fivePoint(second, nodes + size_, weights + size_);
        break;
    default:
        found = sevenPoint(first, nodes, weights)
                && sevenPoint(second, nodes + size_, weights + size_);
    }

    label signs = 0;
    for (int i = 0; found && i < 2 * size_; ++i)
    {
        signs |= nodes[i];
    }
    return found && signs >= 0;
}
