// SPDX-License-Identifier: GPL-3.0-or-later

#include "galerkinCollision.H"
#include "dictionaryChecks.H"
#include "galerkinKernel.H"
#include "molecularModel.H"
#include "nodeKernels.H"
#include "sphereModels.H"

namespace
{

//- Of the rates at which collisions change the stress and the heat flux
Foam::scalar sizeOfRates(const Foam::monomialList& m, const Foam::gasState& gas)
{
    using namespace Foam::monomial;
    const Foam::symmTensor stress = Foam::secondMoments(m);
    const Foam::vector heatFlux =
        Foam::vector(m[xe], m[ye], m[ze]) - 2 * (stress & gas.U);
    return std::sqrt(2 * magSqr(stress) + 0.8 * magSqr(heatFlux) / gas.T);
}

//- 0 up to x = 0 and 1 from x = 1, with no kink to stall an iteration
Foam::scalar smoothStep(Foam::scalar x)
{
    x = std::clamp(x, 0.0, 1.0);
    return x * x * (3 - 2 * x);
}

//- The share of a cell's collisions that two frames take
Foam::scalar farShare(Foam::scalar unresolved, const Foam::gasState& gas)
{
    // See galerkinCell::unresolved
    constexpr Foam::scalar none = 0.01;
    constexpr Foam::scalar whole = 0.05;

    // The grid reaches far behind a fast gas, where one frame lets errors grow
    unresolved *= 1 + magSqr(gas.U) / gas.T;

    // An expansion that diverges may have overflowed
    return unresolved <= none   ? 0
           : unresolved < whole ? smoothStep(
                 std::log(unresolved / none) / std::log(whole / none))
                                : 1;
}

bool isOfGas(
    const Foam::lawBlend::lawPointer& law,
    const Foam::collisionSetting& setting)
{
    return setting.molecules && law == setting.molecules->law();
}

} // namespace

Foam::galerkinCollision::galerkinCollision(
    const word& model, const collisionSetting& setting,
    std::shared_ptr<const scatteringLaw> law, const int degree)
    : collisionModel(
        setting, isOfGas(law, setting) ? setting.viscosityExponent
                                       : 1 - law->speedExponent() / 2),
      model_(model), law_(std::move(law)),
      blend_(
          followsGas() ? lawBlend(
              *setting.molecules, setting.range.Tmin,
              setting.range.stagnationTemperature())
                       : lawBlend(law_)),
      boxed_(
          setting.moments.grid().spheres()
              ? std::make_unique<boxedCollisions>(setting)
              : nullptr),
      range_(boxed_ ? setting.range.inBox() : setting.range),
      tables_(
          boxed_ ? boxed_->grid() : setting.moments.grid(), blend_, degree,
          tailShare(range_.Tmin) > 0),
      work_(kernels::galerkinWorkSize(tables_)),
      middle_(setting.moments.grid().nBlocks(), batchSize),
      second_(setting.moments.grid().nBlocks(), batchSize),
      frequency_(setting.moments.grid().nBlocks(), batchSize)
{
}

Foam::autoPtr<Foam::collisionModel> Foam::galerkinCollision::New(
    const word& model, const dictionary& dict, const collisionSetting& setting)
{
    const scalar omega = readSphereExponent(model, dict, setting);
    const int resolved = resolvedDegree(setting.moments.grid(), setting.range);
    const int degree = readCount(
        dict, "degree",
        std::clamp(
            resolved, leastDegree,
            setting.collidesRarely ? roughDegree : usualDegree),
        leastDegree, mostDegree);
    if (degree > max(resolved, leastDegree))
    {
        FatalIOErrorInFunction(dict)
            << "Entry 'degree' is " << degree << ", but the velocity grid "
            << "resolves only " << resolved << " in the coldest gas." << nl
            << "Lower it, or use a finer velocityGrid." << exit(FatalIOError);
    }
    return autoPtr<collisionModel>(new galerkinCollision(
        model, setting,
        isAnisotropic(model) ? setting.molecules->law()
                             : std::make_shared<isotropicScattering>(
                                 crossSection::fromViscosityExponent(omega)),
        degree));
}

int Foam::galerkinCollision::resolvedDegree(
    const velocityGrid& grid, const velocityRange& range)
{
    int resolved = mostDegree;
    for (direction d = 0; d < 3; ++d)
    {
        resolved =
            grid.axes()[d].resolvedDegree(resolved, range.Tmin, range.speed[d]);
    }
    return resolved;
}

Foam::scalar Foam::galerkinCollision::tailShare(const scalar T) const
{
    // Of the hottest gas over this one. Below the first there are no such
    // tails, and the grid could not hold the wider modes.
    constexpr scalar none = 1.8;
    constexpr scalar whole = 2.6;

    // In thermal speeds. A faster flow has molecules far out in every cell's
    // frame, to which the highest modes would be too sensitive.
    constexpr scalar fast = 0.5;

    const velocityRange& range = range_;
    if (mag(range.speed) > fast * std::sqrt(range.Tmin))
    {
        return 1;
    }
    return smoothStep(
        (range.stagnationTemperature() / max(T, range.Tmin) - none)
        / (whole - none));
}

