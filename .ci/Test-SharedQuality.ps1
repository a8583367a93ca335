# Runs the shared benchmarks: all that are settled, and of the next ones those that .ci/next-benchmarks.txt names.
param()
$ErrorActionPreference = 'Stop'

$folder = "$PSScriptRoot/../../shared/quality"
$module = "$PSScriptRoot/../SequenceModels.psd1"
& "$folder/Test-Quality.ps1" -Module $module
$names = Get-Content "$PSScriptRoot/next-benchmarks.txt"
if ($LASTEXITCODE -or -not $names) { exit $LASTEXITCODE }
& "$folder/Test-Quality.ps1" -Module $module -TargetPath "$folder/next.csv" -Name $names
exit $LASTEXITCODE
