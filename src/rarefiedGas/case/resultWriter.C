// SPDX-License-Identifier: GPL-3.0-or-later

#include "resultWriter.H"

#include "OSspecific.H"
#include "ListOps.H"
#include "Time.H"
#include "argList.H"
#include "diskFiles.H"
#include "fvMesh.H"
#include "sumOverRanks.H"
#include "timeNames.H"

#include <csignal>
#include <fstream>
#include <sys/stat.h>

namespace Foam
{
namespace
{

struct purgeAccess : Time
{
    using Time::purgeWrite_;
};

//- The endings of a mark, in a serial and in a parallel run
const word serialMark = "writing";
const word parallelMark = "writingParts";

fileName rootOf(const Time& time)
{
    return time.rootPath() / time.globalCaseName();
}

fileName markOf(const Time& time)
{
    return rootOf(time)
           / (time.timeName() + '.'
              + (UPstream::parRun() ? parallelMark : serialMark));
}

void waitForAll()
{
    returnReduce(true, andOp<bool>());
}

//- The first of .ending, .ending2, ... that no folder of any rank has yet
word freeEnding(const fileNameList& folders, const word& ending)
{
    for (label n = 1;; ++n)
    {
        word candidate = '.' + ending + (n > 1 ? name(n) : word::null);
        const bool taken = std::any_of(
            folders.begin(), folders.end(),
            [&](const fileName& folder) { return isDir(folder + candidate); });
        if (!returnReduce(taken, orOp<bool>()))
        {
            return candidate;
        }
    }
}

std::string setAside(const fileNameList& folders, const word& ending)
{
    std::string fault;
    for (const fileName& folder : folders)
    {
        fault += diskFiles::rename(folder, fileName(folder + ending));
    }
    return firstOverRanks(fault);
}

//- The names of the marks in the root of any rank
wordHashSet findMarks(const fileName& root)
{
    wordHashSet marks;
    for (const fileName& name : readDir(root, fileName::DIRECTORY))
    {
        if (name.ext() == serialMark || name.ext() == parallelMark)
        {
            marks.insert(word(name));
        }
    }

    // Release 2661217 kept its mark in the unfinished checkpoint
    const fileName checkpoints = root / resultWriter::checkpoints;
    for (const fileName& name : readDir(checkpoints, fileName::DIRECTORY))
    {
        if (name.ext() == "partial"
            && isFile(checkpoints / name / "writingFields"))
        {
            marks.insert(word(name.lessExt() + '.' + serialMark));
            marks.insert(word(name.lessExt() + '.' + parallelMark));
        }
    }
    reduce(
        marks,
        [](const wordHashSet& a, const wordHashSet& b) { return a | b; });
    return marks;
}

//- Where a mark's run has written, and where this rank will look. The user may
//  have decomposed or reconstructed the unfinished time since.
fileNameList foldersOf(const fileName& mark, const argList& args)
{
    const fileName root = args.rootPath() / args.globalCaseName();
    const fileName time = mark.lessExt();
    const bool wasParallel = mark.ext() == parallelMark;

    fileNameList folders(1, args.path() / time);
    if (!wasParallel)
    {
        folders.append(root / time);
    }
    for (const fileName& name : readDir(root, fileName::DIRECTORY))
    {
        const bool isCollated = name.find("processors") == 0;
        if (isCollated ? wasParallel || UPstream::parRun()
                       : name.find("processor") == 0 && wasParallel
                             && UPstream::master())
        {
            folders.append(root / name / time);
        }
    }
    return folders;
}

} // namespace

resultWriter::resultWriter(Time& time, const fvMesh& mesh)
    : time_(time), mesh_(mesh)
{
    // A limit on the size of files is then an error that can be explained
    std::signal(SIGXFSZ, SIG_IGN);
    setAsideBrokenState();
}

labelList resultWriter::sharers() const
{
    fileNameList folders(UPstream::nProcs());
    folders[UPstream::myProcNo()] = folder().path().name();
    reduce(
        folders,
        [](fileNameList all, const fileNameList& more)
        {
            forAll(all, rank)
            {
                all[rank] = all[rank].empty() ? more[rank] : all[rank];
            }
            return all;
        });
    return findIndices(folders, folders[UPstream::myProcNo()]);
}

void resultWriter::setAsideBrokenState() const
{
    const fileName state = folder() / "uniform/functionObjects";
    const label nRanks = sharers().size();
    const bool isBroken =
        isDir(state) && !diskFiles::confirm(state, nRanks).empty();
    if (returnReduce(isBroken, orOp<bool>()))
    {
        const fileNameList folders(1, state);
        Info << "The function objects' state at time " << time_.timeName()
             << " was cut short: they start anew" << nl << endl;
        require(setAside(folders, freeEnding(folders, "unfinished")));
    }
}

void resultWriter::setAsideUnfinished(const argList& args)
{
    const fileName root = args.rootPath() / args.globalCaseName();
    const wordList marks = findMarks(root).sortedToc();
    for (const word& mark : marks)
    {
        fileNameList folders = foldersOf(mark, args);
        const word time = mark.lessExt();
        folders.append(root / checkpoints / time);
        const word ending = freeEnding(folders, "unfinished");
        Info << "The writing of time " << time << " was cut short: setting it"
             << " aside as " << time << ending << endl;
        const std::string fault = setAside(folders, ending);
        if (!fault.empty())
        {
            FatalErrorInFunction << "Cannot rename the unfinished time " << time
                                 << " in " << root << ": " << fault.c_str()
                                 << '.' << nl << "Remove it, and " << mark
                                 << " too." << exit(FatalError);
        }
    }

    for (const word& mark : marks)
    {
        std::remove((root / mark).c_str());
    }
    for (const fileName& name :
         readDir(root / checkpoints, fileName::DIRECTORY))
    {
        // Ranks that share the folder leave it to the one that renames it
        const fileName path = root / checkpoints / name;
        const fileName leaving(path + Foam::name(UPstream::myProcNo()));
        if ((name.ext() == "partial" || name.ext() == "removed")
            && std::rename(path.c_str(), leaving.c_str()) == 0)
        {
            rmDir(leaving, true);
        }
    }
    waitForAll();
}

void resultWriter::keepControl()
{
    // OpenFOAM would purge before it knows the new time to be whole. It reads
    // the setting again whenever controlDict changes.
    time_.*(&purgeAccess::purgeWrite_) = 0;
    nameTime(time_);
}

fileName resultWriter::folder() const
{
    const IOobject field("T", time_.timeName(), mesh_);
    return fileHandler().objectPath(field, "volScalarField").path();
}

std::string resultWriter::mark()
{
    hasMark_ = ::mkdir(markOf(time_).c_str(), 0777) == 0;
    return firstOverRanks(
        hasMark_ ? diskFiles::sync(rootOf(time_))
                 : diskFiles::faultUnless(errno == EEXIST));
}

std::string resultWriter::unmark()
{
    std::string fault;
    if (std::exchange(hasMark_, false))
    {
        fault = diskFiles::faultUnless(std::remove(markOf(time_).c_str()) == 0);
        fault += diskFiles::sync(rootOf(time_));
    }
    return firstOverRanks(fault);
}

bool resultWriter::hasWritten() const
{
    return lastWritten_ == time_.timeIndex();
}

void resultWriter::makeRoom(const bool fieldsAreOurs)
{
    fileNameList folders(1, rootOf(time_) / checkpoints / time_.timeName());

    // A function object may have begun the folder
    const bool hasFields =
        !fieldsAreOurs && returnReduce(isFile(folder() / "T"), orOp<bool>());
    if (!hasFields && !returnReduce(isDir(folders[0]), orOp<bool>()))
    {
        return;
    }

    if (!fieldsAreOurs)
    {
        folders.append(folder());
    }

    // A checkpoint alone is left by a kill just before its fields
    const word ending = freeEnding(folders, "replaced");
    if (hasFields)
    {
        WarningInFunction << "The time " << time_.timeName()
                          << " holds an earlier result, which is kept as "
                          << time_.timeName() << ending << '.' << nl << endl;
    }
    require(mark());
    require(setAside(folders, ending));
    require(unmark());
}

std::string resultWriter::confirmFields(const label nRanks) const
{
    const fileName fields = folder();
    wordList names(1, word("uniform/time", false));
    for (const word& name : mesh_.thisDb().sortedToc())
    {
        const regIOobject& object = *mesh_.thisDb()[name];
        if (object.writeOpt() == IOobject::AUTO_WRITE
            && (object.type().find("vol") == 0 || name == "phi"))
        {
            names.append(name);
        }
    }
    for (const word& name : names)
    {
        if (!isFile(fields / name))
        {
            return fields / name + " is missing";
        }
    }
    return diskFiles::confirm(fields, nRanks) + diskFiles::sync(fields.path());
}

std::string
resultWriter::write(const bool last, const std::function<bool()>& more)
{
    // Of the ranks that share a collated folder, the first looks after it
    const labelList ranks = sharers();
    const bool isKeeper = ranks[0] == UPstream::myProcNo();

    std::string fault = mark();
    if (fault.empty())
    {
        bool good = last ? time_.writeAndEnd() : time_.writeNow();
        good = (!more || more()) && good;
        fileHandler().flush();
        fault = firstOverRanks(good ? "" : "a field could not be written");
    }
    if (fault.empty())
    {
        fault = firstOverRanks(isKeeper ? confirmFields(ranks.size()) : "");
    }
    if (!fault.empty())
    {
        if (isKeeper)
        {
            diskFiles::remove(folder());
        }
        waitForAll();
        unmark();
        return fault;
    }

    lastWritten_ = time_.timeIndex();
    fault = unmark();
    if (fault.empty() && isKeeper)
    {
        purge();
    }
    return fault;
}

void resultWriter::purge()
{
    written_.push_back(folder());
    const auto nKept = time_.controlDict().getOrDefault<label>("purgeWrite", 0);
    for (; nKept > 0 && label(written_.size()) > nKept; written_.pop_front())
    {
        diskFiles::remove(written_.front());
    }
}

void resultWriter::require(const Time& time, const std::string& fault)
{
    const string first = firstOverRanks(fault);
    if (!first.empty())
    {
        FatalErrorInFunction << "Cannot write the results of time "
                             << time.timeName() << " in " << rootOf(time)
                             << ": " << first.c_str() << '.' << nl
                             << "Make room on the disk, or check the "
                                "permissions. Earlier results "
                             << "are whole: go on with 'startFrom latestTime'."
                             << exit(FatalError);
    }
}

void resultWriter::confirmRoom()
{
    const fileName output = rootOf(time_) / functionObject::outputPrefix;
    std::string fault;
    if (UPstream::master() && isDir(output))
    {
        const fileName probe = output / ".room";
        const bool good = bool(std::ofstream(probe) << '\n' << std::flush);
        fault = good ? "" : "the function objects' files may be cut short";
        rm(probe);
    }
    require(fault);
}

} // namespace Foam
