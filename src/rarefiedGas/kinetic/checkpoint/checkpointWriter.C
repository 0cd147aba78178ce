// SPDX-License-Identifier: GPL-3.0-or-later

#include "checkpointWriter.H"
#include "OSspecific.H"
#include "Time.H"

#include <cerrno>
#include <cstring>
#include <sys/stat.h>

namespace Foam
{
namespace
{

vector asVector(const velocityGrid::axisFlags& flags)
{
    return {scalar(flags[0]), scalar(flags[1]), scalar(flags[2])};
}

void writeAxis(Ostream& os, const word& name, const velocityAxis& axis)
{
    scalarList nodes, weights;
    for (label i = axis.halfSize(); i < axis.size(); ++i)
    {
        nodes.append(axis[i]);
        weights.append(axis.weight(i));
    }
    os.beginBlock(name);
    os.writeEntry("nodes", flatOutput(nodes));
    os.writeEntry("weights", flatOutput(weights));
    os.endBlock();
}

std::string systemFault(const bool good)
{
    return good ? "" : std::strerror(errno);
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
        // Renamed first, so that half a checkpoint is never taken for a whole
        const fileName path = folder / older[i].second;
        const fileName leaving(path + checkpointLayout::unfinished);
        if (std::rename(path.c_str(), leaving.c_str()) == 0)
        {
            rmDir(leaving);
        }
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
    const auto makeFolder = [](const fileName& path)
    { return ::mkdir(path.c_str(), 0777) == 0 || errno == EEXIST; };
    require(systemFault(makeFolder(final_.path()) && makeFolder(partial_)));

    const std::vector<label> nodes = checkpointLayout::nodeOrder(gas.grid());
    const constNodeView f = gas.f();
    writeTable(
        "distribution", checkpointLayout::cells(gas.cells()),
        label(nodes.size()),
        [&](const label cell, double* record)
        {
            for (const label node : nodes)
            {
                *record++ = f(int(cell), int(node));
            }
        });
    gas.collisions().save(state_);
}

void Foam::checkpointWriter::require(const std::string& fault) const
{
    const string first = firstOverRanks(fault);
    if (first.empty())
    {
        return;
    }
    if (UPstream::master())
    {
        for (const fileName& name : readDir(partial_))
        {
            if (name != "writingFields")
            {
                rm(partial_ / name);
            }
        }
    }
    returnReduce(true, andOp<bool>());

    FatalErrorInFunction
        << "Cannot write the results of time " << time_.timeName() << " and "
        << final_ << ": " << first.c_str() << '.' << nl
        << "Make room on the disk, or check the permissions. Earlier results "
        << "are whole: go on with 'startFrom latestTime'." << exit(FatalError);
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

void Foam::checkpointWriter::writeMomentSums(const flowMoments& sums) const
{
    const auto write = [this](
                           const word& stem, const checkpointLayout::places& at,
                           const momentRows& rows)
    {
        writeTable(
            stem, at, monomial::count,
            [&](const label i, double* record) {
                std::copy_n(rows[at.rows[i]].begin(), monomial::count, record);
            });
    };
    write("cellSums", checkpointLayout::cells(gas_.cells()), sums.cells);
    write("faceSums", checkpointLayout::faces(gas_.cells()), sums.faces);
}

std::string Foam::checkpointWriter::manifest(const flowMoments& results) const
{
    OStringStream os;
    os.precision(17);
    os << "// A checkpoint of boltzmannFoam, in the paper's units" << nl;
    os.writeEntry("formatVersion", checkpointLayout::formatVersion);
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
    os.endBlock();

    os.beginBlock("state");
    state_.writeEntries(os);
    os << exactState_.c_str();
    os.endBlock();

    const std::string text = os.str();
    return text + checkpointLayout::checksumMark
           + std::to_string(pointTable::checksum(text.data(), text.size()))
           + '\n';
}

void Foam::checkpointWriter::commit(
    const flowMoments& results, const std::function<bool()>& writeFields,
    label nKept)
{
    const auto onMaster = [this](const auto action)
    { require(UPstream::master() ? action() : std::string()); };

    const fileName mark = partial_ / "writingFields";
    onMaster([&] { return pointTable::writeFile(mark, ""); });

    // Under the mark, an earlier run's checkpoint of this time can go
    onMaster([&] { return systemFault(!isDir(final_) || rmDir(final_)); });
    require(writeFields() ? "" : "a field could not be written");

    const std::string text = manifest(results);
    onMaster([&]
             { return pointTable::writeFile(partial_ / "manifest", text); });
    onMaster(
        [&] {
            return systemFault(
                std::rename(partial_.c_str(), final_.c_str()) == 0);
        });

    if (UPstream::master())
    {
        rm(final_ / "writingFields");
        removeOlder(final_.path(), readScalar(final_.name()), nKept);
    }
}
