// SPDX-License-Identifier: GPL-3.0-or-later

#include "momentTransport.H"
#include "boundaryResponse.H"
#include "ghostMoments.H"

#include <numeric>

namespace Foam
{
namespace
{

//- A cell's moments, for the reconstruction
struct momentList
{
    monomialList values;

    momentList() = default;
    explicit momentList(const double x) { values.fill(x); }

    void operator+=(const momentList& b)
    {
        for (int i = 0; i < monomial::count; ++i)
        {
            values[i] += b.values[i];
        }
    }

    momentList operator*(const double factor) const
    {
        momentList result;
        for (int i = 0; i < monomial::count; ++i)
        {
            result.values[i] = factor * values[i];
        }
        return result;
    }

    momentList operator-(const momentList& b) const
    {
        momentList result = b * -1;
        result += *this;
        return result;
    }
};

gasState midway(const gasState& a, const gasState& b)
{
    gasState mean(
        (a.p() + b.p()) / (a.T + b.T), (a.U + b.U) / 2, (a.T + b.T) / 2);
    mean.Trot = (a.Trot + b.Trot) / 2;
    return mean;
}

//- From a flow that takes the spread, to one that takes the moment of zeta^4
momentBasis::flowMatrix
takingFourth(momentBasis::flowMatrix flow, const momentBasis::column& closure)
{
    const Eigen::Index n = closure.size();
    flow.leftCols(n) -= flow.col(n).lazyProduct(closure.transpose());
    return flow;
}

//- The term of faceDissipation that moves the gas on a face down a jump: the
//  flow is "carried" times the product of "jump" with the moments on a side
struct gasPush
{
    momentBasis::column carried;
    momentBasis::flowMatrix jump;

    //- "crossing" gives the moments' flow with |zeta.area|
    gasPush(
        const dissipation& kept, const momentBasis& basis, const vector& area,
        const momentBasis::flowMatrix& crossing)
    {
        const int n = basis.size();
        const momentBasis::column P = basis.pack(quadraticForm(sqr(area)));
        const momentBasis::column gas = basis.amplitudesToMoments().col(0);
        carried = crossing.leftCols(n).lazyProduct(gas) / 2;
        jump = -kept.cancelled / (2 * carried[0]) * crossing.row(0);
        jump.leftCols(n) += kept.gain / P.dot(gas) * P.transpose();
    }
};

//- Points the entries of a rotational cyclic at the cells of this rank. Those
//  of a turned face never join an aggregate.
void linkPartners(const transportMesh& mesh, blockSystem& system)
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
                    system.diagonal[cell] += system.entries.get(e);
                    system.entries[e].setZero();
                }
            }
        }
    }
}

} // namespace
} // namespace Foam

Foam::momentTransport::momentTransport(
    kineticTransport& transport, const cellModes& cells,
    const stateRows& states)
    : cells_(cells), mesh_(cells.mesh), faces_(transport.faces()), n_(cells.n),
      flows_(n_, mesh_.stencil().neighbour.size()),
      flowsOfFourth_(n_, mesh_.stencil().neighbour.size()),
      pushed_(Eigen::MatrixXf::Zero(n_, flowsOfFourth_.cols())),
      pushing_(Eigen::MatrixXf::Zero(n_ + 1, flowsOfFourth_.cols())),
      orders_(mesh_.stencil().neighbour.size(), 1)
{
    const transportStencil& stencil = mesh_.stencil();
    upwind_.boundaryCell = stencil.boundaryCell;
    upwind_.diagonal = blockArray(n_, mesh_.nCells());
    transport.updateFaces();
    for (const auto& patch : mesh_.patches())
    {
        if (patch.kind != patchKind::physical)
        {
            continue;
        }
        if (transport.dataOf(patch).isBody)
        {
            bodies_.emplace_back(transport, patch, cells);
        }
        int face = patch.start;
        for (const flowMatrix& answer :
             measureResponse(transport, patch, cells))
        {
            const int cell = stencil.boundaryCell[face];
            const flowMatrix flow =
                takingFourth(answer, cells.closures.col(cell));
            store(stencil.boundarySide[face++], flow);
            upwind_.diagonal[cell] +=
                cells.modes.get(cell).lazyProduct(ofCell(flow, cell));
        }
    }
    addFaces(states);
    linkPartners(mesh_, upwind_);
}

Foam::scalar Foam::momentTransport::slowness() const
{
    scalar least = 1;
    for (const bodyResponse& body : bodies_)
    {
        least = min(least, body.slowness());
    }
    return least;
}

template<class Matrix>
Matrix Foam::momentTransport::turnedAt(const int face, Matrix moments) const
{
    for (int column = 0; column < moments.cols(); ++column)
    {
        turnMoments(mesh_, face, cells_.active, &moments(0, column));
    }
    return moments;
}

void Foam::momentTransport::store(const int side, const flowMatrix& flow)
{
    flows_.set(side, flow.leftCols(n_));
    flowsOfFourth_.col(side) = flow.col(n_).cast<float>();
}

