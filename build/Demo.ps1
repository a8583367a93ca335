# Shows the models, and then the verdicts on a synthetic event log. With -Path it shows only the verdicts on that file.
# The results are written to artifacts/demo.
param([string] $Path, [string] $NormalPath, [string] $Column, [string] $GroupBy, [string] $SortBy)

$folder = (New-Item (Join-Path $Artifacts 'demo') -ItemType Directory -Force).FullName
$given = @{ Path = $Path; NormalPath = $NormalPath; Column = $Column; GroupBy = $GroupBy; SortBy = $SortBy }
$answers = Join-Path $folder 'planted.csv'
if (-not $Path) {
    "`n== Exact models ==`n"
    Invoke-Pwsh (Join-Path $Root 'demo/Show-Model.ps1') @('-Destination', $folder)
    if ($LASTEXITCODE) { throw 'The demo of the models failed.' }

    "`n== Plain answers ==`n"
    $given = @{ Column = 'Action'; GroupBy = 'User'; SortBy = 'Time' }
    $given.Path = Join-Path $folder 'today.csv'
    $given.NormalPath = Join-Path $folder 'normal.csv'
    $generator = Join-Path $Root 'demo/New-EventLog.ps1'
    & $generator | Export-Csv -LiteralPath $given.NormalPath
    & $generator -UserCount 300 -Seed 2 -Start 2026-01-12 -Plant -AnswerPath $answers |
        Export-Csv -LiteralPath $given.Path
    "No -Path was given, so this runs on two synthetic logs in ${folder}: normal.csv and today.csv."
}
Invoke-Pwsh (Join-Path $Root 'demo/Find-OddSequence.ps1') @(
    '-Destination', $folder
    foreach ($name in $given.Keys) { if ($given[$name]) { "-$name", $given[$name] } })
if (-not $Path) {
    "`nThe anomalies that were planted in today.csv:"
    Import-Csv -LiteralPath $answers | Out-String
}
