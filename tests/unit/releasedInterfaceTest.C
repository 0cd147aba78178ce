// SPDX-License-Identifier: GPL-3.0-or-later
// A user's program with a wall and a collision model of its own. It compiles
// against the headers of release 2661217, so do not adapt it to later ones.

#include "velocityTesting.H"
#include "Time.H"
#include "addToRunTimeSelectionTable.H"
#include "distributionMixing.H"
#include "emptyPolyPatch.H"
#include "fvMesh.H"
#include "mixingKernel.H"
#include "momentSystem.H"
#include "sweepOrder.H"
#include "wallPolyPatch.H"

namespace Foam
{

class ownWall : public kineticBoundary
{
public:
    TypeName("ownWall");

    ownWall(
        const boundaryData& data, const kineticTransport& transport, int start)
        : kineticBoundary(data.states, transport, start)
    {
    }

    void emit(constNodeView outgoing, nodeView incoming) override
    {
        const scalar density =
            transport_.massFlows(start_, outgoing, 1)[0]
            / transport_.massFlows(start_, maxwellian_.all(), -1)[0];
        kernels::scaleRows(incoming, &density, maxwellian_.all());
    }

    scalar diffuseFraction() const override { return 1; }
};

class ownBGK : public collisionModel
{
    void relaxBatch(
        constNodeView f, const stateRows& states, scalar time, nodeView change,
        scalar* /*excluded*/) override
    {
        rateOfBatch(f, states, change, {});
        kernels::combine(change, time, change, 0, change);
    }

    void rateOfBatch(
        constNodeView f, const stateRows& states, nodeView rate,
        nodeView stiffness) override
    {
        setting_.moments.setMaxwellian(rate, states);
        for (int row = 0; row < f.nRows; ++row)
        {
            const scalar nu = stressRate(states[row]);
            for (int node = 0; node < f.nBlocks * nodesPerBlock; ++node)
            {
                rate(row, node) = nu * (rate(row, node) - f(row, node));
                if (stiffness.nRows > 0)
                {
                    stiffness(row, node) = nu;
                }
            }
        }
    }

public:
    TypeName("ownBGK");

    ownBGK(const dictionary& /*dict*/, const collisionSetting& setting)
        : collisionModel(setting, 0.5)
    {
    }

    scalar prandtlNumber() const override { return 1; }
};

defineTypeNameAndDebug(ownWall, 0);
defineTypeNameAndDebug(ownBGK, 0);
addToRunTimeSelectionTable(kineticBoundary, ownWall, dictionary);
addToRunTimeSelectionTable(collisionModel, ownBGK, dictionary);

} // namespace Foam

using namespace Foam;

