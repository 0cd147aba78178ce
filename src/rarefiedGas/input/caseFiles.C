// SPDX-License-Identifier: GPL-3.0-or-later
// Checks on how the files of a case are saved.

#include "caseFiles.H"
#include "OSspecific.H"
#include "argList.H"

#include <fstream>

namespace Foam
{
namespace
{

void checkEncoding(const fileName& path)
{
    std::string start(3, '\0');
    std::ifstream(path, std::ios::binary).read(start.data(), 3);

    if (start == "\xEF\xBB\xBF")
    {
        FatalErrorInFunction << "The file " << path
                             << " starts with a byte-order mark, which"
                             << " OpenFOAM cannot read." << nl
                             << "Save it as UTF-8 without BOM, or run:" << nl
                             << R"(    sed -i '1s/^\xEF\xBB\xBF//' )" << path
                             << exit(FatalError);
    }
    start.pop_back();
    if (start == "\xFF\xFE" || start == "\xFE\xFF")
    {
        FatalErrorInFunction
            << "The file " << path << " is in UTF-16, which OpenFOAM cannot"
            << " read. Save it as UTF-8 without a byte-order mark (BOM)."
            << exit(FatalError);
    }
}

} // namespace

void checkCaseFiles(const argList& args)
{
    const fileName root = args.rootPath() / args.globalCaseName();
    for (const fileName& folder : readDir(root, fileName::DIRECTORY))
    {
        scalar time = 0;
        if (folder != "system" && folder != "constant"
            && !readScalar(folder, time))
        {
            continue;
        }
        for (const fileName& file : readDir(root / folder))
        {
            // OpenFOAM's own files have no extension
            if (file.ext().empty())
            {
                checkEncoding(root / folder / file);
            }
        }
    }
}

} // namespace Foam