std::array<Foam::momentBasis::flowMatrix, 2> Foam::momentTransport::setFlows(
    const int side, const gasState& own, const gasState& other)
{
    // Both sides of a face close their moments about one state
    const int face = mesh_.boundaryFace(side);
    const vector& area = mesh_.area(side);
    const momentBasis basis(cells_.active, midway(own, other));
    const momentBasis::column closure = basis.closure();
    const flowMatrix out = basis.wholeOutflow(area);
    const flowMatrix in = basis.wholeOutflow(-area);
    const auto flowsWith =
        [&](const dissipation& kept) -> std::array<flowMatrix, 2>
    {
        const gasPush push(kept, basis, area, out + in);
        const flowMatrix added = (kept.theta - 1) / 2 * (out + in)
                                 + push.carried.lazyProduct(push.jump);
        flowMatrix leaving = takingFourth(out + added, closure);
        if (face >= 0 && mesh_.boundaryKind(face) == patchKind::mirror)
        {
            leaving -= turnedAt(face, leaving);
        }
        return {leaving, takingFourth(in + added, closure)};
    };

    const dissipation scheme = faces_.ofScheme(side);
    const auto flows = flowsWith(scheme);
    const gasPush push(scheme, basis, area, out + in);
    const bool isMirror =
        face >= 0 && mesh_.boundaryKind(face) == patchKind::mirror;
    for (int i = 0; i < 1 + int(face < 0); ++i)
    {
        const int s = i == 0 ? side : mesh_.opposite(side);
        store(s, flows[i]);
        pushed_.col(s) = push.carried.cast<float>();
        pushing_.col(s) =
            takingFourth(push.jump, closure).transpose().cast<float>();
    }
    if (isMirror)
    {
        pushed_.col(side) -= turnedAt(face, push.carried).cast<float>();
    }
    return flowsWith(faces_.ofPreconditioner(side));
}

Foam::momentBasis::matrix
Foam::momentTransport::ofCell(const flowMatrix& flow, const int cell) const
{
    const momentBasis::matrix closed =
        flow.leftCols(n_)
        + flow.col(n_).lazyProduct(cells_.closures.col(cell).transpose());
    return closed.lazyProduct(cells_.toMoments.get(cell));
}

Foam::momentBasis::matrix Foam::momentTransport::ofGhost(
    const flowMatrix& flow, const int face, gasState state) const
{
    const momentBasis::matrix closed =
        flow.leftCols(n_)
        + flow.col(n_).lazyProduct(
            momentBasis(cells_.active, state).closure().transpose());

    // The amplitudes beyond are in their own frame
    state.U = state.U & mesh_.turn(face);
    return closed.lazyProduct(turnedAt(
        face, momentBasis(cells_.active, state).amplitudesToMoments()));
}

std::vector<int> Foam::momentTransport::makeEntries()
{
    const transportStencil& stencil = mesh_.stencil();
    std::vector<int> entryOf(stencil.neighbour.size(), -1);
    for (int cell = 0; cell < mesh_.nCells(); ++cell)
    {
        upwind_.firstEntry.push_back(int(upwind_.column.size()));
        for (int s = stencil.firstSide[cell]; s < stencil.firstSide[cell + 1];
             ++s)
        {
            const int face = mesh_.boundaryFace(s);
            if ((face < 0 || mesh_.boundaryKind(face) == patchKind::processor)
                && stencil.neighbour[s] != cell)
            {
                entryOf[s] = int(upwind_.column.size());
                upwind_.column.push_back(stencil.neighbour[s]);
                upwind_.contact.push_back(mag(mesh_.area(s)));
            }
        }
    }
    upwind_.firstEntry.push_back(int(upwind_.column.size()));
    upwind_.entries = narrowBlocks(n_, upwind_.column.size());
    return entryOf;
}

void Foam::momentTransport::addFaces(const stateRows& states)
{
    const transportStencil& stencil = mesh_.stencil();
    const std::vector<int> entryOf = makeEntries();
    const narrowBlocks& modes = cells_.modes;
    for (int cell = 0; cell < mesh_.nCells(); ++cell)
    {
        for (int s = stencil.firstSide[cell]; s < stencil.firstSide[cell + 1];
             ++s)
        {
            const int other = stencil.neighbour[s];
            const int opposite = mesh_.opposite(s);
            const int face = mesh_.boundaryFace(s);
            if (opposite > s
                || (face >= 0
                    && mesh_.boundaryKind(face) == patchKind::physical))
            {
                continue;
            }
            const auto [out, in] = setFlows(s, states[cell], states[other]);
            if (other == cell)
            {
                continue;
            }
            const momentBasis::matrix leaving = ofCell(out, cell);
            upwind_.diagonal[cell] += modes.get(cell).lazyProduct(leaving);
            if (opposite >= 0)
            {
                const momentBasis::matrix entering = ofCell(in, other);
                upwind_.diagonal[other] +=
                    modes.get(other).lazyProduct(entering);
                upwind_.setEntry(
                    cell, entryOf[s], -modes.get(cell).lazyProduct(entering));
                upwind_.setEntry(
                    other, entryOf[opposite],
                    -modes.get(other).lazyProduct(leaving));
            }
            else if (entryOf[s] >= 0)
            {
                upwind_.setEntry(
                    cell, entryOf[s],
                    -modes.get(cell).lazyProduct(
                        ofGhost(in, face, states[other])));
            }
        }
    }
}

