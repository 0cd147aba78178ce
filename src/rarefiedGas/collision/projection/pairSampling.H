// SPDX-License-Identifier: GPL-3.0-or-later
// How the cubature draws pairs of nodes. It mixes several parts, each with a
// probability for the first node and one for the second.

#ifndef pairSampling_H
#define pairSampling_H

#include "intervalFinder.H"
#include "velocityRange.H"

namespace Foam
{

class pairSampling
{
    using index = velocityGrid::index;

    //- A probability over the box around the grid; a product over the axes
    struct nodeDensity
    {
        std::array<std::vector<scalar>, 3> probability;
        std::array<intervalFinder, 3> inverse;

        //- The length of each axis if the density is uniform, else zero
        std::array<double, 3> uniformSize{};

        //- Thermal at this temperature, or uniform if that is zero
        nodeDensity(const velocityGrid& grid, scalar T);

        index draw(const double* u) const
        {
            if (uniformSize[0] > 0)
            {
                return {
                    label(u[0] * uniformSize[0]), label(u[1] * uniformSize[1]),
                    label(u[2] * uniformSize[2])};
            }
            return {inverse[0](u[0]), inverse[1](u[1]), inverse[2](u[2])};
        }

        scalar operator()(const index& i) const
        {
            return probability[0][i[0]] * probability[1][i[1]]
                   * probability[2][i[2]];
        }
    };

    struct part
    {
        label first;
        label second;
        scalar share;
    };

    std::vector<nodeDensity> densities_;
    std::vector<part> parts_;

public:
    //- All nodes alike, as in the paper
    explicit pairSampling(const velocityGrid& grid);

    //- Mostly the pairs that collide in a gas of this range, yet every node
    pairSampling(const velocityGrid& grid, const velocityRange& range);

    label nParts() const { return label(parts_.size()); }
    scalar share(label partI) const { return parts_[partI].share; }

    //- The pair of a part for six numbers in [0, 1)
    void draw(label partI, const double* u, index& alpha, index& beta) const
    {
        alpha = densities_[parts_[partI].first].draw(u);
        beta = densities_[parts_[partI].second].draw(u + 3);
    }

    //- How often a pair is expected, in either order, given each part's draws
    scalar expectedDraws(
        const std::vector<scalar>& nDraws, const index& alpha,
        const index& beta) const;
};

} // namespace Foam

#endif
