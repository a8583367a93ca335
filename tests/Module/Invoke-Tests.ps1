# Runs the Pester suite on the built module. build.ps1 Test starts it in a fresh process.
param([string] $Pester, [string] $Report, [string] $Name)
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module $Pester
Import-Module "$PSScriptRoot/../../SequenceModels.psd1"
Import-Module "$PSScriptRoot/TestSupport.psm1"

$counts = @{ Passed = 0; Failed = 0; Skipped = 0 }
$files = Get-ChildItem -LiteralPath $PSScriptRoot -Filter "*$Name*.Tests.ps1" -Recurse
if ($files) {
    $result = Invoke-Pester -Path $files.FullName -PassThru
    $counts = @{
        Passed  = $result.PassedCount
        Failed  = $result.FailedCount + $result.FailedContainersCount + $result.FailedBlocksCount
        Skipped = $result.SkippedCount
    }
}
$counts | ConvertTo-Json | Set-Content -LiteralPath $Report
