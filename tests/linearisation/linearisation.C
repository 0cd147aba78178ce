// SPDX-License-Identifier: GPL-3.0-or-later
// Applies the moment system of a case, and differences of its residual, to a
// rough change of each mode. See cases/test_linearisation.py.

#include "argList.H"
#include "boltzmannRun.H"
#include "caseFiles.H"
#include "checkpoint.H"
#include "dictionaryChecks.H"
#include "gmres.H"
#include "linearisedEquation.H"
#include "nodeKernels.H"
#include "quietArithmetic.H"
#include "sigFpe.H"
#include "steadyIteration.H"
#include "Time.H"

#include <fstream>

using namespace Foam;

namespace
{

nodeField rowsLike(constNodeView f)
{
    return nodeField(f.nBlocks, f.nRows);
}

Eigen::Map<Eigen::MatrixXd> flat(nodeField& field)
{
    const nodeView all = field.all();
    return {all.data, Eigen::Index(all.nBlocks) * all.nRows * nodesPerBlock, 1};
}

//- From -1 to 1, by the place of the cell: the same on any ranks
Eigen::MatrixXd roughChange(const cellModes& cells, const int mode)
{
    Eigen::MatrixXd amplitudes =
        Eigen::MatrixXd::Zero(cells.n, cells.mesh.nCells());
    for (int cell = 0; cell < cells.mesh.nCells(); ++cell)
    {
        const point& x = cells.mesh.mesh().cellCentres()[cell];
        amplitudes(mode, cell) = std::sin(mode + (x & vector(731, 1193, 1571)));
    }
    return amplitudes;
}

nodeField onNodes(
    kineticGas& gas, const cellModes& cells, const Eigen::MatrixXd& amplitudes)
{
    momentRows polynomials;
    for (int cell = 0; cell < cells.mesh.nCells(); ++cell)
    {
        polynomials.push_back(cells.polynomial(amplitudes.col(cell), cell));
    }
    nodeField maxwellian = rowsLike(gas.f());
    nodeField change = rowsLike(gas.f());
    gas.moments().setMaxwellian(maxwellian.all(), cells.states);
    gas.moments().addPolynomial(change.all(), maxwellian.all(), polynomials);
    return change;
}

//- A line for each mode and cell
void writeOperators(
    kineticEquation& equation, const scalar shift, const Time& time)
{
    kineticGas& gas = equation.gas();
    linearisedEquation linear(equation, shift, momentDamping::none);
    const cellModes& cells = linear.system().cells();

    std::ofstream ofResidual(time.path() / "residual.dat");
    std::ofstream ofSystem(time.path() / "system.dat");
    nodeField result = rowsLike(gas.f());
    for (int mode = 0; mode < cells.n; ++mode)
    {
        const Eigen::MatrixXd change = roughChange(cells, mode);
        linear.apply(onNodes(gas, cells, change).all(), result.all());
        ofResidual
            << cells.project(gas.moments().integrate(result.all())).transpose()
            << '\n';
        ofSystem << linear.system().apply(change).transpose() << '\n';
    }
    Info << "Conserved modes: " << cells.nConserved << endl;
}

//- Whether the residual of an f is the same after that of another
void reportPurity(kineticEquation& equation)
{
    const nodeView f = equation.gas().f();
    nodeField own = rowsLike(f), other = rowsLike(f);
    nodeField first = rowsLike(f), second = rowsLike(f);
    kernels::copy(own.all(), f);
    equation.residual(f, first.all());

    equation.gas().moments().setMaxwellian(
        other.all(), stateRows(f.nRows, {1.3, vector::zero, 1.1}));
    equation.residual(other.all(), second.all());
    const scalar size = flat(second).norm();
    kernels::combine(own.all(), 1, own.all(), -1, f);
    equation.residual(f, second.all());
    Info << "Memory of the residual: "
         << (flat(second) - flat(first)).norm() / size + flat(own).norm()
         << endl;
}

//- Of a rough change, from what the operator makes of it
void reportSolution(kineticEquation& equation, const scalar shift)
{
    kineticGas& gas = equation.gas();
    linearisedEquation linear(equation, shift);
    const cellModes& cells = linear.system().cells();
    nodeField exact = onNodes(
        gas, cells,
        roughChange(cells, 1) + roughChange(cells, cells.nConserved - 1));

    nodeField x = rowsLike(gas.f()), y = rowsLike(gas.f());
    const auto preconditioned = [&](const Eigen::MatrixXd& change)
    {
        flat(x) = change;
        linear.apply(x.all(), y.all());
        linear.precondition(y.all(), x.all());
        return Eigen::MatrixXd(flat(x));
    };

    // The nodes that pad a block have no weight, and no equation
    for (int row = 0; row < gas.f().nRows; ++row)
    {
        kernels::copy(y.rows(row, 1), gas.transport().weights());
    }
    const Eigen::MatrixXd isNode = flat(y).cwiseSign();

    Eigen::MatrixXd error = flat(exact);
    int nIterations = 0;
    for (int round = 0; round < 3; ++round)
    {
        const gmresResult step =
            gmres(preconditioned, preconditioned(error), 1e-2, 40);
        error -= step.solution;
        nIterations += step.nIterations;
    }
    Info << "Krylov iterations: " << nIterations << ", error "
         << error.cwiseProduct(isNode).norm() / flat(exact).norm() << endl;
}

} // namespace

int main(int argc, char* argv[])
{
    argList::addOption("shift", "rate");
    argList::addOption("iterations", "n", "of the steady mode, to begin with");
    argList::addBoolOption(
        "upwind", "leave out all that is done for thick cells");
    argList::addBoolOption("solve", "try the preconditioner under GMRES");

#include "setRootCase.H"
    const std::unique_ptr<Time> time = openCase(args);
    const fvMesh mesh(IOobject(
        fvMesh::defaultRegion, time->timeName(), *time, IOobject::MUST_READ));
    sigFpe::unset();
    const quietArithmetic quiet;

    const gasProperties properties(mesh);
    const boltzmannProperties controls(mesh);
    const transportMesh cells(mesh);
    kineticInput input(
        cells, properties, subDictOrEmpty(controls, "boundaries"));
    kineticGas gas(input, controls, checkpoint(input, *time), true, 8);

    const steadyControls steady{dictionary()};
    steadyIteration iteration(gas, steady);
    for (label left = args.getOrDefault<label>("iterations", 0); left > 0;
         --left)
    {
        iteration.iterate();
    }
    gas.transport().forceUpwinding(args.found("upwind"));

    kineticEquation equation(gas);
    const scalar shift = args.getOrDefault<scalar>("shift", 0);
    writeOperators(equation, shift, *time);
    reportPurity(equation);
    if (args.found("solve"))
    {
        reportSolution(equation, shift);
    }
    return 0;
}
