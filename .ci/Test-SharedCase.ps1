# Runs the shared cases: all that are settled, and of the next ones those that .ci/next-cases.txt names.
param()
$ErrorActionPreference = 'Stop'

$folder = "$PSScriptRoot/../../shared/acceptance"
$module = "$PSScriptRoot/../SequenceModels.psd1"
& "$folder/Test-Cases.ps1" -Module $module
if ($LASTEXITCODE) { exit $LASTEXITCODE }
& "$folder/Test-Cases.ps1" -Module $module -CasePath "$folder/next" -Name (Get-Content "$PSScriptRoot/next-cases.txt")
exit $LASTEXITCODE
