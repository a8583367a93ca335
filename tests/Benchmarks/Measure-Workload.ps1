# Times one workload in this process, which must be fresh, and prints the result as JSON.
param(
    [Parameter(Mandatory)] [string] $Name,
    [Parameter(Mandatory)] [string] $Path,
    # The library that this folder's project builds.
    [Parameter(Mandatory)] [string] $Library,
    [Parameter(Mandatory)] [double] $Seconds
)
$ErrorActionPreference = 'Stop'
$ProgressPreference = $WarningPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../../SequenceModels.psd1", $Library
$workload = (. "$PSScriptRoot/Workloads.ps1").Where({ $_.Name -eq $Name })[0]

function Get-PeakMemory { [Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64 }

function Measure-Once([scriptblock] $Call) {
    $script:result = $null
    [GC]::Collect()
    $start = [Diagnostics.Stopwatch]::GetTimestamp()
    $script:result = & $Call
    [Diagnostics.Stopwatch]::GetElapsedTime($start).TotalSeconds
}

# The peers' scripts repeat by the same rule.
function Measure-Call([scriptblock] $Call) {
    $first = Measure-Once $Call
    $peak = Get-PeakMemory
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $repeats = -not $workload.Once -and -not $workload.FromFile
    $times = @(if ($repeats) { do { Measure-Once $Call } while ($clock.Elapsed.TotalSeconds -lt $Seconds) })
    $warm = $times ? ($times | Sort-Object)[$times.Count -shr 1] : $null
    @{
        First = $first
        Warm = $warm
        # What is set beside the peers.
        Seconds = $warm ?? $first
        Peak = $peak
        Answer = & $workload.Answer
    }
}

try {
    $idle = Get-PeakMemory
    $x = switch ($workload.FromFile ? '' : [IO.Path]::GetExtension($Path)) {
        '.symbols' { Import-Sequence -LiteralPath $Path -Format Text }
        '.numbers' { ConvertTo-Sequence -InputObject ([SequenceModels.Benchmarks.Bulk]::ReadNumbers($Path)) }
        '.csv' { Import-Csv -LiteralPath $Path }
    }
    $n = $x.Length
    . $workload.Setup
    $measured = (Measure-Call $workload.Call) + @{
        Idle = $idle
        Baseline = $workload.Baseline ? (Measure-Call $workload.Baseline) : $null
    }
}
catch { $measured = @{ Error = $_.Exception.Message } }
$measured | ConvertTo-Json -Depth 4 -Compress
