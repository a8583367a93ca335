<#
.SYNOPSIS
Measures the size of what travels, and the cost of merging.
.DESCRIPTION
Deals the sessions of a log out to so many hosts, learns from each share, and merges the serialized parts. Sizes are
those of the XML that remoting sends. Times are processor time, and merging includes unpacking the parts.
#>
param(
    [Parameter(Mandatory)] [string] $Path,
    # Parameters of Import-Sequence.
    [hashtable] $Import = @{},
    [int] $HostCount = 100,
    [ValidateSet('Baseline', 'Bct', 'Ngram')] [string[]] $Kind = ('Baseline', 'Bct', 'Ngram')
)
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../../SequenceModels.psd1"

$learners = @{
    Baseline = { New-SequenceBaseline $args[0] }
    Bct      = { New-Bct $args[0] -Session -Depth 5 }
    Ngram    = { New-Ngram $args[0] -Session }
}

function ConvertTo-RemotingXml([psobject] $Value) { [Management.Automation.PSSerializer]::Serialize($Value) }

function Get-MeanKilobyte([string[]] $Xml) { [math]::Round(($Xml | Measure-Object Length -Average).Average / 1000, 1) }

function Get-ProcessorTime { [Environment]::CpuUsage.TotalTime.TotalSeconds }

$sessions = @(Import-Sequence $Path @Import)
$shares = @(foreach ($first in 0..($HostCount - 1)) {
    , @(for ($i = $first; $i -lt $sessions.Count; $i += $HostCount) { $sessions[$i] })
})
foreach ($name in $Kind) {
    $sent = foreach ($share in $shares) { ConvertTo-RemotingXml (& $learners[$name] $share 3>$null) }
    $start = Get-ProcessorTime
    $merged = $sent | ForEach-Object { [Management.Automation.PSSerializer]::Deserialize($_) } | Merge-SequenceModel
    $seconds = (Get-ProcessorTime) - $start
    $verdictSize = $null
    $testSeconds = $null
    if ($name -eq 'Baseline') {
        $start = Get-ProcessorTime
        $verdicts = Test-Sequence $shares[0] -Baseline $merged -Top 20
        $testSeconds = [math]::Round((Get-ProcessorTime) - $start, 2)
        $verdictSize = Get-MeanKilobyte $verdicts.ForEach({ ConvertTo-RemotingXml $_ })
    }
    [pscustomobject]@{
        Kind         = $name
        LogKB        = [math]::Round((Get-Item $Path).Length / $HostCount / 1000, 1)
        PartKB       = Get-MeanKilobyte $sent
        MergeSeconds = [math]::Round($seconds, 2)
        MergedKB     = Get-MeanKilobyte (ConvertTo-RemotingXml $merged)
        TestSeconds  = $testSeconds
        VerdictKB    = $verdictSize
    }
}
