// SPDX-License-Identifier: GPL-3.0-or-later

#include "momentSystem.H"
#include "ghostMoments.H"
#include "nodeKernels.H"

namespace
{

using matrix = Foam::momentBasis::matrix;

matrix product(const matrix& a, const matrix& b, const matrix& c)
{
    const matrix right = b.lazyProduct(c);
    return a.lazyProduct(right);
}

//- A wall's state, moved to within reach of the gas beside it. Thirteen moments
//  cannot hold a far hotter or faster emission: they send a part of it straight
//  back to the wall, and the system turns singular.
Foam::gasState withinReach(
    const Foam::gasState& wall, const Foam::gasState& gas,
    const Foam::vector& area)
{
    constexpr double reach = 0.2;
    const Foam::vector along = gas.U - (gas.U & area) * area / magSqr(area);
    const Foam::vector slip = wall.U - along;
    const double share = reach * std::sqrt(gas.T) / (mag(slip) + Foam::VSMALL);
    return {
        1, along + std::min(share, 1.0) * slip,
        std::clamp(wall.T, gas.T / (1 + reach), gas.T * (1 + reach))};
}

Foam::gasState midway(const Foam::gasState& a, const Foam::gasState& b)
{
    Foam::gasState mean((a.rho + b.rho) / 2, (a.U + b.U) / 2, (a.T + b.T) / 2);
    mean.Trot = (a.Trot + b.Trot) / 2;
    return mean;
}

std::vector<int> modesOf(const Foam::kineticTransport& transport)
{
    std::vector<int> modes = transport.moments().gradModes();
    for (const int m : transport.moments().rotationalModes())
    {
        modes.insert(modes.end(), transport.rotates(), m);
    }
    return modes;
}

//- From a polynomial that has the rotational energy as a variable, to the one
//  on f and what g has more. There that energy is Trot and 2 Trot on average.
Foam::monomialList onBothParts(Foam::monomialList p, const double Trot)
{
    for (int m = Foam::monomial::rot; m < Foam::monomial::count; ++m)
    {
        p[m] *= Trot;
        p[m - Foam::monomial::rot] += p[m];
    }
    return p;
}

//- What less dissipation than upwinding adds to the flow of the moments on a
//  side. "crossing" gives their flow with |zeta.area|.
matrix beyondUpwind(
    const Foam::dissipation& kept, const Foam::momentBasis& basis,
    const Foam::vector& area, const matrix& crossing)
{
    const Foam::momentBasis::column pressure =
        basis.pack(Foam::quadraticForm(sqr(area)));
    const Foam::momentBasis::column gas = basis.amplitudesToMoments().col(0);
    const Foam::momentBasis::column carried = crossing.lazyProduct(gas);
    const Foam::momentBasis::column jump =
        kept.gain / pressure.dot(gas) * pressure
        - kept.cancelled / carried[0] * crossing.row(0).transpose();
    return ((kept.theta - 1) * crossing + carried.lazyProduct(jump.transpose()))
           / 2;
}

Eigen::MatrixXd
columns(const Foam::momentRows& rows, const std::vector<int>& active)
{
    Eigen::MatrixXd result(active.size(), rows.size());
    for (Eigen::Index row = 0; row < result.cols(); ++row)
    {
        for (Eigen::Index i = 0; i < result.rows(); ++i)
        {
            result(i, row) = rows[row][active[i]];
        }
    }
    return result;
}

//- Points the entries of a rotational cyclic at the cells of this rank. Those
//  of a turned face never join an aggregate.
void linkPartners(const Foam::transportMesh& mesh, Foam::blockSystem& system)
{
    const int nCells = mesh.nCells();
    for (const auto& patch : mesh.patches())
    {
        const auto* partner = mesh.partnerOf(patch);
        for (int i = 0; patch.isTurned && i < patch.size; ++i)
        {
            const int cell = system.boundaryCell[patch.start + i];
            for (int e = system.firstEntry[cell];
                 e < system.firstEntry[cell + 1]; ++e)
            {
                if (system.column[e] != nCells + patch.start + i)
                {
                    continue;
                }
                system.contact[e] = 0;
                if (partner)
                {
                    system.column[e] = system.boundaryCell[partner->start + i];
                }
                if (system.column[e] == cell)
                {
                    system.diagonal[cell] += system.entries[e];
                    system.entries[e].setZero();
                }
            }
        }
    }
}

//- result += factor (each cell's block) (its column)
void addProducts(
    Eigen::MatrixXd& result, const Foam::blockArray& blocks,
    const Eigen::MatrixXd& x, const int nCells, const double factor = 1)
{
    for (int cell = 0; cell < nCells; ++cell)
    {
        blocks.addProduct(cell, &x(0, cell), &result(0, cell), factor);
    }
}

} // namespace

