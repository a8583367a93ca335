# Times the cmdlets beside the peers that are installed, and writes artifacts/bench/results.md.
# It fails when a run fails or two answers differ; a missed target is only reported.
param(
    # Runs only the workloads that match one of these wildcards. They are in tests/Benchmarks/Workloads.ps1, and
    # 'start-up'.
    [string[]] $Name = '*',
    # Leaves out the peers that match one of these wildcards; '*' for all, 'mhsmm:hmm-*' for some workloads.
    [string[]] $SkipPeer = @(),
    # Also runs each workload that has a peer at ten times its size. Only those from a file run a peer there too.
    [switch] $Growth,
    # Limits -Growth to the workloads that match one of these wildcards.
    [string[]] $GrowthName = '*',
    # Multiplies every input's length. The targets are judged only at 1.
    [ValidateRange(0.01, 10)] [double] $Scale = 1,
    # Uses generated inputs even where the standard ones are at hand.
    [switch] $Generate,
    # For how long each side repeats its warm call.
    [ValidateRange(0, 600)] [double] $Seconds = 4,
    # In how many fresh processes each side runs a workload from a file. The median counts.
    [ValidateRange(1, 99)] [int] $FirstCalls = 5,
    [string] $Rscript = 'Rscript',
    # The Python that has hmmlearn and Drain3.
    [string] $Python = ($IsWindows ? 'python' : 'python3'),
    # The folder of KenLM's lmplz and query. By default they are looked for on the path.
    [string] $KenLM = ''
)

$folder = Join-Path $Root 'tests/Benchmarks'
Invoke-Dotnet 'build', $folder, '--configuration', 'Release', '--verbosity', 'quiet', '--nologo', '-clp:NoSummary'
$Library = Join-Path $Artifacts 'bin/SequenceModels.Benchmarks/release/SequenceModels.Benchmarks.dll'
# Loaded from memory, so that this shell does not lock the file against the next build.
$null = [Reflection.Assembly]::Load([IO.File]::ReadAllBytes($Library))
foreach ($part in 'Inputs', 'Runs', 'Report') { . "$folder/$part.ps1" }

$sections = [ordered]@{
    'From a file, as the first call' = @()
    'Beside the peers' = @()
    'Pipeline, plain inputs and size' = @()
    'Ten times the data' = @()
    'Start-up' = @()
}
$problems = [Collections.Generic.List[string]]::new()
$peerRuns = @{}
$versions = [Collections.Generic.SortedSet[string]]::new()

# A list that comes from another shell is one string with commas.
function Test-Match([string] $Text, [string[]] $Pattern) { [bool]($Pattern -split ',').Where({ $Text -like $_ }) }

function Add-Row([string] $Section, [Collections.IDictionary] $Row) {
    $sections[$Section] += $Row
    Write-Host ($Row.Values -join ' | ')
}

function Test-Run([string] $What, [hashtable] $Run) {
    if ($Run['Error']) {
        $problems.Add("$What failed: $($Run.Error)")
        Write-Host $problems[-1]
    }
    -not $Run['Error']
}

# One first call can be a third off, so a workload from a file is run several times. A failed run is never passed over.
function Invoke-Median([object] $Workload, [int] $Count, [scriptblock] $Run) {
    $runs = @(1..($Workload.FromFile ? $Count : 1) | ForEach-Object { & $Run })
    $failed = $runs.Where({ $_['Error'] })
    if ($failed) { return $failed[0] }
    if ($runs) { @($runs | Sort-Object Seconds)[$runs.Count -shr 1] }
}

# Each peer's run by its name; $null for one that is skipped or absent.
function Invoke-PeerList([object] $Workload, [string[]] $PeerNames, [string] $Path, [int] $Count = 1) {
    $peers = [ordered]@{}
    foreach ($peer in $PeerNames) {
        $peers[$peer] = $null
        if ((Test-Match $peer $SkipPeer) -or (Test-Match "${peer}:$($Workload.Name)" $SkipPeer)) { continue }
        # From a file, a peer does the same work beside every workload.
        $key = $Workload.FromFile ? "$peer $Path" : "$peer $Path $($Workload.Name)"
        if (-not $peerRuns.Contains($key)) {
            $peerRuns[$key] = Invoke-Median $Workload $Count { Invoke-Peer $peer $Workload.Name $Path }
        }
        $run = [hashtable]$peerRuns[$key]
        $peers[$peer] = $run
        if ($run -and (Test-Run "$($Workload.Name) in $peer" $run)) { $null = $versions.Add($run.Version) }
    }
    $peers
}

