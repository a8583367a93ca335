# Runs each Measure-*.ps1 beside it, and prints its figures. Data that is absent is named and passed over.
param(
    [Parameter(Mandatory)] [string] $DataPath,
    [string] $Name
)
$ErrorActionPreference = 'Stop'
$ProgressPreference = $WarningPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../../SequenceModels.psd1"

# The files or folders of the data that match a wildcard.
function Find-Data([string] $Pattern) {
    $found = Get-Item (Join-Path ([WildcardPattern]::Escape($DataPath)) $Pattern) -ErrorAction Ignore
    if (-not $found) { Write-Information "Passed over: the data has no $Pattern" -InformationAction Continue }
    $found
}

function Get-Mean { ($input | Measure-Object -Average).Average }

function New-Figure([string] $Data, [string] $Measure, [double] $Value) {
    [pscustomobject]@{ Data = $Data; Measure = $Measure; Value = $Value }
}

$count = 0
foreach ($script in Get-ChildItem -LiteralPath $PSScriptRoot -Filter "Measure-*$Name*.ps1") {
    $figures = @(& $script)
    $count += $figures.Count
    $script.BaseName -replace '^Measure-'
    $figures | Format-Table Data, Measure, @{ Name = 'Value'; Expression = 'Value'; FormatString = 'f4' } | Out-String
}
if ($count -eq 0) { throw "Nothing in '$DataPath' could be measured. docs/accuracy.md says what it should hold." }