Foam::momentSystem::momentSystem(
    kineticTransport& transport, const collisionModel& collisions,
    const vector& force, const momentRows& moments,
    const std::vector<scalar>& inertia)
    : transport_(transport), mesh_(transport.mesh()),
      active_(modesOf(transport)), n_(int(active_.size())),
      nConserved_(
          int(std::upper_bound(
                  active_.begin(), active_.end(), momentBasis::temperatureMode)
              - active_.begin())),
      nRotating_(n_ - int(transport.moments().gradModes().size())),
      states_(velocityMoments::states(moments)), modes_(n_, mesh_.nCells()),
      toMoments_(n_, mesh_.nCells()), toAmplitudes_(n_, mesh_.nCells()),
      losses_(n_, mesh_.nCells()), damping_(n_, mesh_.nCells()),
      flows_(n_, mesh_.stencil().neighbour.size())
{
    const matrix gains = momentBasis(active_, gasState()).acceleration(force);
    const int temperature = nConserved_ - 1;

    blockArray relaxation(n_, mesh_.nCells());
    for (int cell = 0; cell < mesh_.nCells(); ++cell)
    {
        const gasState& state = states_[cell];
        const momentBasis basis(active_, state);
        modes_[cell] = basis.modes();
        toMoments_[cell] = basis.amplitudesToMoments();
        toAmplitudes_[cell] = basis.momentsToAmplitudes();

        const scalar rate = collisions.stressRate(state);
        const scalar Pr = collisions.prandtlNumber();
        relaxation[cell] =
            mesh_.volume(cell)
            * (nRotating_ > 0
                   ? basis.relaxation(rate, Pr, collisions.rotationAt(state.T))
                   : basis.relaxation(rate, Pr * rate));

        // The collision rate goes as p/T^omega
        const momentBasis::column amplitudes =
            toAmplitudes_[cell].lazyProduct(basis.pack(moments[cell]));
        const momentBasis::column present =
            relaxation[cell].lazyProduct(amplitudes) / -mesh_.volume(cell);
        matrix others = product(basis.modes(), gains, toMoments_[cell]);
        others.col(0) += present;
        others.col(temperature) -=
            collisions.viscosityExponent() / state.T * present;

        losses_[cell] = relaxation[cell] - mesh_.volume(cell) * others;

        // Grad's system has waves that stand still, which only collisions damp.
        // In the gas they also fade as molecules of all speeds cross the mesh,
        // or pass the axis of a wedge, where such waves would focus.
        const scalar mixing =
            std::sqrt(state.T)
            * max(
                1 / mesh_.width(),
                mesh_.wedge().exist() ? mesh_.curvatures()[cell] : 0);
        damping_[cell] =
            mesh_.volume(cell)
            * (basis.relaxation(mixing, mixing)
               + inertia[cell] * basis.modes().lazyProduct(toMoments_[cell]));
        if (mesh_.wedge().exist())
        {
            damping_[cell] -=
                mesh_.volume(cell) * mesh_.curvatures()[cell]
                * basis.modes().lazyProduct(basis.turning(mesh_.wedge()));
        }
        relaxation[cell] += damping_[cell];
    }

    for (int s = 0; s < int(mesh_.stencil().neighbour.size()); ++s)
    {
        thetas_.push_back(transport.faces().ofScheme(s).theta);
    }

    // The preconditioner has only the terms that damp
    blockSystem upwind = discretiseTransport(statesWithGhosts(mesh_, moments));
    upwind.constraint.resize(transport.closed() ? n_ : 0, mesh_.nCells());
    for (int cell = 0; cell < mesh_.nCells(); ++cell)
    {
        upwind.diagonal[cell] += relaxation[cell];

        // Modes that nothing else fixes, as between mirrors, stay finite
        upwind.diagonal[cell].diagonal().array() +=
            1e-10 * relaxation[cell].diagonal().maxCoeff();

        if (transport.closed())
        {
            upwind.constraint.col(cell) =
                mesh_.volume(cell) * toMoments_[cell].row(0).transpose();
        }
    }
    preconditioner_ =
        std::make_unique<blockMultigrid>(mesh_, n_, std::move(upwind));
}

