// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallGaps.H"
#include "boundaryRays.H"
#include "fvMesh.H"
#include "gatherAll.H"
#include "nearestAxis.H"

namespace Foam
{
namespace
{

class gapSurvey
{
    const transportMesh& cells_;
    const boundaryRays rays_;

    //- On a plane or a wedge mesh: the axis along which nothing varies
    vector flat_ = Zero;

    pointField middles_;
    std::vector<wallGap> gaps_;

    //- Through each middle: the way to a wall or an opening on each side
    template<class Heading>
    std::array<scalarField, 2> chords(const Heading& headingOf) const
    {
        vectorField headings(middles_.size());
        forAll(headings, i)
        {
            headings[i] = headingOf(gaps_[i]);
        }
        std::array<scalarField, 2> halves;
        for (scalarField& half : halves)
        {
            for (const auto& reach : rays_.cast(middles_, headings))
            {
                half.append(reach.whole);
            }
            headings.negate();
        }
        return halves;
    }

    //- Takes the headings that are clearly better
    template<class Heading>
    bool tryAlong(const Heading& headingOf)
    {
        constexpr scalar better = 1.02;

        // A sharp corner opens to one side only, and is no gap
        const auto [ahead, behind] = chords(headingOf);
        const scalarField lengths(2 * min(ahead, behind));
        bool gained = false;
        forAll(lengths, i)
        {
            if (lengths[i] > better * gaps_[i].length)
            {
                gaps_[i].along = headingOf(gaps_[i]);
                gaps_[i].length = lengths[i];
                gained = true;
            }
        }
        return gained;
    }

    void lookAcross(const pointField& centres, const vectorField& normals);
    void lookAlong();

    //- Halves the length of each gap that opens out within it, as the one round
    //  a valve's plate does
    void shortenOpenGaps();

public:
    gapSurvey(const transportMesh& cells, const labelList& walls);

