// SPDX-License-Identifier: GPL-3.0-or-later

#include "checkpoint.H"
#include "argList.H"
#include "checkpointLayout.H"
#include "gridTransfer.H"
#include "IStringStream.H"
#include "OSspecific.H"
#include "nodeKernels.H"
#include "pointTable.H"
#include "resultWriter.H"
#include "Time.H"

#include <fstream>
#include <sstream>

namespace Foam
{
namespace
{

velocityGrid::axisFlags readFlags(const dictionary& dict, const word& key)
{
    const auto flags = dict.get<vector>(key);
    return {flags.x() != 0, flags.y() != 0, flags.z() != 0};
}

velocityAxis readAxis(const dictionary& dict)
{
    const auto nodes = dict.get<scalarList>("nodes");
    const auto weights = dict.get<scalarList>("weights");
    return {{nodes.begin(), nodes.end()}, {weights.begin(), weights.end()}};
}

sphericalLattice::rule readRule(const dictionary& dict)
{
    const auto nodes = dict.get<scalarList>("nodes");
    const auto weights = dict.get<scalarList>("weights");
    sphericalLattice::rule rule;
    forAll(nodes, i)
    {
        rule.push_back({nodes[i], weights[i]});
    }
    return rule;
}

std::shared_ptr<const sphericalLattice> readSpheres(const dictionary& dict)
{
    std::vector<sphericalLattice::ring> rings;
    for (const quadraturePoint& latitude : readRule(dict.subDict("latitudes")))
    {
        rings.push_back(
            {latitude,
             readRule(dict.subDict("ring" + name(label(rings.size()))))});
    }
    return std::make_shared<const sphericalLattice>(
        direction(dict.get<label>("pole")), readRule(dict.subDict("speeds")),
        rings);
}

} // namespace
} // namespace Foam

Foam::checkpoint::checkpoint(const kineticInput& input, Time& time)
    : mesh_(input.cells()),
      folder_(
          checkpointLayout::folder(time.rootPath() / time.globalCaseName())
          / time.timeName())
{
    if (!returnReduce(isDir(folder_), orOp<bool>()))
    {
        Info << "Starting from the Maxwellians of the fields at time "
             << time.timeName() << endl;
        if (IOobject("stress", time.timeName(), mesh_.mesh())
                .typeHeaderOk<volSymmTensorField>(true))
        {
            WarningInFunction
                << "They are a result of boltzmannFoam, but " << folder_
                << " is not there." << nl
                << "    What they hold beyond rho, U and T is lost." << nl
                << endl;
        }
        return;
    }
    readManifest();
    require(
        manifest_.get<label>("cells") == mesh_.mesh().globalData().nTotalCells()
            ? ""
            : "it is from another mesh");

    // The fields are in the case's units, and the distribution in the solver's
    const vector units = checkpointLayout::unitsOf(input.gas());
    const vector ratios =
        cmptDivide(units, manifest_.getOrDefault<vector>("units", units));
    stateRows fields = input.initial();
    for (gasState& state : fields)
    {
        state = {
            ratios[0] * state.rho, ratios[1] * state.U, ratios[2] * state.T};
    }
    const bool isSame = matches(fields);

    // With another molar mass alone, the same distribution has the same p and T
    const bool keepsState =
        mag(ratios[2] - 1) + mag(ratios[0] * sqr(ratios[1]) - 1) < 1e-9;
    found_ = isSame && keepsState;
    isOfOtherGas_ = mag(ratios[0] - 1) > 1e-9;
    if (isSame && !keepsState)
    {
        Info << "The reference state of constant/gasProperties has changed: "
             << "starting from the Maxwellians of the fields" << endl;
    }
    else if (found_)
    {
        Info << "Continuing from checkpoints/" << folder_.name().c_str()
             << endl;
        const word name = time.timeName();
        time.setTime(
            instant(manifest_.get<scalar>("time"), name), time.timeIndex());
    }
    else
    {
        WarningInFunction
            << "The fields at time " << time.timeName()
            << " are not those that " << folder_ << " was written with"
            << (manifest_.found("units") ? "." : ", or the gas is another.")
            << nl << "    Starting from their Maxwellians." << nl << endl;
    }
}

