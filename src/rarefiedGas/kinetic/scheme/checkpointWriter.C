// SPDX-License-Identifier: GPL-3.0-or-later

#include "checkpointWriter.H"
#include "OSspecific.H"
#include "diskFiles.H"
#include "physicsRecord.H"
#include "Time.H"

#include <cerrno>
#include <sys/stat.h>

namespace Foam
{
namespace
{

vector asVector(const velocityGrid::axisFlags& flags)
{
    return {scalar(flags[0]), scalar(flags[1]), scalar(flags[2])};
}

void writeRule(
    Ostream& os, const word& name, const sphericalLattice::rule& rule)
{
    scalarList nodes, weights;
    for (const auto& [node, weight] : rule)
    {
        nodes.append(node);
        weights.append(weight);
    }
    os.beginBlock(name);
    os.writeEntry("nodes", flatOutput(nodes));
    os.writeEntry("weights", flatOutput(weights));
    os.endBlock();
}

void writeAxis(Ostream& os, const word& name, const velocityAxis& axis)
{
    sphericalLattice::rule half;
    for (label i = axis.halfSize(); i < axis.size(); ++i)
    {
        half.push_back({axis[i], axis.weight(i)});
    }
    writeRule(os, name, half);
}

void writeSpheres(Ostream& os, const sphericalLattice& spheres)
{
    os.beginBlock("spheres");
    os.writeEntry("pole", label(spheres.pole()));
    writeRule(os, "speeds", spheres.speeds());
    sphericalLattice::rule latitudes;
    for (const auto& [latitude, angles] : spheres.rings())
    {
        writeRule(os, "ring" + name(label(latitudes.size())), angles);
        latitudes.push_back(latitude);
    }
    writeRule(os, "latitudes", latitudes);
    os.endBlock();
}

void removeOlder(const fileName& folder, const scalar now, const label nKept)
{
    std::vector<std::pair<scalar, fileName>> older;
    for (const fileName& name : readDir(folder, fileName::DIRECTORY))
    {
        scalar time = 0;
        if (readScalar(name, time) && time <= now)
        {
            older.emplace_back(-time, name);
        }
    }
    std::sort(older.begin(), older.end());
    for (std::size_t i = nKept; i < older.size(); ++i)
    {
        diskFiles::remove(folder / older[i].second);
    }
}

} // namespace
} // namespace Foam

Foam::checkpointWriter::checkpointWriter(kineticGas& gas)
    : gas_(gas), time_(gas.cells().mesh().time()),
      final_(
          checkpointLayout::folder(time_.rootPath() / time_.globalCaseName())
          / time_.timeName()),
      partial_(final_ + checkpointLayout::unfinished)
{
    ::mkdir(final_.path().c_str(), 0777);
    isKeeper_ = ::mkdir(partial_.c_str(), 0777) == 0;
    require(diskFiles::faultUnless(isKeeper_ || errno == EEXIST));

    writeNodes("distribution", gas.f());
    if (gas.rotation())
    {
        writeNodes("rotation", gas.moments().rotation(gas.f()));
    }
    const physicsRecord physics = physicsRecord::of(gas);
    physics_ = physics.settings;
    writeRows(
        "faceStates", checkpointLayout::faces(gas.cells()),
        physicsRecord::width, physics.faces);
    gas.method().save(state_);
}

void Foam::checkpointWriter::writeNodes(
    const word& stem, constNodeView values) const
{
    const std::vector<label> nodes = checkpointLayout::nodeOrder(gas_.grid());
    writeTable(
        stem, checkpointLayout::cells(gas_.cells()), label(nodes.size()),
        [&](const label cell, double* record)
        {
            for (const label node : nodes)
            {
                *record++ = values(int(cell), int(node));
            }
        });
}

void Foam::checkpointWriter::require(const std::string& fault) const
{
    const string first = firstOverRanks(fault);
    if (!first.empty() && isKeeper_)
    {
        diskFiles::remove(partial_);
    }
    resultWriter::require(time_, first);
}

void Foam::checkpointWriter::writeTable(
    const word& stem, const checkpointLayout::places& at, label width,
    const pointTable::recordAction& fill) const
{
    require(pointTable::write(
        partial_ / (stem + '.' + name(UPstream::myProcNo())), at.points, width,
        fill));
}

void Foam::checkpointWriter::setExactly(const word& key, scalar value)
{
    exactState_ += "    " + key + ' ' + word::printf("%.17g", value) + ";\n";
}

