// SPDX-License-Identifier: GPL-3.0-or-later

#include "momentSystem.H"
#include "ghostMoments.H"

Foam::momentSystem::momentSystem(
    kineticTransport& transport, const collisionModel& collisions,
    const vector& force, const momentRows& moments,
    const std::vector<scalar>& shift, const momentDamping damping)
    : transport_(transport), cells_(transport, moments),
      flows_(transport, cells_, statesWithGhosts(cells_.mesh, moments)),
      losses_(cells_.n, moments.size()), allLosses_(cells_.n, moments.size())
{
    const transportMesh& mesh = cells_.mesh;
    const momentBasis::matrix acceleration =
        momentBasis(cells_.active, gasState()).acceleration(force);

    // The multigrid has only the terms that damp
    blockSystem upwind = flows_.releaseFirstOrder();
    upwind.constraint.resize(transport.closed() ? cells_.n : 0, mesh.nCells());
    std::vector<scalar> paths;
    for (int cell = 0; cell < mesh.nCells(); ++cell)
    {
        const gasState& state = cells_.states[cell];
        const momentBasis basis(cells_.active, state);
        const scalar mixing =
            damping == momentDamping::freeFlight ? mixingRate(cell) : 0;
        paths.push_back(
            std::sqrt(state.T) / (collisions.stressRate(state) + mixing));

        momentBasis::matrix others =
            basis.relaxation(mixing, mixing)
            + shift[cell]
                  * basis.modes().lazyProduct(cells_.toMoments.get(cell));
        if (mesh.wedge().exist())
        {
            others -= mesh.curvatures()[cell]
                      * basis.modes().lazyProduct(basis.turning(mesh.wedge()));
        }
        others *= mesh.volume(cell);

        const auto [losses, relaxation] =
            lossesOf(cell, collisions, acceleration, moments[cell]);
        losses_.set(cell, losses);
        allLosses_.set(cell, losses + others);
        const momentBasis::matrix local = relaxation + others;
        upwind.diagonal[cell] += local;

        // Modes that nothing else fixes, as between mirrors, stay finite
        upwind.diagonal[cell].diagonal().array() +=
            1e-10 * local.diagonal().maxCoeff();
        if (transport.closed())
        {
            upwind.constraint.col(cell) =
                mesh.volume(cell)
                * cells_.toMoments.get(cell).row(0).transpose();
        }
    }
    multigrid_ =
        std::make_unique<blockMultigrid>(mesh, cells_.n, std::move(upwind));

    if (damping == momentDamping::freeFlight)
    {
        flows_.dampWithin(paths);
    }
    for (int s = 0; s < int(mesh.stencil().neighbour.size()); ++s)
    {
        thetas_.push_back(transport.faces().ofScheme(s).theta);
    }
}

Foam::scalar Foam::momentSystem::mixingRate(const int cell) const
{
    // Molecules cross the mesh, or pass the axis of a wedge
    const transportMesh& mesh = cells_.mesh;
    return std::sqrt(cells_.states[cell].T)
           * max(
               1 / mesh.width(),
               mesh.wedge().exist() ? mesh.curvatures()[cell] : 0);
}

std::array<Foam::momentBasis::matrix, 2> Foam::momentSystem::lossesOf(
    const int cell, const collisionModel& collisions,
    const momentBasis::matrix& acceleration, const monomialList& moments) const
{
    const gasState& state = cells_.states[cell];
    const momentBasis basis(cells_.active, state);
    const scalar rate = collisions.stressRate(state);
    const scalar Pr = collisions.prandtlNumber();
    const momentBasis::matrix relaxation =
        cells_.nRotating > 0
            ? basis.relaxation(rate, Pr, collisions.rotationAt(state.T))
            : basis.relaxation(rate, Pr * rate);

    // The collision rate goes as p/T^omega
    const momentBasis::column amplitudes =
        cells_.toAmplitudes.get(cell).lazyProduct(basis.pack(moments));
    const momentBasis::column present = relaxation.lazyProduct(amplitudes);
    const momentBasis::matrix pushed =
        acceleration.lazyProduct(cells_.toMoments.get(cell));
    momentBasis::matrix losses = relaxation - basis.modes().lazyProduct(pushed);
    losses.col(0) += present;
    losses.col(cells_.nConserved - 1) -=
        collisions.viscosityExponent() / state.T * present;

    const scalar volume = cells_.mesh.volume(cell);
    return {volume * losses, volume * relaxation};
}

