// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseFiles.H"
#include "globalDictionary.H"

#include "OSspecific.H"
#include "Time.H"
#include "argList.H"
#include "openfoamVersion.H"
#include "projectVersion.H"
#include "resultWriter.H"
#include "textDecoding.H"
#include "timeNames.H"
#include "uncollatedFileOperation.H"

#include <fstream>

namespace Foam
{

namespace
{

using defaultHandler = fileOperations::uncollatedFileOperation;

struct decodingHandler : defaultHandler
{
    decodingHandler() : defaultHandler(false) {}

    autoPtr<ISstream> NewIFstream(const fileName& path) const override
    {
        const std::optional<std::string> text = decodedFile(path);
        if (!text)
        {
            return defaultHandler::NewIFstream(path);
        }
        autoPtr<ISstream> stream(new IStringStream(*text));
        stream->name() = path;
        return stream;
    }
};

//- OpenFOAM's own files have no extension
fileNameList plainFiles(const fileName& folder)
{
    fileNameList names;
    for (const fileName& name : readDir(folder))
    {
        if (name.ext().empty())
        {
            names.append(name);
        }
    }
    return names;
}

//- The other file handlers open files in a way that cannot be changed
void decodeOnDisk(const fileName& folder)
{
    for (const fileName& name :
         UPstream::master() ? plainFiles(folder) : fileNameList())
    {
        const fileName path = folder / name;
        if (const std::optional<std::string> text = decodedFile(path))
        {
            const fileName copy(path + ".decoded");
            if (!(std::ofstream(copy, std::ios::binary) << *text << std::flush)
                || !cp(path, fileName(path + ".original")) || !mv(copy, path))
            {
                FatalErrorInFunction
                    << "Cannot rewrite " << path << ", which the file handler "
                    << fileHandler().type() << " cannot read." << nl
                    << "Save it as UTF-8, without a byte-order mark or no-break"
                    << " spaces." << exit(FatalError);
            }
            WarningInFunction
                << "Saved " << path << " as plain UTF-8 for the file handler "
                << fileHandler().type() << ", and kept it as " << name
                << ".original" << nl << endl;
        }
    }
    returnReduce(true, andOp<bool>());
}

//- decomposePar leaves out a field that it cannot read, without a word
void requireDecomposed(const Time& time, const fileName& root)
{
    for (const word name : {"T", "U", "p", "rho"})
    {
        const fileName whole = root / time.timeName() / name;
        const bool isLeftOut =
            fileHandler().filePath(time.timePath() / name).empty();
        if (returnReduce(
                isLeftOut && UPstream::master() && decodedFile(whole),
                orOp<bool>()))
        {
            FatalErrorInFunction
                << "decomposePar has left out " << whole << ": OpenFOAM's"
                << " utilities cannot read a byte-order mark, UTF-16 or a"
                << " no-break space." << nl
                << "Save it as plain UTF-8, and decompose the case again."
                << exit(FatalError);
        }
    }
}

} // namespace

void checkCaseFiles(const argList& args)
{
    const fileName root = args.rootPath() / args.globalCaseName();
    if (fileHandler().type() == defaultHandler::typeName)
    {
        // OpenFOAM's own setter keeps a handler of the same name
        fileOperation::fileHandlerPtr_.reset(new decodingHandler());
        setDistributed(fileHandler(), args.distributed());
    }
    else
    {
        decodeOnDisk(root / "system");
    }
}

std::unique_ptr<Time> openCase(const argList& args)
{
    Info << "rarefiedFoam " << rarefiedFoamVersion().c_str() << nl << endl;
    checkCaseFiles(args);
    resultWriter::setAsideUnfinished(args);
    Info << "Create time" << nl << endl;
    auto time = std::make_unique<Time>(Time::controlDictName, args);
    nameOnAllRanks(time->controlDict());
    nameStartTime(*time);

    // controlDict may have chosen another handler
    const fileName root = args.rootPath() / args.globalCaseName();
    if (fileHandler().type() != defaultHandler::typeName)
    {
        for (const fileName& folder :
             {root / "system", root / "constant", time->timePath()})
        {
            decodeOnDisk(folder);
        }
    }
    if (UPstream::parRun())
    {
        requireDecomposed(*time, root);
    }
    return time;
}

} // namespace Foam