void Foam::galerkinCollision::evaluate(
    constNodeView f, const stateRows& states, nodeView rate, nodeView frequency)
{
    if (!boxed_)
    {
        evaluateOnAxes(f, states, rate, frequency);
        return;
    }
    boxed_->evaluate(
        f, states, rate, frequency,
        [&](constNodeView inBox, nodeView boxRate, nodeView boxFrequency)
        { evaluateOnAxes(inBox, states, boxRate, boxFrequency); });
}

void Foam::galerkinCollision::evaluateOnAxes(
    constNodeView f, const stateRows& states, nodeView rate, nodeView frequency)
{
    std::vector<kernels::galerkinCell> cells;
    std::vector<lawBlend::shareList> shares;
    shares.reserve(states.size());
    std::vector<scalar> far(states.size());
    for (const gasState& s : states)
    {
        cells.push_back(
            {s.rho,
             {s.U.x(), s.U.y(), s.U.z()},
             s.T,
             s.p() / (viscosity(s.T) * setting_.k),
             tailShare(s.T),
             shares.emplace_back(blend_.sharesAt(s.T)).data(),
             &far[cells.size()],
             mayRound_});
    }
    kernels::galerkinRate(
        tables_, cells.data(), f, rate, frequency, work_.data());

    std::transform(
        far.begin(), far.end(), states.begin(), far.begin(), farShare);
    if (*std::max_element(far.begin(), far.end()) > 0)
    {
        if (!twoFrames_)
        {
            twoFrames_ = std::make_unique<twoFrameCollisions>(
                *this, blend_, tables_, range_.Tmin);
        }
        twoFrames_->blendInto(f, far, rate, frequency);
    }
}

void Foam::galerkinCollision::rateOfBatch(
    constNodeView f, const stateRows& states, nodeView rate, nodeView stiffness)
{
    // The gain makes a mode decay at between about half of the collision
    // frequency and all of it. The iteration is fastest with the middle.
    constexpr scalar share = 0.75;

    evaluate(f, states, rate, stiffness);
    kernels::combine(stiffness, share, stiffness, 0, stiffness);
}

void Foam::galerkinCollision::relaxBatch(
    constNodeView f, const stateRows& states, scalar time, nodeView change,
    scalar* /*excluded*/)
{
    // The midpoint rule for the gain
    const nodeView middle = middle_.rows(0, f.nRows);
    const nodeView second = second_.rows(0, f.nRows);
    const nodeView frequency = frequency_.rows(0, f.nRows);
    evaluate(f, states, change, frequency);
    kernels::integrateLoss(change, frequency, time);
    kernels::combine(middle, 1, f, 0.5, change);
    kernels::multiply(change, change, frequency);

    evaluate(middle, states, second, {});
    kernels::combine(change, 0.5, change, 1, second);
    kernels::integrateLoss(change, frequency, time);
}

Foam::scalar Foam::galerkinCollision::prandtlNumber() const
{
    return spherePrandtlNumber(viscosityExponent_);
}

Foam::scalar Foam::galerkinCollision::memory() const
{
    // With the model of a lower degree, and the terms in single precision
    return sizeof(double)
           * (2.0 * scalar(kernels::galerkinWorkSize(tables_))
              + 2.5 * scalar(tables_.nWeights()));
}

std::array<Foam::scalar, 3> Foam::galerkinCollision::truncation(
    constNodeView f, const std::vector<scalar>& weights)
{
    if (!lower_)
    {
        lower_ = std::make_unique<galerkinCollision>(
            model_, setting_, law_, degree() - 4);
    }

    // Of so many, every third batch is sample enough
    constexpr int manyRows = 2000;

    std::array<scalar, 3> sizes{};
    const int stride = f.nRows < manyRows ? 1 : 3;
    for (int first = 0; first < f.nRows; first += stride * batchSize)
    {
        const constNodeView batch =
            f.rows(first, std::min(batchSize, f.nRows - first));
        const std::array<nodeView, 2> terms{
            middle_.rows(0, batch.nRows), frequency_.rows(0, batch.nRows)};
        lower_->rate(batch, terms[0]);
        const stateRows states = velocityMoments::states(rate(batch, terms[1]));
        kernels::combine(terms[0], 1, terms[0], -1, terms[1]);
        for (int row = 0; row < batch.nRows; ++row)
        {
            sizes[2] += stride * weights[first + row] * stressRate(states[row])
                        * states[row].p();
        }
        for (int i = 0; i < 2; ++i)
        {
            const momentRows rates = setting_.moments.integrate(terms[i]);
            for (int row = 0; row < batch.nRows; ++row)
            {
                sizes[i] += stride * weights[first + row]
                            * sizeOfRates(rates[row], states[row]);
            }
        }
    }
    return sizes;
}
