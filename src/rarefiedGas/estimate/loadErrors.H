// SPDX-License-Identifier: GPL-3.0-or-later
// The loads of a result, and what each source of error may have done to them

#ifndef loadErrors_H
#define loadErrors_H

#include "patchLoads.H"

namespace Foam
{

class loadErrors
{
public:
    enum source
    {
        ofMesh,
        ofGrid,
        ofIteration,
        nSources
    };

private:
    //- A patch of a function object, or with null of the log
    struct probe
    {
        const functionObjects::patchLoads* function;
        label patch;

        //- Without values, and where they start in a list of all
        loadTotals::loadList loads;
        label start;
    };

    const fvMesh& mesh_;
    std::vector<probe> probes_;
    scalarField values_;
    std::array<scalarField, nSources> errors_;

    loadTotals::loadList partOf(const probe& own, const scalarField& all) const;

    scalarField whole() const;

public:
    //- Of the result that the mesh holds: on its walls, openings and cyclics,
    // and on the
    //  patches of each patchLoads
    explicit loadErrors(const fvMesh& mesh);

    //- All the loads of the result on this mesh or a coarser one
    scalarField loadsOn(const fvMesh& mesh) const;

    const scalarField& values() const { return values_; }

    //- Not a number makes them unknown
    void add(source of, const scalarField& errors);

    //- Logs a table. Returns the source with the largest relative error of any
    //  load that counts, or nSources if there is none or one is unknown.
    source print(bool hasGrid) const;

    //- Into the files of the function objects
    void write() const;
};

} // namespace Foam

#endif
