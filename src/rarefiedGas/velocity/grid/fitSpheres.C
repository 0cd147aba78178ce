// SPDX-License-Identifier: GPL-3.0-or-later

#include "fitSpheres.H"
#include "nearestAxis.H"
#include "sphericalRules.H"

namespace Foam
{
namespace
{

using passage = flightPaths::passage;

// Between directions, at the coarseness 1

//- The most. It also resolves the molecules that graze a wall.
constexpr scalar widestAngle = 0.13;

//- The spacing is the largest of these
struct spacingRule
{
    scalar least;

    //- Over the angles of a face and of the smallest source
    scalar perFace;
    scalar perSource;
};

// In three dimensions an edge cuts many directions, whose errors cancel
constexpr spacingRule inPlane{0.012, 0.7, 0.07};
constexpr spacingRule onWedge{0.02, 0.7, 0.07};
constexpr spacingRule inSolid{0.06, 1.2, 0.25};

//- Near a passage: over the angle from it, and at it over its own angle
constexpr scalar growth = 0.6;
constexpr scalar perPassage = 0.5;

bool isSolid(const flightPaths& paths, const wedgeAxes& wedge)
{
    return paths.nDimensions() == 3 && !wedge.exist();
}

//- The directions of one lattice
class directionFit
{
    const wedgeAxes& wedge_;
    const flightPaths& paths_;
    const scalar coarseness_;
    const scalar widestShare_;
    direction pole_ = 0;
    scalar spacing_;

    //- Those that the others do not resolve
    std::vector<passage> passages_;

    //- The square of the nodes per radian, at a distance from a passage
    scalar crowdSqr(const passage& p, const scalar distanceSqr) const
    {
        return 1 / (sqr(growth) * coarseness_)
               / (distanceSqr + sqr(perPassage * p.angle));
    }

    //- Along the pole, and the two axes after it
    vector inFrame(const vector& v) const
    {
        return {v[pole_], v[(pole_ + 1) % 3], v[(pole_ + 2) % 3]};
    }

    //- The latitude to which a passage reaches, and its angle in latitude
    std::pair<scalar, passage> onMeridian(passage p) const
    {
        const scalar elevation = std::asin(min(mag(p.axis[pole_]), 1.0));
        if (p.isSlit && !wedge_.exist())
        {
            // A tilted slit crosses the rings, whose own angles resolve it
            p.angle = max(p.angle, std::cos(elevation));
        }
        return {p.isSlit ? M_PI_2 - elevation : elevation, p};
    }

    scalar ringDensity(const scalar latitude) const
    {
        scalar sum = 1 / sqr(spacing_);
        for (const passage& own : passages_)
        {
            const auto [at, p] = onMeridian(own);
            sum += (crowdSqr(p, sqr(std::sin(latitude - at)))
                    + crowdSqr(p, sqr(std::sin(latitude + at))))
                   / 2;
        }
        return std::sqrt(sum);
    }

    //- Per radian of a great circle
    scalar angleDensity(const scalar latitude, const scalar angle) const
    {
        const vector heading(
            std::sin(latitude), std::cos(latitude) * std::cos(angle),
            std::cos(latitude) * std::sin(angle));
        scalar sum = 1 / sqr(spacing_);
        for (const passage& p : passages_)
        {
            const vector axis = inFrame(p.axis);
            for (const vector& signs :
                 {vector(1, 1, 1), vector(1, 1, -1), vector(1, -1, 1),
                  vector(1, -1, -1)})
            {
                const scalar cosineSqr =
                    sqr(vector(cmptMultiply(heading, signs)) & axis);
                sum += p.isSlit
                           ? crowdSqr(p, cosineSqr) * (1 - sqr(axis.x())) / 2
                           : crowdSqr(p, 1 - cosineSqr) / 2;
            }
        }
        return std::sqrt(sum);
    }

    bool resolves(const passage& p) const;

    sphericalRules::rule anglesOnWedge() const;

public:
    directionFit(
        const velocityRange& range, const flightPaths& paths, scalar coarseness,
        scalar widestShare);

    direction pole() const { return pole_; }