# Records where the answers of other runs differ from ours, and gives the cell that says so.
function Compare-Answer([object] $Workload, [hashtable] $Ours, [Collections.IDictionary] $Others) {
    $answered = @($Others.Keys.Where({ $Others[$_] -and -not $Others[$_]['Error'] }))
    $differences = @(foreach ($other in $answered) {
            # Answers that are drawn at random scatter more on less data.
            $tolerance = ($Workload.Leeway[$other] ?? $Workload.Tolerance) / [math]::Sqrt([math]::Min(1.0, $Scale))
            Find-Difference $Ours.Answer $Others[$other].Answer $tolerance |
                ForEach-Object { "$($Workload.Name) differs from ${other}: $_" }
        })
    $problems.AddRange([string[]]$differences)
    if ($differences) { return @{ Answer = '**differs**' } }
    if (-not $answered) { return @{ Answer = 'not checked' } }
    @{ Answer = $Workload.FromFile ? 'agrees' : 'same' }
}

function Add-Workload([object] $Workload, [int] $Length) {
    $data = Get-BenchInput $Workload.Data $Length $Generate
    $ours = Invoke-Median $Workload $FirstCalls { Invoke-Workload $Workload.Name $data.Path }
    if (-not (Test-Run $Workload.Name $ours)) { return }
    $row = [ordered]@{ Workload = $Workload.Name; Input = $data.Label } + (Format-Own $ours)
    if (-not $Workload.Peers) {
        $answer = Compare-Answer $Workload $ours @{ "$($Workload.BaselineName)" = $ours.Baseline }
        Add-Row 'Pipeline, plain inputs and size' ($row + (Format-BaselineCells $Workload $ours) + $answer)
        return
    }

    $oneThread = Invoke-Median $Workload $FirstCalls { Invoke-Workload $Workload.Name $data.Path -OneThread }
    if (-not (Test-Run "$($Workload.Name) on one thread" $oneThread)) { return }
    $problems.AddRange([string[]]@(
            Find-Difference $ours.Answer $oneThread.Answer 1e-12 |
                ForEach-Object { "$($Workload.Name) differs on one thread: $_" }
        ))
    $row['One thread (s)'] = Format-Number $oneThread.Seconds
    $peers = Invoke-PeerList $Workload $Workload.Peers $data.Path $FirstCalls
    $row += (Format-PeerCells $Workload $ours $peers) + (Compare-Answer $Workload $ours $peers)
    if (-not $Workload.FromFile) {
        Add-Row 'Beside the peers' $row
        return
    }
    $row.Remove('Warm (s)')
    Add-Row 'From a file, as the first call' ($row + @{ Figures = Format-Figures $ours $peers[0] })
}

# Both sizes are generated: the standard data is too short, and repeating it would give a tree contexts without end.
function Add-Growth([object] $Workload, [int] $Length) {
    $runs = foreach ($size in $Length, (10 * $Length)) {
        $data = Get-BenchInput $Workload.Data $size $true
        $run = Invoke-Workload $Workload.Name $data.Path
        if (-not (Test-Run "$($Workload.Name) on $($data.Label)" $run)) { return }
        $run
    }
    # Only the last peer: Import-Csv would need many gigabytes to keep ten million rows.
    $peerNames = @(if ($Workload.FromFile) { $Workload.Peers[-1] })
    $peers = Invoke-PeerList $Workload $peerNames $data.Path
    $row = [ordered]@{ Workload = $Workload.Name; 'Larger input' = $data.Label } + (Format-GrowthCells @runs)
    $row['Peer on the larger'] = Format-PeerTimes $runs[1] $peers
    Add-Row 'Ten times the data' ($row + (Compare-Answer $Workload $runs[1] $peers))
}

$all = & "$folder/Workloads.ps1"
$chosen = $all.Where({ Test-Match $_.Name $Name })
$startUp = Test-Match 'start-up' $Name
if (-not $chosen -and -not $startUp) {
    throw "No workload matches '$Name'. The workloads are $($all.Name -join ', ') and start-up."
}
foreach ($workload in $chosen) {
    $length = [math]::Max(100, [int]($workload.Length * $Scale))
    Add-Workload $workload $length
    if ($Growth -and $workload.Peers -and (Test-Match $workload.Name $GrowthName)) { Add-Growth $workload $length }
}
if ($startUp) { Add-Row 'Start-up' (Format-StartUp (Measure-StartUp)) }

# Where the peers are installed is no part of the result.
$given = $PSBoundParameters.GetEnumerator().Where({ $_.Key -notin 'Rscript', 'Python', 'KenLM' }).ForEach({
        $_.Value -is [switch] ? "-$($_.Key)" : $_.Value -is [double] ?
            "-$($_.Key) $($_.Value)" : "-$($_.Key) '$($_.Value -join ',')'"
    })
$report = @(
    Format-Machine "./build.ps1 Bench $given".Trim() @($versions)
    foreach ($title in $sections.Keys.Where({ $sections[$_] })) { Format-Section $title $sections[$title] }
    if ($problems) { '### Problems', ''; $problems -replace '\s+', ' ' -replace '^', '- ' }
)
$file = Join-Path $Artifacts 'bench/results.md'
Set-Content -LiteralPath $file -Value $report
'', $report, "Written to $file" | Write-Output
exit [int]($problems.Count -gt 0)
