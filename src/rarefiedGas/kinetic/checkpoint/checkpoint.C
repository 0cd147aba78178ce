// SPDX-License-Identifier: GPL-3.0-or-later

#include "checkpoint.H"
#include "argList.H"
#include "checkpointLayout.H"
#include "gridTransfer.H"
#include "IStringStream.H"
#include "OSspecific.H"
#include "pointTable.H"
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
        return;
    }
    readManifest();
    require(
        manifest_.get<label>("cells") == mesh_.mesh().globalData().nTotalCells()
            ? ""
            : "it is from another mesh");

    const vector shift = checkpointLayout::fingerprint(mesh_, input.initial())
                         - manifest_.get<vector>("fingerprint");
    found_ = mag(shift) < 1e-4 * mag(manifest_.get<vector>("fingerprint"));
    if (found_)
    {
        Info << "Continuing from checkpoints/" << folder_.name().c_str()
             << endl;
        const word name = time.timeName();
        time.setTime(
            instant(manifest_.get<scalar>("time"), name), time.timeIndex());
    }
    else
    {
        WarningInFunction << "The fields at time " << time.timeName()
                          << " are not those that " << folder_
                          << " was written with." << nl
                          << "    Starting from their Maxwellians." << nl
                          << endl;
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
    const fileName folder =
        checkpointLayout::folder(args.rootPath() / args.globalCaseName());

    fileNameList marks;
    for (const fileName& name : readDir(folder, fileName::DIRECTORY))
    {
        if ('.' + name.ext() != checkpointLayout::unfinished)
        {
            continue;
        }
        const fileName fields = args.path() / name.lessExt();
        const fileName aside(fields + ".unfinished");
        if (isDir(fields) && isFile(folder / name / "writingFields"))
        {
            Info << "The writing of time " << name.lessExt().c_str()
                 << " was cut short: setting it aside as "
                 << aside.name().c_str() << endl;
            if (isDir(aside))
            {
                rmDir(aside);
            }
            mv(fields, aside);
        }

        // The mark must outlast the folders of runs on other ranks
        const fileName root = args.rootPath() / args.globalCaseName();
        if (!isDir(root / name.lessExt())
            && !isDir(root / "processor0" / name.lessExt()))
        {
            marks.append(folder / name);
        }
    }

    // When all ranks have seen them
    if (returnReduce(true, andOp<bool>()) && UPstream::master())
    {
        for (const fileName& mark : marks)
        {
            rmDir(mark);
        }
    }
}

Foam::velocityRange Foam::checkpoint::range() const
{
    const dictionary& dict = manifest_.subDict("range");
    return {dict.get<scalar>("Tmin"),   dict.get<scalar>("Tmax"),
            dict.get<scalar>("rhoMax"), dict.get<vector>("speed"),
            readFlags(dict, "even"),    readFlags(dict, "facesWall")};
}

Foam::velocityGrid Foam::checkpoint::storedGrid() const
{
    const dictionary& dict = manifest_.subDict("grid");
    return {
        {readAxis(dict.subDict("x")), readAxis(dict.subDict("y")),
         readAxis(dict.subDict("z"))},
        dict.get<scalar>("radius"),
        range().even};
}

void Foam::checkpoint::readDistribution(
    const velocityMoments& moments, nodeView f) const
{
    const velocityGrid stored = storedGrid();
    const std::vector<label> nodes = checkpointLayout::nodeOrder(stored);
    gridTransfer transfer(stored, moments);
    if (!transfer.isCopy())
    {
        Info << "    interpolating from its grid of " << stored.nNodes()
             << " nodes" << endl;
    }

    nodeField row(stored.nBlocks(), 1);
    std::fill_n(row.all().data, stored.size(), 1.0);
    const auto cells = checkpointLayout::cells(mesh_);
    require(pointTable::read(
        folder_ / "distribution", manifest_.get<label>("parts"), cells.points,
        cells.tolerances, label(nodes.size()),
        [&](const label cell, const double* record)
        {
            for (const label node : nodes)
            {
                row(0, node) = *record++;
            }
            transfer(row.all(), f.rows(int(cell), 1));
        }));
}

Foam::flowMoments Foam::checkpoint::readMomentSums() const
{
    const auto read =
        [this](const word& stem, const checkpointLayout::places& at, int nRows)
    {
        momentRows sums(nRows, monomialList{});
        require(pointTable::read(
            folder_ / stem, manifest_.get<label>("parts"), at.points,
            at.tolerances, monomial::count,
            [&](const label i, const double* record) {
                std::copy_n(record, monomial::count, sums[at.rows[i]].begin());
            }));
        return sums;
    };
    return {
        read("cellSums", checkpointLayout::cells(mesh_), mesh_.nCells()),
        read(
            "faceSums", checkpointLayout::faces(mesh_),
            mesh_.nBoundaryFaces())};
}