    std::vector<sphericalLattice::ring> rings(label nPlaneRings) const;
};

scalar evenSpacing(const flightPaths& paths, const wedgeAxes& wedge)
{
    const bool inThree = isSolid(paths, wedge);
    const spacingRule& rule = inThree         ? inSolid
                              : wedge.exist() ? onWedge
                                              : inPlane;
    return std::max(
        {rule.least, rule.perFace * paths.faceAngle,
         rule.perSource * (inThree ? paths.sourceAngle : paths.patchAngle)});
}

directionFit::directionFit(
    const velocityRange& range, const flightPaths& paths,
    const scalar coarseness, const scalar widestShare)
    : wedge_(range.wedge), paths_(paths), coarseness_(coarseness),
      widestShare_(widestShare),
      spacing_(
          coarseness
          * min(evenSpacing(paths, wedge_), widestShare * widestAngle))
{
    if (wedge_.exist())
    {
        pole_ = wedge_.axial();
    }
    else if (paths.nDimensions() < 3)
    {
        pole_ = paths.varies[2] ? direction(paths.varies[0]) : 2;
    }
    else if (!paths.passages.empty())
    {
        pole_ = nearestAxis(paths.passages.front().axis);
    }
    for (const passage& p : paths.passages)
    {
        if (!resolves(p))
        {
            passages_.push_back(p);
        }
    }
}

bool directionFit::resolves(const passage& p) const
{
    // Of what it asks for
    constexpr scalar enough = 0.6;

    // In a solid, so many directions across a passage are enough
    constexpr scalar across = 1.5;
    if (isSolid(paths_, wedge_) && p.angle > across * spacing_)
    {
        return true;
    }

    scalar densitySqr = 1 / sqr(spacing_);
    for (const passage& other : passages_)
    {
        const scalar cosine = cmptMag(p.axis) & cmptMag(other.axis);
        densitySqr +=
            other.isSlit == p.isSlit ? crowdSqr(other, 1 - sqr(cosine)) : 0;
    }
    return densitySqr > sqr(enough) * crowdSqr(p, 0);
}

sphericalRules::rule directionFit::anglesOnWedge() const
{
    // Turning spreads a beam, so the angles need not be as fine as the rings
    const scalar spacing = 1.25 * widestAngle * widestShare_ * coarseness_;

    // Molecules fly round an annular gap until they meet its outer wall
    const scalar across = paths_.roundAngle;
    const scalar shift = wedge_.radial == (pole_ + 1) % 3 ? 0 : M_PI_2;
    return sphericalRules::angles(
        [&](const scalar angle)
        {
            return std::sqrt(
                1 / sqr(spacing)
                + crowdSqr({true, Zero, across}, sqr(std::cos(angle + shift))));
        },
        3);
}

std::vector<sphericalLattice::ring>
directionFit::rings(const label nPlaneRings) const
{
    constexpr label least = 3;

    const bool isPlane = paths_.nDimensions() < 3 && !wedge_.exist();

    // So a mirror along the narrowest slit takes nodes to nodes
    const vector across = isPlane && !passages_.empty()
                              ? inFrame(passages_[0].axis)
                              : vector::zero;
    const scalar edge = std::atan2(across.y(), across.z());

    const auto anglesAt = [&](const scalar latitude)
    {
        return sphericalRules::angles(
            [&](const scalar angle)
            { return std::cos(latitude) * angleDensity(latitude, angle); },
            least, edge);
    };
    const sphericalRules::rule common = wedge_.exist() ? anglesOnWedge()
                                        : isPlane      ? anglesAt(0)
                                                       : sphericalRules::rule();
    std::vector<sphericalLattice::ring> result;
    for (const quadraturePoint& latitude :
         isPlane ? sphericalRules::planeLatitudes(nPlaneRings)
                 : sphericalRules::latitudes(
                     [this](const scalar x) { return ringDensity(x); }, least))
    {
        result.push_back(
            {latitude, common.empty() ? anglesAt(latitude.x) : common});
    }
    return result;
}

//- Of the speeds alone, over what the level allows
scalar missOf(
    const sphericalRules::rule& speeds, const sphereResolution& level,
    const velocityRange& range)
{
    constexpr label nIntervals = 4;

    scalar miss = 0;
    for (label i = 0; i <= nIntervals; ++i)
    {
        const scalar share = scalar(i) / nIntervals;
        const scalar T = range.Tmin * std::pow(range.Tmax / range.Tmin, share);
        for (label j = 0; j <= nIntervals; ++j)
        {
            const scalar U = mag(range.speed) * j / nIntervals;
            miss =
                max(miss, sphericalRules::speedError(speeds, T, U)
                              / level.momentError);
        }

        // A fast gas that is stopped, and one that expands, are rough states
        miss = std::max(
            {miss,
             sphericalRules::speedError(
                 speeds, range.stagnationTemperature(), 0)
                 / (100 * level.momentError),
             range.expandedT > 0 ? sphericalRules::speedError(
                                       speeds, range.expandedT,
                                       (1 - share / 5) * range.expandedSpeed())
                                       / level.expansionError
                                 : 0});
    }
    return miss;
}

label leastSpeeds(
    const sphereResolution& level, const flightPaths& paths,
    const wedgeAxes& wedge)
{
    if (paths.marches)
    {
        return 2 * level.leastSpeeds;
    }

    // A solid's fewer directions leave more error than these speeds do. Without
    // collisions, two carry a Maxwellian's mass, momentum and energy exactly.
    if (isSolid(paths, wedge))
    {
        return paths.collides ? max(level.leastSpeeds - 3, 5) : 2;
    }

    // Without collisions, enough for the flows of Grad's modes
    return paths.collides ? level.leastSpeeds : 4;
}

//- The fewest, of the best temperature; none if the range is too wide
sphericalRules::rule fitSpeeds(
    const sphereResolution& level, const velocityRange& range,
    const label least)
{
    constexpr label mostSpeeds = 60;
    constexpr scalar step = 1.1;

    // The directions may have the rest
    constexpr scalar allowed = 0.7;

    for (label n = least; n <= mostSpeeds; ++n)
    {
        const sphericalRules::rule unit = sphericalRules::speeds(n, 1);
        sphericalRules::rule best;
        scalar leastMiss = allowed;
        for (int k = -20; range.Tmin * std::pow(step, k)
                          < step * range.stagnationTemperature();
             ++k)
        {
            const scalar scale = std::sqrt(range.Tmin * std::pow(step, k));
            sphericalRules::rule speeds = unit;
            for (quadraturePoint& speed : speeds)
            {
                speed = {scale * speed.x, pow3(scale) * speed.weight};
            }
            const scalar miss = missOf(speeds, level, range);
            if (miss < leastMiss)
            {
                leastMiss = miss;
                best = speeds;
            }
        }
        if (!best.empty())
        {
            return best;
        }
    }
    return {};
}

} // namespace
} // namespace Foam

