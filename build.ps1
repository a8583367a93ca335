#Requires -Version 7.6
<#
.SYNOPSIS
Builds, tests, measures and packages the module.
.DESCRIPTION
Each task is the script of its name in build/, and takes that script's parameters.
.EXAMPLE
./build.ps1 Test -Name Vlmc
.EXAMPLE
./build.ps1 Demo -Path ./events.csv
#>
param(
    [ValidateSet('Build', 'Demo', 'Test', 'Lint', 'Bench', 'Accuracy', 'Help', 'Package', 'Install')]
    [string] $Task = 'Build'
)
$ErrorActionPreference = 'Stop'
Set-StrictMode -Version Latest
. "$PSScriptRoot/build/Common.ps1"

if ($Task -notin 'Build', 'Lint') { & "$PSScriptRoot/build/Build.ps1" }
& "$PSScriptRoot/build/$Task.ps1" @args
exit $LASTEXITCODE
