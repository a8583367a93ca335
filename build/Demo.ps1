# Runs demo/Find-OddSequence.ps1 on a file, or on a synthetic event log, and writes its results to artifacts/demo.
param([string] $Path, [string] $Column, [string] $GroupBy, [string] $SortBy)

$folder = (New-Item (Join-Path $Artifacts 'demo') -ItemType Directory -Force).FullName
$given = [ordered]@{ Path = $Path; Column = $Column; GroupBy = $GroupBy; SortBy = $SortBy }
if (-not $Path) {
    $given = [ordered]@{ Path = Join-Path $folder 'events.csv'; Column = 'Action'; GroupBy = 'User'; SortBy = 'Time' }
    & (Join-Path $Root 'demo/New-EventLog.ps1') | Export-Csv -LiteralPath $given.Path
    "No -Path was given, so this runs on a synthetic log: $($given.Path)"
}
Invoke-Pwsh (Join-Path $Root 'demo/Find-OddSequence.ps1') @(
    '-Destination', $folder
    foreach ($name in $given.Keys) { if ($given[$name]) { "-$name", $given[$name] } })
