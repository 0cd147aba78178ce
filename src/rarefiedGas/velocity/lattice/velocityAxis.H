// SPDX-License-Identifier: GPL-3.0-or-later
// The nodes and quadrature weights along one axis of a velocity grid. An axis
// is symmetric about zero and has no node there.

#ifndef velocityAxis_H
#define velocityAxis_H

#include "label.H"
#include "scalar.H"

#include <vector>

namespace Foam
{

class velocityAxis
{
    std::vector<scalar> nodes_;
    std::vector<scalar> weights_;

public:
    velocityAxis() = default;

    //- From the positive nodes, in ascending order, and their weights
    velocityAxis(
        const std::vector<scalar>& nodes, const std::vector<scalar>& weights);

    //- Nodes at the centres of cells of these widths, from zero outwards
    static velocityAxis cells(const std::vector<scalar>& widths);

    // In the following n counts the nodes of a half axis

    static velocityAxis uniform(label n, scalar radius);

    //- Cells of width first + A i^2 that fill the radius
    static velocityAxis quadratic(label n, scalar first, scalar radius);

    //- Cells that grow by a ratio and fill the radius
    static velocityAxis geometric(label n, scalar ratio, scalar radius);

    //- The Gauss-Hermite rule, scaled so that its weights fill the radius
    static velocityAxis hermite(label n, scalar radius);

    //- The midpoint rule in s for zeta = (spacing/stretch) sinh(stretch u(s)),
    //  which is spectrally accurate for Maxwellians. u(s) has the slope
    //  "grading" at zero and 1 further out; a grading below 1 resolves the
    //  molecules that graze a wall. There are as many nodes as fit the radius.
    static velocityAxis
    stretched(scalar spacing, scalar stretch, scalar grading, scalar radius);

    //- Over which a rule of Gauss integrates
    enum class span
    {
        whole,
        halves //- So f may jump at zero
    };

    //- Exact for exp(-zeta^2) times polynomials, of the degree 4 n - 1 over the
    //  whole axis, or 2 n - 1 over each half
    static velocityAxis gauss(label n, span over);

    //- The same rule in u, for zeta = (scale/stretch) sinh(stretch u)
    velocityAxis mapped(scalar scale, scalar stretch) const;

    //- The highest degree, up to the given one, whose Hermite polynomial stays
    //  nearly orthonormal to Grad's, in a gas at rest and in one of this speed
    int resolvedDegree(int most, scalar T, scalar U) const;

    label size() const { return label(nodes_.size()); }
    label halfSize() const { return size() / 2; }

    scalar operator[](label i) const { return nodes_[i]; }
    scalar weight(label i) const { return weights_[i]; }

    bool isUniform() const;

    bool operator==(const velocityAxis& other) const
    {
        return nodes_ == other.nodes_ && weights_ == other.weights_;
    }
};

} // namespace Foam

#endif