void Foam::checkpoint::require(const std::string& fault) const
{
    const string first = firstOverRanks(fault);
    if (!first.empty())
    {
        FatalErrorInFunction
            << "Cannot continue from " << folder_ << ": " << first.c_str()
            << '.' << nl
            << "Set startTime to an earlier checkpoint, or move this one "
            << "away to start from the fields alone. Nothing has been changed."
            << exit(FatalError);
    }
}

void Foam::checkpoint::readManifest()
{
    std::ostringstream content;
    content << std::ifstream(folder_ / "manifest", std::ios::binary).rdbuf();
    const std::string text = content.str();

    const std::size_t end = text.rfind(checkpointLayout::checksumMark);
    require(
        end != std::string::npos
                && text.substr(end)
                       == checkpointLayout::checksumMark
                              + std::to_string(
                                  pointTable::checksum(text.data(), end))
                              + '\n'
            ? ""
            : "its manifest is missing, truncated or corrupt");

    IStringStream stream(text.substr(0, end));
    manifest_.name() = folder_ / "manifest";
    manifest_.read(stream);

    const auto version = manifest_.get<label>("formatVersion");
    require(
        version <= checkpointLayout::formatVersion
            ? ""
            : "its format " + std::to_string(version)
                  + " needs a later rarefiedFoam");
}

void Foam::checkpoint::setAsideUnfinished(const argList& args)
{
    resultWriter::setAsideUnfinished(args);
}

bool Foam::checkpoint::matches(const stateRows& fields) const
{
    momentRows written;
    if (state().found("samples"))
    {
        addTo(
            written,
            readRows(
                "cellSums", checkpointLayout::cells(mesh_), mesh_.nCells(),
                checkpointLayout::sumsWidth(hasRotation())),
            1 / state().get<scalar>("samples"));
    }
    else
    {
        const velocityGrid stored = storedGrid();
        const velocityMoments moments(stored);
        written.resize(fields.size());
        readNodes(
            "distribution", [&](const int cell, constNodeView row)
            { written[cell] = moments.integrate(row)[0]; });
        if (hasRotation())
        {
            readNodes(
                "rotation",
                [&](const int cell, constNodeView row) {
                    written[cell][monomial::rot] =
                        moments.integrate(row)[0][monomial::unit];
                });
        }
    }

    stateRows states = velocityMoments::states(written);
    if (state().found("velocities"))
    {
        const momentRows U = readRows(
            "velocities", checkpointLayout::cells(mesh_), mesh_.nCells(),
            vector::nComponents);
        for (std::size_t cell = 0; cell < states.size(); ++cell)
        {
            states[cell].U = {U[cell][0], U[cell][1], U[cell][2]};
        }
    }

    // A utility may have written the fields again, with OpenFOAM's six digits
    const auto digits = manifest_.getOrDefault<label>(
        "writePrecision", label(IOstream::defaultPrecision()));
    const scalar tolerance = std::pow(10.0, 1 - min(digits, 6));
    bool same = true;
    for (std::size_t cell = 0; cell < fields.size(); ++cell)
    {
        const gasState& old = states[cell];
        const gasState& now = fields[cell];
        same = same && mag(now.rho / old.rho - 1) < tolerance
               && mag(now.T / old.overallT() - 1) < tolerance
               && mag(now.U - old.U) < tolerance * mag(old.U) + 1e-13;
    }
    return returnReduce(same, andOp<bool>());
}

Foam::wordList Foam::checkpoint::changes(kineticGas& gas) const
{
    if (hasRotation() != gas.transport().rotates())
    {
        return wordList(1, word("gas"));
    }
    if (!manifest_.found("physics"))
    {
        return {};
    }
    const physicsRecord now = physicsRecord::of(gas);
    physicsRecord old{manifest_.subDict("physics"), now.faces};

    // With other patches, the table has other faces
    if (old.settings.sortedToc() != now.settings.sortedToc())
    {
        return wordList(1, word("patches"));
    }
    old.faces = readRows(
        "faceStates", checkpointLayout::faces(mesh_), mesh_.nBoundaryFaces(),
        physicsRecord::width);
    return now.changesFrom(old, gas);
}

Foam::velocityRange Foam::checkpoint::range() const
{
    const dictionary& dict = manifest_.subDict("range");
    return {
        dict.get<scalar>("Tmin"),
        dict.get<scalar>("Tmax"),
        dict.get<scalar>("rhoMax"),
        dict.get<vector>("speed"),
        readFlags(dict, "even"),
        readFlags(dict, "facesWall"),
        mesh_.wedge()};
}