Foam::momentBasis::matrix Foam::momentSystem::returnedFlow(
    const label patch, const momentBasis& basis, const gasState& wall,
    const vector& area) const
{
    const kineticBoundary& condition = transport_.condition(patch);
    const scalar diffuse = condition.diffuseFraction();
    const matrix out = basis.outflow(area);
    const momentBasis::column emitted =
        momentBasis(active_, wall).emission(-area);
    const matrix diffused = emitted.lazyProduct(out.row(0));
    const matrix mirrored = basis.reflectedFlow(area);
    matrix flow = condition.specularFraction() * mirrored + diffuse * diffused;

    // The momentum along the wall may have an accommodation of its own
    const symmTensor along = symmTensor::I - sqr(area) / magSqr(area);
    for (int i = 1; i + 1 < nConserved_; ++i)
    {
        for (int j = 1; j + 1 < nConserved_; ++j)
        {
            flow.row(i) +=
                (condition.momentumFraction() - diffuse)
                * tensor(along)(
                    active_[i] - monomial::x, active_[j] - monomial::x)
                * (diffused.row(j) - mirrored.row(j));
        }
    }

    // As rotationalEmission has it
    const scalar share = transport_.rotationalAccommodation(patch);
    const int first = n_ - nRotating_;
    for (int i = 0; i < nRotating_; ++i)
    {
        flow.row(first + i) =
            share * wall.T * flow.row(i)
            + (1 - share)
                  * (condition.specularFraction() * mirrored.row(first + i)
                     + diffuse * emitted[i] * out.row(first));
    }
    return flow;
}

Foam::momentBasis::matrix Foam::momentSystem::boundaryFlow(
    const transportMesh::boundaryPatch& patch, const int i) const
{
    const vector& area = mesh_.boundaryArea(patch.start + i);
    const gasState& gas =
        states_[mesh_.stencil().boundaryCell[patch.start + i]];
    const momentBasis basis(active_, gas);
    matrix out = basis.outflow(area);

    const kineticBoundary& condition = transport_.condition(patch.index);
    if (!condition.isWall())
    {
        return out;
    }
    const gasState wall = withinReach(condition.states()[i], gas, area);
    matrix flow = out - returnedFlow(patch.index, basis, wall, area);
    if (!transport_.heatFluxWallAt(patch.index))
    {
        return flow;
    }

    // The wall warms until it gives back all the heat that a change brings
    monomialList heat{};
    heat[monomial::rot] = 1;
    for (direction d = 0; d < 3; ++d)
    {
        heat[monomial::product(d, d)] = 1;
        heat[monomial::x + d] = -2 * wall.U[d];
    }
    const momentBasis::column heatOf = basis.pack(heat);
    const momentBasis::column warming =
        momentBasis(active_, {1, wall.U, 1.01 * wall.T}).emission(-area)
        - momentBasis(active_, wall).emission(-area);
    const matrix brought = heatOf.transpose().lazyProduct(flow);
    return flow - warming.lazyProduct(brought) / heatOf.dot(warming);
}

