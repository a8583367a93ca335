<#
.SYNOPSIS
Shows the most unusual sessions of a log, and saves a verdict on each and a report.
.DESCRIPTION
With -NormalPath the sessions are tested against that log's, and else they are ranked against each other. A file that is
one sequence is cut into 200 pieces, or into pieces of 10 events if it is short.
.EXAMPLE
./demo/Find-OddSequence.ps1 -Path events.csv -Column Action -GroupBy User -Destination .
#>
param(
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $Destination,
    [string] $NormalPath,
    [string] $Column,
    [string] $GroupBy,
    [string] $SortBy
)
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../SequenceModels.psd1"

# Export-Csv, with a quote before any text that a spreadsheet would run as a formula.
function Save-Table([object[]] $Row, [string] $Name) {
    $copies = $Row | Select-Object *
    foreach ($cell in $copies | ForEach-Object { $_.psobject.Properties }) {
        if ($cell.Value -is [string] -and $cell.Value -match '^[-=+@\t\r]') { $cell.Value = "'" + $cell.Value }
    }
    $copies | Export-Csv -LiteralPath (Join-Path $Destination $Name)
    "Wrote $(Join-Path $Destination $Name)"
}

function Split-Whole([object] $Whole, [int] $Size) {
    for ($start = 1; $start -le $Whole.Length; $start += $Size) {
        $Whole.Slice($start, [math]::Min($Size, $Whole.Length - $start + 1))
    }
}

$columns = @{}
foreach ($name in 'Column', 'GroupBy', 'SortBy') {
    if ($PSBoundParameters[$name]) { $columns[$name] = $PSBoundParameters[$name] }
}
$sessions = @(Import-Sequence $Path @columns)
if ($sessions.Count -eq 1 -and -not $NormalPath) {
    $size = [math]::Max(10, [math]::Ceiling($sessions[0].Length / 200))
    "The file is one sequence, so it is cut into pieces of $size events. -GroupBy would cut it into sessions."
    $sessions = @(Split-Whole $sessions[0] $size)
}
"`nRead {0:N0} events in {1:N0} sessions." -f ($sessions | Measure-Object Length -Sum).Sum, $sessions.Count

if ($NormalPath) {
    $baseline = Import-Sequence $NormalPath @columns | New-SequenceBaseline
    $verdicts = $sessions | Test-Sequence -Baseline $baseline
    $shown = @($verdicts | Where-Object IsAnomaly)
    'Against {0:N0} normal sessions, {1:N0} are flagged. Chance alone would flag at most about {2:N1}.' -f
        $baseline.SessionCount, $shown.Count, ($baseline.FalseAlarmRate * $sessions.Count)
}
else {
    $verdicts = $sessions | Test-Sequence
    $shown = $verdicts
    'These differ most from the others.'
}
$shown | Select-Object -First 10 | Out-String -Width 120
Save-Table $verdicts 'verdicts.csv'
$report = Join-Path $Destination 'report.html'
$verdicts | Export-SequenceReport -LiteralPath $report
"Wrote $report"