namespace
{

constexpr int nCells = 20;

//- A row of cells along x, between two walls
autoPtr<fvMesh> gapMesh(const Time& time, const scalar width)
{
    DynamicList<point> points;
    for (label i = 0; i <= nCells; ++i)
    {
        const scalar x = width * i / nCells;
        points.append({{x, 0, 0}, {x, 1, 0}, {x, 1, 1}, {x, 0, 1}});
    }
    DynamicList<face> faces;
    DynamicList<label> owners;
    const auto add = [&](const labelList& corners, const label owner)
    {
        faces.append(face(corners));
        owners.append(owner);
    };
    for (label i = 1; i <= nCells; ++i)
    {
        add({4 * i, 4 * i + 1, 4 * i + 2, 4 * i + 3}, i - 1);
    }
    add({3, 2, 1, 0}, 0);
    for (label i = 0; i < 4 * nCells; ++i)
    {
        const label next = i - i % 4 + (i + 1) % 4;
        add({i, next, next + 4, i + 4}, i / 4);
    }

    auto mesh = autoPtr<fvMesh>::New(
        IOobject(polyMesh::defaultRegion, "constant", time), pointField(points),
        faceList(faces), labelList(owners), identity(nCells - 1, 1));
    const polyBoundaryMesh& all = mesh->boundaryMesh();
    mesh->addFvPatches(List<polyPatch*>{
        new wallPolyPatch("hot", 1, nCells - 1, 0, all, "wall"),
        new wallPolyPatch("cold", 1, nCells, 1, all, "wall"),
        new emptyPolyPatch("sides", 4 * nCells, nCells + 1, 2, all, "empty")});
    return mesh;
}

//- Returns the heat flux in the middle of a gap, after a steady iteration that
//  is put together from the library's parts
scalar heatFlux(const word& wall, const std::string& model)
{
    velocityRange range{1, 1.1};
    range.even[1] = range.even[2] = true;
    const velocitySpace space("type coarse;", range);
    const velocityMoments& moments = space.moments;
    autoPtr<collisionModel> collisions = space.model(model, true);

    const autoPtr<Time> time = Time::New();
    const autoPtr<fvMesh> mesh = gapMesh(*time, 10);
    const transportMesh cells(*mesh);
    kineticTransport transport(
        cells, moments, range,
        {{"hot", {}, wall, true, {{1, Zero, 1.1}}},
         {"cold", {}, wall, true, {{1, Zero, 1}}},
         {}});
    const nodeView f = transport.f();
    moments.setMaxwellian(f, stateRows(nCells, {1, Zero, 1.05}));

    nodeField rate = space.zeros(nCells), stiffness = space.zeros(nCells);
    nodeField start = space.zeros(nCells), equilibrium = space.zeros(nCells);
    const std::vector<int> order = sweepOrder(cells, space.grid);
    const std::vector<double> least(nCells, 0.1);
    const kernels::sweepSource source{start.all(),       rate.all(),
                                      stiffness.all(),   least.data(),
                                      moments.weights(), order.data()};
    momentSystem system(
        std::as_const(transport), *collisions, Zero, moments.integrate(f));
    distributionMixing mixing(
        6, std::size_t(f.nBlocks) * nCells * nodesPerBlock);

    // Sweeps alone would take hundreds of iterations
    kernels::sweepNorms norms{};
    for (int iteration = 0; iteration < 30; ++iteration)
    {
        kernels::copy(start.all(), f);
        collisions->rate(f, rate.all(), stiffness.all());
        norms = transport.sweep(source);
        transport.sweep(source);

        kernels::combine(rate.all(), 1, f, -1, start.all());
        const momentRows changes = moments.integrate(rate.all());
        kernels::multiply(rate.all(), rate.all(), stiffness.all());
        const Eigen::MatrixXd error =
            system.solve(changes, moments.integrate(rate.all())).solution;

        // The amplitudes start with those of log(p), U and T
        momentRows polynomials;
        for (int cell = 0; cell < nCells; ++cell)
        {
            const gasState& s = system.states()[cell];
            const monomialList a = system.unpack(error, cell);
            const scalar heating = a[momentBasis::temperatureMode] / s.T;
            monomialList p = system.nonEquilibrium(error, cell);
            p[monomial::unit] += a[monomial::unit] - 2.5 * heating;
            p[monomial::x] += 2 * a[monomial::x] / s.T;
            for (const int m : {monomial::xx, monomial::yy, monomial::zz})
            {
                p[m] += heating / s.T;
            }
            polynomials.push_back(p);
        }
        moments.setMaxwellian(equilibrium.all(), system.states());
        moments.addPolynomial(f, equilibrium.all(), polynomials);

        const Eigen::MatrixXd sketch = error + system.amplitudes(changes);
        mixing.mix(start.all(), f, sketch.reshaped());
    }
    EXPECT_LT(norms.residual, 1e-6 * norms.transport);

    const scalar density = cells.mean(
        [&](int cell)
        { return space.integral([&](label node) { return f(cell, node); }); });
    return space.integral(
               [&](label node)
               {
                   const vector zeta = space.grid[node];
                   return zeta.x() * magSqr(zeta) * f(nCells / 2, node);
               })
           / density;
}

} // namespace

TEST(releasedInterface, ownClassesSolveAGapAsTheLibrarysDo)
{
    const scalar own = heatFlux("ownWall", "model ownBGK;");
    EXPECT_NEAR(own / heatFlux("diffuseWall", "model BGK;"), 1, 1e-3);
}

TEST(releasedInterface, mixHistoryAddsTheStepAndSkipsLargeChanges)
{
    nodeField start(1, 1), f(1, 1);
    const alignedArray<float> change(nodesPerBlock);
    const alignedArray<float> correction(nodesPerBlock);
    start(0, 0) = 0.75;
    f(0, 0) = f(0, 1) = 1;
    change.data()[0] = change.data()[1] = 0.25;

    float* const changes = change.data();
    const double weight = 0.5;
    kernels::mixHistory(
        start.all(), f.all(), 1, &changes, &weight, correction.data());
    EXPECT_EQ(changes[0], 0.5);
    EXPECT_EQ(f(0, 0), 0.75);
    EXPECT_EQ(correction.data()[0], -0.25);
    EXPECT_EQ(f(0, 1), 1);
    EXPECT_EQ(correction.data()[1], 0);
}