    const std::vector<wallGap>& gaps() const { return gaps_; }
};

gapSurvey::gapSurvey(const transportMesh& cells, const labelList& walls)
    : cells_(cells), rays_(cells)
{
    constexpr label mostSamples = 200;

    for (direction d = 0; d < 3; ++d)
    {
        flat_ = cells.varies(d) ? flat_ : tensor(tensor::I).row(d);
    }
    DynamicList<point> ownCentres;
    DynamicList<vector> ownAreas;
    for (const auto& patch : cells.patches())
    {
        for (int i = 0; walls.found(patch.index) && i < patch.size; ++i)
        {
            ownCentres.append(
                cells.mesh().boundaryMesh()[patch.index].faceCentres()[i]);
            ownAreas.append(cells.boundaryArea(patch.start + i));
        }
    }
    const pointField centres(gatherAll(ownCentres));
    const vectorField areas(gatherAll(ownAreas));

    // Along a direction that no mesh follows; the sides of a baffle differ too
    const vector skew(1, M_LN2, M_1_PI);
    labelList order;
    sortedOrder(
        ((centres + 1e-5 * cells.width() * areas / mag(areas)) & skew)(),
        order);

    const label n = min(order.size(), mostSamples);
    pointField starts(n);
    vectorField normals(n);
    for (label i = 0; i < n; ++i)
    {
        const label face = order[label((i + 0.5) * order.size() / n)];
        starts[i] = centres[face];
        normals[i] = -areas[face] / mag(areas[face]);
    }
    lookAcross(starts, normals);
    lookAlong();
}

void gapSurvey::lookAcross(
    const pointField& centres, const vectorField& normals)
{
    // Off a face that is warped, in widths of the mesh
    constexpr scalar clearance = 1e-7;

    const auto reaches =
        rays_.cast((centres + clearance * cells_.width() * normals)(), normals);
    forAll(centres, i)
    {
        const auto [whole, straight] = reaches[i];
        if (whole >= GREAT)
        {
            continue;
        }
        middles_.append(centres[i] + straight / 2 * normals[i]);
        wallGap& gap =
            gaps_.emplace_back(wallGap{normals[i], Zero, whole, 0, GREAT});
        const wedgeAxes& wedge = cells_.wedge();
        if (wedge.exist() && whole == straight
            && nearestAxis(normals[i]) == wedge.radial)
        {
            gap.roundLength =
                2 * std::sqrt(whole * mag(rays_.radius(middles_.last())));
        }
    }
}

void gapSurvey::lookAlong()
{
    if (flat_ != vector::zero)
    {
        tryAlong([&](const wallGap& gap) { return gap.normal ^ flat_; });
        return;
    }

    // The faces of a duct need not be parallel to its axis
    constexpr int nStarts = 6;
    constexpr int mostSteps = 40;
    for (int i = 0; i < nStarts; ++i)
    {
        tryAlong(
            [i](const wallGap& gap)
            {
                const vector other =
                    tensor(tensor::I).row((nearestAxis(gap.normal) + 1) % 3);
                const vector first = normalised(gap.normal ^ other);
                const scalar angle = M_PI * i / nStarts;
                return std::cos(angle) * first
                       + std::sin(angle) * (gap.normal ^ first);
            });
    }
    bool gained = true;
    for (int step = 0; gained && step < mostSteps; ++step)
    {
        gained = false;
        for (const vector2D& way :
             {vector2D(1, 0), vector2D(-1, 0), vector2D(0, 1), vector2D(0, -1)})
        {
            gained |= tryAlong(
                [&](const wallGap& gap)
                {
                    // Only a long gap is worth following
                    const scalar angle = gap.width / gap.length;
                    const vector turn = way.x() * gap.normal
                                        + way.y() * (gap.normal ^ gap.along);
                    return normalised(vector(
                        gap.along + (angle < 0.5 ? 0.3 * angle : 0) * turn));
                });
        }
    }
    const auto [left, right] = chords(
        [](const wallGap& gap) { return normalised(gap.normal ^ gap.along); });
    forAll(left, i)
    {
        gaps_[i].breadth = left[i] + right[i];
    }
    shortenOpenGaps();
}

void gapSurvey::shortenOpenGaps()
{
    // In its widths
    constexpr scalar open = 3;
    constexpr int mostHalvings = 5;

    vectorField normals, alongs;
    for (const wallGap& gap : gaps_)
    {
        normals.append(gap.normal);
        alongs.append(gap.along);
    }
    const std::array<vectorField, 2> ways{alongs, vectorField(-alongs)};
    const std::array toEnds{
        rays_.cast(middles_, ways[0]), rays_.cast(middles_, ways[1])};

    bool isShorter = true;
    for (int halving = 0; isShorter && halving < mostHalvings; ++halving)
    {
        labelList nOpenEnds(middles_.size(), 0);
        for (const int end : {0, 1})
        {
            // Short of a mirror
            pointField at(middles_);
            forAll(at, i)
            {
                at[i] += min(gaps_[i].length / 4, 0.9 * toEnds[end][i].straight)
                         * ways[end][i];
            }
            const auto up = rays_.cast(at, normals);
            const auto down = rays_.cast(at, vectorField(-normals));
            forAll(at, i)
            {
                nOpenEnds[i] +=
                    label(up[i].whole + down[i].whole > open * gaps_[i].width);
            }
        }
        isShorter = false;
        forAll(nOpenEnds, i)
        {
            wallGap& gap = gaps_[i];
            if (nOpenEnds[i] > 0 && gap.length > 2 * gap.width)
            {
                gap.length /= 2;
                isShorter = true;
            }
        }
    }
}

} // namespace
} // namespace Foam

std::vector<Foam::wallGap>
Foam::gapsAt(const transportMesh& cells, const labelList& walls)
{
    return gapSurvey(cells, walls).gaps();
}