void Foam::checkpointWriter::writeRows(
    const word& stem, const checkpointLayout::places& at, const label width,
    const momentRows& rows) const
{
    writeTable(
        stem, at, width,
        [&](const label i, double* record)
        { std::copy_n(rows[at.rows[i]].begin(), width, record); });
}

void Foam::checkpointWriter::writeMomentSums(const flowMoments& sums) const
{
    const auto faces = checkpointLayout::faces(gas_.cells());
    const label width = checkpointLayout::sumsWidth(gas_.transport().rotates());
    writeRows(
        "cellSums", checkpointLayout::cells(gas_.cells()), width, sums.cells);
    writeRows("faceSums", faces, width, sums.faces);
    writeTable(
        "workSums", faces, 1,
        [&](const label i, double* record)
        { *record = sums.wallWork[faces.rows[i]]; });
    writeTable(
        "temperatureSums", faces, 1,
        [&](const label i, double* record)
        { *record = sums.wallT[faces.rows[i]]; });
    writeTable(
        "sideSums", checkpointLayout::sides(gas_.cells()), 1,
        [&](const label side, double* record)
        { *record = sums.massFlows[side]; });
}

std::string Foam::checkpointWriter::manifest(const flowMoments& results) const
{
    OStringStream os;
    os.precision(17);
    os << "// A checkpoint of boltzmannFoam, in the paper's units" << nl;
    os.writeEntry(
        "formatVersion", gas_.grid().spheres() ? 3
                         : gas_.rotation()     ? 2
                                               : 1);
    if (gas_.rotation())
    {
        os.writeEntry("rotation", word("yes"));
    }
    os.writeEntry("time", time_.value());
    os.writeEntry("cells", gas_.cells().mesh().globalData().nTotalCells());
    os.writeEntry("parts", UPstream::nProcs());
    os.writeEntry(
        "fingerprint",
        checkpointLayout::fingerprint(
            gas_.cells(), velocityMoments::states(results.cells)));

    const velocityRange& range = gas_.range();
    os.beginBlock("range");
    os.writeEntry("Tmin", range.Tmin);
    os.writeEntry("Tmax", range.Tmax);
    os.writeEntry("rhoMax", range.rhoMax);
    os.writeEntry("speed", range.speed);
    os.writeEntry("even", asVector(range.even));
    os.writeEntry("facesWall", asVector(range.facesWall));
    os.endBlock();

    os.beginBlock("grid");
    os.writeEntry("radius", gas_.grid().radius());
    for (direction d = 0; d < 3; ++d)
    {
        writeAxis(os, vector::componentNames[d], gas_.grid().axes()[d]);
    }
    if (gas_.grid().spheres())
    {
        writeSpheres(os, *gas_.grid().spheres());
    }
    os.endBlock();

    os.writeEntry("units", checkpointLayout::unitsOf(gas_.input().gas()));
    os.writeEntry("writePrecision", label(IOstream::defaultPrecision()));
    physics_.writeEntry("physics", os);

    os.beginBlock("state");
    state_.writeEntries(os);
    os << exactState_.c_str();
    os.endBlock();

    const std::string text = os.str();
    return text + checkpointLayout::checksumMark
           + std::to_string(pointTable::checksum(text.data(), text.size()))
           + '\n';
}

bool Foam::checkpointWriter::commit(
    const flowMoments& results, const std::function<bool()>& writeFields,
    label nKept)
{
    const auto byKeeper = [this](const auto action)
    { require(isKeeper_ ? action() : std::string()); };

    if (returnReduce(!results.velocities.empty(), orOp<bool>()))
    {
        const auto cells = checkpointLayout::cells(gas_.cells());
        state_.set("velocities", word("yes"));
        writeTable(
            "velocities", cells, vector::nComponents,
            [&](const label i, double* record)
            {
                const vector& U = results.velocities[cells.rows[i]];
                std::copy(U.begin(), U.end(), record);
            });
    }
    const std::string text = manifest(results);
    byKeeper([&]
             { return pointTable::writeFile(partial_ / "manifest", text); });
    byKeeper([&] { return diskFiles::sync(partial_); });
    byKeeper([&] { return diskFiles::rename(partial_, final_); });

    const bool good = returnReduce(writeFields(), andOp<bool>());
    if (isKeeper_ && good)
    {
        removeOlder(final_.path(), readScalar(final_.name()), nKept);
    }
    else if (isKeeper_)
    {
        diskFiles::remove(final_);
    }
    return good;
}