void Foam::momentSystem::probeOpening(const transportMesh::boundaryPatch& patch)
{
    constexpr scalar nudge = 1e-6;

    const transportStencil& stencil = mesh_.stencil();
    const velocityMoments& moments = transport_.moments();
    const int* cells = stencil.boundaryCell.data() + patch.start;
    stateRows states;
    for (int i = 0; i < patch.size; ++i)
    {
        states.push_back(states_[cells[i]]);
    }
    nodeField maxwellian(transport_.f().nBlocks, patch.size);
    nodeField outgoing(transport_.f().nBlocks, patch.size);
    moments.setMaxwellian(maxwellian.all(), states);
    const auto flowsWith = [&](const momentRows& polynomials)
    {
        kernels::copy(outgoing.all(), transport_.outgoing(patch));
        moments.addPolynomial(outgoing.all(), maxwellian.all(), polynomials);
        return transport_.netFlows(patch, outgoing.all());
    };

    momentRows polynomials(patch.size, monomialList{});
    const momentRows present = flowsWith(polynomials);
    blockArray responses(n_, patch.size);
    for (int mode = 0; mode < n_; ++mode)
    {
        for (int i = 0; i < patch.size; ++i)
        {
            for (int m = 0; m < n_; ++m)
            {
                polynomials[i][active_[m]] = nudge * modes_[cells[i]](mode, m);
            }
            polynomials[i] = onBothParts(polynomials[i], states[i].Trot);
        }
        const Eigen::MatrixXd changes =
            columns(difference(flowsWith(polynomials), present), active_);
        for (int i = 0; i < patch.size; ++i)
        {
            responses[i].col(mode) = changes.col(i) / nudge;
        }
    }
    for (int i = 0; i < patch.size; ++i)
    {
        flows_[stencil.boundarySide[patch.start + i]] =
            responses[i].lazyProduct(toAmplitudes_[cells[i]]);
    }
}

Foam::momentBasis::matrix
Foam::momentSystem::turnedAt(const int face, matrix moments) const
{
    for (int column = 0; column < n_; ++column)
    {
        turnMoments(mesh_, face, active_, &moments(0, column));
    }
    return moments;
}

std::array<Foam::momentBasis::matrix, 2> Foam::momentSystem::setFlows(
    const int side, const gasState& own, const gasState& other)
{
    const int face = mesh_.boundaryFace(side);
    if (face >= 0 && mesh_.boundaryKind(face) == patchKind::physical)
    {
        return {flows_[side], matrix()};
    }

    // Both sides of a face close their moments about one state
    const vector& area = mesh_.area(side);
    const momentBasis basis(active_, midway(own, other));
    const matrix out = basis.outflow(area);
    const matrix in = basis.outflow(-area);
    const auto flowsWith = [&](const dissipation& kept) -> std::array<matrix, 2>
    {
        const matrix added = beyondUpwind(kept, basis, area, out + in);
        matrix leaving = out + added;
        if (face >= 0 && mesh_.boundaryKind(face) == patchKind::mirror)
        {
            leaving -= turnedAt(face, leaving);
        }
        return {leaving, in + added};
    };

    const auto scheme = flowsWith(transport_.faces().ofScheme(side));
    flows_[side] = scheme[0];
    if (face < 0)
    {
        flows_[mesh_.opposite(side)] = scheme[1];
    }
    return flowsWith(transport_.faces().ofPreconditioner(side));
}

Foam::blockSystem
Foam::momentSystem::discretiseTransport(const stateRows& states)
{
    const transportStencil& stencil = mesh_.stencil();

    for (const auto& patch : mesh_.patches())
    {
        if (patch.kind == patchKind::physical
            && transport_.condition(patch.index).followsGas())
        {
            probeOpening(patch);
            continue;
        }
        for (int i = 0; patch.kind == patchKind::physical && i < patch.size;
             ++i)
        {
            flows_[stencil.boundarySide[patch.start + i]] =
                boundaryFlow(patch, i);
        }
    }

    // An entry for each side that has another cell beyond it
    blockSystem system;
    system.boundaryCell = stencil.boundaryCell;
    std::vector<int> entryOf(stencil.neighbour.size(), -1);
    const auto isShared = [this](const int side)
    {
        const int face = mesh_.boundaryFace(side);
        return face < 0 || mesh_.boundaryKind(face) == patchKind::processor;
    };
    for (int cell = 0; cell < mesh_.nCells(); ++cell)
    {
        system.firstEntry.push_back(int(system.column.size()));
        for (int s = stencil.firstSide[cell]; s < stencil.firstSide[cell + 1];
             ++s)
        {
            if (isShared(s) && stencil.neighbour[s] != cell)
            {
                entryOf[s] = int(system.column.size());
                system.column.push_back(stencil.neighbour[s]);
                system.contact.push_back(mag(mesh_.area(s)));
            }
        }
    }
    system.firstEntry.push_back(int(system.column.size()));
    system.diagonal = blockArray(n_, mesh_.nCells());
    system.entries = blockArray(n_, system.column.size());

    for (int cell = 0; cell < mesh_.nCells(); ++cell)
    {
        for (int s = stencil.firstSide[cell]; s < stencil.firstSide[cell + 1];
             ++s)
        {
            const int other = stencil.neighbour[s];
            const int opposite = mesh_.opposite(s);
            if (opposite > s)
            {
                continue;
            }
            const auto [out, in] = setFlows(s, states[cell], states[other]);
            if (opposite >= 0 && other == cell)
            {
                continue;
            }
            system.diagonal[cell] +=
                product(modes_[cell], out, toMoments_[cell]);
            if (opposite >= 0)
            {
                system.diagonal[other] +=
                    product(modes_[other], in, toMoments_[other]);
                system.entries[entryOf[s]] =
                    -product(modes_[cell], in, toMoments_[other]);
                system.entries[entryOf[opposite]] =
                    -product(modes_[other], out, toMoments_[cell]);
            }
            else if (isShared(s))
            {
                // The amplitudes beyond are in their own frame
                const int face = mesh_.boundaryFace(s);
                gasState beyond = states[other];
                beyond.U = beyond.U & mesh_.turn(face);
                system.entries[entryOf[s]] = -product(
                    modes_[cell], in,
                    turnedAt(
                        face,
                        momentBasis(active_, beyond).amplitudesToMoments()));
            }
        }
    }
    linkPartners(mesh_, system);
    return system;
}

