<#
.SYNOPSIS
Compares the model families on a file, and uses the best to find what is odd in it.
.EXAMPLE
./demo/Find-OddSequence.ps1 -Path events.csv -Column Action -GroupBy User -Destination .
#>
param(
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $Destination,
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

$source = @{} + $PSBoundParameters
$source.Remove('Destination')
$data = @(Import-Sequence @source)
$valueCount = ($data | Measure-Object Length -Sum).Sum
"`n{0:N0} values in {1:N0} sequence(s). Each family is tuned on 80% and scored on the rest:" -f $valueCount, $data.Count
$ranking = $data | Compare-SequenceModel -Seed 1
$ranking | Out-String -Width 100

$tree = $ranking | Where-Object { $_.Family -eq 'Vlmc' -and $null -ne $_.LogLoss } | ForEach-Object GetModel
if ($tree) {
    "The VLMC's contexts, and what follows each:`n"
    Format-CtxTree $tree -MaxDepth 2 | Select-Object -First 25
    $predictions = Get-VlmcPrediction $tree -Sequence $data | Select-Object -First 10000
    "`nIts predictions:"
    $predictions | Select-Object -First 5 | Out-String -Width 100
    Save-Table $predictions 'predictions.csv'
}

$unit = $data.Count -gt 1 ? @{ PerSequence = $true } : @{ Window = [math]::Min(10, $data[0].Length) }
$odd = Find-SequenceAnomaly $ranking[0].GetModel() -Sequence $data -Top 1000 @unit
"`nWhat surprises the best model ($($ranking[0].Family)) most:"
$odd | Select-Object -First 5 | Out-String -Width 100
Save-Table $odd 'odd.csv'
$odd | Export-SequencePlot -LiteralPath (Join-Path $Destination 'odd.svg')
"Wrote $(Join-Path $Destination 'odd.svg')"
