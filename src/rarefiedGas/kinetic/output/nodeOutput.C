// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodeOutput.H"
#include "dictionaryChecks.H"
#include "volFields.H"
#include "zeroGradientFvPatchFields.H"

namespace
{

Foam::label nearestNode(const Foam::velocityGrid& grid, Foam::vector zeta)
{
    for (Foam::direction d = 0; d < 3; ++d)
    {
        zeta[d] = grid.even()[d] ? std::abs(zeta[d]) : zeta[d];
    }
    Foam::label nearest = 0;
    for (Foam::label node = 0; node < grid.size(); ++node)
    {
        if (!grid.isPadding(node)
            && magSqr(grid[node] - zeta) < magSqr(grid[nearest] - zeta))
        {
            nearest = node;
        }
    }
    return nearest;
}

} // namespace

Foam::nodeOutput::nodeOutput(
    const dictionary& controls, const kineticTransport& transport)
    : transport_(transport)
{
    const velocityGrid& grid = transport.moments().grid();
    if (!controls.found("writeNodes"))
    {
        return;
    }
    if (!controls.lookup("writeNodes").first().isWord())
    {
        for (const vector& zeta : controls.get<List<vector>>("writeNodes"))
        {
            nodes_.push_back(nearestNode(grid, zeta));
        }
    }
    else if (readChoice(controls, "writeNodes", {"all", "none"}) == "all")
    {
        for (label node = 0; node < grid.size(); ++node)
        {
            if (!grid.isPadding(node))
            {
                nodes_.push_back(node);
            }
        }
    }
}

bool Foam::nodeOutput::write() const
{
    const fvMesh& mesh = transport_.mesh().mesh();
    const velocityGrid& grid = transport_.moments().grid();

    bool good = true;
    for (const label node : nodes_)
    {
        const velocityGrid::index& i = grid.indexOf(node);
        volScalarField field(
            IOobject(
                "f_" + name(i[0]) + '_' + name(i[1]) + '_' + name(i[2]),
                mesh.time().timeName(), mesh, IOobject::NO_READ,
                IOobject::NO_WRITE, false),
            mesh, dimensionedScalar(dimless, Zero),
            zeroGradientFvPatchScalarField::typeName);

        OStringStream note;
        note.precision(17);
        note << "zeta " << grid[node] << " weight " << grid.weight(node);
        field.note() = note.str();

        forAll(field, cell)
        {
            field[cell] = transport_.f()(int(cell), int(node));
        }
        field.correctBoundaryConditions();
        good = field.write() && good;
    }
    return good;
}
