// SPDX-License-Identifier: GPL-3.0-or-later

#include "kgfControls.H"
#include "reportResidual.H"
#include "SolverPerformance.H"
#include "dictionaryChecks.H"
#include "fvMesh.H"
#include "openfoamVersion.H"

namespace Foam
{
namespace
{

constexpr scalar defaultTolerance = 1e-6;

//- Rounding hides a smaller error, even where the residuals go on falling
constexpr scalar leastError = 1e-7;

convectionScheme readConvection(const fvMesh& mesh, const word& term)
{
    ITstream& entry = mesh.divScheme(term);
    word name(entry);
    while ((name == "bounded" || name == "Gauss") && entry.nRemainingTokens())
    {
        entry >> name;
    }

    if (name == "linear")
    {
        return convectionScheme::linear;
    }
    if (name == "linearUpwind")
    {
        return convectionScheme::linearUpwind;
    }
    if (name != "upwind")
    {
        FatalIOErrorInFunction(mesh.schemesDict())
            << "snitSimpleFoam has no scheme '" << name << "' for " << term
            << ". Choose Gauss linear, Gauss linearUpwind or Gauss upwind."
            << exit(FatalIOError);
    }
    return convectionScheme::upwind;
}

} // namespace

kgfControls::kgfControls(const fvMesh& mesh)
    : mesh_(mesh), heatConvection(readConvection(mesh, "div(phi,T)")),
      momentumConvection(readConvection(mesh, "div(phi,U)"))
{
    // The usual history would be a third of the memory
    constexpr label manyCells = 500000;
    constexpr label shortHistory = 5;
    if (returnReduce(mesh.nCells(), sumOp<label>()) > manyCells)
    {
        andersonDepth = shortHistory;
    }

    const dictionary simple(mesh.solutionDict().subOrEmptyDict("SIMPLE"));
    checkKeywords(simple, {"residualControl", "andersonDepth"});
    if (simple.readIfPresent("andersonDepth", andersonDepth)
        && andersonDepth < 0)
    {
        FatalIOErrorInFunction(simple)
            << "andersonDepth must be 0 or more." << exit(FatalIOError);
    }

    // A pattern such as "(T|U|p)" is as good as the three names
    const dictionary tolerances(simple.subOrEmptyDict("residualControl"));
    dictionary named(tolerances);
    for (const keyType& pattern : tolerances.keys(true))
    {
        named.remove(pattern);
        if (!pattern.match("T") && !pattern.match("U") && !pattern.match("p"))
        {
            IOWarningInFunction(tolerances)
                << "The pattern " << pattern << " in residualControl matches"
                << " none of T, U and p, and has no effect." << nl << endl;
        }
    }
    checkKeywords(named, {"T", "U", "p"});
    toleranceT_ = readPositive(tolerances, "T", defaultTolerance);
    toleranceU_ = readPositive(tolerances, "U", defaultTolerance);
    toleranceP_ = readPositive(tolerances, "p", defaultTolerance);

    if (mesh.solutionDict().found("relaxationFactors"))
    {
        IOWarningInFunction(mesh.solutionDict())
            << "snitSimpleFoam needs no relaxationFactors and does not use "
               "them."
            << endl;
    }
}

scalar kgfControls::excess(const kgfResiduals& residuals) const
{
    return std::max(
        {cmptMax(residuals.U.initial) / toleranceU_,
         residuals.T.initial / toleranceT_, residuals.p.initial / toleranceP_,
         residuals.errorU / max(toleranceU_, leastError),
         residuals.errorT / max(toleranceT_, leastError)});
}

scalar kgfControls::excessBeforeJumps(const kgfResiduals& residuals) const
{
    // T gives p0. All else enters by the square of a local Kn under 0.1.
    constexpr scalar weight = 0.01;

    return max(
        weight * excess(residuals),
        residuals.errorT / max(toleranceT_, leastError));
}

bool kgfControls::accepts(const balances& sums) const
{
    return sums.hold(
        max(toleranceU_, leastError), max(toleranceT_, leastError));
}

void kgfControls::report(const kgfResiduals& residuals) const
{
    const auto line =
        [](const word& name, const auto& residual, const auto part)
    {
        reportResidual(
            "SIMPLE", name, part(residual.initial), part(residual.final),
            residual.nIterations);
    };
    const auto whole = [](const scalar value) { return value; };

    const int precision = Sout.precision(6);
    line("T", residuals.T, whole);
    for (direction i = 0; i < vector::nComponents; ++i)
    {
        if (mesh_.solutionD()[i] > 0)
        {
            line(
                word("U") + vector::componentNames[i], residuals.U,
                [i](const vector& value) { return value[i]; });
        }
    }
    line("p", residuals.p, whole);
    Info << "Estimated errors: T " << residuals.errorT << ", U "
         << residuals.errorU << nl;
    Sout.precision(precision);

    const kgfResiduals& r = residuals;
    keepPerformance(
        mesh_, SolverPerformance<scalar>(
                   "SIMPLE", "T", r.T.initial, r.T.final, r.T.nIterations));
    keepPerformance(
        mesh_, SolverPerformance<vector>(
                   "SIMPLE", "U", r.U.initial, r.U.final,
                   Vector<label>::uniform(r.U.nIterations)));
    keepPerformance(
        mesh_, SolverPerformance<scalar>(
                   "SIMPLE", "p", r.p.initial, r.p.final, r.p.nIterations));
}

} // namespace Foam
