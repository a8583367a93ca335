# Prints the figures of docs/accuracy.md, from public data that the user has fetched. That page says where to get it.
param(
    [Parameter(Mandatory)] [string] $DataPath,
    # Runs only the scripts of tests/Accuracy whose names contain this.
    [string] $Name
)

if (-not (Test-Path -LiteralPath $DataPath -PathType Container)) {
    throw "There is no folder '$DataPath'. docs/accuracy.md says what it should hold."
}
Invoke-Pwsh (Join-Path $Root 'tests/Accuracy/Invoke-Accuracy.ps1') @(
    '-DataPath', (Convert-Path -LiteralPath $DataPath)
    if ($Name) { '-Name', $Name })
