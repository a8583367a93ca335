# Turns measurements into the rows and tables of the report.

$FirstCallLimit, $StartUpLimit, $GrowthLimit = 0.3, 0.2, 12

function Format-Number([object] $Value, [string] $Unit = '') {
    if ($null -eq $Value) { return '-' }
    $decimals = $Value -gt 0 ? [math]::Clamp(2 - [int][math]::Floor([math]::Log10($Value)), 0, 5) : 2
    ([double]$Value).ToString("N$decimals", [cultureinfo]::InvariantCulture) + $Unit
}

# The targets are set for the standard sizes.
function Format-Verdict([string] $Target, [bool] $Met) {
    $Scale -ne 1 ? $Target : "${Target}: $($Met ? 'met' : '**missed**')"
}

function Format-Own([hashtable] $Ours) {
    $late = $null -ne $Ours.Warm -and $Ours.First - $Ours.Warm -gt $FirstCallLimit
    [ordered]@{
        'Warm (s)'       = Format-Number $Ours.Warm
        'First call (s)' = (Format-Number $Ours.First) + ($late ? ' **late**' : '')
        'Peak (MB)'      = Format-Number ($Ours.Peak / 1e6)
    }
}

# A peer that was not run has $null in $Peers.
function Format-PeerTimes([hashtable] $Ours, [Collections.IDictionary] $Peers) {
    $cells = foreach ($peer in $Peers.Keys) {
        $run = $Peers[$peer]
        if (-not $run) { "$peer not measured" }
        elseif ($run['Error']) { "$peer failed" }
        else { "$peer $(Format-Number $run.Seconds) s, $(Format-Number ($run.Seconds / $Ours.Seconds) 'x')" }
    }
    $cells ? $cells -join '; ' : '-'
}

function Format-PeerCells([object] $Workload, [hashtable] $Ours, [Collections.IDictionary] $Peers) {
    $target = "$($Workload.Target)x"
    # The target is set against the first peer; another alone cannot show that it is met.
    if ($Peers[0] -and -not $Peers[0]['Error']) {
        $rivals = $Workload.FromFile ? @($Peers[0]) : $Peers.Values.Where({ $_ -and -not $_['Error'] })
        $fastest = ($rivals.ForEach({ $_.Seconds }) | Measure-Object -Minimum).Minimum
        $target = Format-Verdict $target ($fastest / $Ours.Seconds -ge $Workload.Target)
    }
    [ordered]@{ Peers = Format-PeerTimes $Ours $Peers; Target = $target }
}

# Each number of our answer, with the first peer's where that is not the same.
function Format-Figures([hashtable] $Ours, [hashtable] $Peer) {
    $figures = foreach ($key in $Ours.Answer.Keys | Sort-Object) {
        $own = ([double]$Ours.Answer[$key]).ToString('0.####', [cultureinfo]::InvariantCulture)
        $theirs = $own
        if ($Peer -and -not $Peer['Error'] -and $Peer.Answer.Contains($key)) {
            $theirs = $Peer.Answer[$key].ToString('0.####', [cultureinfo]::InvariantCulture)
        }
        $theirs -eq $own ? "$key $own" : "$key $own (peer $theirs)"
    }
    $figures -join ', '
}

function Format-BaselineCells([object] $Workload, [hashtable] $Ours) {
    $ratio = $Ours.Baseline ? $Ours.Warm / $Ours.Baseline.Warm : $null
    [ordered]@{
        Beside = $Ours.Baseline ?
            "$($Workload.BaselineName) $(Format-Number $Ours.Baseline.Warm) s, $(Format-Number $ratio) times that" : '-'
        Target = if ($Workload.BaselineLimit) {
            Format-Verdict "$($Workload.BaselineLimit) times" ($ratio -le $Workload.BaselineLimit)
        }
        elseif ($Workload.MemoryLimit) {
            Format-Verdict "$($Workload.MemoryLimit / 1e9) GB" ($Ours.Peak -le $Workload.MemoryLimit)
        }
        else { '-' }
    }
}

function Format-GrowthCells([hashtable] $Small, [hashtable] $Large) {
    # The shell's own memory would hide the growth, so it is taken off.
    $before, $after = ($Small, $Large).ForEach({ [math]::Max(1e6, [double]($_.Peak - $_.Idle)) / 1e6 })
    $time, $memory = ($Large.Seconds / $Small.Seconds), ($after / $before)
    [ordered]@{
        'Seconds'           = "$(Format-Number $Small.Seconds) to $(Format-Number $Large.Seconds)"
        'Time'              = Format-Number $time 'x'
        'Added memory (MB)' = "$(Format-Number $before) to $(Format-Number $after)"
        'Memory'            = Format-Number $memory 'x'
        'Target'            = Format-Verdict "${GrowthLimit}x" ($time -le $GrowthLimit -and $memory -le $GrowthLimit)
    }
}

function Format-StartUp([hashtable] $Times) {
    $added = $Times.Import - $Times.Empty
    [ordered]@{
        'Empty shell (s)'        = Format-Number $Times.Empty
        'With Import-Module (s)' = Format-Number $Times.Import
        'Added (s)'              = Format-Number $added
        'By an empty module (s)' = Format-Number ($Times.Nothing - $Times.Empty)
        'Target'                 = Format-Verdict "$StartUpLimit s" ($added -le $StartUpLimit)
    }
}

function Format-Section([string] $Title, [Collections.IDictionary[]] $Rows) {
    "### $Title", ''
    "| $($Rows[0].Keys -join ' | ') |"
    '|' + '---|' * $Rows[0].Count
    foreach ($row in $Rows) { "| $($row.Values -join ' | ') |" }
    ''
}

function Get-ProcessorName {
    if ($IsWindows) {
        return (Get-ItemPropertyValue 'HKLM:\HARDWARE\DESCRIPTION\System\CentralProcessor\0' ProcessorNameString).Trim()
    }
    if ($IsMacOS) { return sysctl -n machdep.cpu.brand_string }
    $names = [IO.File]::ReadAllLines('/proc/cpuinfo') -match '^model name' -replace '^.*?:\s*'
    $names ? $names[0] : [Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture
}

function Format-Machine([string] $Command, [string[]] $PeerVersions) {
    $runtime = [Runtime.InteropServices.RuntimeInformation]
    $bits = [Runtime.Intrinsics.Vector512]::IsHardwareAccelerated ?
        512 : [Runtime.Intrinsics.Vector256]::IsHardwareAccelerated ? 256 : 128
    $vectors = [Numerics.Vector]::IsHardwareAccelerated ? "$bits-bit vectors" : 'no vector instructions'
    $memory = [math]::Round([GC]::GetGCMemoryInfo().TotalAvailableMemoryBytes / 1GB)
    $version = (Import-PowerShellDataFile -LiteralPath (Join-Path $Root 'SequenceModels.psd1')).ModuleVersion
    "- Command: ``$Command``"
    "- Hardware: $(Get-ProcessorName), $([Environment]::ProcessorCount) logical processors, $vectors, $memory GiB"
    $platform = "$($runtime::FrameworkDescription), $($runtime::OSDescription)"
    "- Software: SequenceModels $version, PowerShell $($PSVersionTable.PSVersion), $platform"
    "- Peers: $($PeerVersions ? $PeerVersions -join '; ' : 'not measured')"
    ''
}