bool Foam::needsSpheres(const flightPaths& paths, const velocityRange& range)
{
    // What a Cartesian grid resolves, of rays and of passages
    constexpr scalar spacing = 0.21;
    constexpr scalar leastAngle = 0.1;

    constexpr scalar allowed = 0.005;

    // On a wedge it smears the jumps of f as the velocities turn, by up to a
    // few percent of a load
    constexpr scalar mostOnWedge = 0.3;

    const bool hasRays = paths.rayError(spacing) > allowed
                         || range.expandedT > 0
                         || (!paths.passages.empty()
                             && paths.passages.front().angle < leastAngle);
    return paths.againstSpheres.empty()
           && ((hasRays && paths.nDimensions() > 1)
               || paths.unscatteredRound > mostOnWedge);
}

std::shared_ptr<const Foam::sphericalLattice> Foam::fitSpheres(
    const sphereResolution& level, const velocityRange& range,
    const flightPaths& paths)
{
    const sphericalRules::rule speeds =
        fitSpeeds(level, range, leastSpeeds(level, paths, range.wedge));

    // A fast gas is a narrow beam
    for (label attempt = 0; attempt < 20 && !speeds.empty(); ++attempt)
    {
        const directionFit fit(
            range, paths, level.coarseness, std::pow(0.9, attempt));
        auto spheres = std::make_shared<const sphericalLattice>(
            fit.pole(), speeds, fit.rings(level.planeRings + attempt));
        const velocityGrid grid({}, 0, range.even, {}, spheres);
        if (range.momentError(grid) < level.momentError
            && range.expansionError(grid) < level.expansionError)
        {
            return spheres;
        }
    }
    return nullptr;
}