Eigen::MatrixXd
Foam::momentSystem::momentsWithGhosts(const Eigen::MatrixXd& amplitudes) const
{
    Eigen::MatrixXd moments =
        Eigen::MatrixXd::Zero(n_, mesh_.firstGhost(mesh_.nGhostLayers()));
    addProducts(moments, toMoments_, amplitudes, mesh_.nCells());
    setGhostMoments(mesh_, active_, moments.data());
    return moments;
}

Eigen::MatrixXd
Foam::momentSystem::apply(const Eigen::MatrixXd& amplitudes) const
{
    const transportStencil& stencil = mesh_.stencil();
    const int nCells = mesh_.nCells();
    const int nFaces = mesh_.nBoundaryFaces();
    const Eigen::MatrixXd moments = momentsWithGhosts(amplitudes);

    // The net outflow of the cells, then what goes to the ghosts
    Eigen::MatrixXd net = Eigen::MatrixXd::Zero(n_, nCells + nFaces);
    for (int cell = 0; cell < nCells; ++cell)
    {
        const double* own = &moments(0, cell);
        const int first = stencil.firstSide[cell];
        const int last = stencil.firstSide[cell + 1];

        std::array<monomialList, 3> gradient{};
        const auto addToGradient = [&](const int row, const double* weight)
        {
            const double* other = &moments(0, row);
            for (int d = 0; d < stencil.dimension; ++d)
            {
                for (int i = 0; i < n_; ++i)
                {
                    gradient[d][i] += weight[d] * (other[i] - own[i]);
                }
            }
        };
        for (int s = first; s < last; ++s)
        {
            addToGradient(stencil.neighbour[s], stencil.weight(s));
        }
        for (int far = stencil.firstFar[cell]; far < stencil.firstFar[cell + 1];
             ++far)
        {
            addToGradient(stencil.farRow[far], stencil.farWeight(far));
        }

        for (int s = first; s < last; ++s)
        {
            const int beyond = stencil.neighbour[s];
            const double* other = &moments(0, beyond);
            const double blend = stencil.blend(s);
            const double* offset = stencil.offset(s);
            const double offsetZ = stencil.dimension == 3 ? offset[2] : 0;

            monomialList onSide;
            for (int i = 0; i < n_; ++i)
            {
                onSide[i] = own[i] + blend * (other[i] - own[i])
                            + offset[0] * gradient[0][i]
                            + offset[1] * gradient[1][i]
                            + offsetZ * gradient[2][i];
            }
            monomialList flow{};
            flows_.addProduct(s, onSide.data(), flow.data());

            const int face = mesh_.boundaryFace(s);
            const int receiver = face < 0 ? beyond : nCells + face;
            for (int i = 0; i < n_; ++i)
            {
                net(i, cell) += flow[i];
                net(i, receiver) -= flow[i];
            }
        }
    }
    double* ghosts = net.data() + Eigen::Index(nCells) * n_;
    mesh_.exchange(ghosts, ghosts, n_);
    for (int face = 0; face < nFaces; ++face)
    {
        if (mesh_.boundaryKind(face) == patchKind::processor)
        {
            turnMoments(mesh_, face, active_, &net(0, nCells + face));
            net.col(stencil.boundaryCell[face]) += net.col(nCells + face);
        }
    }

    Eigen::MatrixXd result = Eigen::MatrixXd::Zero(n_, nCells);
    addProducts(result, modes_, net, nCells);
    addProducts(result, losses_, amplitudes, nCells);
    addProducts(result, damping_, amplitudes, nCells);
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

Eigen::MatrixXd Foam::momentSystem::ofModes(Eigen::MatrixXd rates) const
{
    for (int cell = 0; cell < mesh_.nCells(); ++cell)
    {
        rates.col(cell) *= mesh_.volume(cell);
    }
    Eigen::MatrixXd result = Eigen::MatrixXd::Zero(n_, mesh_.nCells());
    addProducts(result, modes_, rates, mesh_.nCells());
    return result;
}

Foam::gmresResult Foam::momentSystem::solve(
    const momentRows& changes, const momentRows& relaxed,
    const momentRows& residuals)
{
    constexpr scalar tolerance = 3e-3;
    constexpr int maxIterations = 100;

    Eigen::MatrixXd gains = columns(residuals, active_);
    if (transport_.closed())
    {
        // What keeping f positive has added is no source of mass
        const scalar excess =
            mesh_.mean([&](int cell) { return gains(0, cell); })
            / mesh_.mean([&](int cell) { return states_[cell].rho; });
        for (int cell = 0; cell < mesh_.nCells(); ++cell)
        {
            gains.col(cell) -= excess * toMoments_[cell].col(0);
        }
    }

    Eigen::MatrixXd source = ofModes(columns(relaxed, active_));
    const Eigen::MatrixXd ofGains = ofModes(gains);
    source.topRows(nConserved_) = ofGains.topRows(nConserved_);
    if (nRotating_ > 0)
    {
        source.row(n_ - nRotating_) = ofGains.row(n_ - nRotating_);
    }
    addProducts(source, losses_, amplitudes(changes), mesh_.nCells(), -1);

    // Preconditioned from the left, so that the tolerance is on the error
    return gmres(
        [this](const Eigen::MatrixXd& x)
        { return preconditioner_->solve(apply(x)); },
        preconditioner_->solve(source), tolerance, maxIterations);
}

Eigen::MatrixXd Foam::momentSystem::amplitudes(const momentRows& changes) const
{
    Eigen::MatrixXd result = Eigen::MatrixXd::Zero(n_, mesh_.nCells());
    addProducts(
        result, toAmplitudes_, columns(changes, active_), mesh_.nCells());
    return result;
}

Foam::momentRows
Foam::momentSystem::changes(const Eigen::MatrixXd& amplitudes) const
{
    Eigen::MatrixXd moments = Eigen::MatrixXd::Zero(n_, mesh_.nCells());
    addProducts(moments, toMoments_, amplitudes, mesh_.nCells());
    momentRows rows;
    for (int cell = 0; cell < mesh_.nCells(); ++cell)
    {
        rows.push_back(unpack(moments, cell));
    }
    return rows;
}

Foam::monomialList
Foam::momentSystem::unpack(const Eigen::MatrixXd& amplitudes, int cell) const
{
    monomialList whole{};
    for (int i = 0; i < n_; ++i)
    {
        whole[active_[i]] = amplitudes(i, cell);
    }
    return whole;
}

Foam::monomialList Foam::momentSystem::nonEquilibrium(
    const Eigen::MatrixXd& amplitudes, int cell) const
{
    monomialList polynomial{};
    for (int mode = 0; mode < n_; ++mode)
    {
        const bool isFlux =
            mode >= nConserved_ && active_[mode] != monomial::rot;
        for (int i = 0; isFlux && i < n_; ++i)
        {
            polynomial[active_[i]] +=
                amplitudes(mode, cell) * modes_[cell](mode, i);
        }
    }
    return onBothParts(polynomial, states_[cell].Trot);
}
