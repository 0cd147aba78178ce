// SPDX-License-Identifier: GPL-3.0-or-later
// Writes a time so that a kill or a full disk costs nothing that was whole:
//
// 1. a folder <time>.writing in the case marks the time as unfinished;
// 2. the fields are written, read back and flushed;
// 3. the mark is removed, and only then what purgeWrite asks for.
//
// The next run sets a time that is still marked aside.

#ifndef resultWriter_H
#define resultWriter_H

#include "fileName.H"
#include "labelList.H"
#include "label.H"

#include <deque>
#include <functional>

namespace Foam
{

class argList;
class fvMesh;
class Time;

class resultWriter
{
    Time& time_;
    const fvMesh& mesh_;

    //- The folders of this run that purgeWrite may yet remove
    std::deque<fileName> written_;

    //- Whether this rank made the mark, which ranks with one root share
    bool hasMark_ = false;

    //- The index of the time that write() finished last
    label lastWritten_ = -1;

    //- Where the file handler puts this rank's fields of the present time
    fileName folder() const;

    //- The ranks that write into that folder
    labelList sharers() const;

    //- OpenFOAM writes the function objects' state after the time is whole
    void setAsideBrokenState() const;

    std::string mark();
    std::string unmark();

    //- nRanks is the number that share the folder
    std::string confirmFields(label nRanks) const;
    void purge();

public:
    //- The folder beside the times that holds more of each, by its name
    static constexpr const char* checkpoints = "checkpoints";

    resultWriter(Time& time, const fvMesh& mesh);

    //- Renames the times whose writing was cut short, so that latestTime is the
    //  last whole one. Call it before constructing Time.
    static void setAsideUnfinished(const argList& args);

    //- Call it at each step, before anything is written: it gives the time a
    //  name of its own, and keeps OpenFOAM from purging
    void keepControl();

    //- Renames an earlier result of the present time, with its checkpoint.
    //  Fields that a function object of this run has written are no such
    //  result.
    void makeRoom(bool fieldsAreOurs = false);

    //- Whether write() has written the present time
    bool hasWritten() const;

    //- Writes the registered fields, and whatever else the function does, which
    //  says if it succeeded. Returns the reason for a failure, the same on all
    //  ranks, and then leaves nothing of the time behind.
    std::string write(bool last, const std::function<bool()>& more = {});

    //- Stops on all ranks if any has a fault
    static void require(const Time& time, const std::string& fault);
    void require(const std::string& fault) const { require(time_, fault); }

    //- Function objects do not say that they could not write. Call this after
    //  them, to stop if the disk has no room.
    void confirmRoom();
};

} // namespace Foam

#endif