void Foam::momentTransport::dampWithin(const std::vector<scalar>& paths)
{
    // Of a cell with half of the reconstruction, in those paths. In thicker
    // ones the diffusion of the first order would rival that of the gas.
    constexpr scalar halfThickness = 0.2;

    const transportStencil& stencil = mesh_.stencil();
    for (int cell = 0; cell < mesh_.nCells(); ++cell)
    {
        for (int s = stencil.firstSide[cell]; s < stencil.firstSide[cell + 1];
             ++s)
        {
            const vector step = mesh_.step(s) == vector::zero
                                    ? 2 * mesh_.toFace(s)
                                    : mesh_.step(s);
            const scalar x = sqr((step & mesh_.area(s)) / paths[cell])
                             / magSqr(halfThickness * mesh_.area(s));
            orders_[s] = x / (1 + x);
        }
    }
}

template<class Flow>
Eigen::MatrixXd Foam::momentTransport::netFlows(
    const Eigen::MatrixXd& amplitudes, const Flow& flowThrough) const
{
    const transportStencil& stencil = mesh_.stencil();
    const int nCells = mesh_.nCells();
    const int nFaces = mesh_.nBoundaryFaces();

    // The active moments, and then that of zeta^4, which no turn changes
    std::vector<momentList> moments(
        mesh_.firstGhost(mesh_.nGhostLayers()), momentList(0));
    for (int cell = 0; cell < nCells; ++cell)
    {
        double* values = moments[cell].values.data();
        cells_.toMoments.addProduct(cell, &amplitudes(0, cell), values);
        values[n_] = std::inner_product(
            values, values + n_, &cells_.closures(0, cell), 0.0);
    }
    std::vector<int> held = cells_.active;
    held.resize(monomial::count, monomial::unit);
    setGhostMoments(mesh_, held, reinterpret_cast<double*>(moments.data()));

    // The net outflow of the cells, then what goes to the ghosts
    Eigen::MatrixXd net = Eigen::MatrixXd::Zero(n_, nCells + nFaces);
    for (int cell = 0; cell < nCells; ++cell)
    {
        stencil.forSides<momentList>(
            cell,
            [&](const int row) -> const momentList& { return moments[row]; },
            [&](const int s, const momentList& change)
            {
                const monomialList flow = flowThrough(s, moments[cell], change);
                const int face = mesh_.boundaryFace(s);
                const int receiver =
                    face < 0 ? stencil.neighbour[s] : nCells + face;
                for (int i = 0; i < n_; ++i)
                {
                    net(i, cell) += flow[i];
                    net(i, receiver) -= flow[i];
                }
            });
    }
    double* ghosts = net.data() + Eigen::Index(nCells) * n_;
    mesh_.exchange(ghosts, ghosts, n_);
    for (int face = 0; face < nFaces; ++face)
    {
        if (mesh_.boundaryKind(face) == patchKind::processor)
        {
            turnMoments(mesh_, face, cells_.active, &net(0, nCells + face));
            net.col(stencil.boundaryCell[face]) += net.col(nCells + face);
        }
    }
    return cells_.times(cells_.modes, net);
}

Eigen::MatrixXd
Foam::momentTransport::apply(const Eigen::MatrixXd& amplitudes) const
{
    Eigen::MatrixXd onBoundary(
        n_, bodies_.empty() ? 0 : mesh_.nBoundaryFaces());
    Eigen::MatrixXd net = netFlows(
        amplitudes,
        [&](const int s, const momentList& own, const momentList& change)
        {
            momentList onSide = change * orders_[s];
            onSide += own;
            monomialList flow{};
            for (int i = 0; i < n_; ++i)
            {
                flow[i] = flowsOfFourth_(i, s) * onSide.values[n_];
            }
            flows_.addProduct(s, onSide.values.data(), flow.data());
            if (onBoundary.cols() > 0 && mesh_.boundaryFace(s) >= 0)
            {
                std::copy_n(
                    flow.data(), n_, &onBoundary(0, mesh_.boundaryFace(s)));
            }
            return flow;
        });
    for (const bodyResponse& body : bodies_)
    {
        body.addTo(net, onBoundary);
    }
    return net;
}

Eigen::MatrixXd
Foam::momentTransport::pushes(const Eigen::MatrixXd& amplitudes) const
{
    return netFlows(
        amplitudes,
        [this](const int s, momentList onSide, const momentList& change)
        {
            onSide += change;
            const double jump = pushing_.col(s).cast<double>().dot(
                Eigen::Map<Eigen::VectorXd>(onSide.values.data(), n_ + 1));
            monomialList flow{};
            Eigen::Map<Eigen::VectorXd>(flow.data(), n_) =
                jump * pushed_.col(s).cast<double>();
            return flow;
        });
}