Foam::velocityGrid Foam::checkpoint::storedGrid() const
{
    const dictionary& dict = manifest_.subDict("grid");
    return {
        {readAxis(dict.subDict("x")), readAxis(dict.subDict("y")),
         readAxis(dict.subDict("z"))},
        dict.get<scalar>("radius"),
        range().even,
        mesh_.wedge(),
        dict.found("spheres") ? readSpheres(dict.subDict("spheres")) : nullptr};
}

void Foam::checkpoint::readNodes(
    const word& stem, const std::function<void(int, constNodeView)>& take) const
{
    const velocityGrid stored = storedGrid();
    const std::vector<label> nodes = checkpointLayout::nodeOrder(stored);
    nodeField row(stored.nBlocks(), 1);

    // The padding of a distribution must have a logarithm
    std::fill_n(row.all().data, stored.size(), stem != "defect");
    const auto cells = checkpointLayout::cells(mesh_);
    require(pointTable::read(
        folder_ / stem, manifest_.get<label>("parts"), cells.points,
        cells.tolerances, label(nodes.size()),
        [&](const label cell, const double* record)
        {
            for (const label node : nodes)
            {
                row(0, node) = *record++;
            }
            take(int(cell), row.all());
        }));
}

bool Foam::checkpoint::hasGrid(const velocityMoments& moments) const
{
    const velocityGrid stored = storedGrid();
    return gridTransfer(stored, moments).isCopy();
}

void Foam::checkpoint::readDistribution(
    const velocityMoments& moments, nodeView f) const
{
    const velocityGrid stored = storedGrid();
    gridTransfer transfer(stored, moments);
    if (!transfer.isCopy())
    {
        Info << "    interpolating from its grid of " << stored.nNodes()
             << " nodes" << endl;
    }
    readNodes(
        "distribution", [&](const int cell, constNodeView row)
        { transfer(row, moments.translation(f.rows(cell, 1))); });

    const nodeView g = moments.rotation(f);
    if (g.nBlocks > 0 && hasRotation())
    {
        readNodes(
            "rotation", [&](const int cell, constNodeView row)
            { transfer(row, g.rows(cell, 1)); });
    }
    else if (g.nBlocks > 0)
    {
        std::vector<scalar> T;
        for (const monomialList& m : moments.integrate(moments.translation(f)))
        {
            T.push_back(gasState(m).T);
        }
        kernels::scaleRows(g, T.data(), f);
    }
}

void Foam::checkpoint::readTable(const word& stem, nodeView values) const
{
    readNodes(
        stem, [&](const int cell, constNodeView row)
        { kernels::copy(values.rows(cell, 1), row); });
}

Foam::momentRows Foam::checkpoint::readRows(
    const word& stem, const checkpointLayout::places& at, const int nRows,
    const label width) const
{
    momentRows rows(nRows, monomialList{});
    require(pointTable::read(
        folder_ / stem, manifest_.get<label>("parts"), at.points, at.tolerances,
        width,
        [&](const label i, const double* record)
        { std::copy_n(record, width, rows[at.rows[i]].begin()); }));
    return rows;
}

Foam::flowMoments Foam::checkpoint::readMomentSums() const
{
    const auto faces = checkpointLayout::faces(mesh_);
    const int nFaces = mesh_.nBoundaryFaces();
    flowMoments sums{
        readRows(
            "cellSums", checkpointLayout::cells(mesh_), mesh_.nCells(),
            checkpointLayout::sumsWidth(hasRotation())),
        readRows(
            "faceSums", faces, nFaces,
            checkpointLayout::sumsWidth(hasRotation()))};
    const auto readValues =
        [this](const word& stem, const checkpointLayout::places& at, int size)
    {
        std::vector<scalar> values;
        for (const monomialList& row : readRows(stem, at, size, 1))
        {
            values.push_back(row[0]);
        }
        return values;
    };
    if (manifest_.found("physics"))
    {
        sums.wallWork = readValues("workSums", faces, nFaces);
    }
    if (state().found("sideSums"))
    {
        const auto sides = checkpointLayout::sides(mesh_);
        sums.massFlows = readValues("sideSums", sides, int(sides.rows.size()));
        sums.wallT = readValues("temperatureSums", faces, nFaces);
    }
    return sums;
}
