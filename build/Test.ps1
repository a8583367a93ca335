# Runs the engine's tests (xunit) and the module's (Pester), and ends with one count of both.
param(
    # Runs only the test classes and files whose names contain this.
    [string] $Name,
    [ValidateSet('Engine', 'Module')] [string[]] $Suite = @('Engine', 'Module')
)

$project = Join-Path $Root 'tests/Engine/SequenceModels.Engine.Tests.csproj'
$results = Join-Path $Artifacts 'test-results'
if (Test-Path -LiteralPath $results) { Remove-Item -LiteralPath $results -Recurse }
$null = New-Item $results -ItemType Directory
$passed = $failed = $skipped = 0

if ('Engine' -in $Suite) {
    $filter = @(if ($Name) { '--filter', "FullyQualifiedName~$Name" })
    dotnet test $project --configuration Release --nologo --results-directory $results `
        --logger 'trx;LogFileName=engine.trx' @filter
    $broken = $LASTEXITCODE -ne 0
    $report = Join-Path $results 'engine.trx'
    if (Test-Path -LiteralPath $report) {
        $counters = ([xml](Get-Content -LiteralPath $report -Raw)).TestRun.ResultSummary.Counters
        $passed, $failed, $skipped = [int]$counters.passed, [int]$counters.failed,
            ([int]$counters.total - [int]$counters.executed)
    }
    if ($broken -and -not $failed) { $failed = 1 }
}

if ('Module' -in $Suite) {
    if ('Engine' -notin $Suite) { Invoke-Dotnet 'restore', $project, '--verbosity', 'quiet' }
    $settings = (
        Invoke-Dotnet 'msbuild', $project, '-getProperty:NuGetPackageRoot,PesterVersion' | ConvertFrom-Json
    ).Properties
    $report = Join-Path $results 'module.json'
    Invoke-Pwsh (Join-Path $Root 'tests/Module/Invoke-Tests.ps1') @(
        '-Pester', (
            Join-Path $settings.NuGetPackageRoot "pester/$($settings.PesterVersion)/tools/Pester.psd1"
        ), '-Report', $report
        if ($Name) { '-Name', $Name })
    if (Test-Path -LiteralPath $report) {
        $counts = Get-Content -LiteralPath $report -Raw | ConvertFrom-Json
        $passed += $counts.Passed
        $failed += $counts.Failed
        $skipped += $counts.Skipped
    }
    else { $failed++ }
}

"$passed passed, $failed failed$(if ($skipped) { ", $skipped skipped" })"
exit [int]($failed -gt 0 -or $passed -eq 0)