Eigen::MatrixXd
Foam::momentSystem::apply(const Eigen::MatrixXd& amplitudes) const
{
    Eigen::MatrixXd result = flows_.apply(amplitudes);
    addProducts(result, allLosses_, amplitudes, cells_.mesh.nCells());
    return result;
}

bool Foam::momentSystem::hasPresentDissipation() const
{
    constexpr scalar largestRatio = 1.3;
    bool isNear = true;
    for (int s = 0; s < int(thetas_.size()); ++s)
    {
        const scalar ratio = transport_.faces().ofScheme(s).theta / thetas_[s];
        isNear = isNear && max(ratio, 1 / ratio) < largestRatio;
    }
    return returnReduce(isNear, andOp<bool>());
}

Foam::gmresResult Foam::momentSystem::solve(
    const momentRows& changes, const momentRows& relaxed,
    const momentRows& residuals)
{
    constexpr int maxIterations = 300;

    // On thick cells the multigrid is far more viscous than the gas, and so
    // hides that much of an error in the flow through the openings
    const scalar hidden =
        transport_.closed()
            ? 1
            : std::clamp(transport_.faces().largestThickness(), 1.0, 15.0);

    // It also holds a body at its temperature, and so hides an error of that
    const scalar tolerance =
        3e-3 * min(1 / hidden, max(flows_.slowness(), 1e-5));

    const transportMesh& mesh = cells_.mesh;
    momentRows gains = residuals;
    if (transport_.closed())
    {
        // What keeping f positive has added is no source of mass
        const scalar excess =
            mesh.mean([&](int cell) { return gains[cell][monomial::unit]; })
            / mesh.mean([&](int cell) { return states()[cell].rho; });
        for (int cell = 0; cell < mesh.nCells(); ++cell)
        {
            for (int i = 0; i < cells_.n; ++i)
            {
                gains[cell][cells_.active[i]] -=
                    excess * cells_.toMoments[cell](i, 0);
            }
        }
    }

    Eigen::MatrixXd source = cells_.project(relaxed);
    const Eigen::MatrixXd ofGains = cells_.project(gains);
    source.topRows(cells_.nConserved) = ofGains.topRows(cells_.nConserved);
    if (cells_.nRotating > 0)
    {
        const int energy = cells_.n - cells_.nRotating;
        source.row(energy) = ofGains.row(energy);
    }
    const Eigen::MatrixXd swept = amplitudes(changes);
    addProducts(source, losses_, swept, mesh.nCells(), -1);

    // The transport's shares are still those from before the sweeps. Adapted
    // anew, they would move far more mass in thick cells than the gas conducts
    // heat, and the system could not take that back closely enough.
    source -= flows_.pushes(swept);

    // Preconditioned from the left, so that the tolerance is on the error
    return gmres(
        [this](const Eigen::MatrixXd& x)
        { return multigrid_->solve(apply(x)); },
        multigrid_->solve(source), tolerance, maxIterations);
}

Eigen::MatrixXd Foam::momentSystem::amplitudes(const momentRows& changes) const
{
    return cells_.times(cells_.toAmplitudes, cells_.pack(changes));
}

Foam::momentRows
Foam::momentSystem::changes(const Eigen::MatrixXd& amplitudes) const
{
    const Eigen::MatrixXd moments = cells_.times(cells_.toMoments, amplitudes);
    momentRows rows;
    for (int cell = 0; cell < moments.cols(); ++cell)
    {
        rows.push_back(unpack(moments, cell));
    }
    return rows;
}

Foam::monomialList Foam::momentSystem::nonEquilibrium(
    const Eigen::MatrixXd& amplitudes, const int cell) const
{
    momentBasis::column fluxes = amplitudes.col(cell);
    fluxes.head(cells_.nConserved).setZero();
    if (cells_.nRotating > 0)
    {
        fluxes[cells_.n - cells_.nRotating] = 0;
    }
    return cells_.polynomial(fluxes, cell);
}
